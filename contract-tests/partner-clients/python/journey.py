"""One vehicle from an auction to a dealer, through nothing but the generated client."""

import os
import uuid

import handover as api
from handover.exceptions import ConflictException

URL, ORIGIN, VIN = (os.environ[name] for name in ("HANDOVER_URL", "ORIGIN", "VIN"))
DESTINATION = "2715 Motor Ave, Columbus, OH 43230"
CHOSEN, DROPPED = "driver-000417", "driver-000418"
RELEASED = os.environ.get("GENERATED_FROM") == "1.0.0"


def as_argument(an_id):
    """A client generated from release 1.0.0 reads an id as a UUID, and takes it only as text."""
    return str(an_id) if RELEASED else an_id


def sign_in(who):
    tokens = api.TokensApi(api.ApiClient(api.Configuration(host=URL)))
    token = tokens.create_token(
        grant_type="client_credentials", client_id=os.environ[f"{who}_ID"], client_secret=os.environ[f"{who}_SECRET"]
    )
    return api.ApiClient(api.Configuration(host=URL, access_token=token.access_token))


def conflict(call):
    try:
        call()
    except ConflictException as refusal:
        assert isinstance(refusal.data, api.Problem), refusal
        return refusal.data
    raise AssertionError("The call was not refused.")


carrier, yard = sign_in("CARRIER"), sign_in("YARD")

permits = api.AuthorizationsApi(carrier)
permit = permits.create_authorization(
    api.CreateAuthorizationRequest(
        vin=VIN,
        origin=ORIGIN,
        destination=DESTINATION,
        make_model="Ford F-150 2022",
        authorized_by="dispatch",
        authorized_drivers=[api.AuthorizedDriver(person_identity_key=key) for key in (CHOSEN, DROPPED)],
        transport_order_id="TO-88213",
        metadata={"lane": "7", "row": "C"},
    ),
    idempotency_key=str(uuid.uuid4()),
)
permit_id = as_argument(permit.authorization_id)

# Absent, null and a value stay apart on their way through the client.
merged = permits.update_authorization(
    permit_id, api.UpdateAuthorizationRequest(transport_order_id=None, metadata={"lane": "9", "row": None})
)
assert (merged.transport_order_id, merged.metadata, merged.destination) == (None, {"lane": "9"}, DESTINATION), merged

pool = api.PoolEntriesApi(carrier)
offer = pool.list_pool_entries(permit_id).items[0]
credential_id = as_argument(pool.accept_pool_entry(as_argument(offer.pool_entry_id)).credential_id)
permits.assign_driver(
    id=permit_id,
    if_match=f'"{permits.get_authorization(permit_id).version}"',
    assign_driver_request=api.AssignDriverRequest(person_identity_key=CHOSEN),
)


def release():
    request = api.CreateReleaseRequest(vin=VIN, authorization_id=permit_id, release_method="gate_pass")
    return api.ReleasesApi(yard).create_release(request)


# The gate stays shut until the yard clears the vehicle, and then opens once.
assert conflict(release).code == "VEHICLE_NOT_RELEASABLE"
api.ReleasabilityApi(yard).set_releasability(
    VIN, api.SetReleasabilityRequest(origin_address=ORIGIN, releasable=True, release_to=os.environ["CARRIER_ID"])
)
assert release().status == "RELEASED"
assert conflict(release).status == 409

transfers = api.TransfersApi(carrier)
for step in ("PICKUP", "CHECKPOINT", "DELIVERY"):
    transfers.create_transfer(
        api.CreateTransferRequest(vin=VIN, transfer_type=step, credential_id=credential_id, location=ORIGIN)
    )
assert transfers.get_custody_status(VIN).status == "DELIVERED"
chain = [entry.transfer_type for entry in transfers.get_custody_history(VIN).items]
assert chain == ["RELEASE", "PICKUP", "CHECKPOINT", "DELIVERY"], chain
assert transfers.verify_chain(VIN).valid

wanted = api.AuthorizationFilter(
    vin=api.StringFilter(equal_to=VIN), status=api.AuthorizationStatusFilter(var_in=["RELEASED"])
)
found = permits.filter_authorizations(api.AuthorizationQuery(filter=wanted)).items
assert [each.authorization_id for each in found] == [permit.authorization_id], found

feed = api.EventsApi(carrier).list_events(limit=100).items
released = [api.VehicleReleased.from_dict(event.data) for event in feed if event.type == "custody.vehicle.released"]
assert [event.vin for event in released] == [VIN], released

# Lists that were never set keep the server's defaults, on creation and in a merge.
subscriptions = api.SubscriptionsApi(carrier)
subscription = subscriptions.create_subscription(
    api.CreateSubscriptionRequest(
        url=os.environ["RECEIVER_URL"],
        auth_config=api.AuthConfig(type="HMAC_SHA256"),
        event_filters=api.EventFilters(patterns=["custody.*"]),
    )
)
if not RELEASED:
    assert subscription.auth_config.secret in subscription.to_json()
# A plain dict sends only what it names.
paused = subscriptions.update_subscription(as_argument(subscription.subscription_id), {"status": "paused"})
assert paused.retry_schedule == [10, 60, 600, 3600, 36000], paused
assert (paused.status, paused.event_filters.patterns) == ("paused", ["custody.*"]), paused
