# Transfers and the ledger.

CreateTransferRequest:
  description: A step of a vehicle's journey.
  type: object
  additionalProperties: false
  required: [vin, transferType, credentialId, location]
  example:
    vin: 1FTFW1E58NFA10234
    transferType: PICKUP
    credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    location: 4120 Commerce St, Dallas, TX 75226
  properties:
    vin:
      description: The vehicle's VIN of 17 characters, as typed, pasted or scanned from a barcode or a door label's QR code.
      type: string
      format: vin
      maxLength: 500
      example: 1FTFW1E58NFA10234
    transferType:
      $ref: authorizations.yaml#/TransferType
    credentialId:
      description: The credential of the driver who takes or has the vehicle, in any id form.
      type: string
      minLength: 1
      maxLength: 64
      example: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    toCredentialId:
      description: 'For a `HANDOFF` only: the credential of the driver who takes over.'
      type: string
      minLength: 1
      maxLength: 64
      example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
    location:
      description: >-
        Where it happened, as free text. One of the form `lat,lng` is a position, and is compared with the origin or the
        destination.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    timestamp:
      description: When it happened, by the reporter's clock. The default is now.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    metadata:
      description: Notes that the ledger keeps with the step. Names have 1 to 64 characters.
      type: object
      maxProperties: 50
      additionalProperties:
        type: string
        maxLength: 500
      example:
        odometer: '41870'

Transfer:
  description: The ledger's receipt for a step.
  type: object
  required: [transferId, sessionId, vin, transferType, sequence, eventHash, previousHash, timestamp]
  properties:
    transferId:
      description: Its id.
      type: string
      format: uuid
      maxLength: 36
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    sessionId:
      description: The custody session, from pickup to delivery.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    transferType:
      $ref: authorizations.yaml#/TransferType
    sequence:
      description: Its place in the chain, from 1.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    eventHash:
      description: The hash of its ledger entry.
      type: string
      pattern: ^0x[0-9a-f]{64}$
      maxLength: 66
      example: '0x5b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c07'
    previousHash:
      description: The hash of the entry before. Null for the first.
      type: string
      pattern: ^0x[0-9a-f]{64}$
      maxLength: 66
      example: '0x5b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c07'
      nullable: true
    timestamp:
      description: When it happened.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    warnings:
      description: 'Doubts that did not stop it: its time, its place, or a hold placed since.'
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 500
      example: []
    positionChecked:
      description: Whether both its position and the authorization's place for it were known, and so compared.
      type: boolean
      example: true

LedgerEntryType:
  description: >-
    What a ledger entry records. `VOID` takes back a release, and `ABANDONMENT` closes a session whose delivery was
    never reported. `REDIRECTION` is the owner's change of the destination, and `CONFIRMATION` and `DISPUTE` are the
    receiver's word.
  type: string
  enum: [RELEASE, PICKUP, CHECKPOINT, HANDOFF, DELIVERY, VOID, ABANDONMENT, REDIRECTION, CONFIRMATION, DISPUTE]

LedgerEntry:
  description: >-
    One link of a chain. `eventHash` is `0x` and the hex SHA-256 of the RFC 8785 form of all the other members.
  type: object
  required: [sequence, vin, transferType, transferId, authorizationId, holderId, toCustodian, location, recordedBy, timestamp,
    recordedAt, previousHash, eventHash]
  properties:
    sequence:
      description: Its place in the chain, from 1.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    transferType:
      $ref: '#/LedgerEntryType'
    transferId:
      description: The id of the transfer or release.
      type: string
      format: uuid
      maxLength: 36
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    authorizationId:
      description: The authorization under which the vehicle is held after this entry.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    sessionId:
      description: The custody session. A release has none.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    holderId:
      description: The driver who has the vehicle after this entry.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    fromCustodian:
      description: The credential that had the vehicle before. A release and a pickup have none.
      type: string
      format: uuid
      maxLength: 36
      example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
    toCustodian:
      description: The credential that has it after. On an operator's chain, a stand-in that only this operator gets.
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
    latitude:
      description: Where a release happened, if the gate said.
      type: number
      format: double
      minimum: -90
      maximum: 90
      example: 32.7845
    longitude:
      description: Where a release happened, if the gate said.
      type: number
      format: double
      minimum: -180
      maximum: 180
      example: -96.7712
    releaseMethod:
      $ref: releases.yaml#/ReleaseMethod
    override:
      $ref: releases.yaml#/ReleaseOverride
    metadata:
      description: The notes sent with the step.
      type: object
      maxProperties: 50
      additionalProperties:
        type: string
        maxLength: 500
      example:
        odometer: '41870'
    recordedBy:
      description: The client that reported it.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    timestamp:
      description: >-
        When the reporter says it happened. RFC 3339 text, typed as a plain string so that clients keep the hashed characters.
      type: string
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    recordedAt:
      description: >-
        When the server wrote it. RFC 3339 text, typed as a plain string so that clients keep the hashed characters.
      type: string
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    previousHash:
      description: The hash of the entry before. Null for the first.
      type: string
      pattern: ^0x[0-9a-f]{64}$
      maxLength: 66
      example: '0x5b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c07'
      nullable: true
    eventHash:
      description: The hash of this entry.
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
    positionChecked:
      description: Whether both its position and the authorization's place for it were known, and so compared.
      type: boolean
      example: true
    releaseId:
      description: 'For a `VOID`: the release.'
      type: string
      format: uuid
      maxLength: 36
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    reason:
      description: 'For a `VOID` or a `REDIRECTION`: why.'
      type: string
      maxLength: 400
      example: The wrong vehicle was brought to the gate.
    destination:
      description: 'For a `REDIRECTION`: the new destination, which is also its `location`.'
      type: string
      maxLength: 500
      example: 900 Harbor Rd, Tulsa, OK 74103
    previousDestination:
      description: 'For a `REDIRECTION`: the old one.'
      type: string
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230
    deviceKey:
      description: >-
        For a step that the driver's phone signed: the RFC 7638 thumbprint of its key.
      type: string
      maxLength: 43
      example: NzbLsXh8uDCcd-6MNwXF4W_7noWXFZAfHkxZsRGC9Xs
    deviceTime:
      description: >-
        For such a step: what the phone's own clock showed. RFC 3339 text.
      type: string
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    notes:
      description: >-
        For a `CONFIRMATION` or a `DISPUTE`: the receiver's notes on the vehicle.
      type: string
      maxLength: 1000
      example: Scratch on the left rear door.
    missing:
      description: 'For a `DISPUTE`: whether it says that the vehicle has not come.'
      type: boolean
      example: false
    linkMadeBy:
      description: >-
        For the receiver's word: the id of the key or person that made its link.
      type: string
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    linkSent:
      description: >-
        For the receiver's word: whether the server sent the link. If not, its maker was given it, and could have used
        it.
      type: boolean
      example: true
    nameHashes:
      description: >-
        For each of `carrier`, `hauler`, `driver`, `keeper`, `actor`, `receiver`, `linkMaker` and `linkSentTo` whose name or
        address was known: `0x` and the hex SHA-256 of a salt followed by the name, in UTF-8.
      type: object
      maxProperties: 10
      additionalProperties:
        type: string
        maxLength: 66
      example:
        driver: '0x5b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c075b1e9c07'

