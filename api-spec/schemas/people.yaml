# People, their passkeys and sessions, and paired tablets.

UserRole:
  description: >-
    What a person does, which stands for scopes: `custody` for a `dispatcher`, `yard` for a `clerk` and `gate` for a
    `guard`. A `manager` has all of the client's scopes, and manages its people and tablets.
  type: string
  enum: [manager, dispatcher, clerk, guard]

CreateUserRequest:
  description: Someone who works for the client.
  type: object
  additionalProperties: false
  required: [name, role]
  properties:
    name:
      description: The name that the audit shows.
      type: string
      minLength: 1
      maxLength: 200
      example: Night dispatcher
    role:
      $ref: '#/UserRole'

UpdateUserRequest:
  description: What to change about a person.
  type: object
  additionalProperties: false
  properties:
    name:
      description: The name that the audit shows.
      type: string
      minLength: 1
      maxLength: 200
      example: Night dispatcher
    role:
      $ref: '#/UserRole'

InviteManagerRequest:
  description: Someone who is to manage a client.
  type: object
  additionalProperties: false
  required: [name]
  properties:
    name:
      description: The name that the audit shows.
      type: string
      minLength: 1
      maxLength: 200
      example: Night dispatcher

User:
  description: A person who acts for a client, within the scopes of a role.
  type: object
  required: [id, name, role, scopes, passkeys, sessions, createdAt]
  properties:
    id:
      description: The person's id, which the audit and events give as the actor's.
      type: string
      format: uuid
      maxLength: 36
      example: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418
    name:
      description: The name that the audit shows.
      type: string
      minLength: 1
      maxLength: 200
      example: Night dispatcher
    role:
      $ref: '#/UserRole'
    scopes:
      description: What the role stands for.
      type: array
      maxItems: 5
      items:
        $ref: access.yaml#/Scope
      example: [custody]
    passkeys:
      description: Their passkeys, oldest first. Without one they cannot sign in.
      type: array
      maxItems: 20
      items:
        $ref: '#/Passkey'
    sessions:
      description: Where they are signed in, newest first. A further session ends the oldest.
      type: array
      maxItems: 20
      items:
        $ref: '#/UserSession'
    inviteUrl:
      description: Where the person makes a passkey. Shown once, when it is made.
      type: string
      x-secret: true
      maxLength: 2100
      example: https://handover.example.com/console#join=Jn5wR8cT1yLq6VbXe3KdZA
    qrCode:
      description: >-
        `inviteUrl` as a QR code: an SVG image in a `data:` URL.
      type: string
      x-secret: true
      maxLength: 60000
      example: data:image/svg+xml;base64,PHN2Zy8+
    inviteExpiresAt:
      description: When their link lapses. Absent if none is waiting to be used.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    createdAt:
      description: When they were added.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

UserPage:
  description: A page of people, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/User'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M

Passkey:
  description: A key on one of a person's devices, or in their password manager.
  type: object
  required: [id, device, createdAt, lastUsedAt]
  properties:
    id:
      description: The passkey's id.
      type: string
      format: uuid
      maxLength: 36
      example: 2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64
    device:
      description: The device that made it, in its own words.
      type: string
      maxLength: 100
      example: Chrome on Android
    createdAt:
      description: When it was made.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    lastUsedAt:
      description: When it last began a session.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

UserSession:
  description: One sign-in of a person.
  type: object
  required: [id, passkeyId, device, createdAt, expiresAt]
  properties:
    id:
      description: The session's id.
      type: string
      format: uuid
      maxLength: 36
      example: b90d47e3-61af-4c28-85d9-3f7a1e2c6b05
    passkeyId:
      description: The passkey that began it.
      type: string
      format: uuid
      maxLength: 36
      example: 2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64
    device:
      description: The device that signed in, in its own words.
      type: string
      maxLength: 100
      example: Chrome on Android
    createdAt:
      description: When it began.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    expiresAt:
      description: When it ends by itself.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

CreatePairingRequest:
  description: A tablet for a gate.
  type: object
  additionalProperties: false
  required: [name, facilityId]
  properties:
    name:
      description: What the audit calls the tablet.
      type: string
      minLength: 1
      maxLength: 200
      example: North gate tablet
    facilityId:
      description: The facility whose gate it stands at.
      type: string
      minLength: 1
      maxLength: 100
      example: LOC-AUCTION-DALLAS

Pairing:
  description: A tablet at a gate, or the wait for one.
  type: object
  required: [id, name, facilityId, createdBy, createdAt]
  properties:
    id:
      description: The pairing's id, which becomes that of the tablet's access key.
      type: string
      format: uuid
      maxLength: 36
      example: e4a8b1c6-3d72-4f95-a0b8-16c9d5e7f203
    name:
      description: What the audit calls the tablet.
      type: string
      minLength: 1
      maxLength: 200
      example: North gate tablet
    facilityId:
      description: The facility whose gate it stands at.
      type: string
      minLength: 1
      maxLength: 100
      example: LOC-AUCTION-DALLAS
    pairingUrl:
      description: Pairs the tablet that opens it. Shown once, like the two codes.
      type: string
      x-secret: true
      maxLength: 2100
      example: https://handover.example.com/gate#pair=Pw4hN7sB2xGm9TcYf6RaLQ
    qrCode:
      description: >-
        `pairingUrl` as a QR code: an SVG image in a `data:` URL.
      type: string
      x-secret: true
      maxLength: 60000
      example: data:image/svg+xml;base64,PHN2Zy8+
    shortCode:
      description: To type on the gate's sign-in page. Case, spaces and hyphens do not matter.
      type: string
      x-secret: true
      maxLength: 9
      example: K7QM-4XWD
    expiresAt:
      description: When the link and the codes lapse. Absent once a tablet is paired.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    pairedAt:
      description: When a tablet took it.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    createdBy:
      description: The name of the person or company that made it.
      type: string
      maxLength: 200
      example: Yard manager
    createdAt:
      description: When it was made.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

