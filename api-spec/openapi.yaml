# The HTTP contract. Operations are in paths/, and the shapes that it shares with asyncapi.yaml are in schemas/.
# The server adds the examples of requests and answers from examples/, and those of errors from schemas/errors.yaml.

openapi: 3.0.3

info:
  title: Handover
  version: 1.1.0
  description: |
    Handover settles who may take a vehicle from a yard, checks that at the gate, and keeps a tamper-evident trail.

    These rules hold for every operation, apart from those marked `x-standard`, which follow that standard:

    - Times are RFC 3339 in UTC. Input takes any offset, but needs one.
    - An error is a `Problem`. Each error response lists its codes in `x-error-codes`.
    - Any request can also get 404 `ROUTE_NOT_FOUND`, 405 `METHOD_NOT_ALLOWED` or 500 `INTERNAL_ERROR`; see
      `x-server-responses`.
    - An unknown field or query parameter is refused by name. Outside a merge, `null` means "not given".
    - Spaces around a text are dropped, except in a secret or a field marked `x-verbatim`.
    - `X-Correlation-ID` is echoed, or made up when absent. It reaches the logs and the events of the request.
    - Every change is written to the audit in its own transaction. A POST marked `x-read-only` changes nothing, nor
      does one with a parameter so marked. An operation marked `x-audit-refusals` has its refusals written too.
    - An operation marked `x-managers-only` takes a manager's token, or the primary secret's.
    - A paired tablet reaches only what is at its facility. An operation that names none is closed to it, unless marked
      `x-any-facility`.
    - An operation that needs no token is limited per network address. `x-caller-limit` says where that differs from the
      server's setting.
    - A JSON body has at most 256 KB and 32 levels, and a file its `x-max-bytes`.
    - Later releases add fields, enum values, error codes and event types. A client must let unknown ones pass.

servers:
  - url: /
    description: The server that this document came from.

tags:
  - name: Tokens
    description: Signing in with OAuth 2.0 client credentials.
  - name: Clients
    description: The companies that use the service. Only `admin` manages them.
  - name: AccessKeys
    description: Further ids and secrets for a client, one per program.
  - name: Users
    description: The people who work for a client, each with a role.
  - name: Passkeys
    description: A person's devices and sessions.
  - name: Pairings
    description: Tablets, each for the gate of one facility.
  - name: SignIn
    description: How the pages sign in a person, a tablet and a new server's administrator.
  - name: Authorizations
    description: 'Permits: who may take which vehicle from which site.'
  - name: Loads
    description: The authorizations of one truck, with one invitation and one check at the gate.
  - name: PoolEntries
    description: Each driver's offer of a pickup.
  - name: Drivers
    description: A client's saved drivers, with the phone that is texted and the licence that a gate compares.
  - name: Erasures
    description: Taking a driver's name off every record, once no vehicle depends on it.
  - name: Facilities
    description: Known sites and their operators.
  - name: Carriers
    description: How a yard finds the company that it clears a vehicle for.
  - name: Releasability
    description: The yard's word on whether a vehicle may leave.
  - name: Stock
    description: The vehicles at a facility.
  - name: Imports
    description: Holds, clearances and authorizations from a spreadsheet.
  - name: Credentials
    description: What a driver holds to prove who they are and what they may collect.
  - name: Invitations
    description: Links and codes that put a credential on a driver's phone.
  - name: Messages
    description: The texts and e-mail that the server sends for a client, and what became of each.
  - name: Issuance
    description: How a wallet collects a credential, by OpenID4VCI.
  - name: Holders
    description: What a phone may do with the credential that it holds.
  - name: Issuer
    description: The keys that sign mDocs, and the status list.
  - name: ExpectedTrucks
    description: Who is expected at a gate.
  - name: Verifications
    description: Checking a driver at the gate.
  - name: Presentations
    description: How a wallet answers a gate, by OpenID4VP.
  - name: LicenceChecks
    description: Comparing a driver's licence with the one on file.
  - name: Barcodes
    description: Reading a camera's frame for a gate.
  - name: Releases
    description: Letting a vehicle out of the gate.
  - name: Transfers
    description: A vehicle's journey, and the hash chain that records it.
  - name: Destinations
    description: Sending a vehicle somewhere else, which only the owner of its authorization can.
  - name: Receivers
    description: Links for whoever takes delivery, and their word on it.
  - name: Reports
    description: Proof of custody that a person can read and print.
  - name: Audit
    description: Who made each of a client's changes.
  - name: Subscriptions
    description: Where a client's events are sent, and how they are signed.
  - name: Deliveries
    description: Each event's way to each subscription.
  - name: Events
    description: The client's events, for polling.
  - name: Operations
    description: Watching the service.