CustodyHistory:
  description: A page of the client's chain for a vehicle, oldest first.
  type: object
  required: [vin, items, signedHead]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    items:
      description: The entries of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/LedgerEntry'
    nextToken:
      description: Fetches the next page. Absent on the last, whose `signedHead` covers all the pages.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M
    signedHead:
      description: >-
        A compact JWS (ES256) over `vin`, `clientId`, `length` and `lastHash`. Its key is at `/.well-known/jwks.json`.
      type: string
      maxLength: 2000
      example: eyJhbGciOiJFUzI1NiJ9.e30.c2lnbmF0dXJl
    names:
      description: 'With `includeNames`: the names behind this page''s `nameHashes`, but for any that were erased.'
      type: array
      maxItems: 1000
      items:
        $ref: '#/LedgerName'

CustodyState:
  description: Released and awaiting pickup, on the road, delivered, or with its release voided.
  type: string
  enum: [RELEASED, IN_TRANSIT, DELIVERED, VOIDED]

CustodyStatus:
  description: Who has a vehicle now, by the client's own chain.
  type: object
  required: [vin, status, authorizationId, currentCustodian, holderId, location, lastTransferType, updatedAt]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    status:
      $ref: '#/CustodyState'
    authorizationId:
      description: The authorization under which it is held.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    sessionId:
      description: The custody session. Absent before pickup.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    currentCustodian:
      description: The credential of the driver who has it, or who delivered it.
      type: string
      format: uuid
      maxLength: 36
      example: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    holderId:
      description: That driver's mapped key.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    location:
      description: Where it was last reported.
      type: string
      minLength: 1
      maxLength: 500
      example: 4120 Commerce St, Dallas, TX 75226
    lastTransferType:
      $ref: '#/LedgerEntryType'
    updatedAt:
      description: When it was last reported.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

ChainVerification:
  description: The result of checking a chain against its hashes and its signed head.
  type: object
  required: [vin, valid, entries, firstBadSequence]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    valid:
      description: Whether the chain is whole.
      type: boolean
      example: true
    entries:
      description: How many entries are stored.
      type: integer
      format: int32
      minimum: 0
      maximum: 2147483647
      example: 3
    firstBadSequence:
      description: The first entry that is changed, missing or not covered by the head. Null when valid.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      nullable: true
      example: null

LedgerKey:
  description: A public key that signs chain heads, as a JWK.
  type: object
  required: [kty, crv, alg, use, kid, x, y]
  properties:
    kty:
      description: The key type, `EC`.
      type: string
      maxLength: 10
      example: EC
    crv:
      description: The curve, `P-256`.
      type: string
      maxLength: 10
      example: P-256
    alg:
      description: The algorithm, `ES256`.
      type: string
      maxLength: 10
      example: ES256
    use:
      description: Its use, `sig`.
      type: string
      maxLength: 10
      example: sig
    kid:
      description: Its RFC 7638 thumbprint.
      type: string
      maxLength: 100
      example: bGVkZ2VyLWtleS10aHVtYnByaW50
    x:
      description: The point's x, in base64url.
      type: string
      maxLength: 100
      example: eC1vZi10aGUtcG9pbnQ
    y:
      description: The point's y, in base64url.
      type: string
      maxLength: 100
      example: eS1vZi10aGUtcG9pbnQ

LedgerKeySet:
  description: The ledger's public keys, as a JWK Set.
  type: object
  required: [keys]
  properties:
    keys:
      description: The keys.
      type: array
      maxItems: 100
      items:
        $ref: '#/LedgerKey'

LedgerName:
  description: A name that an entry commits to, with the salt that proves it.
  type: object
  required: [sequence, role, name, salt]
  properties:
    sequence:
      description: The entry.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    role:
      description: Its key in the entry's `nameHashes`.
      type: string
      maxLength: 40
      example: driver
    name:
      description: The name.
      type: string
      maxLength: 200
      example: Driver 417
    salt:
      description: 'The text that is hashed in front of it: always 22 characters.'
      type: string
      x-secret: true
      maxLength: 22
      example: Xk3v9QpL2mWc7RbYd1HsTg