PairingPage:
  description: A page of pairings, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/Pairing'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M

PasskeyChallengeRequest:
  description: Without an invitation, it asks to sign in.
  type: object
  additionalProperties: false
  properties:
    invitation:
      description: What follows `#join=` in an invitation's link.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 100
      example: Jn5wR8cT1yLq6VbXe3KdZA

PasskeyChallenge:
  description: What WebAuthn's `create` and `get` need.
  type: object
  required: [challenge, rpId, pagesAt]
  properties:
    challenge:
      description: What the passkey signs, in base64url.
      type: string
      maxLength: 100
      example: c2lnbi10aGlzLWV4YW1wbGU
    rpId:
      description: The host name that passkeys belong to.
      type: string
      maxLength: 300
      example: handover.example.com
    pagesAt:
      description: >-
        Where the pages must be opened for a passkey to work. It is the public URL, with `localhost` for a loopback address.
      type: string
      maxLength: 2000
      example: https://handover.example.com
    invitee:
      $ref: '#/Invitee'

Invitee:
  description: Whom an invitation is for.
  type: object
  required: [userId, name, role, company, credentialIds]
  properties:
    userId:
      description: The person. Its text is the passkey's user handle.
      type: string
      format: uuid
      maxLength: 36
      example: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418
    name:
      description: The name that the audit shows.
      type: string
      minLength: 1
      maxLength: 200
      example: Night dispatcher
    role:
      $ref: '#/UserRole'
    company:
      description: The client's name.
      type: string
      maxLength: 200
      example: Example Transport
    credentialIds:
      description: The passkeys that they have, in base64url, so that a device does not replace its own.
      type: array
      maxItems: 20
      items:
        type: string
        maxLength: 1400
      example: [YS1wYXNza2V5]

CreatePasskeyRequest:
  description: An invitation, and the browser's answer to WebAuthn's `create`.
  type: object
  additionalProperties: false
  required: [invitation, device, clientData, attestation]
  properties:
    invitation:
      description: What follows `#join=` in an invitation's link.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 100
      example: Jn5wR8cT1yLq6VbXe3KdZA
    device:
      description: What the person would call this device.
      type: string
      minLength: 1
      maxLength: 100
      example: Chrome on Android
    clientData:
      description: The browser's `clientDataJSON`, in base64url.
      type: string
      pattern: ^[A-Za-z0-9_-]+$
      minLength: 1
      maxLength: 4000
      example: eyJ0eXBlIjoid2ViYXV0aG4ifQ
    attestation:
      description: Its `attestationObject`, in base64url.
      type: string
      pattern: ^[A-Za-z0-9_-]+$
      minLength: 1
      maxLength: 30000
      example: o2NmbXRkbm9uZQ

CreateUserSessionRequest:
  description: The browser's answer to WebAuthn's `get`.
  type: object
  additionalProperties: false
  required: [device, credentialId, clientData, authenticatorData, signature]
  properties:
    device:
      description: What the person would call this device.
      type: string
      minLength: 1
      maxLength: 100
      example: Chrome on Android
    credentialId:
      description: The passkey's `rawId`, in base64url.
      type: string
      pattern: ^[A-Za-z0-9_-]+$
      minLength: 1
      maxLength: 1400
      example: YS1wYXNza2V5
    clientData:
      description: The browser's `clientDataJSON`, in base64url.
      type: string
      pattern: ^[A-Za-z0-9_-]+$
      minLength: 1
      maxLength: 4000
      example: eyJ0eXBlIjoid2ViYXV0aG4ifQ
    authenticatorData:
      description: Its `authenticatorData`, in base64url.
      type: string
      pattern: ^[A-Za-z0-9_-]+$
      minLength: 1
      maxLength: 4000
      example: SZYN5YgOjGh0NBcP
    signature:
      description: Its `signature`, in base64url.
      type: string
      pattern: ^[A-Za-z0-9_-]+$
      minLength: 1
      maxLength: 2000
      example: MEUCIQDx

SignInCode:
  description: A code that works once.
  type: object
  additionalProperties: false
  required: [code]
  properties:
    code:
      description: What follows `=` in the link, or a pairing's short code.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 100
      example: K7QM-4XWD

SignedIn:
  description: A token that was earned without a secret.
  type: object
  required: [accessToken, expiresAt]
  properties:
    accessToken:
      description: >-
        To send as `Authorization: Bearer`. It cannot be renewed.
      type: string
      x-secret: true
      maxLength: 4000
      example: eyJhbGciOiJIUzI1NiJ9.e30.c2lnbmF0dXJl
    expiresAt:
      description: When it lapses.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
