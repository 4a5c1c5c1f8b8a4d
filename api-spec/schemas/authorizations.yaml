# Authorizations (permits), their rosters and their pool entries.

AuthorizationStatus:
  description: '`PENDING` and `ASSIGNED` are active. The others are final.'
  type: string
  enum: [PENDING, ASSIGNED, RELEASED, CANCELLED, REVOKED, EXPIRED]

AuthorizationRole:
  description: The capacity in which the driver takes the vehicle. The default is `DRIVER`.
  type: string
  enum: [OWNER, ADMIN, DRIVER, TRANSPORTER]

TransferType:
  description: A step of a vehicle's journey.
  type: string
  enum: [PICKUP, CHECKPOINT, HANDOFF, DELIVERY]

SandboxFault:
  description: A failure that a sandbox can rehearse.
  type: string
  enum: [POOL_FANOUT_FAILURE, ASSIGN_PARTIAL_FAILURE, GEOCODING_SERVICE_UNAVAILABLE]

AuthorizedDriver:
  description: A driver on a roster.
  type: object
  additionalProperties: false
  required: [personIdentityKey]
  properties:
    personIdentityKey:
      description: >-
        In a request, the client's own key for the person or the mapped key from an earlier answer. In an answer, the
        mapped key.
      type: string
      minLength: 10
      maxLength: 256
      example: driver-000417
    name:
      description: The name to show at the gate. It never enters an event.
      type: string
      minLength: 1
      maxLength: 200
      example: Driver 417

NamedCarrier:
  description: 'The company whose truck comes. A broker names it, and that is the broker''s word: no one has checked it.'
  type: object
  additionalProperties: false
  required: [name]
  properties:
    name:
      description: Its name, as on the truck's door.
      type: string
      minLength: 1
      maxLength: 200
      example: Example Haulers
    usdotNumber:
      description: Its USDOT number. A `USDOT` in front and leading zeros do not matter.
      type: string
      format: usdot
      maxLength: 30
      example: '1234567'

CreateAuthorizationRequest:
  description: A new authorization. Send either `personIdentityKey` or `authorizedDrivers`.
  type: object
  additionalProperties: false
  required: [vin, origin, destination, makeModel, authorizedBy]
  example:
    vin: 1FTFW1E58NFA10234
    origin: 4120 Commerce St, Dallas, TX 75226
    destination: 2715 Motor Ave, Columbus, OH 43230
    makeModel: Ford F-150 2022
    authorizedBy: dispatch
    personIdentityKey: driver-000417
  properties:
    vin:
      description: The vehicle's VIN of 17 characters, as typed, pasted or scanned from a barcode or a door label's QR code.
      type: string
      format: vin
      maxLength: 500
      example: 1FTFW1E58NFA10234
    origin:
      description: Where the vehicle stands. A facility id, `lat,lng` or a street address.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    destination:
      description: Where the vehicle goes, as free text.
      type: string
      minLength: 1
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230
    makeModel:
      description: What the vehicle is, for people at the gate.
      type: string
      minLength: 1
      maxLength: 200
      example: Ford F-150 2022
    transportOrderId:
      description: The transport order that this belongs to.
      type: string
      minLength: 1
      maxLength: 128
      example: TO-88213
    validUntil:
      description: 'When it lapses: at most 90 days after creation, and by default 24 hours.'
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-05T15:00:00Z'
    key:
      description: The client's own reference, unique among its active and released authorizations.
      type: string
      minLength: 1
      maxLength: 256
      example: load-88213-1
    metadata:
      description: The client's own notes. Names have 1 to 64 characters.
      type: object
      maxProperties: 50
      additionalProperties:
        type: string
        maxLength: 500
      example:
        lane: '7'
    authorizedBy:
      description: The system or person that asks for it.
      type: string
      minLength: 1
      maxLength: 256
      example: dispatch
    personIdentityKey:
      description: 'The one driver: the client''s own key for the person, or the mapped key from an earlier answer.'
      type: string
      minLength: 10
      maxLength: 256
      example: driver-000417
    driverName:
      description: With `personIdentityKey`, the name to show at the gate. It never enters an event.
      type: string
      minLength: 1
      maxLength: 200
      example: Driver 417
    authorizedDrivers:
      description: The roster, for a `multi_driver` client. Its order is kept, and `driverListMax` bounds it.
      type: array
      maxItems: 1000
      items:
        $ref: '#/AuthorizedDriver'
    role:
      $ref: '#/AuthorizationRole'
    permittedActions:
      description: >-
        The steps that the driver may record. The default is all but `HANDOFF`, which a `TRANSPORTER` has too.
      type: array
      minItems: 1
      maxItems: 4
      items:
        $ref: '#/TransferType'
      example: [PICKUP, DELIVERY]
    buyerIdentityKey:
      description: The buyer, as a person key.
      type: string
      minLength: 10
      maxLength: 256
      example: buyer-0020931
    organizationId:
      description: A reference for the caller's audit trail. It has no effect on uniqueness or access.
      type: string
      minLength: 2
      maxLength: 128
      example: south-region
      pattern: ^[A-Za-z0-9][A-Za-z0-9_.-]*[A-Za-z0-9]$
    actorIdentifier:
      description: Who in the caller's own system acted. Kept as sent, and not verified.
      type: string
      minLength: 1
      maxLength: 256
      x-verbatim: true
      example: dispatch-desk-2
    allowUnlocated:
      description: Take an address that the geocoder cannot find. It then has no coordinates, and is matched by its text alone.
      type: boolean
      example: false
    allowHold:
      description: Create it even though the vehicle is on hold. The hold still stops the release.
      type: boolean
      example: false
    carrier:
      $ref: '#/NamedCarrier'
    deliverBy:
      description: When the vehicle is due at its destination. It is overdue from then until it is delivered.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-06T22:00:00Z'

