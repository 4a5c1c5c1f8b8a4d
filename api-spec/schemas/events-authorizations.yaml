# Payloads of the events about authorizations.

AuthorizationCreated:
  description: The data of `custody.authorization.created`.
  type: object
  required: [authorizationId, vin, credentialId, authorizedActions, expiresAt, originLat, originLng, originGeohash, originInterpolated,
    clientId, friendlyId, _platform]
  properties:
    authorizationId:
      description: The authorization.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    credentialId:
      description: Always null, as no credential exists yet.
      type: string
      format: uuid
      maxLength: 36
      nullable: true
      example: null
    authorizedActions:
      description: The steps that it permits.
      type: array
      maxItems: 4
      items:
        $ref: authorizations.yaml#/TransferType
      example: [PICKUP, CHECKPOINT, DELIVERY]
    expiresAt:
      description: When it lapses.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-05T15:00:00Z'
    originLat:
      description: The origin's latitude, if known.
      type: number
      format: double
      minimum: -90
      maximum: 90
      example: 32.7845
      nullable: true
    originLng:
      description: The origin's longitude, if known.
      type: number
      format: double
      minimum: -180
      maximum: 180
      example: -96.7712
      nullable: true
    originGeohash:
      description: The origin's geohash-7 cell, if known.
      type: string
      maxLength: 7
      example: 9vg4tbj
      nullable: true
    originInterpolated:
      description: Whether the geocoder estimated the position along the street.
      type: boolean
      example: false
    clientId:
      description: The client that owns it.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    facilityId:
      description: The facility that the origin belongs to, if any.
      type: string
      maxLength: 100
      example: LOC-AUCTION-DALLAS
    friendlyId:
      description: The authorization's id in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The client's own reference. An operator's copy has none.
      type: string
      maxLength: 256
      example: load-88213-1
    organizationId:
      description: The reference sent at creation. An operator's copy has none.
      type: string
      maxLength: 128
      example: south-region
    actorIdentifier:
      description: The actor that the call named. An operator's copy has none.
      type: string
      minLength: 1
      maxLength: 256
      x-verbatim: true
      example: dispatch-desk-2
    _platform:
      $ref: events.yaml#/PlatformMetadata
    loadId:
      description: The load that it belongs to, if any.
      type: string
      format: uuid
      maxLength: 36
      example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3

AuthorizationUpdated:
  description: The data of `custody.authorization.updated`.
  type: object
  required: [authorizationId, vin, version, expiresAt, updatedAt, _platform]
  properties:
    authorizationId:
      description: The authorization.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    version:
      description: The authorization's version after the change.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    expiresAt:
      description: When it now lapses.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-05T15:00:00Z'
    key:
      description: The client's own reference. An operator's copy has none.
      type: string
      maxLength: 256
      example: load-88213-1
    diff:
      description: What changed. An operator's copy has none.
      type: array
      maxItems: 110
      items:
        $ref: '#/FieldChange'
    updatedAt:
      description: When it changed.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    friendlyId:
      description: The authorization's id in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    _platform:
      $ref: events.yaml#/PlatformMetadata

FieldChangeType:
  description: Whether a field gained, changed or lost its value.
  type: string
  enum: [CREATE, UPDATE, REMOVE]

FieldChange:
  description: One changed field.
  type: object
  required: [type, key, value, oldValue]
  properties:
    type:
      $ref: '#/FieldChangeType'
    key:
      description: The field's name. An entry of the metadata is `metadata.` and its name.
      type: string
      maxLength: 100
      example: makeModel
    value:
      description: Its new value.
      type: string
      maxLength: 500
      nullable: true
      example: Ford F-150 2022
    oldValue:
      description: Its value before.
      type: string
      maxLength: 500
      nullable: true
      example: Ford F-150

