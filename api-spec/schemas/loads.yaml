# Loads: the authorizations of one truck.

LoadVehicle:
  description: One vehicle of a new load.
  type: object
  additionalProperties: false
  required: [vin]
  properties:
    vin:
      description: The vehicle's VIN of 17 characters, as typed, pasted or scanned from a barcode or a door label's QR code.
      type: string
      format: vin
      maxLength: 500
      example: 1FTFW1E58NFA10234
    makeModel:
      description: What the vehicle is, for people at the gate. The default is `Not stated`.
      type: string
      minLength: 1
      maxLength: 200
      example: Ford F-150 2022
    destination:
      description: Where it goes, if not to the load's `destination`.
      type: string
      minLength: 1
      maxLength: 500
      example: 900 Harbor Rd, Tulsa, OK 74103

CreateLoadRequest:
  description: >-
    A new load. Each of its authorizations gets these fields. Send either `personIdentityKey` or `authorizedDrivers`.
  type: object
  additionalProperties: false
  required: [vehicles, origin, authorizedBy]
  example:
    vehicles:
      - vin: 1FTFW1E58NFA10234
        makeModel: Ford F-150 2022
    origin: 4120 Commerce St, Dallas, TX 75226
    destination: 2715 Motor Ave, Columbus, OH 43230
    authorizedBy: dispatch
    personIdentityKey: driver-000417
  properties:
    vehicles:
      description: The vehicles, each once.
      type: array
      minItems: 1
      maxItems: 30
      items:
        $ref: '#/LoadVehicle'
    origin:
      description: Where the vehicle stands. A facility id, `lat,lng` or a street address.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    destination:
      description: Where the vehicles go that name no destination of their own, as free text.
      type: string
      minLength: 1
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230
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
    deliverBy:
      description: When the vehicle is due at its destination. It is overdue from then until it is delivered.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-06T22:00:00Z'
    key:
      description: The client's own reference. Its authorizations get it with `-1`, `-2` and so on at the end.
      type: string
      minLength: 1
      maxLength: 250
      example: load-88213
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
        $ref: authorizations.yaml#/AuthorizedDriver
    carrier:
      $ref: authorizations.yaml#/NamedCarrier
    role:
      $ref: authorizations.yaml#/AuthorizationRole
    permittedActions:
      description: >-
        The steps that the driver may record. The default is all but `HANDOFF`, which a `TRANSPORTER` has too.
      type: array
      minItems: 1
      maxItems: 4
      items:
        $ref: authorizations.yaml#/TransferType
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
      description: Create it even though vehicles are on hold. The holds still stop their release.
      type: boolean
      example: false

LoadDriverRequest:
  description: The one driver for the vehicles of a load that have not left.
  type: object
  additionalProperties: false
  required: [personIdentityKey]
  properties:
    personIdentityKey:
      description: The client's own key for the person, or the mapped key from an earlier answer.
      type: string
      minLength: 10
      maxLength: 256
      example: driver-000418
    driverName:
      description: The name to show at the gate. It never enters an event.
      type: string
      minLength: 1
      maxLength: 200
      example: Driver 418
    carrier:
      $ref: authorizations.yaml#/NamedCarrier
    actorIdentifier:
      description: Who in the caller's own system acted. Kept as sent, and not verified.
      type: string
      minLength: 1
      maxLength: 256
      x-verbatim: true
      example: dispatch-desk-2

LoadState:
  description: |
    A kind of load to list.

    - `open`: A vehicle is still to be collected or delivered.
    - `attention`: A vehicle is overdue, or disputed, or has warnings and no receiver has confirmed it.
  type: string
  enum: [open, attention]

VehicleState:
  description: |
    Where the vehicle of one authorization stands.

    - `not_cleared`: The site's keeper has not cleared it for this client.
    - `on_hold`: The keeper holds it.
    - `ready`: The gate would release it.
    - `released`: The gate has let it go, and no pickup is reported yet.
    - `in_transit`: The driver has reported its pickup.
    - `delivered`: The driver has reported its delivery.
    - `confirmed`, `disputed`: The receiver's word on that.
    - `cancelled`, `revoked`, `expired`: The authorization ended, and the vehicle did not leave under it.
    - `voided`: Its release was voided.
    - `abandoned`: It got no delivery, and has since been picked up anew.
  type: string
  enum: [not_cleared, on_hold, ready, released, in_transit, delivered, confirmed, disputed, cancelled, revoked, expired,
    voided, abandoned]

VehicleProgress:
  description: How far the vehicle of one authorization has got.
  type: object
  required: [vin, authorizationId, state, overdue, warnings]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    authorizationId:
      description: Its authorization.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    state:
      $ref: '#/VehicleState'
    overdue:
      description: Whether `deliverBy` has passed, and it is still to be delivered.
      type: boolean
      example: false
    warnings:
      description: What was odd about its release and its steps.
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 500
      example: []
    blockers:
      description: 'With `on_hold`: what holds it.'
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 500
      example: [Title pending]
    pickedUpAt:
      description: When the driver says that it was picked up.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    deliveredAt:
      description: When the driver says that it was delivered.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-05T15:00:00Z'
    positionChecked:
      description: >-
        Once it is delivered: whether that was at a known position, and compared with a known destination.
      type: boolean
      example: true
    kmFromDestination:
      description: How far from its destination the delivery was reported. Present only beyond 2 km.
      type: number
      format: double
      minimum: 0
      maximum: 21000
      example: 41.5
    receipt:
      $ref: receivers.yaml#/Receipt
    destinationChange:
      $ref: receivers.yaml#/DestinationChange

Load:
  description: The authorizations of one truck, from one site. Every rule and event stays with each of them.
  type: object
  required: [loadId, authorizations, vehicles, createdAt]
  properties:
    loadId:
      description: Its id.
      type: string
      format: uuid
      maxLength: 36
      example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3
    key:
      description: The client's own reference.
      type: string
      maxLength: 250
      example: load-88213
    originName:
      description: The name of the facility that its origin belongs to, if any.
      type: string
      maxLength: 200
      example: Commerce Street Auction
    authorizations:
      description: One for each vehicle, in the order in which they were sent.
      type: array
      maxItems: 30
      items:
        $ref: authorizations.yaml#/Authorization
    vehicles:
      description: The progress of each, in the same order.
      type: array
      maxItems: 30
      items:
        $ref: '#/VehicleProgress'
    createdAt:
      description: When it was created.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

LoadPage:
  description: A page of loads, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/Load'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M

RefusedVehicle:
  description: A vehicle that stands in the way of a load.
  type: object
  required: [vin, code, message]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    code:
      $ref: errors.yaml#/ErrorCode
    message:
      description: Why its authorization was refused.
      type: string
      maxLength: 4000
      example: The vehicle is on hold.
    blockers:
      description: '`VEHICLE_NOT_RELEASABLE`: what holds the vehicle.'
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 500
      example: [Title pending]
    existingAuthorizationId:
      description: '`DUPLICATE_AUTHORIZATION`: the active authorization, shown to its owner only.'
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
