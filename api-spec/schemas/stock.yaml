# A facility's vehicles, as its operator lists them.

StockState:
  description: >-
    The first that is true of a vehicle: it is on hold, it is cleared, it has an active authorization here, or the caller
    has released it.
  type: string
  enum: [held, cleared, expected, released]

StockVehicle:
  description: One vehicle at a facility.
  type: object
  required: [vin, state, version, since, blockers, driverNames]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    state:
      $ref: '#/StockState'
    version:
      description: That of its releasability here. Send it as `If-Match` with a clearance, so as to lift no hold unseen.
      type: integer
      format: int32
      minimum: 0
      maximum: 2147483647
      example: 1
    since:
      description: When the hold, clearance, authorization or release that gives it its state was made.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    blockers:
      description: What holds it.
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 500
      example: [Title pending]
    releaseTo:
      description: 'Who may collect a cleared one: a client id, or `ANY`.'
      type: string
      maxLength: 64
      example: ANY
    releaseToName:
      description: That company's name.
      type: string
      maxLength: 200
      example: Example Transport
    validUntil:
      description: When the clearance lapses.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-11T15:00:00Z'
    reference:
      description: The yard's own reference, which was sent as `releaseId`.
      type: string
      maxLength: 128
      example: gate-pass-5521
    reportedBy:
      $ref: audit.yaml#/Actor
    imported:
      description: Whether the hold or clearance came from a file.
      type: boolean
      example: false
    authorizationId:
      description: Its active authorization here, or the one that it was released under.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    carrierName:
      description: That authorization's company.
      type: string
      maxLength: 200
      example: Example Transport
    driverNames:
      description: Those of that authorization's drivers who have a name.
      type: array
      maxItems: 1000
      items:
        type: string
        maxLength: 200
      example: [Driver 417]
    makeModel:
      description: What that authorization calls the vehicle.
      type: string
      maxLength: 200
      example: Ford F-150 2022

StockCounts:
  description: How many vehicles match `q` in each state.
  type: object
  required: [held, cleared, expected, released]
  properties:
    held:
      description: On hold.
      type: integer
      format: int32
      minimum: 0
      maximum: 2147483647
      example: 1
    cleared:
      description: Cleared.
      type: integer
      format: int32
      minimum: 0
      maximum: 2147483647
      example: 0
    expected:
      description: With an active authorization, and neither held nor cleared.
      type: integer
      format: int32
      minimum: 0
      maximum: 2147483647
      example: 0
    released:
      description: Released since `releasedSince`.
      type: integer
      format: int32
      minimum: 0
      maximum: 2147483647
      example: 0

StockPage:
  description: A page of a facility's vehicles.
  type: object
  required: [items, counts]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/StockVehicle'
    counts:
      $ref: '#/StockCounts'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M
