# Facilities.

CreateFacilityRequest:
  description: A new yard, auction or dealership.
  type: object
  additionalProperties: false
  required: [facilityId, name, address, latitude, longitude]
  example:
    facilityId: LOC-AUCTION-DALLAS
    name: Example Auto Auction
    address: 4120 Commerce St, Dallas, TX 75226
    latitude: 32.7845
    longitude: -96.7712
  properties:
    facilityId:
      description: Its id, of the form `LOC-{TYPE}-{ID}`. It is stored in upper case.
      type: string
      maxLength: 100
      example: LOC-AUCTION-DALLAS
      pattern: ^[Ll][Oo][Cc]-[A-Za-z0-9_]+-[A-Za-z0-9_-]+$
    name:
      description: The name that people know it by.
      type: string
      minLength: 1
      maxLength: 200
      example: Example Auto Auction
    address:
      description: Its street address.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    latitude:
      description: The latitude of its centre.
      type: number
      format: double
      minimum: -90
      maximum: 90
      example: 32.7845
    longitude:
      description: The longitude of its centre.
      type: number
      format: double
      minimum: -180
      maximum: 180
      example: -96.7712
    radiusMeters:
      description: How far it reaches from its centre. The default is 150.
      type: integer
      format: int32
      minimum: 1
      maximum: 10000
      example: 150
    operatorClientId:
      description: The client that keeps the site. Without one, each client keeps it for its own authorizations.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    requireVerification:
      description: Whether a release needs an approved gate verification. The default is false.
      type: boolean
      example: false
    requireLicence:
      description: Whether a release needs the driver's licence to have matched the one on file. The default is false.
      type: boolean
      example: false
    allowOverride:
      description: Whether a manager may release with an `override` in place of the verification. The default is false.
      type: boolean
      example: false
    releasabilityCheckUrl:
      description: Asked before each decision about a vehicle. Shown only to `admin` and the operator.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 2048
      example: https://yard.example.com/releasable
    aliases:
      description: Further addresses and names, such as a back gate's. Each is an origin that means this facility.
      type: array
      maxItems: 100
      items:
        type: string
        minLength: 1
        maxLength: 500
      example: []

UpdateFacilityRequest:
  description: A merge into a facility. An absent field is kept, and `null` clears one.
  type: object
  additionalProperties: false
  properties:
    name:
      description: The name that people know it by.
      type: string
      minLength: 1
      maxLength: 200
      example: Example Auto Auction
    address:
      description: Its street address.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    latitude:
      description: The latitude of its centre.
      type: number
      format: double
      minimum: -90
      maximum: 90
      example: 32.7845
    longitude:
      description: The longitude of its centre.
      type: number
      format: double
      minimum: -180
      maximum: 180
      example: -96.7712
    radiusMeters:
      description: How far it reaches from its centre. The default is 150.
      type: integer
      format: int32
      minimum: 1
      maximum: 10000
      example: 150
    operatorClientId:
      description: The client that keeps the site. Without one, each client keeps it for its own authorizations.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
      nullable: true
    requireVerification:
      description: Whether a release needs an approved gate verification. The default is false.
      type: boolean
      example: false
    requireLicence:
      description: Whether a release needs the driver's licence to have matched the one on file. The default is false.
      type: boolean
      example: false
    allowOverride:
      description: Whether a manager may release with an `override` in place of the verification. The default is false.
      type: boolean
      example: false
    releasabilityCheckUrl:
      description: Asked before each decision about a vehicle. Shown only to `admin` and the operator.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 2048
      nullable: true
      example: https://yard.example.com/releasable
    aliases:
      description: Replaces the further addresses and names. An address that this change corrects is added to them.
      type: array
      maxItems: 100
      items:
        type: string
        minLength: 1
        maxLength: 500
      nullable: true
      example: []

LocateOriginRequest:
  description: A text whose position is wanted.
  type: object
  additionalProperties: false
  required: [origin]
  properties:
    origin:
      description: A street address, coordinates in any usual notation, or a map's link.
      type: string
      minLength: 1
      maxLength: 2048
      example: 4120 Commerce St, Dallas, TX 75226

Facility:
  description: A known site, which may have an operator.
  type: object
  required: [facilityId, name, address, latitude, longitude, radiusMeters, requireVerification, version, createdAt, updatedAt]
  properties:
    facilityId:
      description: Its id.
      type: string
      maxLength: 100
      example: LOC-AUCTION-DALLAS
    name:
      description: The name that people know it by.
      type: string
      minLength: 1
      maxLength: 200
      example: Example Auto Auction
    address:
      description: Its street address.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    latitude:
      description: The latitude of its centre.
      type: number
      format: double
      minimum: -90
      maximum: 90
      example: 32.7845
    longitude:
      description: The longitude of its centre.
      type: number
      format: double
      minimum: -180
      maximum: 180
      example: -96.7712
    radiusMeters:
      description: How far it reaches from its centre. The default is 150.
      type: integer
      format: int32
      minimum: 1
      maximum: 10000
      example: 150
    operatorClientId:
      description: The client that keeps the site. Without one, each client keeps it for its own authorizations.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    requireVerification:
      description: Whether a release needs an approved gate verification. The default is false.
      type: boolean
      example: false
    requireLicence:
      description: Whether a release needs the driver's licence to have matched the one on file. The default is false.
      type: boolean
      example: false
    allowOverride:
      description: Whether a manager may release with an `override` in place of the verification. The default is false.
      type: boolean
      example: false
    releasabilityCheckUrl:
      description: Asked before each decision about a vehicle. Shown only to `admin` and the operator.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 2048
      example: https://yard.example.com/releasable
    version:
      description: Rises by one with every change. It is the ETag.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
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
    deletedAt:
      description: When it was deleted.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    aliases:
      description: Further addresses and names, such as a back gate's. Each is an origin that means this facility.
      type: array
      maxItems: 100
      items:
        type: string
        maxLength: 500
      example: []
    operatorName:
      description: The operator's company name.
      type: string
      maxLength: 200
      example: Example Yards

FacilityPage:
  description: A page of facilities, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/Facility'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M

FacilityFilter:
  description: >-
    Conditions on a facility, all of which must hold. Deleted facilities are left out unless `deletedAt` is named.
  type: object
  additionalProperties: false
  properties:
    facilityId:
      $ref: filters.yaml#/StringFilter
    name:
      $ref: filters.yaml#/StringFilter
    address:
      $ref: filters.yaml#/StringFilter
    operatorClientId:
      $ref: filters.yaml#/StringFilter
    latitude:
      $ref: filters.yaml#/FloatFilter
    longitude:
      $ref: filters.yaml#/FloatFilter
    radiusMeters:
      $ref: filters.yaml#/IntFilter
    requireVerification:
      $ref: filters.yaml#/BooleanFilter
    createdAt:
      $ref: filters.yaml#/DatetimeFilter
    updatedAt:
      $ref: filters.yaml#/DatetimeFilter
    deletedAt:
      $ref: filters.yaml#/DatetimeFilter
    and:
      description: All of these hold.
      type: array
      maxItems: 200
      items:
        $ref: '#/FacilityFilter'
    or:
      description: At least one of these holds.
      type: array
      maxItems: 200
      items:
        $ref: '#/FacilityFilter'
    not:
      $ref: '#/FacilityFilter'

FacilityQuery:
  description: A filter and a page of its results.
  type: object
  additionalProperties: false
  example:
    filter:
      name:
        includes: auction
  properties:
    filter:
      $ref: '#/FacilityFilter'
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