paths:
  /oauth2/token:
    $ref: paths/access.yaml#/token
  /v1/admin/clients:
    $ref: paths/access.yaml#/clients
  /v1/admin/clients/{clientId}:
    $ref: paths/access.yaml#/client
  /v1/admin/clients/{clientId}/rotate-secret:
    $ref: paths/access.yaml#/clientSecret
  /v1/access-keys:
    $ref: paths/access.yaml#/accessKeys
  /v1/access-keys/{id}:
    $ref: paths/access.yaml#/accessKey
  /v1/me:
    $ref: paths/access.yaml#/me
  /v1/users:
    $ref: paths/people.yaml#/users
  /v1/users/{id}:
    $ref: paths/people.yaml#/user
  /v1/users/{id}/invitation:
    $ref: paths/people.yaml#/invitation
  /v1/admin/clients/{clientId}/managers:
    $ref: paths/people.yaml#/managers
  /v1/users/{id}/device-link:
    $ref: paths/people.yaml#/deviceLink
  /v1/passkeys/{id}:
    $ref: paths/people.yaml#/passkey
  /v1/user-sessions/{id}:
    $ref: paths/people.yaml#/session
  /v1/pairings:
    $ref: paths/people.yaml#/pairings
  /v1/pairings/{id}:
    $ref: paths/people.yaml#/pairing
  /v1/sign-in/challenges:
    $ref: paths/people.yaml#/challenges
  /v1/sign-in/passkeys:
    $ref: paths/people.yaml#/newPasskey
  /v1/sign-in/sessions:
    $ref: paths/people.yaml#/newSession
  /v1/sign-in/tablets:
    $ref: paths/people.yaml#/tablet
  /v1/sign-in/setup:
    $ref: paths/people.yaml#/setup
  /v1/authorizations:
    $ref: paths/authorizations.yaml#/authorizations
  /v1/authorizations/filter:
    $ref: paths/authorizations.yaml#/filter
  /v1/authorizations/{id}:
    $ref: paths/authorizations.yaml#/authorization
  /v1/authorizations/{id}/drivers:
    $ref: paths/authorizations.yaml#/drivers
  /v1/authorizations/{id}/assign:
    $ref: paths/authorizations.yaml#/assign
  /v1/authorizations/{id}/cancel:
    $ref: paths/authorizations.yaml#/cancel
  /v1/authorizations/{id}/revoke:
    $ref: paths/authorizations.yaml#/revoke
  /v1/authorizations/{id}/pool-entries:
    $ref: paths/pool.yaml#/entries
  /v1/pool-entries/{id}/accept:
    $ref: paths/pool.yaml#/accept
  /v1/pool-entries/{id}/cancel:
    $ref: paths/pool.yaml#/cancel
  /v1/drivers:
    $ref: paths/drivers.yaml#/drivers
  /v1/drivers/{id}:
    $ref: paths/drivers.yaml#/driver
  /v1/erasures:
    $ref: paths/erasures.yaml#/erasures
  /v1/admin/clients/{clientId}/erasures:
    $ref: paths/erasures.yaml#/clientErasures
  /v1/loads:
    $ref: paths/loads.yaml#/loads
  /v1/loads/{id}:
    $ref: paths/loads.yaml#/load
  /v1/loads/{id}/invitation:
    $ref: paths/loads.yaml#/invitation
  /v1/loads/{id}/cancel:
    $ref: paths/loads.yaml#/cancel
  /v1/loads/{id}/driver:
    $ref: paths/loads.yaml#/driver
  /v1/facilities:
    $ref: paths/sites.yaml#/facilities
  /v1/facilities/filter:
    $ref: paths/sites.yaml#/filter
  /v1/facilities/locate:
    $ref: paths/sites.yaml#/locate
  /v1/facilities/{facilityId}:
    $ref: paths/sites.yaml#/facility
  /v1/carriers:
    $ref: paths/sites.yaml#/carriers
  /v1/releasability/{vin}:
    $ref: paths/yard.yaml#/releasability
  /v1/releasability/{vin}/history:
    $ref: paths/yard.yaml#/history
  /v1/facilities/{facilityId}/vehicles:
    $ref: paths/stock.yaml#/vehicles
  /v1/imports:
    $ref: paths/imports.yaml#/imports
  /v1/imports/progress:
    $ref: paths/imports.yaml#/progress
  /v1/credentials/{id}:
    $ref: paths/credentials.yaml#/credential
  /v1/credentials/{id}/revoke:
    $ref: paths/credentials.yaml#/revoke
  /v1/identity-verifications:
    $ref: paths/credentials.yaml#/identityVerifications
  /v1/pool-entries/{id}/invitation:
    $ref: paths/wallet.yaml#/poolEntryInvitation
  /v1/pool-entries/{id}/invitation/send:
    $ref: paths/messages.yaml#/poolEntryInvitation
  /v1/loads/{id}/invitation/send:
    $ref: paths/messages.yaml#/loadInvitation
  /v1/wallet/code:
    $ref: paths/messages.yaml#/code
  /v1/messages:
    $ref: paths/messages.yaml#/messages
  /v1/messages/{id}:
    $ref: paths/messages.yaml#/message
  /v1/message-settings:
    $ref: paths/messages.yaml#/settings
  /v1/credentials/{id}/invitation:
    $ref: paths/wallet.yaml#/credentialInvitation
  /.well-known/openid-credential-issuer:
    $ref: paths/wallet.yaml#/issuerMetadata
  /.well-known/oauth-authorization-server:
    $ref: paths/wallet.yaml#/authorizationServerMetadata
  /openid4vci/token:
    $ref: paths/wallet.yaml#/token
  /openid4vci/preview:
    $ref: paths/wallet.yaml#/preview
  /openid4vci/nonce:
    $ref: paths/wallet.yaml#/nonce
  /openid4vci/credential:
    $ref: paths/wallet.yaml#/credential
  /v1/wallet/refresh:
    $ref: paths/wallet.yaml#/refresh
  /v1/wallet/remove:
    $ref: paths/wallet.yaml#/removal
  /v1/wallet/steps:
    $ref: paths/wallet.yaml#/steps
  /v1/status-lists/{list}:
    $ref: paths/wallet.yaml#/statusList
  /v1/issuer-crl:
    $ref: paths/wallet.yaml#/issuerCrl
  /v1/issuer-keys:
    $ref: paths/wallet.yaml#/issuerKeys
  /v1/admin/issuer-keys:
    $ref: paths/wallet.yaml#/rotateIssuerKey
  /v1/expected-trucks:
    $ref: paths/terminal.yaml#/expectedTrucks
  /v1/verifications:
    $ref: paths/gate.yaml#/verifications
  /v1/verifications/{id}:
    $ref: paths/gate.yaml#/verification
  /v1/verifications/{id}/withdraw:
    $ref: paths/gate.yaml#/withdraw
  /v1/verifications/{id}/offline-code:
    $ref: paths/gate.yaml#/offlineCode
  /v1/wallet/requests/{requestToken}:
    $ref: paths/gate.yaml#/request
  /openid4vp/responses/{requestToken}:
    $ref: paths/gate.yaml#/response
  /v1/licence-checks:
    $ref: paths/terminal.yaml#/licenceChecks
  /v1/barcodes:
    $ref: paths/terminal.yaml#/barcodes
  /v1/releases:
    $ref: paths/releases.yaml#/releases
  /v1/releases/{id}:
    $ref: paths/releases.yaml#/release
  /v1/releases/{id}/void:
    $ref: paths/releases.yaml#/void
  /v1/transfers:
    $ref: paths/custody.yaml#/transfers
  /v1/transfers/status/{vin}:
    $ref: paths/custody.yaml#/status
  /v1/transfers/history/{vin}:
    $ref: paths/custody.yaml#/history
  /v1/transfers/verify/{vin}:
    $ref: paths/custody.yaml#/verify
  /v1/vehicles/{vin}/report:
    $ref: paths/reports.yaml#/custody
  /.well-known/jwks.json:
    $ref: paths/custody.yaml#/keys
  /v1/authorizations/{id}/destination:
    $ref: paths/receivers.yaml#/destination
  /v1/loads/{id}/destination:
    $ref: paths/receivers.yaml#/loadDestination
  /v1/authorizations/{id}/receiver-link:
    $ref: paths/receivers.yaml#/link
  /v1/loads/{id}/receiver-link:
    $ref: paths/receivers.yaml#/loadLink
  /v1/authorizations/{id}/receiver-link/send:
    $ref: paths/messages.yaml#/receiverLink
  /v1/loads/{id}/receiver-link/send:
    $ref: paths/messages.yaml#/loadReceiverLink
  /v1/receiver/shipment:
    $ref: paths/receivers.yaml#/shipment
  /v1/receiver/receipts:
    $ref: paths/receivers.yaml#/receipts
  /v1/audit:
    $ref: paths/audit.yaml#/audit
  /event-relay/subscriptions:
    $ref: paths/relay.yaml#/subscriptions
  /event-relay/subscriptions/{subscriptionId}:
    $ref: paths/relay.yaml#/subscription
  /event-relay/subscriptions/{subscriptionId}/rotate-secret:
    $ref: paths/relay.yaml#/rotateSecret
  /event-relay/subscriptions/{subscriptionId}/test:
    $ref: paths/relay.yaml#/test
  /event-relay/subscriptions/{subscriptionId}/replay:
    $ref: paths/relay.yaml#/replayDead
  /event-relay/deliveries:
    $ref: paths/relay.yaml#/deliveries
  /event-relay/deliveries/filter:
    $ref: paths/relay.yaml#/filterDeliveries
  /event-relay/deliveries/{deliveryId}:
    $ref: paths/relay.yaml#/delivery
  /event-relay/deliveries/{deliveryId}/replay:
    $ref: paths/relay.yaml#/replayDelivery
  /event-relay/events:
    $ref: paths/relay.yaml#/events
  /event-relay/events/{id}:
    $ref: paths/relay.yaml#/event
  /event-relay/event-types:
    $ref: paths/relay.yaml#/eventTypes
  /v1/health:
    $ref: paths/operations.yaml#/health
  /v1/health/live:
    $ref: paths/operations.yaml#/live
  /v1/health/ready:
    $ref: paths/operations.yaml#/ready
  /metrics:
    $ref: paths/operations.yaml#/metrics

