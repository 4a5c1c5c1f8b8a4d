# The one story that every example comes from. A test plays it against the server, in this order, and records what comes
# back in answers.yaml and events.yaml. A step has a name, and these members:
#
#   title    Shows the step as an example of its operation. A step without one only moves the story on.
#   wait     Time that passes first, such as PT20M. The story starts at 2027-03-04T15:00:00Z, and lasts under a day.
#   as       The caller: admin, phone, person, or a client that an earlier step named in `becomes`. Without it no token is sent.
#   call     The operationId, with its parameters by name under `with`, and its `body`, which for a file is its text.
#   refused  The status of a step that fails on purpose.
#   gives    What the story calls the values in the answer that the server makes up, so that later steps can send them.
#   until    Values that the answer must have. The call is repeated until it does.
#   awaits   An event that follows a moment later.
#   java     The same call through the SDK. A test compiles it, and compares what it sends with the step.

# A carrier, a yard and the yard's site

begin-setup:
  title: The link that the server printed
  call: beginSetup
  body: {code: an-example-and-not-a-real-setup-code}

create-carrier:
  title: A carrier
  as: admin
  call: createClient
  body: {name: Example Transport, usdotNumber: '1234567', phone: +1 214 555 0142}
  gives: {clientId: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c, clientSecret: hs_an-example-and-not-a-real-secret}
  becomes: carrier
  java: |
    Client carrier = client.clients().create(new CreateClientRequest()
        .name("Example Transport")
        .usdotNumber("1234567")
        .phone("+1 214 555 0142"));

create-yard:
  as: admin
  call: createClient
  body: {name: Example Yards}
  gives: {clientId: c57f760f-6774-4588-92a8-319519e98d14}
  becomes: yard

list-clients:
  title: The two newest
  as: admin
  call: listClients
  with: {limit: 2}
  java: |
    Page<Client> newest = client.clients().list().pageSize(2).firstPage();

get-client:
  title: The carrier
  as: admin
  call: getClient
  with: {clientId: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c}
  java: |
    Client carrier = client.clients().get("a36f14d8-b7c2-49e0-85ab-09d4f3e7261c");

sign-in:
  title: A client's id and secret
  call: createToken
  body:
    grant_type: client_credentials
    client_id: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    client_secret: hs_an-example-and-not-a-real-secret

sign-in-by-password:
  title: Another grant type
  call: createToken
  body: {grant_type: password}
  refused: 400

sign-in-with-a-wrong-secret:
  title: A wrong secret
  call: createToken
  body: {grant_type: client_credentials, client_id: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c, client_secret: hs_a-wrong-secret}
  refused: 401

who-am-i:
  title: The carrier
  as: carrier
  call: getIdentity
  java: |
    Identity me = client.me();

create-facility:
  title: An auction that the yard operates
  as: admin
  call: createFacility
  body:
    facilityId: LOC-AUCTION-DALLAS
    name: Example Auto Auction
    address: 4120 Commerce St, Dallas, TX 75226
    latitude: 32.7845
    longitude: -96.7712
    operatorClientId: c57f760f-6774-4588-92a8-319519e98d14
    allowOverride: true
  java: |
    Facility auction = client.facilities().create(new CreateFacilityRequest()
        .facilityId("LOC-AUCTION-DALLAS")
        .name("Example Auto Auction")
        .address("4120 Commerce St, Dallas, TX 75226")
        .latitude(32.7845)
        .longitude(-96.7712)
        .operatorClientId("c57f760f-6774-4588-92a8-319519e98d14")
        .allowOverride(true));

widen-facility:
  title: A wider lot
  wait: PT5M
  as: admin
  call: updateFacility
  with: {facilityId: LOC-AUCTION-DALLAS}
  body: {radiusMeters: 200}
  java: |
    Facility auction = client.facilities().update(
        "LOC-AUCTION-DALLAS",
        new UpdateFacilityRequest().radiusMeters(200));

list-facilities:
  title: Every facility
  as: carrier
  call: listFacilities
  java: |
    for (Facility facility : client.facilities().list()) {
        System.out.println(facility.getName());
    }

search-facilities:
  title: By name
  as: carrier
  call: filterFacilities
  body: {filter: {name: {includes: auto auction}}}
  java: |
    var byName = FacilityFields.NAME.includes("auto auction");
    for (Facility facility : client.facilities().filter(byName)) {
        System.out.println(facility.getFacilityId());
    }

locate-facility:
  title: From a map's link
  as: admin
  call: locateOrigin
  body: {origin: 'https://maps.google.com/?q=32.7845,-96.7712'}
  java: |
    OriginLocation found = client.facilities().locate("https://maps.google.com/?q=32.7845,-96.7712");

get-facility:
  title: The auction
  as: carrier
  call: getFacility
  with: {facilityId: LOC-AUCTION-DALLAS}
  java: |
    Facility auction = client.facilities().get("LOC-AUCTION-DALLAS");

create-access-key:
  title: A tablet at the gate
  as: yard
  call: createAccessKey
  body: {name: North gate tablet, scopes: [gate]}
  gives: {id: 3b5949e0-c26b-4776-ba47-52a276de9570}
  becomes: gate
  java: |
    AccessKey key = client.accessKeys().create(new CreateAccessKeyRequest()
        .name("North gate tablet")
        .addScopesItem(Scope.GATE));

list-access-keys:
  title: The yard's keys
  as: yard
  call: listAccessKeys
  java: |
    for (AccessKey key : client.accessKeys().list()) {
        System.out.println(key.getName());
    }

subscribe:
  title: Signed word of each release
  as: carrier
  call: createSubscription
  body:
    url: https://hooks.example.com/handover
    authType: HMAC_SHA256
    eventFilters: {include: [custody.vehicle.released]}
  gives: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  java: |
    Subscription subscription = client.subscriptions().create(
        new CreateSubscriptionRequest()
            .url("https://hooks.example.com/handover")
            .authType(AuthType.HMAC_SHA256)
            .eventFilters(new EventFilters()
                .addIncludeItem("custody.vehicle.released")));

# A pickup truck goes from the auction to a dealer

authorize-one-driver:
  title: One driver
  wait: PT5M
  as: carrier
  call: createAuthorization
  body:
    vin: 1FTFW1E58NFA10234
    makeModel: Ford F-150 2022
    origin: 4120 Commerce St, Dallas, TX 75226
    destination: 2715 Motor Ave, Columbus, OH 43230
    personIdentityKey: driver-000417
    driverName: Driver 417
    authorizedBy: dispatch
  gives:
    authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    poolId: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
    personIdentityKey: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
  java: |
    Authorization permit = client.authorizations().create(
        new CreateAuthorizationRequest()
            .vin("1FTFW1E58NFA10234")
            .makeModel("Ford F-150 2022")
            .origin("4120 Commerce St, Dallas, TX 75226")
            .destination("2715 Motor Ave, Columbus, OH 43230")
            .personIdentityKey("driver-000417")
            .driverName("Driver 417")
            .authorizedBy("dispatch"));

get-authorization:
  title: A new authorization
  as: carrier
  call: getAuthorization
  with: {id: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8}
  java: |
    Authorization permit = client.authorizations().get(
        UUID.fromString("7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"));

add-references:
  title: The carrier's own references
  wait: PT5M
  as: carrier
  call: updateAuthorization
  with: {id: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8}
  body: {transportOrderId: TO-88213, metadata: {lane: '7'}}
  java: |
    Authorization permit = client.authorizations().update(
        UUID.fromString("7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"),
        new UpdateAuthorizationRequest()
            .transportOrderId("TO-88213")
            .putMetadataItem("lane", "7"));

list-authorizations:
  title: Those for one vehicle
  as: carrier
  call: listAuthorizations
  with: {vin: 1FTFW1E58NFA10234}
  java: |
    var params = AuthorizationListParams.all().vin("1FTFW1E58NFA10234");
    for (Authorization permit : client.authorizations().list(params)) {
        System.out.println(permit.getStatus());
    }