UpdateAuthorizationRequest:
  description: A merge into an active authorization. An absent field is kept, and `null` clears one.
  type: object
  additionalProperties: false
  example:
    makeModel: Ford F-150 2023
    metadata:
      lane: '7'
  properties:
    destination:
      description: Where the vehicle goes, as free text.
      type: string
      minLength: 1
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230
    makeModel:
      description: What the vehicle is, for people at the gate.
      type: string
      minLength: 1
      maxLength: 200
      example: Ford F-150 2022
    transportOrderId:
      description: The transport order that this belongs to.
      type: string
      minLength: 1
      maxLength: 128
      nullable: true
      example: TO-88213
    validUntil:
      description: 'When it lapses: at most 90 days after creation, and by default 24 hours.'
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-05T15:00:00Z'
    key:
      description: The client's own reference, unique among its active and released authorizations.
      type: string
      minLength: 1
      maxLength: 256
      nullable: true
      example: load-88213-1
    metadata:
      description: The client's own notes. Names have 1 to 64 characters.
      type: object
      maxProperties: 50
      additionalProperties:
        type: string
        maxLength: 500
        nullable: true
      nullable: true
      example:
        lane: '7'
    deliverBy:
      description: When the vehicle is due at its destination. It is overdue from then until it is delivered.
      type: string
      format: date-time
      nullable: true
      maxLength: 40
      example: '2027-03-06T22:00:00Z'

UpdateDriversRequest:
  description: >-
    A change to a roster. Adding a driver who is on it, or removing one who is not, changes nothing.
  type: object
  additionalProperties: false
  properties:
    add:
      description: Drivers to put at the end of the roster.
      type: array
      maxItems: 1000
      items:
        $ref: '#/AuthorizedDriver'
    remove:
      description: Drivers to drop. Their offers are cancelled and their credentials revoked.
      type: array
      maxItems: 1000
      items:
        type: string
        minLength: 10
        maxLength: 256
        example: driver-000417
    actorIdentifier:
      description: Who in the caller's own system acted. Kept as sent, and not verified.
      type: string
      minLength: 1
      maxLength: 256
      x-verbatim: true
      example: dispatch-desk-2

AssignDriverRequest:
  description: The choice of one driver from the roster.
  type: object
  additionalProperties: false
  required: [personIdentityKey]
  properties:
    personIdentityKey:
      description: The driver, by raw or mapped key.
      type: string
      minLength: 10
      maxLength: 256
      example: driver-000417
    actorIdentifier:
      description: Who in the caller's own system acted. Kept as sent, and not verified.
      type: string
      minLength: 1
      maxLength: 256
      x-verbatim: true
      example: dispatch-desk-2

CancelAuthorizationRequest:
  description: The owner's withdrawal of an authorization.
  type: object
  additionalProperties: false
  properties:
    cancellationReason:
      description: Why. Without it the reason is `MANUAL`.
      type: string
      minLength: 10
      maxLength: 1000
      example: The buyer withdrew.

RevokeAuthorizationRequest:
  description: The yard's withdrawal of an authorization.
  type: object
  additionalProperties: false
  required: [reason]
  properties:
    reason:
      description: Why. The owner is told.
      type: string
      minLength: 1
      maxLength: 1000
      example: The paperwork does not match.

