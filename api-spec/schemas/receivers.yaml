# The end of a journey: its destination, and the word of whoever takes delivery there.

ChangeDestinationRequest:
  description: A new destination for one vehicle.
  type: object
  additionalProperties: false
  required: [destination, reason]
  properties:
    destination:
      description: Where it goes now. Free text, a facility or `lat,lng`.
      type: string
      minLength: 1
      maxLength: 500
      example: 900 Harbor Rd, Tulsa, OK 74103
    reason:
      description: Why. The ledger keeps it, and the driver and the receiver read it.
      type: string
      minLength: 1
      maxLength: 400
      example: The buyer asked for its other lot.

ChangeLoadDestinationRequest:
  description: A new destination for vehicles of a load.
  type: object
  additionalProperties: false
  required: [destination, reason]
  properties:
    destination:
      description: Where it goes now. Free text, a facility or `lat,lng`.
      type: string
      minLength: 1
      maxLength: 500
      example: 900 Harbor Rd, Tulsa, OK 74103
    reason:
      description: Why. The ledger keeps it, and the driver and the receiver read it.
      type: string
      minLength: 1
      maxLength: 400
      example: The buyer asked for its other lot.
    vins:
      description: The vehicles. The default is all that are still to be delivered, if those share one destination.
      type: array
      minItems: 1
      maxItems: 30
      items:
        type: string
        format: vin
        maxLength: 500
      example: [1FTFW1E58NFA10234]

RedirectedLoad:
  description: The vehicles of a load that were given a destination.
  type: object
  required: [authorizations]
  properties:
    authorizations:
      description: Their authorizations, as they stand now.
      type: array
      maxItems: 30
      items:
        $ref: authorizations.yaml#/Authorization

DestinationChange:
  description: The latest change of a vehicle's destination.
  type: object
  required: [changedAt]
  properties:
    changedAt:
      description: When.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    reason:
      description: Why. A merge of an active authorization gives none.
      type: string
      maxLength: 400
      example: The buyer asked for its other lot.

ReceiverLinkRequest:
  description: Options for a receiver's link.
  type: object
  additionalProperties: false
  properties:
    endEarlier:
      description: >-
        End the links made before for these vehicles, as one went to the wrong person. They otherwise go on working.
      type: boolean
      example: false

LoadReceiverLinkRequest:
  description: Options for the receiver's link of a load.
  type: object
  additionalProperties: false
  properties:
    destination:
      description: The destination, as its authorizations have it. Needed if the load has several.
      type: string
      minLength: 1
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230
    endEarlier:
      description: >-
        End the links made before for these vehicles, as one went to the wrong person. They otherwise go on working.
      type: boolean
      example: false

ReceiverLink:
  description: A link for whoever takes delivery. It is shown only here, and is not for the driver.
  type: object
  required: [receiverUrl, destination, vins, expiresAt]
  properties:
    receiverUrl:
      description: Opens the receiver's page, with no account.
      type: string
      x-secret: true
      maxLength: 2100
      example: https://handover.example.com/receive#link=Xk3v9QpL2mWc7RbYd1HsTg
    destination:
      description: The destination that it is for.
      type: string
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230
    vins:
      description: The vehicles that it shows.
      type: array
      maxItems: 30
      items:
        type: string
        maxLength: 17
      example: [1FTFW1E58NFA10234]
    expiresAt:
      description: In 120 days.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-07-02T15:00:00Z'

ShipmentRequest:
  description: A receiver's proof that it has a link.
  type: object
  additionalProperties: false
  required: [token]
  properties:
    token:
      description: The secret of the link, which follows `#link=`.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 100
      example: Xk3v9QpL2mWc7RbYd1HsTg

ReceiptVerdict:
  description: Whether the receiver accepts that a vehicle was delivered as it should be.
  type: string
  enum: [confirmed, disputed]

VehicleReceiptRequest:
  description: The receiver's word on one vehicle. A dispute needs `notes` or `missing`.
  type: object
  additionalProperties: false
  required: [vin, verdict]
  properties:
    vin:
      description: The vehicle.
      type: string
      format: vin
      maxLength: 500
      example: 1FTFW1E58NFA10234
    verdict:
      $ref: '#/ReceiptVerdict'
    missing:
      description: 'In a dispute: the vehicle has not come.'
      type: boolean
      example: false
    notes:
      description: Its condition, or what is wrong. The ledger keeps them for good.
      type: string
      minLength: 1
      maxLength: 1000
      example: Scratch on the left rear door.

ReceiptsRequest:
  description: The receiver's word on some or all of a link's vehicles.
  type: object
  additionalProperties: false
  required: [token, name, vehicles]
  properties:
    token:
      description: The secret of the link, which follows `#link=`.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 100
      example: Xk3v9QpL2mWc7RbYd1HsTg
    name:
      description: Who says so. It is not verified, and never enters an event.
      type: string
      minLength: 1
      maxLength: 200
      example: Receiver 12
    vehicles:
      description: The vehicles, each once.
      type: array
      minItems: 1
      maxItems: 30
      items:
        $ref: '#/VehicleReceiptRequest'

Receipt:
  description: The receiver's latest word on a vehicle.
  type: object
  required: [verdict, missing, name, recordedAt]
  properties:
    verdict:
      $ref: '#/ReceiptVerdict'
    missing:
      description: Whether it says that the vehicle has not come.
      type: boolean
      example: false
    name:
      description: The name that was typed.
      type: string
      maxLength: 200
      example: Receiver 12
    notes:
      description: Its condition, or what is wrong.
      type: string
      maxLength: 1000
      example: Scratch on the left rear door.
    recordedAt:
      description: When.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    linkMadeBy:
      description: 'For the owner: the key or person that made the link.'
      type: string
      maxLength: 200
      example: Dispatch desk
    linkSentTo:
      description: 'For the owner: where the server sent the link. Absent if its maker was given it.'
      type: string
      maxLength: 320
      example: receiving@dealer.example

ShipmentVehicle:
  description: One vehicle, as its receiver sees it. Once it is redirected, the link shows nothing of its progress.
  type: object
  required: [vin, makeModel, redirected, answerable]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    makeModel:
      description: What it is.
      type: string
      maxLength: 200
      example: Ford F-150 2022
    redirected:
      description: Whether its destination has changed since the link was made, which ended the link for it.
      type: boolean
      example: false
    answerable:
      description: Whether it can be confirmed or disputed now.
      type: boolean
      example: true
    destinationChange:
      $ref: '#/DestinationChange'
    progress:
      $ref: loads.yaml#/VehicleProgress
    carrierName:
      description: The company that carries it.
      type: string
      maxLength: 200
      example: Example Transport
    driverName:
      description: Its driver, if one is chosen and has a name.
      type: string
      maxLength: 200
      example: Driver 417
    deliverBy:
      description: When it is due.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-06T22:00:00Z'

Shipment:
  description: The vehicles of a receiver's link.
  type: object
  required: [sentBy, destination, vehicles]
  properties:
    sentBy:
      description: The company that made the link.
      type: string
      maxLength: 200
      example: Example Transport
    destination:
      description: Where they go, with a facility's id spelt out.
      type: string
      maxLength: 1000
      example: 2715 Motor Ave, Columbus, OH 43230
    vehicles:
      description: The vehicles.
      type: array
      maxItems: 30
      items:
        $ref: '#/ShipmentVehicle'