search-authorizations:
  title: Pending Fords
  as: carrier
  call: filterAuthorizations
  body: {filter: {and: [{status: {equalTo: PENDING}}, {makeModel: {includes: ford}}]}}
  java: |
    var pendingFords = AuthorizationFields.STATUS
        .equalTo(AuthorizationStatus.PENDING)
        .and(AuthorizationFields.MAKE_MODEL.includes("ford"));
    for (Authorization permit : client.authorizations().filter(pendingFords)) {
        System.out.println(permit.getVin());
    }

list-offers:
  title: An open offer
  as: carrier
  call: listPoolEntries
  with: {id: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8}
  gives: {items/0/poolEntryId: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073}
  java: |
    var permitId = UUID.fromString("7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8");
    for (PoolEntry offer : client.poolEntries().list(permitId)) {
        System.out.println(offer.getStatus());
    }

accept-offer:
  title: The driver takes the job
  wait: PT10M
  as: carrier
  call: acceptPoolEntry
  with: {id: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073}
  gives: {credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4}
  java: |
    PoolEntry offer = client.poolEntries().accept(
        UUID.fromString("58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073"));

get-credential:
  title: An active custody credential
  as: carrier
  call: getCredential
  with: {id: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4}
  java: |
    Credential credential = client.credentials().get(
        UUID.fromString("2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"));

invite-to-credential:
  title: A link and a code for the driver
  as: carrier
  call: createCredentialInvitation
  with: {id: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4}
  java: |
    Invitation invitation = client.invitations().createForCredential(
        UUID.fromString("2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"));

issuer-metadata:
  title: What the issuer offers
  call: getCredentialIssuerMetadata

authorization-server-metadata:
  title: Where to redeem an invitation
  call: getAuthorizationServerMetadata

redeem-with-a-wrong-code:
  title: A wrong code
  wait: PT5M
  call: redeemInvitation
  body:
    grant_type: urn:ietf:params:oauth:grant-type:pre-authorized_code
    pre-authorized_code: Xk3v9QpL2mWc7RbYd1HsTg
    tx_code: '40821'
  refused: 400

redeem-invitation:
  title: The link's code and the one typed in
  call: redeemInvitation
  body:
    grant_type: urn:ietf:params:oauth:grant-type:pre-authorized_code
    pre-authorized_code: Xk3v9QpL2mWc7RbYd1HsTg
    tx_code: '408217'

preview-without-a-token:
  title: No token
  call: previewCredential
  refused: 401

preview:
  title: What the driver is offered
  as: phone
  call: previewCredential

nonce:
  title: A nonce for one proof
  call: createWalletNonce

collect-without-a-token:
  title: No token
  call: collectCredential
  body: {credential_configuration_id: com.coxautoinc.vecu.custody.1, proofs: {jwt: [eyJhbGciOiJFUzI1NiJ9.e30.c2ln]}}
  refused: 401

collect-another-kind:
  title: An unknown kind of credential
  as: phone
  call: collectCredential
  body: {credential_configuration_id: org.example.other, proofs: {jwt: [eyJhbGciOiJFUzI1NiJ9.e30.c2ln]}}
  refused: 400

collect:
  title: A custody credential for the phone's key
  as: phone
  call: collectCredential
  body: {credential_configuration_id: com.coxautoinc.vecu.custody.1, proofs: {jwt: [eyJhbGciOiJFUzI1NiJ9.e30.c2ln]}}

hold:
  title: A hold
  wait: PT10M
  as: yard
  call: setReleasability
  with: {vin: 1FTFW1E58NFA10234}
  body: {originAddress: LOC-AUCTION-DALLAS, releasable: false, blockers: [Title pending]}
  java: |
    Releasability held = client.releasability().set(
        "1FTFW1E58NFA10234",
        new SetReleasabilityRequest()
            .originAddress("LOC-AUCTION-DALLAS")
            .releasable(false)
            .addBlockersItem("Title pending"));

get-hold:
  title: On hold
  as: yard
  call: getReleasability
  with: {vin: 1FTFW1E58NFA10234, origin: LOC-AUCTION-DALLAS}
  java: |
    Releasability standing = client.releasability()
        .get("1FTFW1E58NFA10234", "LOC-AUCTION-DALLAS");

ask-too-early:
  wait: PT30M
  as: gate
  call: createVerification
  body: {vin: 1FTFW1E58NFA10234, origin: LOC-AUCTION-DALLAS}
  gives: {verificationId: 66d5e0b0-ce72-4b4a-ab4d-df6c25b6c12b}

show-too-early:
  as: phone
  call: presentCredential
  with: {requestToken: Qm7tY2xKd9RvLp4WcN8sZg}
  body: {vp_token: '{"custody":["o2d2ZXJzaW9uYzEuMA"]}'}

find-carrier:
  title: By USDOT number
  wait: PT20M
  as: yard
  call: listCarriers
  with: {q: USDOT 1234567}
  java: |
    for (Carrier carrier : client.releasability().findCarriers("USDOT 1234567")) {
        System.out.println(carrier.getClientId());
    }

clear:
  title: A clearance for one carrier
  as: yard
  call: setReleasability
  with: {vin: 1FTFW1E58NFA10234, If-Match: '"1"'}
  body: {originAddress: LOC-AUCTION-DALLAS, releasable: true, releaseTo: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c}
  java: |
    int versionSeen = 1;
    Releasability cleared = client.releasability().set(
        "1FTFW1E58NFA10234",
        versionSeen,
        new SetReleasabilityRequest()
            .originAddress("LOC-AUCTION-DALLAS")
            .releasable(true)
            .releaseTo("a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"));

list-holds:
  title: A hold, and then a clearance
  as: yard
  call: getReleasabilityHistory
  with: {vin: 1FTFW1E58NFA10234}
  java: |
    for (var change : client.releasability().history("1FTFW1E58NFA10234")) {
        System.out.println(change);
    }

refresh:
  title: Nothing has changed
  as: phone
  call: refreshHeldCredential
  body: {proof: eyJhbGciOiJFUzI1NiJ9.e30.c2ln}

read-the-label:
  title: A door label's Data Matrix
  as: gate
  call: readBarcodes
  body:
    image: iVBORw0KGgoAAAANSUhEUgAAAFgAAABYAQAAAABZ7g2ZAAAAh0lEQVR4XrWTwQ0DQQgD3QH9d0kHxIackuc8ElZCw8MCg1bzCf2F6wnKU6rpbsiari4pWsLuYqELyu1cpfVCWD1+pwUctRv2zQm44yaZsV3Y/Ns7YOcMt10JW5PZar0Dtjbl3Y6w51IWzNmLuq0R3tvp3CBO5XWtFrB8BwvvdoSfgPz9137PL5QsNLvxr74FAAAAAElFTkSuQmCC
  java: |
    byte[] frame = java.util.Base64.getMimeDecoder().decode("""
        iVBORw0KGgoAAAANSUhEUgAAAFgAAABYAQAAAABZ7g2ZAAAAh0lEQVR4XrWTwQ0D
        QQgD3QH9d0kHxIackuc8ElZCw8MCg1bzCf2F6wnKU6rpbsiari4pWsLuYqELyu1c
        pfVCWD1+pwUctRv2zQm44yaZsV3Y/Ns7YOcMt10JW5PZar0Dtjbl3Y6w51IWzNmL
        uq0R3tvp3CBO5XWtFrB8BwvvdoSfgPz9137PL5QsNLvxr74FAAAAAElFTkSuQmCC
        """);
    for (Barcode barcode : client.gate().readBarcodes(frame).getBarcodes()) {
        System.out.println(barcode.getText());
    }