Authorization:
  description: >-
    A permit for one vehicle to leave one site. An operator who is not its owner sees its own pseudonyms for the drivers,
    and none of the fields marked private.
  type: object
  required: [authorizationId, friendlyId, clientId, vin, status, version, driverAuthorizationMode, origin, originInterpolated,
    destination, makeModel, role, permittedActions, authorizedDrivers, poolId, validUntil, expiresAt, uniquenessScope,
    createdAt, updatedAt]
  properties:
    authorizationId:
      description: Its id.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    friendlyId:
      description: The same id in base62.
      type: string
      maxLength: 22
      example: 3mCuB6gJT0V22ju0KVm3fE
    clientId:
      description: The client that owns it.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    status:
      $ref: '#/AuthorizationStatus'
    version:
      description: Rises by one with every change. It is the ETag.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    driverAuthorizationMode:
      $ref: access.yaml#/DriverAuthorizationMode
    origin:
      description: The origin as it was sent.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    facilityId:
      description: The facility that the origin belongs to, if any.
      type: string
      maxLength: 100
      example: LOC-AUCTION-DALLAS
    originFormattedAddress:
      description: The origin's address in normal form. Null for bare coordinates.
      type: string
      maxLength: 1000
      nullable: true
      example: 4120 COMMERCE ST, DALLAS, TX 75226
    originLat:
      description: The origin's latitude. Null for an address when no geocoder is set, or when `warnings` says why it gave none.
      type: number
      format: double
      minimum: -90
      maximum: 90
      example: 32.7845
      nullable: true
    originLng:
      description: The origin's longitude. Null likewise.
      type: number
      format: double
      minimum: -180
      maximum: 180
      example: -96.7712
      nullable: true
    originGeohash:
      description: The origin's geohash-7 cell. Null likewise.
      type: string
      maxLength: 7
      example: 9vg4tbj
      nullable: true
    originInterpolated:
      description: Whether the geocoder estimated the position along the street.
      type: boolean
      example: false
    originAttribution:
      description: The credit to show wherever the position is shown, if the geocoder's licence asks for one.
      type: string
      maxLength: 200
      example: Data © OpenStreetMap contributors, ODbL 1.0. https://www.openstreetmap.org/copyright
    destination:
      description: Where the vehicle goes.
      type: string
      minLength: 1
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230
    makeModel:
      description: What the vehicle is.
      type: string
      maxLength: 200
      example: Ford F-150 2022
    role:
      $ref: '#/AuthorizationRole'
    permittedActions:
      description: The steps that the driver may record.
      type: array
      maxItems: 4
      items:
        $ref: '#/TransferType'
      example: [PICKUP, CHECKPOINT, DELIVERY]
    personIdentityKey:
      description: The driver's mapped key, in `single_driver` mode.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    driverName:
      description: The driver's name, in `single_driver` mode, if one was given.
      type: string
      minLength: 1
      maxLength: 200
      example: Driver 417
    authorizedDrivers:
      description: The roster, in the order given. Empty in `single_driver` mode.
      type: array
      maxItems: 25
      items:
        $ref: '#/AuthorizedDriver'
    assignedDriverPik:
      description: >-
        The assigned driver, as the assign call sent it. It is the mapped key when no such call was made.
      type: string
      minLength: 10
      maxLength: 256
      example: driver-000417
    poolId:
      description: The pool that holds its offers.
      type: string
      format: uuid
      maxLength: 36
      example: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
    validUntil:
      description: When it lapses.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-05T15:00:00Z'
    expiresAt:
      description: The same instant as `validUntil`.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-05T15:00:00Z'
    uniquenessScope:
      description: 'Always `vin_origin_strict`: one active authorization per VIN and site.'
      type: string
      maxLength: 40
      example: vin_origin_strict
    authorizedBy:
      description: Private. The system or person that asked for it.
      type: string
      maxLength: 256
      example: dispatch
    actorIdentifier:
      description: Private. The latest actor that a call named.
      type: string
      minLength: 1
      maxLength: 256
      x-verbatim: true
      example: dispatch-desk-2
    buyerIdentityKey:
      description: Private. The buyer's mapped key.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    transportOrderId:
      description: Private. The transport order that it belongs to.
      type: string
      maxLength: 128
      example: TO-88213
    organizationId:
      description: Private. The reference sent at creation.
      type: string
      maxLength: 128
      example: south-region
    key:
      description: Private. The client's own reference.
      type: string
      maxLength: 256
      example: load-88213-1
    metadata:
      description: Private. The client's own notes.
      type: object
      maxProperties: 50
      additionalProperties:
        type: string
        maxLength: 500
      example:
        lane: '7'
    createdAt:
      description: When it was created.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    updatedAt:
      description: When it last changed.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    cancelledAt:
      description: When it was cancelled.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    cancelledBy:
      description: Private. The client that cancelled it.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    cancellationReason:
      description: Private. Why it was cancelled.
      type: string
      maxLength: 1000
      example: MANUAL
    revokedAt:
      description: When it was revoked.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    revokedBy:
      description: The client that revoked it.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    revocationReason:
      description: Why it was revoked.
      type: string
      maxLength: 1000
      example: The paperwork does not match.
    releasedAt:
      description: When the vehicle was released.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    revokedCredentialIds:
      description: 'In the answer to an assign: the other drivers'' credentials that it revoked.'
      type: array
      maxItems: 25
      items:
        type: string
        format: uuid
        maxLength: 36
      example: []
    warnings:
      description: Doubts that did not stop it, such as a wrong VIN check digit or an address without coordinates.
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 500
      example: []
    clientName:
      description: The owner's company name.
      type: string
      maxLength: 200
      example: Example Transport
    suggestedFacilityId:
      description: >-
        A facility that the origin resembles but does not belong to. Its operator does not see this authorization.
      type: string
      maxLength: 100
      example: LOC-AUCTION-DALLAS
    revokedByName:
      description: The company name of the client that revoked it.
      type: string
      maxLength: 200
      example: Example Yards
    releaseVoided:
      description: True once its release was voided, and otherwise absent.
      type: boolean
      example: true
    loadId:
      description: The load that it belongs to, if any.
      type: string
      format: uuid
      maxLength: 36
      example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3
    carrier:
      $ref: '#/NamedCarrier'
    deliverBy:
      description: Private. When the vehicle is due at its destination.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-06T22:00:00Z'

