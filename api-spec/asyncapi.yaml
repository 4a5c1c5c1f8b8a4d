# The event contract. Its payloads are in schemas/, which it shares with openapi.yaml.
# The server adds each event's example from examples/.

asyncapi: 3.0.0

info:
  title: Handover events
  version: 1.1.0
  description: |
    Every change emits its events in the same transaction. Each is posted at least once to every matching
    subscription, and can be polled from `/event-relay/events` for 30 days. `_platform.sequence` puts one vehicle's
    events in order, and a subscription that is `ordered` gets them in that order.

defaultContentType: application/json

channels:
  webhook:
    address: null
    description: The URL of a subscription.
    messages:
      AuthorizationCreated:
        $ref: '#/components/messages/AuthorizationCreated'
      AuthorizationUpdated:
        $ref: '#/components/messages/AuthorizationUpdated'
      AuthorizationModified:
        $ref: '#/components/messages/AuthorizationModified'
      AuthorizationAssigned:
        $ref: '#/components/messages/AuthorizationAssigned'
      AuthorizationCancelled:
        $ref: '#/components/messages/AuthorizationCancelled'
      AuthorizationRevoked:
        $ref: '#/components/messages/AuthorizationRevoked'
      AuthorizationExpired:
        $ref: '#/components/messages/AuthorizationExpired'
      PoolEntryCreated:
        $ref: '#/components/messages/PoolEntryCreated'
      PoolEntryAccepted:
        $ref: '#/components/messages/PoolEntryAccepted'
      PoolEntryExpired:
        $ref: '#/components/messages/PoolEntryExpired'
      PoolEntryCancelled:
        $ref: '#/components/messages/PoolEntryCancelled'
      UserCreated:
        $ref: '#/components/messages/UserCreated'
      UserRecordCreated:
        $ref: '#/components/messages/UserRecordCreated'
      IdentityVerificationCompleted:
        $ref: '#/components/messages/IdentityVerificationCompleted'
      IdentityCredentialIssued:
        $ref: '#/components/messages/IdentityCredentialIssued'
      IdentityCredentialRevoked:
        $ref: '#/components/messages/IdentityCredentialRevoked'
      CustodyCredentialIssued:
        $ref: '#/components/messages/CustodyCredentialIssued'
      CustodyCredentialRevoked:
        $ref: '#/components/messages/CustodyCredentialRevoked'
      CredentialExpired:
        $ref: '#/components/messages/CredentialExpired'
      ReleasabilityUpdated:
        $ref: '#/components/messages/ReleasabilityUpdated'
      VehicleReleased:
        $ref: '#/components/messages/VehicleReleased'
      SessionStarted:
        $ref: '#/components/messages/SessionStarted'
      TransferCompleted:
        $ref: '#/components/messages/TransferCompleted'
      SessionCompleted:
        $ref: '#/components/messages/SessionCompleted'
      ReleaseVoided:
        $ref: '#/components/messages/ReleaseVoided'
      PickupFlagged:
        $ref: '#/components/messages/PickupFlagged'
      SessionAbandoned:
        $ref: '#/components/messages/SessionAbandoned'
      ReceiptConfirmed:
        $ref: '#/components/messages/ReceiptConfirmed'
      ReceiptDisputed:
        $ref: '#/components/messages/ReceiptDisputed'
      VehicleOverdue:
        $ref: '#/components/messages/VehicleOverdue'
      WalletCredentialStored:
        $ref: '#/components/messages/WalletCredentialStored'
      WalletCredentialPresented:
        $ref: '#/components/messages/WalletCredentialPresented'
      WalletCredentialRevoked:
        $ref: '#/components/messages/WalletCredentialRevoked'
      VerificationDenied:
        $ref: '#/components/messages/VerificationDenied'
      SubscriptionDisabled:
        $ref: '#/components/messages/SubscriptionDisabled'
      SubscriptionChanged:
        $ref: '#/components/messages/SubscriptionChanged'
      DeliveryDead:
        $ref: '#/components/messages/DeliveryDead'
      SubscriptionTested:
        $ref: '#/components/messages/SubscriptionTested'