find-the-truck:
  title: By the last six of a VIN
  as: gate
  call: listExpectedTrucks
  with: {origin: LOC-AUCTION-DALLAS, q: A10234}
  java: |
    for (var truck : client.gate().expected("LOC-AUCTION-DALLAS", "A10234")) {
        System.out.println(truck.getCarrier().getName());
    }

ask-with-a-full-truck:
  as: gate
  call: createVerification
  body: {vin: 1FTFW1E58NFA10234, origin: LOC-AUCTION-DALLAS}
  gives: {verificationId: 15f20da2-a811-4696-b26c-7187065cd6d2}

show-with-no-signal:
  title: Approved without a signal
  as: gate
  call: presentOfflineCode
  with: {id: 15f20da2-a811-4696-b26c-7187065cd6d2}
  body: {code: HO15B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C0742}
  java: |
    String scanned = "HO1" + "5B1E9C07".repeat(16) + "42";
    Verification check = client.verifications().presentOfflineCode(
        UUID.fromString("15f20da2-a811-4696-b26c-7187065cd6d2"), scanned);

file-the-licence:
  as: carrier
  call: createSavedDriver
  body: {personIdentityKey: driver-000417, name: Driver 417, licence: {state: TX, number: '40817263'}}

check-licence:
  title: A match, with a licence that was filed today
  as: gate
  call: checkLicence
  body:
    authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    barcode: "@\nANSI 636015090001DL00310040DLDAQ40817263\nDBA01312099\nDAJTX"
  java: |
    LicenceCheck check = client.gate().checkLicence(new LicenceCheckRequest()
        .authorizationId("7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8")
        .barcode("@\nANSI 636015090001DL00310040DLDAQ40817263\nDBA01312099\nDAJTX"));

withdraw-approval:
  title: The truck leaves without it
  as: gate
  call: withdrawVerification
  with: {id: 15f20da2-a811-4696-b26c-7187065cd6d2}
  java: |
    Verification check = client.verifications().withdraw(
        UUID.fromString("15f20da2-a811-4696-b26c-7187065cd6d2"));

ask:
  title: A driver is at the gate
  wait: PT5M
  as: gate
  call: createVerification
  body: {vin: 1FTFW1E58NFA10234, origin: LOC-AUCTION-DALLAS}
  gives: {verificationId: 21e5b3f0-76cb-4e27-a992-6a00c82a6c55}
  java: |
    Verification check = client.verifications().create(
        new CreateVerificationRequest()
            .vin("1FTFW1E58NFA10234")
            .origin("LOC-AUCTION-DALLAS"));

scan:
  title: What the gate asks for
  call: getGateRequest
  with: {requestToken: Qm7tY2xKd9RvLp4WcN8sZg}

show:
  title: The phone shows its credential
  as: phone
  call: presentCredential
  with: {requestToken: Qm7tY2xKd9RvLp4WcN8sZg}
  body: {vp_token: '{"custody":["o2d2ZXJzaW9uYzEuMA"]}'}

read-approval:
  title: Approved
  as: gate
  call: getVerification
  with: {id: 21e5b3f0-76cb-4e27-a992-6a00c82a6c55}
  java: |
    Verification check = client.verifications().get(
        UUID.fromString("21e5b3f0-76cb-4e27-a992-6a00c82a6c55"));

read-denial:
  title: Denied, as the vehicle was on hold
  as: gate
  call: getVerification
  with: {id: 66d5e0b0-ce72-4b4a-ab4d-df6c25b6c12b}

release:
  title: The guard lets it go
  wait: PT2M
  as: gate
  call: createRelease
  body: {vin: 1FTFW1E58NFA10234, authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8, releaseMethod: web_verifier}
  gives: {releaseId: 7d649ef0-69df-4885-a382-417c79f3d5cd}
  java: |
    Release release = client.releases().create(new CreateReleaseRequest()
        .vin("1FTFW1E58NFA10234")
        .authorizationId("7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8")
        .releaseMethod(ReleaseMethod.WEB_VERIFIER));

get-release:
  title: Who took it, and who let it go
  as: yard
  call: getRelease
  with: {id: 7d649ef0-69df-4885-a382-417c79f3d5cd}
  java: |
    Release release = client.releases().get(
        UUID.fromString("7d649ef0-69df-4885-a382-417c79f3d5cd"));

list-releases:
  title: Those of one vehicle
  as: yard
  call: listReleases
  with: {vin: 1FTFW1E58NFA10234}
  java: |
    var params = ReleaseListParams.all().vin("1FTFW1E58NFA10234");
    for (Release release : client.releases().list(params)) {
        System.out.println(release.getReleasedAt());
    }

list-deliveries:
  title: A subscription's log
  as: carrier
  call: listDeliveries
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  until: {items/0/status: delivered}
  gives: {items/0/deliveryId: 4bc69ccf-ce0f-4579-a318-abffd8e40f61, items/0/eventId: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46}
  java: |
    var params = DeliveryListParams.all().subscriptionId(
        UUID.fromString("c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"));
    for (Delivery delivery : client.deliveries().list(params)) {
        System.out.println(delivery.getStatus());
    }

pick-up:
  title: A pickup
  wait: PT8M
  as: carrier
  call: createTransfer
  body:
    vin: 1FTFW1E58NFA10234
    transferType: PICKUP
    credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    location: 32.7845,-96.7712
  java: |
    Transfer pickup = client.transfers().create(new CreateTransferRequest()
        .vin("1FTFW1E58NFA10234")
        .transferType(TransferType.PICKUP)
        .credentialId("2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4")
        .location("32.7845,-96.7712"));

where-is-it:
  title: On the road
  as: carrier
  call: getCustodyStatus
  with: {vin: 1FTFW1E58NFA10234}
  java: |
    CustodyStatus status = client.transfers().status("1FTFW1E58NFA10234");

read-ledger:
  title: Released and picked up
  as: carrier
  call: getCustodyHistory
  with: {vin: 1FTFW1E58NFA10234}
  java: |
    for (LedgerEntry entry : client.transfers().history("1FTFW1E58NFA10234")) {
        System.out.println(entry.getEventHash());
    }

redirect:
  title: To the dealer's other lot
  as: carrier
  call: changeDestination
  with: {id: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8}
  body: {destination: '2790 Motor Ave, Columbus, OH 43230', reason: The main lot is being paved.}
  java: |
    Authorization permit = client.destinations().change(
        UUID.fromString("7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"),
        new ChangeDestinationRequest()
            .destination("2790 Motor Ave, Columbus, OH 43230")
            .reason("The main lot is being paved."));

link-for-the-dealer:
  title: For the dealer
  as: carrier
  call: createReceiverLink
  with: {id: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8}
  body: {}
  java: |
    ReceiverLink link = client.receivers().createLink(
        UUID.fromString("7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"));

promise-another-for-the-evening:
  as: carrier
  call: createAuthorization
  body:
    vin: 2T1BURHE3JC074392
    makeModel: Toyota Corolla 2018
    origin: 77 Depot Rd, Waco, TX 76705
    destination: 880 Dealer Row, Tulsa, OK 74145
    personIdentityKey: driver-000417
    authorizedBy: dispatch
    deliverBy: '2027-03-04T20:00:00Z'
  gives: {authorizationId: 3e7b90d2-5c14-4a68-b9f3-81d6a0c47e25}

the-evening-passes:
  wait: PT5H
  as: carrier
  call: getAuthorization
  with: {id: 3e7b90d2-5c14-4a68-b9f3-81d6a0c47e25}
  awaits: custody.delivery.overdue

give-that-one-up:
  as: carrier
  call: cancelAuthorization
  with: {id: 3e7b90d2-5c14-4a68-b9f3-81d6a0c47e25}
  body: {cancellationReason: No truck was free.}

