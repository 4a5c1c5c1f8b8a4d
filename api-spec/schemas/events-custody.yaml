# Payloads of the events about releasability, release and transfers.

ReleasabilityUpdated:
  description: The data of `custody.releasability.updated`.
  type: object
  required: [vin, releasable, releasabilityStatus, blockers, originAddress, originLat, originLng, originGeohash, detectedAt,
    _platform]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    releasable:
      description: Whether the status is `RELEASABLE`.
      type: boolean
      example: true
    releasabilityStatus:
      $ref: yard.yaml#/ReleasabilityStatus
    blockers:
      description: What holds it. With `UNKNOWN` it is `Releasability pending`.
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 500
      example: []
    originAddress:
      description: The origin as it was sent.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
      nullable: true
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
    originFormattedAddress:
      description: The origin's address in normal form. Only after a PUT.
      type: string
      maxLength: 1000
      nullable: true
      example: 4120 COMMERCE ST, DALLAS, TX 75226
    detectedAt:
      description: When the status became true. Null when there is no record.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
      nullable: true
    releaseId:
      description: The yard's own reference. Only after a PUT, for the keeper and the client that may collect.
      type: string
      maxLength: 128
      nullable: true
      example: gate-pass-5521
    _platform:
      $ref: events.yaml#/PlatformMetadata

ReleaseLocation:
  description: Where a release happened.
  type: object
  required: [latitude, longitude]
  properties:
    latitude:
      description: Its latitude.
      type: number
      format: double
      minimum: -90
      maximum: 90
      example: 32.7845
    longitude:
      description: Its longitude.
      type: number
      format: double
      minimum: -180
      maximum: 180
      example: -96.7712

VehicleReleased:
  description: The data of `custody.vehicle.released`.
  type: object
  required: [authorizationId, vin, holderId, releaseMethod, poolId, verifiedDrivers, _platform]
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
    holderId:
      description: The driver.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    releaseMethod:
      $ref: releases.yaml#/ReleaseMethod
    override:
      $ref: releases.yaml#/ReleaseOverride
    releaseLocation:
      $ref: '#/ReleaseLocation'
    poolId:
      description: The authorization's pool of offers.
      type: string
      format: uuid
      maxLength: 36
      example: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
    releasedPoolCompositeId:
      description: >-
        The driver's offer, as `poolId:poolEntryId`. Null in `single_driver` mode and in an operator's copy.
      type: string
      maxLength: 80
      nullable: true
      example: null
    verifiedDrivers:
      description: The drivers whom the keeper's gate approved.
      type: array
      maxItems: 25
      items:
        $ref: releases.yaml#/VerifiedDriver
    _enrichmentStatus:
      description: '`no-verifications-recorded` when `verifiedDrivers` is empty, and otherwise absent.'
      type: string
      maxLength: 40
      example: no-verifications-recorded
    releaseId:
      description: The release.
      type: string
      format: uuid
      maxLength: 36
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    warnings:
      description: Doubts that did not stop it. Absent if there were none.
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 500
      example: []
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

SessionStarted:
  description: The data of `custody.session.started`.
  type: object
  required: [vin, sessionId, startedBy, location, _platform]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    sessionId:
      description: The custody session.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    startedBy:
      description: The credential of the driver who picked up.
      type: string
      format: uuid
      maxLength: 36
      example: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    location:
      description: Where it happened.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    _platform:
      $ref: events.yaml#/PlatformMetadata

TransferCompleted:
  description: The data of `custody.transfer.completed`.
  type: object
  required: [vin, sessionId, transferId, transferType, fromCustodian, toCustodian, location, eventHash, _platform]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    sessionId:
      description: The custody session.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    transferId:
      description: The step.
      type: string
      format: uuid
      maxLength: 36
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    transferType:
      $ref: authorizations.yaml#/TransferType
    fromCustodian:
      description: The credential that had the vehicle before. Null for a pickup.
      type: string
      format: uuid
      maxLength: 36
      nullable: true
      example: null
    toCustodian:
      description: The credential that has it after.
      type: string
      format: uuid
      maxLength: 36
      example: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    location:
      description: Where it happened.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    eventHash:
      description: The hash of the step's ledger entry.
      type: string
      pattern: ^0x[0-9a-f]{64}$
      maxLength: 66
      example: '0x5b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c07'
    warnings:
      description: Doubts that did not stop it. Absent if there were none.
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 500
      example: []
    _platform:
      $ref: events.yaml#/PlatformMetadata

