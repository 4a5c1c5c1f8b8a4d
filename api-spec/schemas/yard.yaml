# The yard's word: holds and clearances.

ReleasabilityStatus:
  description: Cleared, on hold, or without an unused clearance. Only `RELEASABLE` lets a vehicle go.
  type: string
  enum: [RELEASABLE, NOT_RELEASABLE, UNKNOWN]

ReleasabilitySource:
  description: Whether the status came from a PUT, from the facility's check URL, or from no record at all.
  type: string
  enum: [API, CHECK_URL, NONE]

SetReleasabilityRequest:
  description: A clearance or a hold.
  type: object
  additionalProperties: false
  required: [originAddress, releasable]
  properties:
    originAddress:
      description: Where the vehicle stands. A facility id, `lat,lng` or a street address.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    allowUnlocated:
      description: Take an address that the geocoder cannot find. It then has no coordinates, and is matched by its text alone.
      type: boolean
      example: false
    releasable:
      description: True clears the vehicle, and false holds it.
      type: boolean
      example: true
    blockers:
      description: What holds it. A clearance has none.
      type: array
      maxItems: 50
      items:
        type: string
        minLength: 1
        maxLength: 500
      example: []
    detectedAt:
      description: >-
        When this became true, by the yard's clock. A report without it always applies. With it, a clearance must be
        later than every earlier report, and lifts no hold if it is over a day ahead.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    releaseId:
      description: The yard's own reference.
      type: string
      minLength: 1
      maxLength: 128
      example: gate-pass-5521
    releaseTo:
      description: 'Who may collect: a client id, or `ANY`. An operator''s clearance needs it.'
      type: string
      minLength: 1
      maxLength: 64
      example: ANY
    validUntil:
      description: When a clearance lapses. A hold never does.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-11T15:00:00Z'

OriginLocation:
  description: A site as the server understands it.
  type: object
  properties:
    facilityId:
      description: The facility that it belongs to, if any.
      type: string
      maxLength: 100
      example: LOC-AUCTION-DALLAS
    formattedAddress:
      description: Its address in normal form.
      type: string
      maxLength: 1000
      nullable: true
      example: 4120 COMMERCE ST, DALLAS, TX 75226
    latitude:
      description: Its latitude, if known.
      type: number
      format: double
      minimum: -90
      maximum: 90
      example: 32.7845
      nullable: true
    longitude:
      description: Its longitude, if known.
      type: number
      format: double
      minimum: -180
      maximum: 180
      example: -96.7712
      nullable: true
    geohash:
      description: Its geohash-7 cell, if known.
      type: string
      maxLength: 7
      example: 9vg4tbj
      nullable: true
    attribution:
      description: The credit to show wherever the position is shown, if the geocoder's licence asks for one.
      type: string
      maxLength: 200
      example: Data © OpenStreetMap contributors, ODbL 1.0. https://www.openstreetmap.org/copyright
    warning:
      description: Why it has no coordinates although a geocoder is set.
      type: string
      maxLength: 1000
      example: The geocoder cannot find this address, so it has no coordinates and is matched by its text alone.

Releasability:
  description: Whether a vehicle may leave a site.
  type: object
  required: [vin, releasable, releasabilityStatus, blockers, source, originLocation]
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
      $ref: '#/ReleasabilityStatus'
    blockers:
      description: What holds it. Empty for all but the keeper and the owner of an active authorization there.
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 500
      example: []
    source:
      $ref: '#/ReleasabilitySource'
    originLocation:
      $ref: '#/OriginLocation'
    detectedAt:
      description: When the status became true.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    releaseTo:
      description: Who may collect. Shown to the keeper, and to a client that may.
      type: string
      minLength: 1
      maxLength: 64
      example: ANY
    releaseId:
      description: The yard's own reference. Shown to the keeper, and to the client that may collect.
      type: string
      maxLength: 128
      example: gate-pass-5521
    warnings:
      description: 'In the answer to a PUT: why it had no effect, if it had none.'
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 500
      example: []
    notices:
      description: >-
        What a person should know though the report applied: a wrong check digit, an origin that only resembles a
        facility, or a hold that binds no one else.
      type: array
      maxItems: 20
      items:
        type: string
        maxLength: 1000
      example: []
    version:
      description: Rises with every change, from 0 where nothing was said. It is the ETag.
      type: integer
      format: int32
      minimum: 0
      maximum: 2147483647
      example: 2
    validUntil:
      description: When the clearance lapses. Shown with `releaseTo`.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-11T15:00:00Z'
    releaseToName:
      description: The company's name, where `releaseTo` is a client.
      type: string
      maxLength: 200
      example: Example Transport
    reportedBy:
      $ref: audit.yaml#/Actor

ReleasabilityChange:
  description: One step in the history of a keeper's word on a vehicle.
  type: object
  required: [at, change, actor, origin, releasabilityStatus, blockers]
  properties:
    at:
      description: When the server took it.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    change:
      description: >-
        `HOLD`, `CLEARANCE`, `WITHDRAWAL`, `REVOCATION` of an authorization, `RELEASE`, `VOID` of a release,
        `PICKUP_BEFORE_HOLD` or `OPERATOR_CHANGE`. Later releases add more.
      type: string
      maxLength: 40
      example: HOLD
    actor:
      $ref: audit.yaml#/Actor
    origin:
      description: The site, as it was sent.
      type: string
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    facilityId:
      description: The facility that it applied to.
      type: string
      maxLength: 100
      example: LOC-AUCTION-DALLAS
    releasabilityStatus:
      $ref: '#/ReleasabilityStatus'
    blockers:
      description: What held the vehicle afterwards.
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 500
      example: [Title pending]
    releaseTo:
      description: 'For a clearance: who could collect.'
      type: string
      maxLength: 64
      example: ANY
    releaseToName:
      description: That company's name.
      type: string
      maxLength: 200
      example: Example Transport
    detectedAt:
      description: The date that the report was sent with, if any.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    ignoredBecause:
      description: Why the report changed nothing, if it did not.
      type: string
      maxLength: 500
      example: The report changed nothing, as a later clearance stands.

ReleasabilityHistory:
  description: A page of a keeper's history of a vehicle, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/ReleasabilityChange'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M