checkpoint-from-the-phone:
  title: A checkpoint
  as: phone
  call: reportStep
  body: {step: eyJhbGciOiJFUzI1NiJ9.e30.c2ln}

deliver:
  title: A delivery
  wait: PT12H
  as: carrier
  call: createTransfer
  body:
    vin: 1FTFW1E58NFA10234
    transferType: DELIVERY
    credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    location: 2790 Motor Ave, Columbus, OH 43230

the-dealer-looks:
  title: Delivered, by the driver's word
  call: getShipment
  body: {token: Rc8kV3nD6yHs1QxWb5TmGA}
  java: |
    Shipment shipment = client.receivers().shipment("Rc8kV3nD6yHs1QxWb5TmGA");

the-dealer-disputes:
  title: A dispute
  call: recordReceipts
  body:
    token: Rc8kV3nD6yHs1QxWb5TmGA
    name: Receiver 12
    vehicles: [{vin: 1FTFW1E58NFA10234, verdict: disputed, notes: The second key is missing.}]

the-dealer-confirms:
  title: A confirmation
  call: recordReceipts
  body:
    token: Rc8kV3nD6yHs1QxWb5TmGA
    name: Receiver 12
    vehicles: [{vin: 1FTFW1E58NFA10234, verdict: confirmed}]
  java: |
    Shipment shipment = client.receivers().record(new ReceiptsRequest()
        .token("Rc8kV3nD6yHs1QxWb5TmGA")
        .name("Receiver 12")
        .addVehiclesItem(new VehicleReceiptRequest()
            .vin("1FTFW1E58NFA10234")
            .verdict(ReceiptVerdict.CONFIRMED)));

verify-ledger:
  title: An unbroken chain
  as: carrier
  call: verifyChain
  with: {vin: 1FTFW1E58NFA10234}
  java: |
    ChainVerification result = client.transfers().verify("1FTFW1E58NFA10234");

custody-report:
  title: For the insurer
  as: carrier
  call: getCustodyReport
  with: {vin: 1FTFW1E58NFA10234}
  java: |
    byte[] pdf = client.reports().custody("1FTFW1E58NFA10234");

ledger-keys:
  title: The key that signs each head
  call: getLedgerKeys
  java: |
    LedgerKeySet keys = client.transfers().keys();

read-audit:
  title: The last changes to one vehicle
  as: yard
  call: listAuditEntries
  with: {vin: 1FTFW1E58NFA10234, limit: 2}
  java: |
    Page<AuditEntry> latest = client.audit()
        .list(AuditListParams.all().vin("1FTFW1E58NFA10234"))
        .pageSize(2)
        .firstPage();

remove-from-phone:
  title: The driver clears the phone
  as: phone
  call: removeHeldCredential
  body: {proof: eyJhbGciOiJFUzI1NiJ9.e30.c2ln}

# A second vehicle is offered to a roster

allow-rosters:
  title: Allowing rosters
  wait: PT10M
  as: admin
  call: updateClient
  with: {clientId: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c}
  body: {driverAuthorizationMode: multi_driver, riskAcknowledgment: Only dispatch changes rosters.}
  java: |
    Client carrier = client.clients().update(
        "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c",
        new UpdateClientRequest()
            .driverAuthorizationMode(DriverAuthorizationMode.MULTI_DRIVER)
            .riskAcknowledgment("Only dispatch changes rosters."));

authorize-a-roster:
  title: A roster, for a multi_driver client
  as: carrier
  call: createAuthorization
  body:
    vin: 1HGCV1F33MA048812
    makeModel: Honda Accord 2021
    origin: LOC-AUCTION-DALLAS
    destination: 880 Dealer Row, Tulsa, OK 74145
    authorizedDrivers:
      - {personIdentityKey: driver-000522, name: Driver 522}
      - {personIdentityKey: driver-000630, name: Driver 630}
    authorizedBy: dispatch
  gives: {authorizationId: 97477211-836f-490e-9bc0-c0080d8cb282}

add-a-driver:
  title: One more driver
  wait: PT5M
  as: carrier
  call: updateDrivers
  with: {id: 97477211-836f-490e-9bc0-c0080d8cb282, If-Match: '"1"'}
  body: {add: [{personIdentityKey: driver-000745, name: Driver 745}]}
  java: |
    int version = 1;
    Authorization permit = client.authorizations().updateDrivers(
        UUID.fromString("97477211-836f-490e-9bc0-c0080d8cb282"),
        version,
        new UpdateDriversRequest().addAddItem(new AuthorizedDriver()
            .personIdentityKey("driver-000745")
            .name("Driver 745")));

list-the-rosters-offers:
  as: carrier
  call: listPoolEntries
  with: {id: 97477211-836f-490e-9bc0-c0080d8cb282}
  gives:
    items/1/poolEntryId: 504dc422-0c8c-49a6-b6fb-72ca956d9e32
    items/2/poolEntryId: 7ecb4279-c5de-4f4a-ad68-35197e758209

invite-to-offer:
  title: A link and a code that accept the offer
  as: carrier
  call: createPoolEntryInvitation
  with: {id: 7ecb4279-c5de-4f4a-ad68-35197e758209}
  java: |
    Invitation invitation = client.invitations().createForPoolEntry(
        UUID.fromString("7ecb4279-c5de-4f4a-ad68-35197e758209"));

redeem-the-second-invitation:
  call: redeemInvitation
  body:
    grant_type: urn:ietf:params:oauth:grant-type:pre-authorized_code
    pre-authorized_code: Xk3v9QpL2mWc7RbYd1HsTg
    tx_code: '408217'

withdraw-offer:
  title: One driver's offer is withdrawn
  as: carrier
  call: cancelPoolEntry
  with: {id: 7ecb4279-c5de-4f4a-ad68-35197e758209}
  java: |
    PoolEntry offer = client.poolEntries().cancel(
        UUID.fromString("7ecb4279-c5de-4f4a-ad68-35197e758209"));

preview-a-withdrawn-offer:
  title: The offer was withdrawn
  as: phone
  call: previewCredential
  refused: 400

the-second-driver-accepts:
  as: carrier
  call: acceptPoolEntry
  with: {id: 504dc422-0c8c-49a6-b6fb-72ca956d9e32}

assign:
  title: One driver is chosen, and another's credential revoked
  wait: PT5M
  as: carrier
  call: assignDriver
  with: {id: 97477211-836f-490e-9bc0-c0080d8cb282, If-Match: '"2"'}
  body: {personIdentityKey: driver-000522}
  java: |
    int version = 2;
    Authorization permit = client.authorizations().assign(
        UUID.fromString("97477211-836f-490e-9bc0-c0080d8cb282"),
        version,
        new AssignDriverRequest().personIdentityKey("driver-000522"));

check-identity:
  title: An approved check
  as: carrier
  call: recordIdentityVerification
  body: {personIdentityKey: driver-000522, decision: approved, provider: example-idv, referenceId: check-30418}
  gives: {credentialId: 59ab7c05-bfaf-4231-a552-3fb82c180b4f}
  java: |
    IdentityVerification check = client.identityVerifications().create(
        new RecordIdentityVerificationRequest()
            .personIdentityKey("driver-000522")
            .decision(IdentityDecision.APPROVED)
            .provider("example-idv")
            .referenceId("check-30418"));

revoke-credential:
  title: A lost phone
  wait: PT20M
  as: carrier
  call: revokeCredential
  with: {id: 59ab7c05-bfaf-4231-a552-3fb82c180b4f}
  body: {reason: keyCompromise}
  java: |
    Credential credential = client.credentials().revoke(
        UUID.fromString("59ab7c05-bfaf-4231-a552-3fb82c180b4f"),
        new RevokeCredentialRequest().reason(RevocationReason.KEY_COMPROMISE));