SessionCompleted:
  description: The data of `custody.session.completed`.
  type: object
  required: [vin, sessionId, completedBy, location, totalTransfers, duration, _platform]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    sessionId:
      description: The custody session.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    completedBy:
      description: The credential of the driver who delivered.
      type: string
      format: uuid
      maxLength: 36
      example: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    location:
      description: Where it happened.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    totalTransfers:
      description: The steps from pickup to delivery, both counted.
      type: integer
      format: int32
      minimum: 2
      maximum: 2147483647
      example: 3
    duration:
      description: Seconds from pickup to delivery.
      type: integer
      format: int64
      minimum: 0
      maximum: 9007199254740991
      nullable: true
      example: 5400
    _platform:
      $ref: events.yaml#/PlatformMetadata

ReleaseVoided:
  description: The data of `custody.release.voided`.
  type: object
  required: [releaseId, authorizationId, vin, reason, voidedBy, voidedAt, _platform]
  properties:
    releaseId:
      description: The release.
      type: string
      format: uuid
      maxLength: 36
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    authorizationId:
      description: Its authorization.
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
      maxLength: 400
      example: The wrong vehicle was brought to the gate.
    voidedBy:
      description: The client that voided it.
      type: string
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    voidedAt:
      description: When.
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

PickupFlagged:
  description: The data of `custody.pickup.flagged`.
  type: object
  required: [releaseId, authorizationId, vin, pickedUpAt, warnings, _platform]
  properties:
    releaseId:
      description: The release that it followed.
      type: string
      format: uuid
      maxLength: 36
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    authorizationId:
      description: Its authorization.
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
    pickedUpAt:
      description: When the driver says that it happened.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    warnings:
      description: What is in doubt.
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 500
      example: [The keeper has put the vehicle on hold since this pickup.]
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

SessionAbandoned:
  description: The data of `custody.session.abandoned`.
  type: object
  required: [vin, sessionId, authorizationId, _platform]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    sessionId:
      description: The older session.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    authorizationId:
      description: The authorization that had opened it.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    friendlyId:
      description: The authorization's id in base62.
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

ReceiptConfirmed:
  description: The data of `custody.delivery.confirmed`.
  type: object
  required: [authorizationId, vin, linkSent, eventHash, _platform]
  properties:
    authorizationId:
      description: Its authorization.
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
    notes:
      description: The receiver's notes on the vehicle.
      type: string
      maxLength: 1000
      example: Scratch on the left rear door.
    linkSent:
      description: Whether the server sent the link that was used. If not, its maker could have used it.
      type: boolean
      example: true
    eventHash:
      description: The hash of its ledger entry.
      type: string
      pattern: ^0x[0-9a-f]{64}$
      maxLength: 66
      example: '0x5b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c07'
    friendlyId:
      description: The authorization's id in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization.
      type: string
      maxLength: 256
      example: load-88213-1
    loadId:
      description: Its load, if any.
      type: string
      format: uuid
      maxLength: 36
      example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3
    _platform:
      $ref: events.yaml#/PlatformMetadata

ReceiptDisputed:
  description: The data of `custody.delivery.disputed`.
  type: object
  required: [authorizationId, vin, missing, linkSent, eventHash, _platform]
  properties:
    authorizationId:
      description: Its authorization.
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
    missing:
      description: Whether the receiver says that the vehicle has not come.
      type: boolean
      example: false
    notes:
      description: The receiver's notes on the vehicle.
      type: string
      maxLength: 1000
      example: Scratch on the left rear door.
    linkSent:
      description: Whether the server sent the link that was used. If not, its maker could have used it.
      type: boolean
      example: true
    eventHash:
      description: The hash of its ledger entry.
      type: string
      pattern: ^0x[0-9a-f]{64}$
      maxLength: 66
      example: '0x5b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c07'
    friendlyId:
      description: The authorization's id in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization.
      type: string
      maxLength: 256
      example: load-88213-1
    loadId:
      description: Its load, if any.
      type: string
      format: uuid
      maxLength: 36
      example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3
    _platform:
      $ref: events.yaml#/PlatformMetadata

VehicleOverdue:
  description: The data of `custody.delivery.overdue`.
  type: object
  required: [authorizationId, vin, deliverBy, state, _platform]
  properties:
    authorizationId:
      description: Its authorization.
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
    deliverBy:
      description: When it was due.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    state:
      $ref: loads.yaml#/VehicleState
    friendlyId:
      description: The authorization's id in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    key:
      description: The owner's own reference for the authorization.
      type: string
      maxLength: 256
      example: load-88213-1
    loadId:
      description: Its load, if any.
      type: string
      format: uuid
      maxLength: 36
      example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3
    _platform:
      $ref: events.yaml#/PlatformMetadata