AuthorizationModified:
  description: The data of `custody.authorization.modified`.
  type: object
  required: [authorizationId, vin, authorizedDriverPiks, version, modifiedAt, _platform]
  properties:
    authorizationId:
      description: The authorization.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    authorizedDriverPiks:
      description: The whole roster after the change.
      type: array
      maxItems: 25
      items:
        type: string
        pattern: ^vecu_[A-Za-z0-9_-]{24}$
        maxLength: 29
        example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    version:
      description: The authorization's version after the change.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    actorIdentifier:
      description: The actor that the call named. An operator's copy has none.
      type: string
      minLength: 1
      maxLength: 256
      x-verbatim: true
      example: dispatch-desk-2
    modifiedAt:
      description: When it changed.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    friendlyId:
      description: The authorization's id in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization. An operator's copy has none.
      type: string
      maxLength: 256
      example: load-88213-1
    _platform:
      $ref: events.yaml#/PlatformMetadata

AuthorizationAssigned:
  description: The data of `custody.authorization.assigned`.
  type: object
  required: [authorizationId, vin, assignedDriverPik, version, revokedCredentialIds, cancelledPoolCompositeIds, assignedAt,
    _platform]
  properties:
    authorizationId:
      description: The authorization.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    assignedDriverPik:
      description: The chosen driver.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    version:
      description: The authorization's version after the change.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    actorIdentifier:
      description: The actor that the call named. An operator's copy has none.
      type: string
      minLength: 1
      maxLength: 256
      x-verbatim: true
      example: dispatch-desk-2
    revokedCredentialIds:
      description: The other drivers' credentials. Empty in an operator's copy.
      type: array
      maxItems: 25
      items:
        type: string
        format: uuid
        maxLength: 36
      example: []
    cancelledPoolCompositeIds:
      description: The other drivers' pending offers, as `poolId:poolEntryId`. Empty in an operator's copy.
      type: array
      maxItems: 25
      items:
        type: string
        maxLength: 80
      example: []
    assignedAt:
      description: When the driver was chosen.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    friendlyId:
      description: The authorization's id in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization. An operator's copy has none.
      type: string
      maxLength: 256
      example: load-88213-1
    _platform:
      $ref: events.yaml#/PlatformMetadata

AuthorizationCancelled:
  description: The data of `custody.authorization.cancelled`.
  type: object
  required: [authorizationId, vin, poolId, status, cancellationReason, cancelledBy, cancelledAt, version, _platform]
  properties:
    authorizationId:
      description: The authorization.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    poolId:
      description: Its pool of offers.
      type: string
      format: uuid
      maxLength: 36
      nullable: true
      example: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
    status:
      description: Always `CANCELLED`, also when it follows `.revoked` or `.expired`.
      type: string
      maxLength: 20
      example: CANCELLED
    cancellationReason:
      description: >-
        The owner's words, `MANUAL`, `ADMIN_ACTION` or `EXPIRED`. An operator's copy has `MANUAL` for the owner's words.
      type: string
      maxLength: 1000
      example: MANUAL
    cancelledBy:
      description: The client or service that ended it.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    cancelledAt:
      description: When it ended.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    version:
      description: The authorization's version after the change.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    friendlyId:
      description: The authorization's id in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization. An operator's copy has none.
      type: string
      maxLength: 256
      example: load-88213-1
    _platform:
      $ref: events.yaml#/PlatformMetadata

AuthorizationRevoked:
  description: The data of `custody.authorization.revoked`.
  type: object
  required: [authorizationId, vin, reason, revokedBy, revokedAt, version, _platform]
  properties:
    authorizationId:
      description: The authorization.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    reason:
      description: Why.
      type: string
      maxLength: 1000
      example: The paperwork does not match.
    revokedBy:
      description: The client that revoked it.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    revokedAt:
      description: When it was revoked.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    version:
      description: The authorization's version after the change.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    friendlyId:
      description: The authorization's id in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization. An operator's copy has none.
      type: string
      maxLength: 256
      example: load-88213-1
    _platform:
      $ref: events.yaml#/PlatformMetadata

AuthorizationExpired:
  description: The data of `custody.authorization.expired`.
  type: object
  required: [authorizationId, vin, expiredAt, version, _platform]
  properties:
    authorizationId:
      description: The authorization.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    expiredAt:
      description: Its `validUntil`.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-05T15:00:00Z'
    version:
      description: The authorization's version after the change.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    friendlyId:
      description: The authorization's id in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization. An operator's copy has none.
      type: string
      maxLength: 256
      example: load-88213-1
    _platform:
      $ref: events.yaml#/PlatformMetadata