cancel:
  title: The sale fell through
  wait: PT10M
  as: carrier
  call: cancelAuthorization
  with: {id: 97477211-836f-490e-9bc0-c0080d8cb282}
  body: {cancellationReason: The buyer withdrew.}
  java: |
    Authorization permit = client.authorizations().cancel(
        UUID.fromString("97477211-836f-490e-9bc0-c0080d8cb282"),
        new CancelAuthorizationRequest()
            .cancellationReason("The buyer withdrew."));

# With a third vehicle everything goes wrong. First the yard revokes a permit, and the next one lapses.

authorize-the-third:
  as: carrier
  call: createAuthorization
  body:
    vin: 2T3W1RFV9LC071553
    makeModel: Toyota RAV4 2020
    origin: LOC-AUCTION-DALLAS
    destination: 880 Dealer Row, Tulsa, OK 74145
    authorizedBy: dispatch
    authorizedDrivers:
      - {personIdentityKey: driver-000630}
  gives: {authorizationId: bd11537f-1bc3-4e33-8497-ec5463fc575e}

revoke:
  title: The yard doubts the paperwork
  wait: PT10M
  as: yard
  call: revokeAuthorization
  with: {id: bd11537f-1bc3-4e33-8497-ec5463fc575e}
  body: {reason: The paperwork does not match.}
  java: |
    Authorization permit = client.authorizations().revoke(
        UUID.fromString("bd11537f-1bc3-4e33-8497-ec5463fc575e"),
        new RevokeAuthorizationRequest()
            .reason("The paperwork does not match."));

authorize-until-noon:
  as: carrier
  call: createAuthorization
  body:
    vin: 2T3W1RFV9LC071553
    makeModel: Toyota RAV4 2020
    origin: LOC-AUCTION-DALLAS
    destination: 880 Dealer Row, Tulsa, OK 74145
    authorizedBy: dispatch
    authorizedDrivers:
      - {personIdentityKey: driver-000630}
      - {personIdentityKey: driver-000745}
    validUntil: '2027-03-05T12:00:00Z'
  gives: {authorizationId: 905ad4f1-6a80-4a8f-8408-ed499e75be09}

list-the-offers-until-noon:
  as: carrier
  call: listPoolEntries
  with: {id: 905ad4f1-6a80-4a8f-8408-ed499e75be09}
  gives: {items/0/poolEntryId: 27148de9-dcce-4aa2-aa6d-42ade1f50231}

accept-until-noon:
  as: carrier
  call: acceptPoolEntry
  with: {id: 27148de9-dcce-4aa2-aa6d-42ade1f50231}

find-it-expired:
  wait: PT80M
  as: carrier
  call: getAuthorization
  with: {id: 905ad4f1-6a80-4a8f-8408-ed499e75be09}
  awaits: custody.authorization.expired

# Then it leaves just before a hold, its delivery is never reported, and its next release is a mistake.

authorize-the-first-trip:
  as: carrier
  call: createAuthorization
  body:
    vin: 2T3W1RFV9LC071553
    makeModel: Toyota RAV4 2020
    origin: LOC-AUCTION-DALLAS
    destination: 880 Dealer Row, Tulsa, OK 74145
    authorizedBy: dispatch
    authorizedDrivers:
      - {personIdentityKey: driver-000630}
  gives: {authorizationId: c6b1847f-a30b-492f-b874-64e39859e7c0}

list-the-first-trips-offers:
  as: carrier
  call: listPoolEntries
  with: {id: c6b1847f-a30b-492f-b874-64e39859e7c0}
  gives: {items/0/poolEntryId: 831d8cbc-6803-4b17-844f-67d5a5de6fa4}

accept-the-first-trip:
  as: carrier
  call: acceptPoolEntry
  with: {id: 831d8cbc-6803-4b17-844f-67d5a5de6fa4}
  gives: {credentialId: fea813d4-ddba-4c46-8f8b-8e664b92cdaa}

clear-the-first-trip:
  as: yard
  call: setReleasability
  with: {vin: 2T3W1RFV9LC071553}
  body: {originAddress: LOC-AUCTION-DALLAS, releasable: true, releaseTo: ANY}

release-the-first-trip:
  as: gate
  call: createRelease
  body: {vin: 2T3W1RFV9LC071553, authorizationId: c6b1847f-a30b-492f-b874-64e39859e7c0, releaseMethod: gate_pass}

hold-too-late:
  wait: PT20M
  as: yard
  call: setReleasability
  with: {vin: 2T3W1RFV9LC071553}
  body: {originAddress: LOC-AUCTION-DALLAS, releasable: false, blockers: [Payment returned]}

report-the-pickup-late:
  wait: PT5M
  as: carrier
  call: createTransfer
  body:
    vin: 2T3W1RFV9LC071553
    transferType: PICKUP
    credentialId: fea813d4-ddba-4c46-8f8b-8e664b92cdaa
    location: 32.7845,-96.7712
    timestamp: '2027-03-05T12:15:00Z'

withdraw-hold:
  title: The yard takes its word back
  wait: PT30M
  as: yard
  call: withdrawReleasability
  with: {vin: 2T3W1RFV9LC071553, origin: LOC-AUCTION-DALLAS}
  java: |
    client.releasability().withdraw("2T3W1RFV9LC071553", "LOC-AUCTION-DALLAS");

authorize-the-second-trip:
  as: carrier
  call: createAuthorization
  body:
    vin: 2T3W1RFV9LC071553
    makeModel: Toyota RAV4 2020
    origin: LOC-AUCTION-DALLAS
    destination: 880 Dealer Row, Tulsa, OK 74145
    authorizedBy: dispatch
    authorizedDrivers:
      - {personIdentityKey: driver-000630}
  gives: {authorizationId: 53453c48-2d4d-45c2-bcc0-00cda7f2dd81}

list-the-second-trips-offers:
  as: carrier
  call: listPoolEntries
  with: {id: 53453c48-2d4d-45c2-bcc0-00cda7f2dd81}
  gives: {items/0/poolEntryId: fc19b631-c5fc-4071-be86-4fe786166bc9}

accept-the-second-trip:
  as: carrier
  call: acceptPoolEntry
  with: {id: fc19b631-c5fc-4071-be86-4fe786166bc9}
  gives: {credentialId: 7e8b9f5c-ab4a-4fe2-8fad-9fe4b7452702}

clear-the-second-trip:
  as: yard
  call: setReleasability
  with: {vin: 2T3W1RFV9LC071553}
  body: {originAddress: LOC-AUCTION-DALLAS, releasable: true, releaseTo: ANY}

release-the-second-trip:
  title: On a manager's word
  as: yard
  call: createRelease
  body:
    vin: 2T3W1RFV9LC071553
    authorizationId: 53453c48-2d4d-45c2-bcc0-00cda7f2dd81
    releaseMethod: gate_pass
    override: {reason: "The driver's phone is broken. Photo ID seen, and the dispatcher called back."}
  gives: {releaseId: f38ee76c-e06c-4d13-9404-82aced1c7391}

pick-up-again:
  wait: PT5M
  as: carrier
  call: createTransfer
  body:
    vin: 2T3W1RFV9LC071553
    transferType: PICKUP
    credentialId: 7e8b9f5c-ab4a-4fe2-8fad-9fe4b7452702
    location: 32.7845,-96.7712

void-release:
  title: The wrong vehicle
  wait: PT10M
  as: admin
  call: voidRelease
  with: {id: f38ee76c-e06c-4d13-9404-82aced1c7391}
  body: {reason: The wrong vehicle was brought to the gate.}
  java: |
    Release release = client.releases().voidRelease(
        UUID.fromString("f38ee76c-e06c-4d13-9404-82aced1c7391"),
        new VoidReleaseRequest()
            .reason("The wrong vehicle was brought to the gate."));

# A truck is booked for two vehicles, gets another driver, and is called off

