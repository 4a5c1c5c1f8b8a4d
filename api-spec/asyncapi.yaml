# The event contract. Its payloads are in schemas/, which it shares with openapi.yaml.

asyncapi: 3.0.0

info:
  title: Handover events
  version: 1.1.0
  description: |
    Every change emits its events in the same transaction. Each is posted at least once to every matching
    subscription, in no promised order, and can be polled from `/event-relay/events` for 30 days.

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
      description: '`API_KEY`: the subscription''s `token`, in this header unless its `header` names another.'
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a00
            source: vecu.custody-service
            type: custody.authorization.created
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              vin: 1FTFW1E58NFA10234
              credentialId: null
              authorizedActions: [PICKUP, CHECKPOINT, DELIVERY]
              expiresAt: '2027-03-05T15:00:00Z'
              originLat: 32.7845
              originLng: -96.7712
              originGeohash: 9vg4tbj
              originInterpolated: false
              clientId: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
              friendlyId: 3mCuB6gJT0V22ju0KVm3fE
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    AuthorizationUpdated:
      name: custody.authorization.updated
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a01
            source: vecu.custody-service
            type: custody.authorization.updated
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              vin: 1FTFW1E58NFA10234
              version: 2
              expiresAt: '2027-03-05T15:00:00Z'
              diff:
                - type: CREATE
                  key: makeModel
                  value: Ford F-150 2022
                  oldValue: Ford F-150
              updatedAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    AuthorizationModified:
      name: custody.authorization.modified
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a02
            source: vecu.custody-service
            type: custody.authorization.modified
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              vin: 1FTFW1E58NFA10234
              authorizedDriverPiks:
                - vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              version: 2
              modifiedAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    AuthorizationAssigned:
      name: custody.authorization.assigned
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a03
            source: vecu.custody-service
            type: custody.authorization.assigned
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              vin: 1FTFW1E58NFA10234
              assignedDriverPik: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              version: 2
              revokedCredentialIds: []
              cancelledPoolCompositeIds: []
              assignedAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    AuthorizationCancelled:
      name: custody.authorization.cancelled
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a04
            source: vecu.custody-service
            type: custody.authorization.cancelled
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              vin: 1FTFW1E58NFA10234
              poolId: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
              status: CANCELLED
              cancellationReason: MANUAL
              cancelledBy: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
              cancelledAt: '2027-03-04T15:00:00Z'
              version: 2
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    AuthorizationRevoked:
      name: custody.authorization.revoked
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a05
            source: vecu.custody-service
            type: custody.authorization.revoked
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              vin: 1FTFW1E58NFA10234
              reason: The paperwork does not match.
              revokedBy: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
              revokedAt: '2027-03-04T15:00:00Z'
              version: 2
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    AuthorizationExpired:
      name: custody.authorization.expired
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a06
            source: vecu.custody-service
            type: custody.authorization.expired
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              vin: 1FTFW1E58NFA10234
              expiredAt: '2027-03-05T15:00:00Z'
              version: 2
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    PoolEntryCreated:
      name: authorizationpool.authorization.created
      x-source: vecu.authorization-pool-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a07
            source: vecu.authorization-pool-service
            type: authorizationpool.authorization.created
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
              poolId: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
              personIdentityKey: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              vin: 1FTFW1E58NFA10234
              origin: 4120 Commerce St, Dallas, TX 75226
              destination: 2715 Motor Ave, Columbus, OH 43230
              role: OWNER
              status: PENDING
              customAuthorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              authorizedBy: dispatch
              validUntil: '2027-03-05T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.authorization-pool-service
                  actorType: service
    PoolEntryAccepted:
      name: authorizationpool.authorization.accepted
      x-source: vecu.authorization-pool-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a08
            source: vecu.authorization-pool-service
            type: authorizationpool.authorization.accepted
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
              poolId: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
              personIdentityKey: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              vin: 1FTFW1E58NFA10234
              origin: 4120 Commerce St, Dallas, TX 75226
              destination: 2715 Motor Ave, Columbus, OH 43230
              role: OWNER
              status: ACCEPTED
              customAuthorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              acceptedAt: '2027-03-04T15:00:00Z'
              credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              competingAuthorizationsExpired: 0
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.authorization-pool-service
                  actorType: service
    PoolEntryExpired:
      name: authorizationpool.authorization.expired
      x-source: vecu.authorization-pool-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a09
            source: vecu.authorization-pool-service
            type: authorizationpool.authorization.expired
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
              poolId: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
              personIdentityKey: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              vin: 1FTFW1E58NFA10234
              origin: 4120 Commerce St, Dallas, TX 75226
              destination: 2715 Motor Ave, Columbus, OH 43230
              role: OWNER
              status: EXPIRED
              customAuthorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              expiredAt: '2027-03-04T15:00:00Z'
              expirationReason: FIRST_ACCEPT_WINS
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.authorization-pool-service
                  actorType: service
    PoolEntryCancelled:
      name: authorizationpool.authorization.cancelled
      x-source: vecu.authorization-pool-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a0a
            source: vecu.authorization-pool-service
            type: authorizationpool.authorization.cancelled
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
              poolId: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
              personIdentityKey: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              vin: 1FTFW1E58NFA10234
              origin: 4120 Commerce St, Dallas, TX 75226
              destination: 2715 Motor Ave, Columbus, OH 43230
              role: OWNER
              status: CANCELLED
              customAuthorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              cancelledAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.authorization-pool-service
                  actorType: service
    UserCreated:
      name: authorization.user.created
      x-source: vecu.authorization-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a0b
            source: vecu.authorization-service
            type: authorization.user.created
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              userId: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              createdAt: '2027-03-04T15:00:00Z'
              wasAutoProvisioned: true
              clientId: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.authorization-service
                  actorType: service
    UserRecordCreated:
      name: authorization.record.created
      x-source: vecu.authorization-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a0c
            source: vecu.authorization-service
            type: authorization.record.created
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
              userId: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              roleId: role_driver
              scope: vehicle-custody
              createdAt: '2027-03-04T15:00:00Z'
              wasAutoProvisioned: true
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.authorization-service
                  actorType: service
    IdentityVerificationCompleted:
      name: idv.verification.completed
      x-source: vecu.idv-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a0d
            source: vecu.idv-service
            type: idv.verification.completed
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              verificationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
              userId: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              decision: approved
              provider: example-idv
              completedAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.idv-service
                  actorType: service
    IdentityCredentialIssued:
      name: credential.identity.issued
      x-source: vecu.credential-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a0e
            source: vecu.credential-service
            type: credential.identity.issued
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              holderId: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              docType: com.coxautoinc.vecu.identity.1
              issuedAt: '2027-03-04T15:00:00Z'
              expiresAt: '2027-03-05T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.credential-service
                  actorType: service
    IdentityCredentialRevoked:
      name: credential.identity.revoked
      x-source: vecu.credential-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a0f
            source: vecu.credential-service
            type: credential.identity.revoked
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              reason: unspecified
              revokedBy: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.credential-service
                  actorType: service
    CustodyCredentialIssued:
      name: credential.custody.issued
      x-source: vecu.credential-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a10
            source: vecu.credential-service
            type: credential.custody.issued
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              holderId: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              docType: com.coxautoinc.vecu.custody.1
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              vin: 1FTFW1E58NFA10234
              issuedAt: '2027-03-04T15:00:00Z'
              expiresAt: '2027-03-05T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.credential-service
                  actorType: service
    CustodyCredentialRevoked:
      name: credential.custody.revoked
      x-source: vecu.credential-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a11
            source: vecu.credential-service
            type: credential.custody.revoked
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              reason: unspecified
              revokedBy: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.credential-service
                  actorType: service
    CredentialExpired:
      name: credential.expired
      x-source: vecu.credential-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a12
            source: vecu.credential-service
            type: credential.expired
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              credentialType: com.coxautoinc.vecu.custody.1
              holderId: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              expiredAt: '2027-03-05T15:00:00Z'
              issuedAt: '2027-03-04T15:00:00Z'
              previousStatus: active
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.credential-service
                  actorType: service
    ReleasabilityUpdated:
      name: custody.releasability.updated
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a13
            source: vecu.custody-service
            type: custody.releasability.updated
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              vin: 1FTFW1E58NFA10234
              releasable: true
              releasabilityStatus: RELEASABLE
              blockers: []
              originAddress: 4120 Commerce St, Dallas, TX 75226
              originLat: 32.7845
              originLng: -96.7712
              originGeohash: 9vg4tbj
              detectedAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    VehicleReleased:
      name: custody.vehicle.released
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a14
            source: vecu.custody-service
            type: custody.vehicle.released
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              vin: 1FTFW1E58NFA10234
              holderId: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              releaseMethod: web_verifier
              poolId: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
              verifiedDrivers:
                - holderId: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
                  verifiedAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    SessionStarted:
      name: custody.session.started
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a15
            source: vecu.custody-service
            type: custody.session.started
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              vin: 1FTFW1E58NFA10234
              sessionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
              startedBy: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              location: 4120 Commerce St, Dallas, TX 75226
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    TransferCompleted:
      name: custody.transfer.completed
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a16
            source: vecu.custody-service
            type: custody.transfer.completed
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              vin: 1FTFW1E58NFA10234
              sessionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
              transferId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
              transferType: PICKUP
              fromCustodian: null
              toCustodian: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              location: 4120 Commerce St, Dallas, TX 75226
              eventHash: '0x5b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c07'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    SessionCompleted:
      name: custody.session.completed
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a17
            source: vecu.custody-service
            type: custody.session.completed
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              vin: 1FTFW1E58NFA10234
              sessionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
              completedBy: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              location: 4120 Commerce St, Dallas, TX 75226
              totalTransfers: 3
              duration: 5400
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    ReleaseVoided:
      name: custody.release.voided
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a51
            source: vecu.custody-service
            type: custody.release.voided
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              releaseId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              vin: 1FTFW1E58NFA10234
              reason: The wrong vehicle was brought to the gate.
              voidedBy: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
              voidedAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    PickupFlagged:
      name: custody.pickup.flagged
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a52
            source: vecu.custody-service
            type: custody.pickup.flagged
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              releaseId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              vin: 1FTFW1E58NFA10234
              pickedUpAt: '2027-03-04T15:00:00Z'
              warnings: [The keeper has put the vehicle on hold since this pickup.]
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    SessionAbandoned:
      name: custody.session.abandoned
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a53
            source: vecu.custody-service
            type: custody.session.abandoned
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              vin: 1FTFW1E58NFA10234
              sessionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
              authorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    WalletCredentialStored:
      name: wallet.credential.stored
      x-source: vecu.wallet-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a18
            source: vecu.wallet-service
            type: wallet.credential.stored
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              holderId: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              credentialType: com.coxautoinc.vecu.custody.1
              docType: com.coxautoinc.vecu.custody.1
              issuedAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.wallet-service
                  actorType: service
    WalletCredentialPresented:
      name: wallet.credential.presented
      x-source: vecu.wallet-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a19
            source: vecu.wallet-service
            type: wallet.credential.presented
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              holderId: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              presentedAt: '2027-03-04T15:00:00Z'
              claimsRequested: [com.coxautoinc.vecu.custody.1.vehicle/vin]
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.wallet-service
                  actorType: service
    WalletCredentialRevoked:
      name: wallet.credential.revoked
      x-source: vecu.wallet-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a1a
            source: vecu.wallet-service
            type: wallet.credential.revoked
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
              holderId: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
              revocationReason: holder_requested
              revokedAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.wallet-service
                  actorType: service
    VerificationDenied:
      name: custody.verification.denied
      x-source: vecu.custody-service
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a1b
            source: vecu.custody-service
            type: custody.verification.denied
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              verificationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
              vin: 1FTFW1E58NFA10234
              reasons: [CREDENTIAL_REVOKED]
              deniedAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.custody-service
                  actorType: service
    SubscriptionDisabled:
      name: relay.subscription.disabled
      x-source: vecu.event-relay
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a1c
            source: vecu.event-relay
            type: relay.subscription.disabled
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
              reason: GONE
              disabledAt: '2027-03-04T15:00:00Z'
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.event-relay
                  actorType: service
    SubscriptionTested:
      name: relay.subscription.tested
      x-source: vecu.event-relay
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
      examples:
        - payload:
            id: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a1d
            source: vecu.event-relay
            type: relay.subscription.tested
            specversion: '1.0'
            time: '2027-03-04T15:00:00Z'
            datacontenttype: application/json
            data:
              subscriptionId: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
              _platform:
                correlationId: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
                actor:
                  actorId: vecu.event-relay
                  actorType: service