AuthorizationPage:
  description: A page of authorizations, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/Authorization'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M
    totalCount:
      description: How many match in all. Present with `vin`, `key` or `includeTotal=true`.
      type: integer
      format: int64
      minimum: 0
      maximum: 9007199254740991
      example: 1

AuthorizationStatusFilter:
  description: Conditions on a field of type `AuthorizationStatus`. All must hold.
  type: object
  additionalProperties: false
  minProperties: 1
  properties:
    equalTo:
      $ref: '#/AuthorizationStatus'
    notEqualTo:
      $ref: '#/AuthorizationStatus'
    in:
      description: Is one of these values.
      type: array
      maxItems: 1000
      items:
        $ref: '#/AuthorizationStatus'
    notIn:
      description: Is none of these values, or is null.
      type: array
      maxItems: 1000
      items:
        $ref: '#/AuthorizationStatus'
    isNull:
      description: Is null, or with `false` is not.
      type: boolean
      example: false

AuthorizationRoleFilter:
  description: Conditions on a field of type `AuthorizationRole`. All must hold.
  type: object
  additionalProperties: false
  minProperties: 1
  properties:
    equalTo:
      $ref: '#/AuthorizationRole'
    notEqualTo:
      $ref: '#/AuthorizationRole'
    in:
      description: Is one of these values.
      type: array
      maxItems: 1000
      items:
        $ref: '#/AuthorizationRole'
    notIn:
      description: Is none of these values, or is null.
      type: array
      maxItems: 1000
      items:
        $ref: '#/AuthorizationRole'
    isNull:
      description: Is null, or with `false` is not.
      type: boolean
      example: false

DriverAuthorizationModeFilter:
  description: Conditions on a field of type `DriverAuthorizationMode`. All must hold.
  type: object
  additionalProperties: false
  minProperties: 1
  properties:
    equalTo:
      $ref: access.yaml#/DriverAuthorizationMode
    notEqualTo:
      $ref: access.yaml#/DriverAuthorizationMode
    in:
      description: Is one of these values.
      type: array
      maxItems: 1000
      items:
        $ref: access.yaml#/DriverAuthorizationMode
    notIn:
      description: Is none of these values, or is null.
      type: array
      maxItems: 1000
      items:
        $ref: access.yaml#/DriverAuthorizationMode
    isNull:
      description: Is null, or with `false` is not.
      type: boolean
      example: false