create-load:
  title: Two vehicles for two dealers
  wait: PT5M
  as: carrier
  call: createLoad
  body:
    vehicles:
      - {vin: 5YJ3E1EAXLF700412, makeModel: Tesla Model 3 2020}
      - {vin: 3GNAXUEV5NL150733, makeModel: Chevrolet Equinox 2022, destination: '880 Dealer Row, Tulsa, OK 74145'}
    origin: LOC-AUCTION-DALLAS
    destination: 2715 Motor Ave, Columbus, OH 43230
    personIdentityKey: driver-000417
    driverName: Driver 417
    carrier: {name: Example Haulers, usdotNumber: '7654321'}
    key: truck-12
    authorizedBy: dispatch
  gives: {loadId: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3}
  java: |
    Load load = client.loads().create(new CreateLoadRequest()
        .addVehiclesItem(new LoadVehicle().vin("5YJ3E1EAXLF700412").makeModel("Tesla Model 3 2020"))
        .addVehiclesItem(new LoadVehicle()
            .vin("3GNAXUEV5NL150733")
            .makeModel("Chevrolet Equinox 2022")
            .destination("880 Dealer Row, Tulsa, OK 74145"))
        .origin("LOC-AUCTION-DALLAS")
        .destination("2715 Motor Ave, Columbus, OH 43230")
        .personIdentityKey("driver-000417")
        .driverName("Driver 417")
        .carrier(new NamedCarrier().name("Example Haulers").usdotNumber("7654321"))
        .key("truck-12")
        .authorizedBy("dispatch"));

get-load:
  title: Not cleared yet
  as: carrier
  call: getLoad
  with: {id: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3}
  java: |
    Load load = client.loads().get(UUID.fromString("b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"));

list-loads:
  title: Those under way
  as: carrier
  call: listLoads
  with: {state: open}
  java: |
    Page<Load> underWay = client.loads().list(LoadListParams.all().state(LoadState.OPEN)).firstPage();

invite-to-the-load:
  title: One link for the truck
  as: carrier
  call: createLoadInvitation
  with: {id: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3}
  java: |
    Invitation invitation = client.loads().invite(UUID.fromString("b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"));

change-the-loads-driver:
  title: Another driver takes the truck
  as: carrier
  call: setLoadDriver
  with: {id: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3}
  body: {personIdentityKey: driver-000522, driverName: Driver 522}
  java: |
    Load load = client.loads().setDriver(
        UUID.fromString("b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"),
        new LoadDriverRequest().personIdentityKey("driver-000522").driverName("Driver 522"));

link-for-one-stop:
  title: For one of two dealers
  as: carrier
  call: createLoadReceiverLink
  with: {id: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3}
  body: {destination: '880 Dealer Row, Tulsa, OK 74145'}
  java: |
    ReceiverLink link = client.receivers().createLinkForLoad(
        UUID.fromString("b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"),
        new LoadReceiverLinkRequest().destination("880 Dealer Row, Tulsa, OK 74145"));

redirect-one-of-the-load:
  title: One vehicle goes to the other dealer
  as: carrier
  call: changeLoadDestination
  with: {id: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3}
  body: {vins: [5YJ3E1EAXLF700412], destination: '880 Dealer Row, Tulsa, OK 74145', reason: It was sold on.}
  java: |
    RedirectedLoad redirected = client.destinations().changeForLoad(
        UUID.fromString("b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"),
        new ChangeLoadDestinationRequest()
            .addVinsItem("5YJ3E1EAXLF700412")
            .destination("880 Dealer Row, Tulsa, OK 74145")
            .reason("It was sold on."));

cancel-load:
  title: The truck broke down
  as: carrier
  call: cancelLoad
  with: {id: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3}
  body: {cancellationReason: The truck broke down.}
  java: |
    Load load = client.loads().cancel(
        UUID.fromString("b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"),
        new CancelAuthorizationRequest().cancellationReason("The truck broke down."));

# The carrier looks after its webhook. The receiver refuses events at /staging, and is gone from /retired.

list-event-types:
  title: Every type
  as: carrier
  call: listEventTypes
  java: |
    List<EventTypeEntry> types = client.events().types();

poll:
  title: The oldest event
  as: carrier
  call: listEvents
  with: {limit: 1}
  java: |
    EventBatch batch = client.events().poll(null, 1);

get-event:
  title: A release
  as: carrier
  call: getEvent
  with: {id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46}
  java: |
    Event event = client.events().get("evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46");

get-delivery:
  title: Delivered at the first attempt
  as: carrier
  call: getDelivery
  with: {deliveryId: 4bc69ccf-ce0f-4579-a318-abffd8e40f61}
  java: |
    Delivery delivery = client.deliveries().get(
        UUID.fromString("4bc69ccf-ce0f-4579-a318-abffd8e40f61"));

wait-for-the-last-release:
  as: carrier
  call: listDeliveries
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  until: {items/0/status: delivered, items/1/status: delivered}

list-subscriptions:
  title: The carrier's subscriptions
  as: carrier
  call: listSubscriptions
  java: |
    for (Subscription subscription : client.subscriptions().list()) {
        System.out.println(subscription.getUrl());
    }

get-subscription:
  title: An active subscription
  as: carrier
  call: getSubscription
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  java: |
    Subscription subscription = client.subscriptions().get(
        UUID.fromString("c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"));

