# Checking a driver's credential at the gate.

VerificationStatus:
  description: >-
    `pending` until a wallet answers, and `expired` if none does in five minutes. An approval turns to `denied` if its
    device is voided, or the gate withdraws it, before the release.
  type: string
  enum: [pending, approved, denied, expired]

DenialReason:
  description: |
    Why the gate refused. Later releases add reasons.

    - `DECLINED_BY_DRIVER`: The wallet answered `access_denied`: the driver said no, or has no such credential.
    - `WRONG_DOCUMENT_TYPE`: It is not a custody credential.
    - `UNKNOWN_ISSUER`: This service did not issue it.
    - `ISSUER_SIGNATURE_INVALID`: The issuer's signature does not fit what it covers.
    - `ELEMENT_ALTERED`: An element does not match its signed digest.
    - `ELEMENT_MISSING`: An element that the gate asked for was held back.
    - `PRESENTATION_REPLAYED`: The same presentation already answered another verification.
    - `DEVICE_SIGNATURE_INVALID`: It was not signed for this verification by the credential's device key.
    - `VIN_MISMATCH`: The credential is for another vehicle.
    - `SITE_MISMATCH`: The credential is for another site.
    - `NOT_SITE_KEEPER`: The verifier does not keep the site for this authorization.
    - `DEVICE_REPLACED`: A newer invitation voided this device.
    - `CREDENTIAL_REMOVED`: The holder removed the credential from this device.
    - `CREDENTIAL_SUPERSEDED`: A change to the authorization replaced the credential with a newer one.
    - `CREDENTIAL_REVOKED`: The credential was revoked.
    - `CREDENTIAL_EXPIRED`: The credential has lapsed.
    - `DRIVER_NOT_ON_ROSTER`: The driver was dropped.
    - `DRIVER_NOT_ASSIGNED`: Another driver is assigned.
    - `DISPATCHER_DISABLED`: An administrator has disabled the client that owns the authorization.
    - `AUTHORIZATION_CANCELLED`: The authorization was cancelled or revoked.
    - `AUTHORIZATION_EXPIRED`: The authorization has lapsed.
    - `VEHICLE_ALREADY_RELEASED`: The authorization has already released its vehicle.
    - `VEHICLE_ON_HOLD`: The keeper holds the vehicle. `blockers` says why.
    - `VEHICLE_NOT_CLEARED`: The vehicle has no unused clearance.
    - `CLEARED_FOR_ANOTHER_CLIENT`: The keeper cleared the vehicle for another client.
    - `PICKUP_NOT_PERMITTED`: The authorization's `permittedActions` lack `PICKUP`.
    - `WITHDRAWN_BY_GATE`: It was approved, and the gate then said that the vehicle did not leave.
    - `WALLET_ERROR`: The wallet answered with another error, which `walletError` names.
    - `NOT_ON_THIS_PHONE`: The phone answered for a load, and never collected this vehicle of it.
  type: string
  enum:
    - DECLINED_BY_DRIVER
    - WRONG_DOCUMENT_TYPE
    - UNKNOWN_ISSUER
    - ISSUER_SIGNATURE_INVALID
    - ELEMENT_ALTERED
    - ELEMENT_MISSING
    - PRESENTATION_REPLAYED
    - DEVICE_SIGNATURE_INVALID
    - VIN_MISMATCH
    - SITE_MISMATCH
    - NOT_SITE_KEEPER
    - DEVICE_REPLACED
    - CREDENTIAL_REMOVED
    - CREDENTIAL_SUPERSEDED
    - CREDENTIAL_REVOKED
    - CREDENTIAL_EXPIRED
    - DRIVER_NOT_ON_ROSTER
    - DRIVER_NOT_ASSIGNED
    - DISPATCHER_DISABLED
    - AUTHORIZATION_CANCELLED
    - AUTHORIZATION_EXPIRED
    - VEHICLE_ALREADY_RELEASED
    - VEHICLE_ON_HOLD
    - VEHICLE_NOT_CLEARED
    - CLEARED_FOR_ANOTHER_CLIENT
    - PICKUP_NOT_PERMITTED
    - WITHDRAWN_BY_GATE
    - WALLET_ERROR
    - NOT_ON_THIS_PHONE

CreateVerificationRequest:
  description: The vehicle that a driver has come for.
  type: object
  additionalProperties: false
  required: [vin, origin]
  properties:
    vin:
      description: The vehicle's VIN of 17 characters, as typed, pasted or scanned from a barcode or a door label's QR code.
      type: string
      format: vin
      maxLength: 500
      example: 1FTFW1E58NFA10234
    origin:
      description: 'The gate''s site: a facility id, `lat,lng` or an address.'
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    allowUnlocated:
      description: Take an address that the geocoder cannot find. It then has no coordinates, and is matched by its text alone.
      type: boolean
      example: false

OfflineCodeRequest:
  description: What a phone with no signal shows.
  type: object
  additionalProperties: false
  required: [code]
  properties:
    code:
      description: "`HO1`, the signature as 128 hex digits, and the id of the phone's copy. Case does not count."
      type: string
      x-secret: true
      minLength: 1
      maxLength: 200
      example: HO15B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C075B1E9C0742