operations:
  deliverEvent:
    action: send
    summary: Post an event to a subscription. Any 2xx answer acknowledges it.
    description: The subscription's `authType` chooses one way of proving the sender. With `NONE`, none is used.
    channel:
      $ref: '#/channels/webhook'
    security:
      - $ref: '#/components/securitySchemes/signature'
      - $ref: '#/components/securitySchemes/bearer'
      - $ref: '#/components/securitySchemes/basic'
      - $ref: '#/components/securitySchemes/apiKey'
    bindings:
      http:
        method: POST

components:
  securitySchemes:
    signature:
      type: httpApiKey
      in: header
      name: X-VECU-Signature
      description: >-
        `HMAC_SHA256`: a signature of the timestamp and the body under the subscription's secret, which is never sent.
        The headers of Standard Webhooks come with it.
    bearer:
      type: http
      scheme: bearer
      description: >-
        `BEARER`: the subscription's `token`. `OAUTH2`: a token from the subscription's `tokenUrl`, by client
        credentials.
    basic:
      type: http
      scheme: basic
      description: '`BASIC`: the subscription''s `username` and `password`.'
    apiKey:
      type: httpApiKey
      in: header
      name: X-API-Key
      description: '`API_KEY`: the subscription''s `token`, in `X-API-Key` unless its `header` names another.'
  messageTraits:
    Delivery:
      headers:
        type: object
        required: [X-VECU-Event-ID, X-VECU-Event-Type, X-VECU-Delivery-ID, X-VECU-Timestamp, X-VECU-Retry-Count]
        properties:
          X-VECU-Event-ID:
            description: The event's `id`.
            type: string
            maxLength: 400
          X-VECU-Event-Type:
            description: The event's `type`.
            type: string
            maxLength: 400
          X-VECU-Delivery-ID:
            description: The delivery's id, the same across retries.
            type: string
            maxLength: 400
          X-VECU-Timestamp:
            description: When this attempt was made, in Unix seconds.
            type: string
            maxLength: 400
          X-VECU-Retry-Count:
            description: How many attempts came before.
            type: string
            maxLength: 400
          X-VECU-Signature:
            description: 'With HMAC: `sha256=` and the hex HMAC-SHA256 of the timestamp, a dot and the body.'
            type: string
            maxLength: 400
          X-VECU-Signature-Previous:
            description: The same under the old secret, while a rotation overlaps.
            type: string
            maxLength: 400
          webhook-id:
            description: 'With HMAC: the message id of Standard Webhooks.'
            type: string
            maxLength: 400
          webhook-timestamp:
            description: 'With HMAC: the timestamp of Standard Webhooks.'
            type: string
            maxLength: 400
          webhook-signature:
            description: 'With HMAC: the signatures of Standard Webhooks, separated by spaces.'
            type: string
            maxLength: 400
  messages:
    AuthorizationCreated:
      name: custody.authorization.created
      x-source: vecu.custody-service
      tags: [{name: Authorizations}]
      summary: An authorization was created.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.authorization.created]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-authorizations.yaml#/AuthorizationCreated
    AuthorizationUpdated:
      name: custody.authorization.updated
      x-source: vecu.custody-service
      tags: [{name: Authorizations}]
      summary: Details of an authorization were changed.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.authorization.updated]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-authorizations.yaml#/AuthorizationUpdated
    AuthorizationModified:
      name: custody.authorization.modified
      x-source: vecu.custody-service
      tags: [{name: Authorizations}]
      summary: A roster was changed. There is one event per call.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.authorization.modified]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-authorizations.yaml#/AuthorizationModified
    AuthorizationAssigned:
      name: custody.authorization.assigned
      x-source: vecu.custody-service
      tags: [{name: Authorizations}]
      summary: One driver was chosen. The others' credentials are already revoked.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.authorization.assigned]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-authorizations.yaml#/AuthorizationAssigned
    AuthorizationCancelled:
      name: custody.authorization.cancelled
      x-source: vecu.custody-service
      tags: [{name: Authorizations}]
      summary: 'An authorization ended without a release: it was cancelled or revoked, or it expired.'
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.authorization.cancelled]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-authorizations.yaml#/AuthorizationCancelled
    AuthorizationRevoked:
      name: custody.authorization.revoked
      x-source: vecu.custody-service
      tags: [{name: Authorizations}]
      summary: The site's keeper or an administrator withdrew an authorization.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.authorization.revoked]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-authorizations.yaml#/AuthorizationRevoked
    AuthorizationExpired:
      name: custody.authorization.expired
      x-source: vecu.custody-service
      tags: [{name: Authorizations}]
      summary: An authorization reached its `validUntil`.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.authorization.expired]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-authorizations.yaml#/AuthorizationExpired
    PoolEntryCreated:
      name: authorizationpool.authorization.created
      x-source: vecu.authorization-pool-service
      tags: [{name: PoolEntries}]
      summary: A driver was offered a pickup.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [authorizationpool.authorization.created]
                source:
                  type: string
                  enum: [vecu.authorization-pool-service]
                data:
                  $ref: schemas/events-pool.yaml#/PoolEntryCreated
    PoolEntryAccepted:
      name: authorizationpool.authorization.accepted
      x-source: vecu.authorization-pool-service
      tags: [{name: PoolEntries}]
      summary: A driver accepted an offer.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [authorizationpool.authorization.accepted]
                source:
                  type: string
                  enum: [vecu.authorization-pool-service]
                data:
                  $ref: schemas/events-pool.yaml#/PoolEntryAccepted
    PoolEntryExpired:
      name: authorizationpool.authorization.expired
      x-source: vecu.authorization-pool-service
      tags: [{name: PoolEntries}]
      summary: An offer lapsed before it was accepted.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [authorizationpool.authorization.expired]
                source:
                  type: string
                  enum: [vecu.authorization-pool-service]
                data:
                  $ref: schemas/events-pool.yaml#/PoolEntryExpired
    PoolEntryCancelled:
      name: authorizationpool.authorization.cancelled
      x-source: vecu.authorization-pool-service
      tags: [{name: PoolEntries}]
      summary: An offer was withdrawn.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [authorizationpool.authorization.cancelled]
                source:
                  type: string
                  enum: [vecu.authorization-pool-service]
                data:
                  $ref: schemas/events-pool.yaml#/PoolEntryCancelled
    UserCreated:
      name: authorization.user.created
      x-source: vecu.authorization-service
      tags: [{name: Authorizations}]
      summary: A client named a person for the first time.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [authorization.user.created]
                source:
                  type: string
                  enum: [vecu.authorization-service]
                data:
                  $ref: schemas/events-credentials.yaml#/UserCreated
    UserRecordCreated:
      name: authorization.record.created
      x-source: vecu.authorization-service
      tags: [{name: Authorizations}]
      summary: A new person was given a role.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [authorization.record.created]
                source:
                  type: string
                  enum: [vecu.authorization-service]
                data:
                  $ref: schemas/events-credentials.yaml#/UserRecordCreated
    IdentityVerificationCompleted:
      name: idv.verification.completed
      x-source: vecu.idv-service
      tags: [{name: Credentials}]
      summary: The outcome of an identity check was recorded.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [idv.verification.completed]
                source:
                  type: string
                  enum: [vecu.idv-service]
                data:
                  $ref: schemas/events-credentials.yaml#/IdentityVerificationCompleted
    IdentityCredentialIssued:
      name: credential.identity.issued
      x-source: vecu.credential-service
      tags: [{name: Credentials}]
      summary: An approved identity check issued a credential.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [credential.identity.issued]
                source:
                  type: string
                  enum: [vecu.credential-service]
                data:
                  $ref: schemas/events-credentials.yaml#/IdentityCredentialIssued
    IdentityCredentialRevoked:
      name: credential.identity.revoked
      x-source: vecu.credential-service
      tags: [{name: Credentials}]
      summary: An identity credential was revoked.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [credential.identity.revoked]
                source:
                  type: string
                  enum: [vecu.credential-service]
                data:
                  $ref: schemas/events-credentials.yaml#/IdentityCredentialRevoked
    CustodyCredentialIssued:
      name: credential.custody.issued
      x-source: vecu.credential-service
      tags: [{name: Credentials}]
      summary: A driver was given the credential for a pickup.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [credential.custody.issued]
                source:
                  type: string
                  enum: [vecu.credential-service]
                data:
                  $ref: schemas/events-credentials.yaml#/CustodyCredentialIssued
    CustodyCredentialRevoked:
      name: credential.custody.revoked
      x-source: vecu.credential-service
      tags: [{name: Credentials}]
      summary: A custody credential was revoked.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [credential.custody.revoked]
                source:
                  type: string
                  enum: [vecu.credential-service]
                data:
                  $ref: schemas/events-credentials.yaml#/CustodyCredentialRevoked
    CredentialExpired:
      name: credential.expired
      x-source: vecu.credential-service
      tags: [{name: Credentials}]
      summary: A credential of either kind reached its expiry.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [credential.expired]
                source:
                  type: string
                  enum: [vecu.credential-service]
                data:
                  $ref: schemas/events-credentials.yaml#/CredentialExpired
    ReleasabilityUpdated:
      name: custody.releasability.updated
      x-source: vecu.custody-service
      tags: [{name: Releasability}]
      summary: >-
        The keeper set a vehicle's releasability, the check URL reported it, or a new authorization looked it up.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.releasability.updated]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-custody.yaml#/ReleasabilityUpdated
    VehicleReleased:
      name: custody.vehicle.released
      x-source: vecu.custody-service
      tags: [{name: Releases}]
      summary: The keeper released a vehicle to a driver. The envelope's `time` is when.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.vehicle.released]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-custody.yaml#/VehicleReleased
    SessionStarted:
      name: custody.session.started
      x-source: vecu.custody-service
      tags: [{name: Transfers}]
      summary: A pickup opened a custody session.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.session.started]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-custody.yaml#/SessionStarted
    TransferCompleted:
      name: custody.transfer.completed
      x-source: vecu.custody-service
      tags: [{name: Transfers}]
      summary: A step was written to the ledger.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.transfer.completed]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-custody.yaml#/TransferCompleted
    SessionCompleted:
      name: custody.session.completed
      x-source: vecu.custody-service
      tags: [{name: Transfers}]
      summary: A delivery closed a custody session.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.session.completed]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-custody.yaml#/SessionCompleted
    ReleaseVoided:
      name: custody.release.voided
      x-source: vecu.custody-service
      tags: [{name: Releases}]
      summary: A release was voided, as the vehicle did not leave or came back. It is on hold.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.release.voided]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-custody.yaml#/ReleaseVoided
    PickupFlagged:
      name: custody.pickup.flagged
      x-source: vecu.custody-service
      tags: [{name: Transfers}]
      summary: >-
        A pickup was recorded for a vehicle that its keeper holds, as it is dated before the hold. The keeper gets this.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.pickup.flagged]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-custody.yaml#/PickupFlagged
    SessionAbandoned:
      name: custody.session.abandoned
      x-source: vecu.custody-service
      tags: [{name: Transfers}]
      summary: A pickup closed an older session of the same client, which never got its delivery.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.session.abandoned]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-custody.yaml#/SessionAbandoned
    ReceiptConfirmed:
      name: custody.delivery.confirmed
      x-source: vecu.custody-service
      tags: [{name: Receivers}]
      summary: The receiver confirmed that it has the vehicle.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.delivery.confirmed]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-custody.yaml#/ReceiptConfirmed
    ReceiptDisputed:
      name: custody.delivery.disputed
      x-source: vecu.custody-service
      tags: [{name: Receivers}]
      summary: The receiver disputed the delivery, or says that the vehicle has not come.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.delivery.disputed]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-custody.yaml#/ReceiptDisputed
    VehicleOverdue:
      name: custody.delivery.overdue
      x-source: vecu.custody-service
      tags: [{name: Transfers}]
      summary: An authorization's `deliverBy` passed before its vehicle was delivered. It comes once for each such time.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.delivery.overdue]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-custody.yaml#/VehicleOverdue
    WalletCredentialStored:
      name: wallet.credential.stored
      x-source: vecu.wallet-service
      tags: [{name: Issuance}]
      summary: A wallet collected a credential.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [wallet.credential.stored]
                source:
                  type: string
                  enum: [vecu.wallet-service]
                data:
                  $ref: schemas/events-wallet.yaml#/WalletCredentialStored
    WalletCredentialPresented:
      name: wallet.credential.presented
      x-source: vecu.wallet-service
      tags: [{name: Presentations}]
      summary: A wallet showed a credential at a gate.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [wallet.credential.presented]
                source:
                  type: string
                  enum: [vecu.wallet-service]
                data:
                  $ref: schemas/events-wallet.yaml#/WalletCredentialPresented
    WalletCredentialRevoked:
      name: wallet.credential.revoked
      x-source: vecu.wallet-service
      tags: [{name: Holders}]
      summary: A driver removed a credential from a wallet.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [wallet.credential.revoked]
                source:
                  type: string
                  enum: [vecu.wallet-service]
                data:
                  $ref: schemas/events-wallet.yaml#/WalletCredentialRevoked
    VerificationDenied:
      name: custody.verification.denied
      x-source: vecu.custody-service
      tags: [{name: Verifications}]
      summary: The gate refused a presentation.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [custody.verification.denied]
                source:
                  type: string
                  enum: [vecu.custody-service]
                data:
                  $ref: schemas/events-wallet.yaml#/VerificationDenied
    SubscriptionDisabled:
      name: relay.subscription.disabled
      x-source: vecu.event-relay
      tags: [{name: Subscriptions}]
      summary: A subscription was switched off, and holds its deliveries until it is set `active`.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [relay.subscription.disabled]
                source:
                  type: string
                  enum: [vecu.event-relay]
                data:
                  $ref: schemas/events-relay.yaml#/SubscriptionDisabled
    SubscriptionChanged:
      name: relay.subscription.changed
      x-source: vecu.event-relay
      x-only-by-name: true
      tags: [{name: Subscriptions}]
      summary: A subscription was changed or deleted. Only subscriptions that name this type get it.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [relay.subscription.changed]
                source:
                  type: string
                  enum: [vecu.event-relay]
                data:
                  $ref: schemas/events-relay.yaml#/SubscriptionChanged
    DeliveryDead:
      name: relay.delivery.dead
      x-source: vecu.event-relay
      x-only-by-name: true
      tags: [{name: Deliveries}]
      summary: A delivery was given up. Only subscriptions that name this type get it.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [relay.delivery.dead]
                source:
                  type: string
                  enum: [vecu.event-relay]
                data:
                  $ref: schemas/events-relay.yaml#/DeliveryDead
    SubscriptionTested:
      name: relay.subscription.tested
      x-source: vecu.event-relay
      tags: [{name: Subscriptions}]
      summary: A test event was asked for. Only that subscription gets it.
      traits:
        - $ref: '#/components/messageTraits/Delivery'
      payload:
        schemaFormat: application/vnd.oai.openapi;version=3.0.0
        schema:
          allOf:
            - $ref: schemas/events.yaml#/CloudEvent
            - type: object
              properties:
                type:
                  type: string
                  enum: [relay.subscription.tested]
                source:
                  type: string
                  enum: [vecu.event-relay]
                data:
                  $ref: schemas/events-relay.yaml#/SubscriptionTested
