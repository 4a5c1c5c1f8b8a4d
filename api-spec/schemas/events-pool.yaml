# Payloads of the events about offers to drivers.

PoolEntryCreated:
  description: The data of `authorizationpool.authorization.created`.
  type: object
  required: [authorizationId, poolId, personIdentityKey, vin, origin, destination, role, status, customAuthorizationId,
    authorizedBy, validUntil, _platform]
  properties:
    authorizationId:
      description: The pool entry's id. The authorization is `customAuthorizationId`.
      type: string
      format: uuid
      maxLength: 36
      example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
    poolId:
      description: The pool of offers.
      type: string
      format: uuid
      maxLength: 36
      example: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
    personIdentityKey:
      description: The driver.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    origin:
      description: The origin as it was sent.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    destination:
      description: Where the vehicle goes.
      type: string
      minLength: 1
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230
    role:
      $ref: authorizations.yaml#/AuthorizationRole
    status:
      description: Always `PENDING`.
      type: string
      maxLength: 20
      example: PENDING
    customAuthorizationId:
      description: The authorization that made the offer.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    authorizedBy:
      description: The system or person that asked for the authorization.
      type: string
      maxLength: 256
      example: dispatch
    validUntil:
      description: When the offer lapses.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-05T15:00:00Z'
    friendlyId:
      description: The `customAuthorizationId` in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization.
      type: string
      maxLength: 256
      example: load-88213-1
    _platform:
      $ref: events.yaml#/PlatformMetadata

PoolEntryAccepted:
  description: The data of `authorizationpool.authorization.accepted`.
  type: object
  required: [authorizationId, poolId, personIdentityKey, vin, origin, destination, role, status, customAuthorizationId,
    acceptedAt, credentialId, competingAuthorizationsExpired, _platform]
  properties:
    authorizationId:
      description: The pool entry's id. The authorization is `customAuthorizationId`.
      type: string
      format: uuid
      maxLength: 36
      example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
    poolId:
      description: The pool of offers.
      type: string
      format: uuid
      maxLength: 36
      example: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
    personIdentityKey:
      description: The driver.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    origin:
      description: The origin as it was sent.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    destination:
      description: Where the vehicle goes.
      type: string
      minLength: 1
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230
    role:
      $ref: authorizations.yaml#/AuthorizationRole
    status:
      description: Always `ACCEPTED`.
      type: string
      maxLength: 20
      example: ACCEPTED
    customAuthorizationId:
      description: The authorization that made the offer.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    acceptedAt:
      description: When it was accepted.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    credentialId:
      description: The custody credential that was issued.
      type: string
      format: uuid
      maxLength: 36
      example: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    competingAuthorizationsExpired:
      description: How many other offers expired because this one won.
      type: integer
      format: int32
      minimum: 0
      maximum: 25
      example: 0
    friendlyId:
      description: The `customAuthorizationId` in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization.
      type: string
      maxLength: 256
      example: load-88213-1
    _platform:
      $ref: events.yaml#/PlatformMetadata

PoolEntryExpired:
  description: The data of `authorizationpool.authorization.expired`.
  type: object
  required: [authorizationId, poolId, personIdentityKey, vin, origin, destination, role, status, customAuthorizationId,
    expiredAt, expirationReason, _platform]
  properties:
    authorizationId:
      description: The pool entry's id. The authorization is `customAuthorizationId`.
      type: string
      format: uuid
      maxLength: 36
      example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
    poolId:
      description: The pool of offers.
      type: string
      format: uuid
      maxLength: 36
      example: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
    personIdentityKey:
      description: The driver.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    origin:
      description: The origin as it was sent.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    destination:
      description: Where the vehicle goes.
      type: string
      minLength: 1
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230
    role:
      $ref: authorizations.yaml#/AuthorizationRole
    status:
      description: Always `EXPIRED`.
      type: string
      maxLength: 20
      example: EXPIRED
    customAuthorizationId:
      description: The authorization that made the offer.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    expiredAt:
      description: When it lapsed.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    expirationReason:
      $ref: authorizations.yaml#/PoolExpirationReason
    friendlyId:
      description: The `customAuthorizationId` in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization.
      type: string
      maxLength: 256
      example: load-88213-1
    _platform:
      $ref: events.yaml#/PlatformMetadata

PoolEntryCancelled:
  description: The data of `authorizationpool.authorization.cancelled`.
  type: object
  required: [authorizationId, poolId, personIdentityKey, vin, origin, destination, role, status, customAuthorizationId,
    cancelledAt, _platform]
  properties:
    authorizationId:
      description: The pool entry's id. The authorization is `customAuthorizationId`.
      type: string
      format: uuid
      maxLength: 36
      example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
    poolId:
      description: The pool of offers.
      type: string
      format: uuid
      maxLength: 36
      example: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
    personIdentityKey:
      description: The driver.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    origin:
      description: The origin as it was sent.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    destination:
      description: Where the vehicle goes.
      type: string
      minLength: 1
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230
    role:
      $ref: authorizations.yaml#/AuthorizationRole
    status:
      description: Always `CANCELLED`.
      type: string
      maxLength: 20
      example: CANCELLED
    customAuthorizationId:
      description: The authorization that made the offer.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    cancelledAt:
      description: When it was withdrawn.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    cancelledBy:
      description: The client that cancelled the entry itself. Null when a change to the authorization did.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
      nullable: true
    friendlyId:
      description: The `customAuthorizationId` in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization.
      type: string
      maxLength: 256
      example: load-88213-1
    _platform:
      $ref: events.yaml#/PlatformMetadata