# Answers that belong to no single operation.
x-server-responses:
  '404':
    $ref: paths/common.yaml#/RouteNotFound
  '405':
    $ref: paths/common.yaml#/MethodNotAllowed
  '500':
    $ref: paths/common.yaml#/InternalError

components:
  securitySchemes:
    oauth2:
      type: oauth2
      description: >-
        A JWT for a client, or for one of its access keys or people. Where an operation lists several scopes, any one will do.
        Where it lists none, any but `metrics` will.
      flows:
        clientCredentials:
          tokenUrl: /oauth2/token
          scopes:
            custody: Authorizations, offers, credentials and transfers.
            yard: Hold and clear vehicles, read and revoke authorizations, and void releases, at the client's sites.
            gate: Verify drivers and release vehicles.
            relay: Subscriptions, deliveries and the event feed.
            admin: Manage clients and facilities.
            metrics: Read the metrics, and nothing else.
  schemas:
    CloudEvent:
      $ref: schemas/events.yaml#/CloudEvent
    AuthorizationCreated:
      $ref: schemas/events-authorizations.yaml#/AuthorizationCreated
    AuthorizationUpdated:
      $ref: schemas/events-authorizations.yaml#/AuthorizationUpdated
    AuthorizationModified:
      $ref: schemas/events-authorizations.yaml#/AuthorizationModified
    AuthorizationAssigned:
      $ref: schemas/events-authorizations.yaml#/AuthorizationAssigned
    AuthorizationCancelled:
      $ref: schemas/events-authorizations.yaml#/AuthorizationCancelled
    AuthorizationRevoked:
      $ref: schemas/events-authorizations.yaml#/AuthorizationRevoked
    AuthorizationExpired:
      $ref: schemas/events-authorizations.yaml#/AuthorizationExpired
    PoolEntryCreated:
      $ref: schemas/events-pool.yaml#/PoolEntryCreated
    PoolEntryAccepted:
      $ref: schemas/events-pool.yaml#/PoolEntryAccepted
    PoolEntryExpired:
      $ref: schemas/events-pool.yaml#/PoolEntryExpired
    PoolEntryCancelled:
      $ref: schemas/events-pool.yaml#/PoolEntryCancelled
    UserCreated:
      $ref: schemas/events-credentials.yaml#/UserCreated
    UserRecordCreated:
      $ref: schemas/events-credentials.yaml#/UserRecordCreated
    IdentityVerificationCompleted:
      $ref: schemas/events-credentials.yaml#/IdentityVerificationCompleted
    IdentityCredentialIssued:
      $ref: schemas/events-credentials.yaml#/IdentityCredentialIssued
    IdentityCredentialRevoked:
      $ref: schemas/events-credentials.yaml#/IdentityCredentialRevoked
    CustodyCredentialIssued:
      $ref: schemas/events-credentials.yaml#/CustodyCredentialIssued
    CustodyCredentialRevoked:
      $ref: schemas/events-credentials.yaml#/CustodyCredentialRevoked
    CredentialExpired:
      $ref: schemas/events-credentials.yaml#/CredentialExpired
    ReleasabilityUpdated:
      $ref: schemas/events-custody.yaml#/ReleasabilityUpdated
    VehicleReleased:
      $ref: schemas/events-custody.yaml#/VehicleReleased
    SessionStarted:
      $ref: schemas/events-custody.yaml#/SessionStarted
    TransferCompleted:
      $ref: schemas/events-custody.yaml#/TransferCompleted
    SessionCompleted:
      $ref: schemas/events-custody.yaml#/SessionCompleted
    ReleaseVoided:
      $ref: schemas/events-custody.yaml#/ReleaseVoided
    PickupFlagged:
      $ref: schemas/events-custody.yaml#/PickupFlagged
    SessionAbandoned:
      $ref: schemas/events-custody.yaml#/SessionAbandoned
    ReceiptConfirmed:
      $ref: schemas/events-custody.yaml#/ReceiptConfirmed
    ReceiptDisputed:
      $ref: schemas/events-custody.yaml#/ReceiptDisputed
    VehicleOverdue:
      $ref: schemas/events-custody.yaml#/VehicleOverdue
    WalletCredentialStored:
      $ref: schemas/events-wallet.yaml#/WalletCredentialStored
    WalletCredentialPresented:
      $ref: schemas/events-wallet.yaml#/WalletCredentialPresented
    WalletCredentialRevoked:
      $ref: schemas/events-wallet.yaml#/WalletCredentialRevoked
    VerificationDenied:
      $ref: schemas/events-wallet.yaml#/VerificationDenied
    SubscriptionDisabled:
      $ref: schemas/events-relay.yaml#/SubscriptionDisabled
    SubscriptionChanged:
      $ref: schemas/events-relay.yaml#/SubscriptionChanged
    DeliveryDead:
      $ref: schemas/events-relay.yaml#/DeliveryDead
    SubscriptionTested:
      $ref: schemas/events-relay.yaml#/SubscriptionTested