Verification:
  description: One question from a gate to a phone, and its answer.
  type: object
  required: [verificationId, status, vin, origin, requestUri, walletUrl, createdAt, expiresAt]
  properties:
    verificationId:
      description: Its id.
      type: string
      format: uuid
      maxLength: 36
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    status:
      $ref: '#/VerificationStatus'
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    origin:
      description: The site, as it was sent.
      type: string
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    requestUri:
      description: The request for a wallet app, by OpenID4VP.
      type: string
      x-secret: true
      maxLength: 12000
      example: openid4vp://?response_type=vp_token&response_mode=direct_post
    walletUrl:
      description: Opens the request in the web wallet.
      type: string
      x-secret: true
      maxLength: 2100
      example: https://handover.example.com/wallet#request=Xk3v9QpL2mWc7RbYd1HsTg
    qrCode:
      description: 'While pending: `walletUrl` as a QR code, an SVG image in a `data:` URL.'
      type: string
      x-secret: true
      maxLength: 60000
      example: data:image/svg+xml;base64,PHN2Zy8+
    walletAppQrCode:
      description: >-
        `requestUri` as a QR code of the same form, for a driver who uses a wallet app. It is dense, so show it at least
        450 pixels wide. It is large too, so only the answer that creates the verification has it.
      type: string
      x-secret: true
      maxLength: 200000
      example: data:image/svg+xml;base64,PHN2Zy8+
    authorizationId:
      description: 'When approved: the authorization to release.'
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    holderId:
      description: 'When approved: the driver, by the key that the caller knows and sends with the release.'
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    driverName:
      description: 'When approved: the name on the roster, if it has one.'
      type: string
      maxLength: 200
      example: Driver 417
    makeModel:
      description: 'When approved: the vehicle''s make and model, if the authorization has one.'
      type: string
      maxLength: 200
      example: 2022 Ford F-150
    codeDelivery:
      $ref: messages.yaml#/CodeDelivery
    reasons:
      description: 'When denied: why, the most telling first.'
      type: array
      minItems: 1
      maxItems: 20
      items:
        $ref: '#/DenialReason'
    blockers:
      description: 'With `VEHICLE_ON_HOLD`: what holds the vehicle.'
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 500
      example: [Title pending]
    walletError:
      description: >-
        With `WALLET_ERROR`: the error code that the wallet sent, or `unreadable` if it has not the form of one. It is
        the phone's word.
      type: string
      pattern: ^[A-Za-z0-9_.-]+$
      maxLength: 64
      example: vp_formats_not_supported
    createdAt:
      description: When the gate asked.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    expiresAt:
      description: Until when a wallet may answer.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:05:00Z'
    decidedAt:
      description: When it was approved or denied.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    carrier:
      $ref: authorizations.yaml#/NamedCarrier
    brokerName:
      description: 'Where the authorization names a `carrier` other than its owner: that owner.'
      type: string
      maxLength: 200
      example: Example Brokers
    vehicles:
      description: >-
        When the phone answered for a load: a verdict for each of its vehicles, this one too, in the load's order. The
        members above are only about `vin`, but `carrier` is there if any vehicle is approved.
      type: array
      maxItems: 30
      items:
        $ref: '#/VehicleVerdict'

VehicleVerdict:
  description: The answer for one vehicle of a load. It is a verification of its own, which can be read and withdrawn.
  type: object
  required: [verificationId, vin, makeModel, status, released]
  properties:
    verificationId:
      description: Its id.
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
    makeModel:
      description: What the vehicle is.
      type: string
      maxLength: 200
      example: 2022 Ford F-150
    status:
      $ref: '#/VerificationStatus'
    authorizationId:
      description: 'When approved: the authorization to release.'
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    holderId:
      description: 'When approved: the driver, by the key that the caller knows and sends with the release.'
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    driverName:
      description: 'When approved: the name on the roster, if it has one.'
      type: string
      maxLength: 200
      example: Driver 417
    reasons:
      description: 'When denied: why, the most telling first.'
      type: array
      minItems: 1
      maxItems: 20
      items:
        $ref: '#/DenialReason'
    blockers:
      description: 'With `VEHICLE_ON_HOLD`: what holds the vehicle.'
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 500
      example: [Title pending]
    released:
      description: Whether its authorization has released it by now.
      type: boolean
      example: false

GateRequest:
  description: What a gate asks, for the driver to consent to.
  type: object
  required: [requestUri, vin, site, verifierName, expiresAt]
  properties:
    requestUri:
      description: The OpenID4VP request.
      type: string
      x-secret: true
      maxLength: 12000
      example: openid4vp://?response_type=vp_token&response_mode=direct_post
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    site:
      description: The facility's name, or the origin as the gate gave it.
      type: string
      maxLength: 500
      example: Commerce Street Auction
    verifierName:
      description: The name of the client that asks.
      type: string
      maxLength: 200
      example: Example Yards
    expiresAt:
      description: Until when it may be answered.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
