# Invitations, credentials on phones, and the keys that sign them.

Invitation:
  description: What a driver needs to collect a credential. The link and the code are shown only here.
  type: object
  required: [walletUrl, credentialOfferUri, txCode, expiresAt, qrCode]
  properties:
    walletUrl:
      description: Opens the web wallet on the driver's phone.
      type: string
      x-secret: true
      maxLength: 2100
      example: https://handover.example.com/wallet#invitation=Xk3v9QpL2mWc7RbYd1HsTg
    credentialOfferUri:
      description: The same offer for a wallet app, by OpenID4VCI.
      type: string
      x-secret: true
      maxLength: 8000
      example: openid-credential-offer://?credential_offer=%7B%7D
    txCode:
      description: Pass it on by another channel than the link. Five wrong tries void the invitation.
      type: string
      x-secret: true
      pattern: ^[0-9]{6}$
      maxLength: 6
      example: '408217'
    expiresAt:
      description: In 24 hours, or when the authorization or credential lapses if that is sooner.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    qrCode:
      description: '`walletUrl` as a QR code: an SVG image in a `data:` URL.'
      type: string
      x-secret: true
      maxLength: 60000
      example: data:image/svg+xml;base64,PHN2Zy8+
    walletAppQrCode:
      description: '`credentialOfferUri` as a QR code of the same form, for a driver who uses a wallet app.'
      type: string
      x-secret: true
      maxLength: 200000
      example: data:image/svg+xml;base64,PHN2Zy8+

Pickup:
  description: What a custody credential lets its holder collect.
  type: object
  required: [vin, origin, destination]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    makeModel:
      description: Its make and model.
      type: string
      maxLength: 200
      example: 2022 Ford F-150
    origin:
      description: Where it waits.
      type: string
      maxLength: 1000
      example: 4120 Commerce St, Dallas, TX 75226
    destination:
      description: Where it goes.
      type: string
      maxLength: 500
      example: 900 Harbor Rd, Tulsa, OK 74103

CredentialSummary:
  description: A credential as its holder sees it.
  type: object
  required: [docType, issuedFor, validUntil]
  properties:
    docType:
      description: The mDoc document type, which is also its `credential_configuration_id`.
      type: string
      maxLength: 100
      example: com.coxautoinc.vecu.custody.1
    issuedFor:
      description: The name of the client that it comes from.
      type: string
      maxLength: 200
      example: Example Transport
    validUntil:
      description: When it lapses.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    pickup:
      $ref: '#/Pickup'
    loadId:
      description: The load that its pickup belongs to, if any.
      type: string
      format: uuid
      maxLength: 36
      example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3
    pickups:
      description: 'In the preview of a load''s invitation: every pickup that it is for. `pickup` is the first.'
      type: array
      maxItems: 30
      items:
        $ref: '#/Pickup'

HolderProofRequest:
  description: A request that a phone signs with the key that its credential is bound to.
  type: object
  additionalProperties: false
  required: [proof]
  properties:
    proof:
      description: >-
        An ES256 JWT of type `handover-holder+jwt` with the device's public key as `jwk`. Its claims are `sub` (the
        credential's id), `aud` (the URL of the operation), `iat`, and a `nonce` from the nonce endpoint.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 4096
      example: eyJhbGciOiJFUzI1NiJ9.e30.c2ln

HeldCredentialStatus:
  description: >-
    Whether a phone's credential still counts. `replaced` means that a newer invitation voided this device, `removed`
    that the holder gave it up, and `released` that the gate has let the vehicle go with this holder.
  type: string
  enum: [active, released, revoked, expired, replaced, removed]

HeldCredentialState:
  description: The present state of a credential on a phone.
  type: object
  required: [credentialId, status]
  properties:
    credentialId:
      description: The credential. It changes when a newer one supersedes it.
      type: string
      format: uuid
      maxLength: 36
      example: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    status:
      $ref: '#/HeldCredentialStatus'
    summary:
      $ref: '#/CredentialSummary'
    mdoc:
      description: The credential that supersedes the one asked about, as base64url `IssuerSigned`.
      type: string
      x-secret: true
      maxLength: 32768
      example: ompuYW1lU3BhY2Vz
    journey:
      $ref: '#/HeldJourney'

HeldJourney:
  description: A vehicle's journey as its driver sees it. Only a phone that may still collect or carry it is told.
  type: object
  required: [state, destination, needsRelease, stepsLeft]
  properties:
    state:
      $ref: loads.yaml#/VehicleState
    destination:
      description: The only valid destination, with a facility's id spelt out.
      type: string
      maxLength: 1000
      example: 900 Harbor Rd, Tulsa, OK 74103
    destinationChange:
      $ref: receivers.yaml#/DestinationChange
    deliverBy:
      description: When it is due there.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-06T22:00:00Z'
    needsRelease:
      description: Whether a gate has yet to release it before its pickup counts.
      type: boolean
      example: true
    stepsLeft:
      description: The steps that this phone has yet to report, or may.
      type: array
      maxItems: 3
      items:
        $ref: authorizations.yaml#/TransferType
      example: [PICKUP, CHECKPOINT, DELIVERY]

PhoneStepRequest:
  description: A step that a phone signed when it happened, with or without a signal.
  type: object
  additionalProperties: false
  required: [step]
  properties:
    step:
      description: >-
        An ES256 JWT of type `handover-step+jwt` with the device's public key as `jwk`. Its claims are `sub` (the
        credential's id), `jti` (a UUID, by which it counts once), `step` (`PICKUP`, `CHECKPOINT` or `DELIVERY`), `iat`,
        and optionally `latitude` with `longitude`, and the `destination` that the phone showed.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 8192
      example: eyJhbGciOiJFUzI1NiJ9.e30.c2ln
    sentAt:
      description: What the phone's clock shows now. The step's time is corrected by that clock's error.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

IssuerKey:
  description: A key that signs, or once signed, mDocs and status lists.
  type: object
  required: [keyId, current, certificate, rootCertificate, createdAt]
  properties:
    keyId:
      description: Its id.
      type: string
      format: uuid
      maxLength: 36
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    current:
      description: Whether it signs now. What an earlier key signed stays good.
      type: boolean
      example: true
    certificate:
      description: Its X.509 certificate, as base64 DER.
      type: string
      maxLength: 4096
      example: MIIBszCCAVmgAwIBAgIU
    rootCertificate:
      description: The certificate that vouches for it, as base64 DER. Rotation keeps this trust anchor.
      type: string
      maxLength: 4096
      example: MIIBmTCCAT6gAwIBAgIU
    createdAt:
      description: When it was made.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

IssuerKeyPage:
  description: A page of issuer keys, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The keys.
      type: array
      maxItems: 100
      items:
        $ref: '#/IssuerKey'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M
