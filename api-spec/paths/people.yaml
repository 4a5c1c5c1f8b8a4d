# People, their passkeys and sessions, paired tablets, and the open routes by which each signs in.

users:
  post:
    operationId: createUser
    tags: [Users]
    summary: Invite a person
    description: >-
      The answer alone shows `inviteUrl`, where the person makes a passkey. It works once, within 24 hours. The client
      `admin` has only managers.
    security:
      - oauth2: []
    x-managers-only: true
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/people.yaml#/CreateUserRequest
    responses:
      '201':
        description: The person, with their invitation.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/User
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/ManagersOnly
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '422':
        $ref: common.yaml#/IdempotencyKeyReused
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  get:
    operationId: listUsers
    tags: [Users]
    summary: List people
    description: Lists the client's people, each with their passkeys and sessions.
    security:
      - oauth2: []
    x-managers-only: true
    parameters:
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of people.
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/UserPage
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/ManagersOnly
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

user:
  get:
    operationId: getUser
    tags: [Users]
    summary: Get a person
    description: A manager gets any of the client's people, and everyone else only themselves.
    security:
      - oauth2: []
    parameters:
      - name: id
        in: path
        required: true
        description: The person.
        schema:
          type: string
          maxLength: 64
          example: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418
    responses:
      '200':
        description: The person.
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/User
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`USER_NOT_FOUND`.'
        x-error-codes: [USER_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  patch:
    operationId: updateUser
    tags: [Users]
    summary: Change a person
    description: >-
      A new role counts on the person's next call. The unused links of someone who stops being a manager, to people and
      tablets, end.
    security:
      - oauth2: []
    x-managers-only: true
    parameters:
      - name: id
        in: path
        required: true
        description: The person.
        schema:
          type: string
          maxLength: 64
          example: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/people.yaml#/UpdateUserRequest
        application/merge-patch+json:
          schema:
            $ref: ../schemas/people.yaml#/UpdateUserRequest
    responses:
      '200':
        description: The person.
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/User
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/ManagersOnly
      '404':
        description: '`USER_NOT_FOUND`.'
        x-error-codes: [USER_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`LAST_MANAGER`. The caller is this person, and no other manager has a passkey.'
        x-error-codes: [LAST_MANAGER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  delete:
    operationId: deleteUser
    tags: [Users]
    summary: Remove a person
    description: Their next call is refused, and their unused links to people and tablets end. The audit keeps their name.
    security:
      - oauth2: []
    x-managers-only: true
    parameters:
      - name: id
        in: path
        required: true
        description: The person.
        schema:
          type: string
          maxLength: 64
          example: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418
      - $ref: common.yaml#/VoidInvitations
    responses:
      '204':
        description: The person is gone.
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/ManagersOnly
      '404':
        description: '`USER_NOT_FOUND`.'
        x-error-codes: [USER_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`LAST_MANAGER`. The caller is this person, and no other manager has a passkey.'
        x-error-codes: [LAST_MANAGER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

invitation:
  post:
    operationId: reinviteUser
    tags: [Users]
    summary: Invite a person again
    description: >-
      For someone who has lost their device or their link. All their passkeys, sessions and unused links end at once.
    security:
      - oauth2: []
    x-managers-only: true
    parameters:
      - name: id
        in: path
        required: true
        description: The person.
        schema:
          type: string
          maxLength: 64
          example: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418
      - $ref: common.yaml#/IdempotencyKey
    responses:
      '201':
        description: The person, with their new invitation.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/User
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/ManagersOnly
      '404':
        description: '`USER_NOT_FOUND`.'
        x-error-codes: [USER_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '422':
        $ref: common.yaml#/IdempotencyKeyReused
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

managers:
  post:
    operationId: inviteManager
    tags: [Users]
    summary: Invite a client's manager
    description: >-
      Lets a company start without a secret, or go on after it has lost its last manager. It is written in that client's
      audit too.
    security:
      - oauth2: [admin]
    parameters:
      - name: clientId
        in: path
        required: true
        description: The client.
        schema:
          type: string
          maxLength: 64
          example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/people.yaml#/InviteManagerRequest
    responses:
      '201':
        description: The manager, with their invitation.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/User
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`CLIENT_NOT_FOUND`.'
        x-error-codes: [CLIENT_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '422':
        $ref: common.yaml#/IdempotencyKeyReused
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

deviceLink:
  post:
    operationId: createDeviceLink
    tags: [Passkeys]
    summary: Add a device
    description: >-
      Gives a person a link at which to make one more passkey. Only they can ask for it. It works once, within ten minutes
      and while the session that asked lasts.
    security:
      - oauth2: []
    parameters:
      - name: id
        in: path
        required: true
        description: The person.
        schema:
          type: string
          maxLength: 64
          example: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418
      - $ref: common.yaml#/IdempotencyKey
    responses:
      '201':
        description: The person, with the link as `inviteUrl`.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/User
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`USER_NOT_FOUND`.'
        x-error-codes: [USER_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '422':
        $ref: common.yaml#/IdempotencyKeyReused
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

passkey:
  delete:
    operationId: deletePasskey
    tags: [Passkeys]
    summary: Remove a passkey
    description: For its owner or a manager. The sessions that it began end with it.
    security:
      - oauth2: []
    parameters:
      - name: id
        in: path
        required: true
        description: The passkey.
        schema:
          type: string
          maxLength: 64
          example: 2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64
    responses:
      '204':
        description: The passkey is gone.
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`PASSKEY_NOT_FOUND`.'
        x-error-codes: [PASSKEY_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

session:
  delete:
    operationId: endUserSession
    tags: [Passkeys]
    summary: End a session
    description: For its owner or a manager. Its token is refused on the next call.
    security:
      - oauth2: []
    parameters:
      - name: id
        in: path
        required: true
        description: The session.
        schema:
          type: string
          maxLength: 64
          example: b90d47e3-61af-4c28-85d9-3f7a1e2c6b05
    responses:
      '204':
        description: The session has ended.
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`USER_SESSION_NOT_FOUND`.'
        x-error-codes: [USER_SESSION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

pairings:
  post:
    operationId: createPairing
    tags: [Pairings]
    summary: Pair a tablet
    description: >-
      The answer alone shows a link, its QR code and a short code. One of them works once, within ten minutes, and makes the
      tablet a `gate` key for that facility alone. The caller must operate the facility.
    security:
      - oauth2: []
    x-managers-only: true
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/people.yaml#/CreatePairingRequest
    responses:
      '201':
        description: The pairing, with its link and codes.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/Pairing
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`MANAGER_REQUIRED`, `NOT_SITE_KEEPER` or `INSUFFICIENT_SCOPE`.'
        x-error-codes: [MANAGER_REQUIRED, NOT_SITE_KEEPER, INSUFFICIENT_SCOPE]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: '`FACILITY_NOT_FOUND`.'
        x-error-codes: [FACILITY_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '422':
        $ref: common.yaml#/IdempotencyKeyReused
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  get:
    operationId: listPairings
    tags: [Pairings]
    summary: List tablets
    description: Lists the paired tablets, and the pairings that still wait for one.
    security:
      - oauth2: []
    x-managers-only: true
    parameters:
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of pairings.
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/PairingPage
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/ManagersOnly
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

pairing:
  delete:
    operationId: deletePairing
    tags: [Pairings]
    summary: Unpair a tablet
    description: The tablet's next call is refused. A pairing that still waits is cancelled.
    security:
      - oauth2: []
    x-managers-only: true
    parameters:
      - name: id
        in: path
        required: true
        description: The pairing.
        schema:
          type: string
          maxLength: 64
          example: e4a8b1c6-3d72-4f95-a0b8-16c9d5e7f203
    responses:
      '204':
        description: The pairing is gone.
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/ManagersOnly
      '404':
        description: '`PAIRING_NOT_FOUND`.'
        x-error-codes: [PAIRING_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

challenges:
  post:
    operationId: createPasskeyChallenge
    tags: [SignIn]
    summary: Get a challenge for a passkey
    description: >-
      Gives what a browser needs to use a passkey or, with an invitation, to make one. The challenge works once, within five
      minutes. The invitation is not used up.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/people.yaml#/PasskeyChallengeRequest
    responses:
      '201':
        description: The challenge.
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/PasskeyChallenge
      '400':
        description: '`VALIDATION_ERROR` or `SIGN_IN_CODE_INVALID`.'
        x-error-codes: [VALIDATION_ERROR, SIGN_IN_CODE_INVALID]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

newPasskey:
  post:
    operationId: createPasskey
    tags: [SignIn]
    summary: Make a passkey
    description: >-
      Uses up an invitation, keeps the passkey's public key, and begins a session. The device must have checked a PIN, a
      face or a finger.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/people.yaml#/CreatePasskeyRequest
    responses:
      '201':
        description: The session's token.
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/SignedIn
      '400':
        description: '`VALIDATION_ERROR`, `SIGN_IN_CODE_INVALID` or `PASSKEY_REFUSED`.'
        x-error-codes: [VALIDATION_ERROR, SIGN_IN_CODE_INVALID, PASSKEY_REFUSED]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

newSession:
  post:
    operationId: createUserSession
    tags: [SignIn]
    summary: Sign in with a passkey
    description: Begins a session of twelve hours. Its token has the scopes of the person's role, as that stands at each call.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/people.yaml#/CreateUserSessionRequest
    responses:
      '201':
        description: The session's token.
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/SignedIn
      '400':
        description: '`VALIDATION_ERROR` or `PASSKEY_REFUSED`.'
        x-error-codes: [VALIDATION_ERROR, PASSKEY_REFUSED]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

tablet:
  post:
    operationId: redeemPairing
    tags: [SignIn]
    summary: Become a paired tablet
    description: Uses up a pairing, by the code in its link or by its short code.
    security: []
    x-caller-limit: {counts: failures, perMinute: 20}
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/people.yaml#/SignInCode
    responses:
      '201':
        description: The tablet's key, with its secret.
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/AccessKey
      '400':
        description: '`VALIDATION_ERROR` or `SIGN_IN_CODE_INVALID`.'
        x-error-codes: [VALIDATION_ERROR, SIGN_IN_CODE_INVALID]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

setup:
  post:
    operationId: beginSetup
    tags: [SignIn]
    summary: Begin the first run
    description: >-
      Trades the link that an empty server prints for an hour's token of `admin`. The link works once, within an hour, and
      only until a client, person or key is added.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/people.yaml#/SignInCode
    responses:
      '201':
        description: The administrator's token.
        content:
          application/json:
            schema:
              $ref: ../schemas/people.yaml#/SignedIn
      '400':
        description: '`VALIDATION_ERROR` or `SIGN_IN_CODE_INVALID`.'
        x-error-codes: [VALIDATION_ERROR, SIGN_IN_CODE_INVALID]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