AuthorizationFilter:
  description: >-
    Conditions on an authorization, all of which must hold. A private field of another client's authorization counts as
    null. `driverNames` is the names on the roster, joined with `; `, and `driverKeys`, which is private, lists its
    drivers' mapped keys.
  type: object
  additionalProperties: false
  properties:
    id:
      $ref: filters.yaml#/UuidFilter
    authorizationId:
      $ref: filters.yaml#/UuidFilter
    poolId:
      $ref: filters.yaml#/UuidFilter
    status:
      $ref: '#/AuthorizationStatusFilter'
    role:
      $ref: '#/AuthorizationRoleFilter'
    driverAuthorizationMode:
      $ref: '#/DriverAuthorizationModeFilter'
    clientId:
      $ref: filters.yaml#/StringFilter
    vin:
      $ref: filters.yaml#/StringFilter
    origin:
      $ref: filters.yaml#/StringFilter
    facilityId:
      $ref: filters.yaml#/StringFilter
    destination:
      $ref: filters.yaml#/StringFilter
    makeModel:
      $ref: filters.yaml#/StringFilter
    driverNames:
      $ref: filters.yaml#/StringFilter
    driverKeys:
      $ref: filters.yaml#/ArrayFilter
    authorizedBy:
      $ref: filters.yaml#/StringFilter
    actorIdentifier:
      $ref: filters.yaml#/StringFilter
    transportOrderId:
      $ref: filters.yaml#/StringFilter
    organizationId:
      $ref: filters.yaml#/StringFilter
    key:
      $ref: filters.yaml#/StringFilter
    version:
      $ref: filters.yaml#/IntFilter
    originLat:
      $ref: filters.yaml#/FloatFilter
    originLng:
      $ref: filters.yaml#/FloatFilter
    originInterpolated:
      $ref: filters.yaml#/BooleanFilter
    permittedActions:
      $ref: filters.yaml#/ArrayFilter
    validUntil:
      $ref: filters.yaml#/DatetimeFilter
    expiresAt:
      $ref: filters.yaml#/DatetimeFilter
    createdAt:
      $ref: filters.yaml#/DatetimeFilter
    updatedAt:
      $ref: filters.yaml#/DatetimeFilter
    cancelledAt:
      $ref: filters.yaml#/DatetimeFilter
    revokedAt:
      $ref: filters.yaml#/DatetimeFilter
    releasedAt:
      $ref: filters.yaml#/DatetimeFilter
    metadata:
      description: Conditions on entries of `metadata`, by name.
      type: object
      maxProperties: 50
      additionalProperties:
        $ref: filters.yaml#/StringFilter
    and:
      description: All of these hold.
      type: array
      maxItems: 200
      items:
        $ref: '#/AuthorizationFilter'
    or:
      description: At least one of these holds.
      type: array
      maxItems: 200
      items:
        $ref: '#/AuthorizationFilter'
    not:
      $ref: '#/AuthorizationFilter'

AuthorizationQuery:
  description: A filter and a page of its results.
  type: object
  additionalProperties: false
  example:
    filter:
      status:
        equalTo: PENDING
      makeModel:
        includes: ford
  properties:
    filter:
      $ref: '#/AuthorizationFilter'
    limit:
      description: The most rows to return. The default is 50.
      type: integer
      format: int32
      minimum: 1
      maximum: 100
      example: 50
    nextToken:
      description: The `nextToken` of the page before.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M

PoolEntryStatus:
  description: Where an offer stands.
  type: string
  enum: [PENDING, ACCEPTED, CANCELLED, EXPIRED]

PoolExpirationReason:
  description: Why an offer lapsed.
  type: string
  enum: [FIRST_ACCEPT_WINS, TIMEOUT, VEHICLE_RELEASED]

PoolEntry:
  description: One driver's offer of a pickup.
  type: object
  required: [poolEntryId, poolId, authorizationId, personIdentityKey, status, onRoster, createdAt, updatedAt]
  properties:
    poolEntryId:
      description: Its id.
      type: string
      format: uuid
      maxLength: 36
      example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
    poolId:
      description: The pool of offers that it belongs to.
      type: string
      format: uuid
      maxLength: 36
      example: e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5
    authorizationId:
      description: The authorization that made it.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    personIdentityKey:
      description: The driver's mapped key.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    name:
      description: The driver's name, if the roster gave one.
      type: string
      maxLength: 200
      example: Driver 417
    status:
      $ref: '#/PoolEntryStatus'
    onRoster:
      description: False once the driver has been dropped.
      type: boolean
      example: true
    credentialId:
      description: The custody credential, once the offer is accepted.
      type: string
      format: uuid
      maxLength: 36
      nullable: true
      example: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    expirationReason:
      $ref: '#/PoolExpirationReason'
    createdAt:
      description: When it was offered.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    updatedAt:
      description: When it last changed.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

PoolEntryPage:
  description: A page of an authorization's offers, in the order in which their drivers were first named.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/PoolEntry'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M
