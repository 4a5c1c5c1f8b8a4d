# Releases.

ReleaseMethod:
  description: The means by which the keeper released the vehicle.
  type: string
  enum: [web_verifier, mobile_verifier, gate_pass]

ReleaseOverride:
  description: >-
    A manager's word in place of the phone check. It needs the scope `yard` as well as `gate`, and a facility with
    `allowOverride`. It overrides nothing else, `requireLicence` included.
  type: object
  additionalProperties: false
  required: [reason]
  properties:
    reason:
      description: Why the phone was not checked. Both parties and both chains get it, for good, so put no licence number in it.
      type: string
      minLength: 1
      maxLength: 400
      example: The driver's phone is broken. Photo ID seen, and the dispatcher called back.

CreateReleaseRequest:
  description: The keeper's release of a vehicle to a driver.
  type: object
  additionalProperties: false
  required: [vin, authorizationId, releaseMethod]
  properties:
    vin:
      description: The vehicle's VIN of 17 characters, as typed, pasted or scanned from a barcode or a door label's QR code.
      type: string
      format: vin
      maxLength: 500
      example: 1FTFW1E58NFA10234
    authorizationId:
      description: The authorization, in any id form.
      type: string
      minLength: 1
      maxLength: 64
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    releaseMethod:
      $ref: '#/ReleaseMethod'
    holderId:
      description: The driver, which may be left out when only one fits. An operator sends its own pseudonym.
      type: string
      minLength: 10
      maxLength: 256
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    latitude:
      description: Where the release happened. Send it with `longitude`.
      type: number
      format: double
      minimum: -90
      maximum: 90
      example: 32.7845
    longitude:
      description: Where the release happened. Send it with `latitude`.
      type: number
      format: double
      minimum: -180
      maximum: 180
      example: -96.7712
    override:
      $ref: '#/ReleaseOverride'

VerifiedDriver:
  description: A driver whom the gate approved for an authorization.
  type: object
  required: [holderId, verifiedAt]
  properties:
    holderId:
      description: The driver.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    verifiedAt:
      description: The driver's latest approval.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

Release:
  description: A vehicle's release. It happens once per authorization.
  type: object
  required: [releaseId, vin, authorizationId, status, holderId, releaseMethod, verifiedDrivers, releasedAt]
  properties:
    releaseId:
      description: Its id, which is the `transferId` of its ledger entry.
      type: string
      format: uuid
      maxLength: 36
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    authorizationId:
      description: The authorization that it used.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    status:
      $ref: authorizations.yaml#/AuthorizationStatus
    holderId:
      description: The driver, by the key that the caller knows.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    credentialId:
      description: The driver's credential. Shown only to the authorization's owner.
      type: string
      format: uuid
      maxLength: 36
      example: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    releaseMethod:
      $ref: '#/ReleaseMethod'
    verifiedDrivers:
      description: The drivers whom this keeper's gate approved.
      type: array
      maxItems: 25
      items:
        $ref: '#/VerifiedDriver'
    releasedAt:
      description: When it happened.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    clientId:
      description: The authorization's owner.
      type: string
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    carrierName:
      description: That company's name at the time. If it named another to haul the vehicle, that one is in `carrier`.
      type: string
      maxLength: 200
      example: Example Transport
    carrierUsdotNumber:
      description: Its USDOT number at the time.
      type: string
      maxLength: 8
      example: '1234567'
    carrier:
      $ref: authorizations.yaml#/NamedCarrier
    driverName:
      description: The driver's name, if the roster had one.
      type: string
      maxLength: 200
      example: Driver 417
    makeModel:
      description: What the vehicle is.
      type: string
      maxLength: 200
      example: Ford F-150 2022
    origin:
      description: The authorization's origin.
      type: string
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    facilityId:
      description: The facility that it left, if any.
      type: string
      maxLength: 100
      example: LOC-AUCTION-DALLAS
    keeperName:
      description: The company that released it.
      type: string
      maxLength: 200
      example: Example Yards
    releasedBy:
      $ref: audit.yaml#/Actor
    checks:
      description: >-
        The checks that passed: `AUTHORIZATION`, `CLEARANCE` and `DRIVER` always, `PHONE` if the gate approved this
        driver, `OFFLINE_CODE` if it did so by one, `LICENCE` if the driver's licence matched, and `POSITION` if the
        release was within 2 km of the site. Later releases add more.
      type: array
      maxItems: 20
      items:
        type: string
        maxLength: 40
      example: [AUTHORIZATION, CLEARANCE, DRIVER]
    override:
      $ref: '#/ReleaseOverride'
    positionChecked:
      description: Whether both its position and the authorization's place for it were known, and so compared.
      type: boolean
      example: true
    warnings:
      description: Doubts that did not stop it.
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 500
      example: []
    voidedAt:
      description: When it was voided.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    voidedBy:
      $ref: audit.yaml#/Actor
    voidReason:
      description: Why it was voided.
      type: string
      maxLength: 400
      example: The wrong vehicle was brought to the gate.

ReleasePage:
  description: A page of releases, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/Release'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M

VoidReleaseRequest:
  description: Why a release does not count.
  type: object
  additionalProperties: false
  required: [reason]
  properties:
    reason:
      description: What happened. Both parties and both chains get it.
      type: string
      minLength: 1
      maxLength: 400
      example: The wrong vehicle was brought to the gate.