move-subscription:
  title: Another URL
  as: carrier
  call: updateSubscription
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  body: {url: https://hooks.example.com/staging}
  java: |
    Subscription subscription = client.subscriptions().update(
        UUID.fromString("c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"),
        new UpdateSubscriptionRequest()
            .url("https://hooks.example.com/staging"));

test-subscription:
  title: A test event
  wait: PT5M
  as: carrier
  call: testSubscription
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  body: {}
  gives: {deliveryId: bb478423-1ff4-4108-ae20-bad16e4a2e8c}
  awaits: relay.delivery.dead
  java: |
    Delivery delivery = client.subscriptions().test(
        UUID.fromString("c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"));

search-deliveries:
  title: The dead ones
  as: carrier
  call: filterDeliveries
  body: {filter: {status: {equalTo: dead}}}
  until: {items/0/status: dead}
  java: |
    var dead = DeliveryFields.STATUS.equalTo(DeliveryStatus.DEAD);
    for (Delivery delivery : client.deliveries().filter(dead)) {
        System.out.println(delivery.getEventType());
    }

replay-delivery:
  title: A dead delivery is tried again
  wait: PT5M
  as: carrier
  call: replayDelivery
  with: {deliveryId: bb478423-1ff4-4108-ae20-bad16e4a2e8c}
  awaits: relay.delivery.dead
  java: |
    Delivery delivery = client.deliveries().replay(
        UUID.fromString("bb478423-1ff4-4108-ae20-bad16e4a2e8c"));

find-it-dead-again:
  as: carrier
  call: getDelivery
  with: {deliveryId: bb478423-1ff4-4108-ae20-bad16e4a2e8c}
  until: {status: dead}

move-it-back:
  as: carrier
  call: updateSubscription
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  body: {url: https://hooks.example.com/handover}

replay-subscription:
  title: Every dead delivery
  as: carrier
  call: replaySubscription
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  body: {}
  java: |
    ReplayResult result = client.subscriptions().replay(
        UUID.fromString("c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"),
        new ReplayRequest());

find-it-delivered:
  as: carrier
  call: getDelivery
  with: {deliveryId: bb478423-1ff4-4108-ae20-bad16e4a2e8c}
  until: {status: delivered}

rotate-signing-secret:
  title: With an hour's overlap
  as: carrier
  call: rotateSubscriptionSecret
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  body: {overlapSeconds: 3600}
  java: |
    Subscription subscription = client.subscriptions().rotateSecret(
        UUID.fromString("c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"),
        new RotateSecretRequest().overlapSeconds(3600));

order-subscription:
  title: Each vehicle's events in sequence
  as: carrier
  call: updateSubscription
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  body: {ordered: true, maxConcurrency: 64}
  java: |
    Subscription subscription = client.subscriptions().update(
        UUID.fromString("c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"),
        new UpdateSubscriptionRequest().ordered(true).maxConcurrency(64));

move-it-to-a-retired-url:
  as: carrier
  call: updateSubscription
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  body: {url: https://hooks.example.com/retired}

find-it-gone:
  as: carrier
  call: testSubscription
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  awaits: relay.subscription.disabled

unsubscribe:
  title: No longer needed
  as: carrier
  call: deleteSubscription
  with: {subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b}
  java: |
    client.subscriptions().delete(
        UUID.fromString("c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"));

# The yard's office

import-stock:
  title: A hold and a clearance
  as: yard
  call: createImport
  with: {kind: stock, facilityId: LOC-AUCTION-DALLAS}
  body: |
    VIN,Status,Carrier,Reason
    1HGCM82633A004352,unpaid,,Title pending
    1M8GDM9AXKP042788,paid,1234567,
  java: |
    byte[] file = """
        VIN,Status,Carrier,Reason
        1HGCM82633A004352,unpaid,,Title pending
        1M8GDM9AXKP042788,paid,1234567,
        """.getBytes();
    ImportReport report = client.imports()
        .stock("LOC-AUCTION-DALLAS", file, ImportParams.defaults());

rehearse-permits:
  title: A dry run of permits, with a bad row
  as: carrier
  call: createImport
  with: {kind: permits, dryRun: true}
  body: |
    VIN,Origin,Destination,Driver
    1M8GDM9AXKP042788,LOC-AUCTION-DALLAS,"Columbus, OH",Driver 417
    1HGCM82633A004352,LOC-AUCTION-DALLAS,"Columbus, OH",Driver 417

import-progress:
  title: None is running
  as: yard
  call: getImportProgress
  java: |
    ImportProgress progress = client.imports().progress();

list-stock:
  title: By the end of a VIN
  as: yard
  call: listStock
  with: {facilityId: LOC-AUCTION-DALLAS, q: A004352}
  java: |
    var wanted = StockListParams.all().search("A004352");
    for (var vehicle : client.stock().list("LOC-AUCTION-DALLAS", wanted)) {
        System.out.println(vehicle);
    }

# People and tablets

invite-person:
  title: A dispatcher
  as: carrier
  call: createUser
  body: {name: Night dispatcher, role: dispatcher}
  gives: {id: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418}
  java: |
    User dispatcher = client.users().create(new CreateUserRequest()
        .name("Night dispatcher")
        .role(UserRole.DISPATCHER));

open-invitation:
  title: To make a passkey
  call: createPasskeyChallenge
  body: {invitation: Jn5wR8cT1yLq6VbXe3KdZA}

make-passkey:
  title: On the dispatcher's phone
  call: createPasskey
  body: {invitation: Jn5wR8cT1yLq6VbXe3KdZA, device: Chrome on Android, clientData: eyJ0eXBlIjoid2ViYXV0aG4ifQ, attestation: o2NmbXRkbm9uZQ}

ask-to-sign-in:
  title: To sign in
  call: createPasskeyChallenge
  body: {}

sign-in-with-passkey:
  title: The dispatcher
  call: createUserSession
  body:
    device: Chrome on Android
    credentialId: YS1wYXNza2V5
    clientData: eyJ0eXBlIjoid2ViYXV0aG4ifQ
    authenticatorData: SZYN5YgOjGh0NBcP
    signature: MEUCIQDx

get-person:
  title: Signed in twice
  as: carrier
  call: getUser
  with: {id: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418}
  gives: {passkeys/0/id: 2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64, sessions/0/id: b90d47e3-61af-4c28-85d9-3f7a1e2c6b05}
  java: |
    User dispatcher = client.users().get(
        UUID.fromString("7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418"));

link-device:
  title: For a laptop too
  as: person
  call: createDeviceLink
  with: {id: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418}

promote-person:
  title: A new manager
  as: carrier
  call: updateUser
  with: {id: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418}
  body: {role: manager}
  java: |
    User manager = client.users().update(
        UUID.fromString("7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418"),
        new UpdateUserRequest().role(UserRole.MANAGER));

list-people:
  title: The carrier's people
  as: carrier
  call: listUsers
  java: |
    for (User person : client.users().list()) {
        System.out.println(person.getName());
    }

end-session:
  title: Left open somewhere
  as: carrier
  call: endUserSession
  with: {id: b90d47e3-61af-4c28-85d9-3f7a1e2c6b05}
  java: |
    client.users().endSession(
        UUID.fromString("b90d47e3-61af-4c28-85d9-3f7a1e2c6b05"));

delete-passkey:
  title: A lost phone
  as: carrier
  call: deletePasskey
  with: {id: 2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64}
  java: |
    client.users().deletePasskey(
        UUID.fromString("2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"));

reinvite-person:
  title: For the new phone
  as: carrier
  call: reinviteUser
  with: {id: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418}
  java: |
    User invited = client.users().reinvite(
        UUID.fromString("7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418"));

remove-person:
  title: With the invitations that they made
  as: carrier
  call: deleteUser
  with: {id: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418, voidInvitations: true}
  java: |
    client.users().deleteAndVoidInvitations(
        UUID.fromString("7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418"));

invite-manager:
  title: For the carrier
  as: admin
  call: inviteManager
  with: {clientId: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c}
  body: {name: Office manager}
  java: |
    User manager = client.users().inviteManager(
        "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c",
        new InviteManagerRequest().name("Office manager"));

pair-tablet:
  title: For the south gate
  as: yard
  call: createPairing
  body: {name: South gate tablet, facilityId: LOC-AUCTION-DALLAS}
  gives: {id: e4a8b1c6-3d72-4f95-a0b8-16c9d5e7f203, shortCode: K7QM-4XWD}
  java: |
    Pairing pairing = client.pairings().create(new CreatePairingRequest()
        .name("South gate tablet")
        .facilityId("LOC-AUCTION-DALLAS"));

redeem-pairing:
  title: By the short code
  call: redeemPairing
  body: {code: K7QM-4XWD}

list-pairings:
  title: The yard's tablets
  as: yard
  call: listPairings
  java: |
    for (Pairing tablet : client.pairings().list()) {
        System.out.println(tablet.getName());
    }

unpair-tablet:
  title: A broken tablet
  as: yard
  call: deletePairing
  with: {id: e4a8b1c6-3d72-4f95-a0b8-16c9d5e7f203}
  java: |
    client.pairings().delete(
        UUID.fromString("e4a8b1c6-3d72-4f95-a0b8-16c9d5e7f203"));

# The carrier saves a driver, and has the server text the invitation

save-driver:
  title: With a phone and a licence
  as: carrier
  call: createSavedDriver
  body:
    personIdentityKey: driver-000750
    name: Driver 750
    phone: (214) 555-0177
    licence: {state: TX, number: '12345678'}
  gives: {id: 6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386}
  java: |
    SavedDriver driver = client.drivers().create(new CreateSavedDriverRequest()
        .personIdentityKey("driver-000750")
        .name("Driver 750")
        .phone("(214) 555-0177")
        .licence(new DriverLicence().state("TX").number("12345678")));

change-driver:
  title: Texts in Spanish
  as: carrier
  call: updateSavedDriver
  with: {id: 6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386}
  body: {language: es}
  java: |
    SavedDriver driver = client.drivers().update(
        UUID.fromString("6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386"),
        new UpdateSavedDriverRequest().language("es"));

get-driver:
  title: A saved driver
  as: carrier
  call: getSavedDriver
  with: {id: 6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386}
  java: |
    SavedDriver driver = client.drivers().get(
        UUID.fromString("6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386"));

find-driver:
  title: By a part of the name
  as: carrier
  call: listSavedDrivers
  with: {q: '750'}
  java: |
    for (SavedDriver driver : client.drivers().search("750")) {
        System.out.println(driver.getName());
    }

require-texted-codes:
  title: No dispatcher gets a code
  as: carrier
  call: updateMessageSettings
  body: {requireTextedCode: true}
  java: |
    MessageSettings settings = client.messages().updateSettings(
        new UpdateMessageSettingsRequest().requireTextedCode(true));

get-message-settings:
  title: A server that sends texts but no e-mail
  as: carrier
  call: getMessageSettings
  java: |
    MessageSettings settings = client.messages().settings();

authorize-the-saved-driver:
  as: carrier
  call: createAuthorization
  body:
    vin: 1HGCM82633A004352
    makeModel: Honda Accord 2003
    origin: 310 Quarry Rd, Waco, TX 76705
    destination: 880 Dealer Row, Tulsa, OK 74145
    authorizedBy: dispatch
    personIdentityKey: driver-000750
  gives: {authorizationId: e2a95c07-41d8-4b63-9a7e-08f3c6d1b524}

list-the-saved-drivers-offer:
  as: carrier
  call: listPoolEntries
  with: {id: e2a95c07-41d8-4b63-9a7e-08f3c6d1b524}
  gives: {items/0/poolEntryId: 93c0d7e5-6b1f-4a28-8d54-f17e2a9b60c3}

text-invitation:
  title: The link goes to the phone on file
  as: carrier
  call: sendPoolEntryInvitation
  with: {id: 93c0d7e5-6b1f-4a28-8d54-f17e2a9b60c3}
  gives: {id: d47b91c3-2e58-4a06-9f1d-7c30e5a8b624}
  java: |
    Message text = client.invitations().sendForPoolEntry(
        UUID.fromString("93c0d7e5-6b1f-4a28-8d54-f17e2a9b60c3"));

get-message:
  title: It has arrived
  as: carrier
  call: getMessage
  with: {id: d47b91c3-2e58-4a06-9f1d-7c30e5a8b624}
  until: {status: delivered}
  java: |
    Message text = client.messages().get(
        UUID.fromString("d47b91c3-2e58-4a06-9f1d-7c30e5a8b624"));

list-messages:
  title: Those about one permit
  as: carrier
  call: listMessages
  with: {about: e2a95c07-41d8-4b63-9a7e-08f3c6d1b524}
  java: |
    var permitId = UUID.fromString("e2a95c07-41d8-4b63-9a7e-08f3c6d1b524");
    for (Message message : client.messages().about(permitId)) {
        System.out.println(message.getStatus());
    }

request-texted-code:
  title: The driver opens the link
  as: phone
  call: requestTextedCode
  body: {invitation: Vb8sK1nQe5TzH3yLd0RcWg}

text-the-receiver:
  title: By text
  as: carrier
  call: sendReceiverLink
  with: {id: e2a95c07-41d8-4b63-9a7e-08f3c6d1b524}
  body: {phone: (614) 555-0119}
  java: |
    Message text = client.messages().sendReceiverLink(
        UUID.fromString("e2a95c07-41d8-4b63-9a7e-08f3c6d1b524"),
        new SendReceiverLinkRequest().phone("(614) 555-0119"));

load-for-the-saved-driver:
  as: carrier
  call: createLoad
  body:
    vehicles: [{vin: 1M8GDM9AXKP042788}]
    origin: 310 Quarry Rd, Waco, TX 76705
    destination: 880 Dealer Row, Tulsa, OK 74145
    authorizedBy: dispatch
    personIdentityKey: driver-000750
  gives: {loadId: 5a80c3f6-9d27-4e14-b6a5-2c71e0d48f93}

text-the-loads-invitation:
  title: One text for the truck
  as: carrier
  call: sendLoadInvitation
  with: {id: 5a80c3f6-9d27-4e14-b6a5-2c71e0d48f93}
  java: |
    Message text = client.loads().sendInvitation(
        UUID.fromString("5a80c3f6-9d27-4e14-b6a5-2c71e0d48f93"));

text-the-loads-receiver:
  title: By text, in Spanish
  as: carrier
  call: sendLoadReceiverLink
  with: {id: 5a80c3f6-9d27-4e14-b6a5-2c71e0d48f93}
  body: {phone: (614) 555-0119, language: es}
  java: |
    Message text = client.messages().sendLoadReceiverLink(
        UUID.fromString("5a80c3f6-9d27-4e14-b6a5-2c71e0d48f93"),
        new SendLoadReceiverLinkRequest().phone("(614) 555-0119").language("es"));

delete-driver:
  title: A driver who has left
  as: carrier
  call: deleteSavedDriver
  with: {id: 6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386}
  java: |
    client.drivers().delete(
        UUID.fromString("6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386"));

erase-driver-too-soon:
  title: A driver who took a vehicle today
  as: carrier
  call: eraseDriver
  body: {personIdentityKey: driver-000417}
  refused: 409

save-former-driver:
  as: carrier
  call: createSavedDriver
  body: {personIdentityKey: driver-000903, name: Driver 903}

erase-driver:
  title: A driver who asks to be forgotten
  as: carrier
  call: eraseDriver
  body: {personIdentityKey: driver-000903}
  java: |
    Erasure erasure = client.drivers().erase("driver-000903");

erase-client-driver:
  title: Without waiting
  as: admin
  call: eraseClientDriver
  with: {clientId: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c}
  body: {personIdentityKey: driver-000903, force: true}
  java: |
    Erasure erasure = client.drivers().eraseFor(
        "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c",
        new EraseClientDriverRequest().personIdentityKey("driver-000903").force(true));

# Housekeeping

delete-access-key:
  title: A lost tablet
  as: yard
  call: deleteAccessKey
  with: {id: 3b5949e0-c26b-4776-ba47-52a276de9570}
  java: |
    client.accessKeys().delete(
        UUID.fromString("3b5949e0-c26b-4776-ba47-52a276de9570"));

rotate-client-secret:
  title: After a leak
  as: admin
  call: rotateClientSecret
  with: {clientId: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c}
  java: |
    Client carrier = client.clients()
        .rotateSecret("a36f14d8-b7c2-49e0-85ab-09d4f3e7261c");

create-overflow-lot:
  as: admin
  call: createFacility
  body:
    facilityId: LOC-OVERFLOW-IRVING
    name: Example Overflow Lot
    address: 75 Overflow Rd, Irving, TX 75061
    latitude: 32.814
    longitude: -96.9489

delete-facility:
  title: A lot that has closed
  as: admin
  call: deleteFacility
  with: {facilityId: LOC-OVERFLOW-IRVING}
  java: |
    client.facilities().delete("LOC-OVERFLOW-IRVING");

rotate-issuer-key:
  title: A new signing key
  as: admin
  call: rotateIssuerKey
  java: |
    IssuerKey key = client.issuerKeys().rotate();

list-issuer-keys:
  title: The newest key
  call: listIssuerKeys
  with: {limit: 1}
  java: |
    Page<IssuerKey> newest = client.issuerKeys().list().pageSize(1).firstPage();

status-list:
  title: The first list
  call: getStatusList
  with: {list: '0'}

unknown-status-list:
  title: A list that does not exist
  call: getStatusList
  with: {list: '9999'}
  refused: 404

past-status-list:
  title: A list of the past
  call: getStatusList
  with: {list: '0', time: '1804172400'}
  refused: 501

issuer-crl:
  title: No certificate is revoked
  call: getIssuerCrl

health:
  title: Healthy
  call: getHealth
  java: |
    Health health = client.health();

liveness:
  title: Alive
  call: getLiveness

readiness:
  title: Ready
  call: getReadiness

metrics:
  title: For Prometheus
  as: admin
  call: getMetrics
