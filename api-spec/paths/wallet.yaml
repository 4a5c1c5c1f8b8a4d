# Getting credentials onto drivers' phones.

poolEntryInvitation:
  post:
    operationId: createPoolEntryInvitation
    tags: [Invitations]
    summary: Invite a driver to collect a pickup
    description: >-
      The invitation is for one device, and collecting it accepts the offer. It voids the entry's earlier invitations,
      their device, and the gate approvals that this device earned.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The pool entry, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
      - $ref: common.yaml#/IdempotencyKey
    responses:
      '201':
        description: The invitation.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/wallet.yaml#/Invitation
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`POOL_ENTRY_NOT_FOUND`. The client has no pool entry with this id.'
        x-error-codes: [POOL_ENTRY_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `POOL_ENTRY_NOT_OPEN` or `TEXTED_CODE_REQUIRED`.
        x-error-codes: [POOL_ENTRY_NOT_OPEN, TEXTED_CODE_REQUIRED]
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

credentialInvitation:
  post:
    operationId: createCredentialInvitation
    tags: [Invitations]
    summary: Invite a person to collect a credential
    description: For an identity credential. For a custody credential it is the same as inviting its pool entry.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The credential, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
      - $ref: common.yaml#/IdempotencyKey
    responses:
      '201':
        description: The invitation.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/wallet.yaml#/Invitation
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`CREDENTIAL_NOT_FOUND`. The client has no credential with this id.'
        x-error-codes: [CREDENTIAL_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `CREDENTIAL_NOT_ACTIVE` or `TEXTED_CODE_REQUIRED`.
        x-error-codes: [CREDENTIAL_NOT_ACTIVE, TEXTED_CODE_REQUIRED]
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

issuerMetadata:
  get:
    operationId: getCredentialIssuerMetadata
    tags: [Issuance]
    summary: Describe the credential issuer
    description: A wallet reads this after opening an offer.
    security: []
    x-standard: OpenID4VCI 1.0
    responses:
      '200':
        description: The metadata.
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/CredentialIssuerMetadata
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

authorizationServerMetadata:
  get:
    operationId: getAuthorizationServerMetadata
    tags: [Issuance]
    summary: Describe the wallets' token endpoint
    description: It is for wallets only. Clients sign in at `/oauth2/token`.
    security: []
    x-standard: RFC 8414
    responses:
      '200':
        description: The metadata.
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/AuthorizationServerMetadata
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

token:
  post:
    operationId: redeemInvitation
    tags: [Issuance]
    summary: Redeem an invitation
    description: Trades the pre-authorized code and the transaction code for an access token, once.
    security: []
    x-standard: OpenID4VCI 1.0
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [grant_type]
            properties:
              grant_type:
                description: Always the pre-authorized code grant.
                type: string
                maxLength: 100
                example: urn:ietf:params:oauth:grant-type:pre-authorized_code
              pre-authorized_code:
                description: The code from the offer.
                type: string
                maxLength: 100
                example: Xk3v9QpL2mWc7RbYd1HsTg
              tx_code:
                description: The invitation's `txCode`. Spaces and hyphens do not matter.
                type: string
                maxLength: 32
                example: '408217'
              retry_key:
                description: >-
                  An addition to the standard: a random secret of the wallet's own. A wallet that lost the answer may
                  ask again with the same one.
                type: string
                minLength: 22
                maxLength: 100
                example: b7Rm2LqWx9Kd4TcVy1NsPg
    responses:
      '200':
        description: The token.
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/WalletToken
      '400':
        description: '`invalid_request`, `unsupported_grant_type` or `invalid_grant`.'
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/WalletProtocolError
      '413':
        $ref: common.yaml#/TooLarge
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

preview:
  get:
    operationId: previewCredential
    tags: [Issuance]
    summary: See what an invitation offers
    description: >-
      An addition to the standard, so that a driver can read a pickup before accepting it. Send the access token as
      `Authorization: Bearer`.
    security: []
    x-standard: OpenID4VCI 1.0
    responses:
      '200':
        description: What would be collected.
        content:
          application/json:
            schema:
              $ref: ../schemas/wallet.yaml#/CredentialSummary
      '400':
        description: '`credential_request_denied`: the offer is no longer open.'
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/WalletProtocolError
      '401':
        description: '`invalid_token`: the access token is missing or has expired, or its invitation was voided.'
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/WalletProtocolError
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

nonce:
  post:
    operationId: createWalletNonce
    tags: [Issuance]
    summary: Get a nonce for a proof
    description: Nothing is stored, so it needs no token.
    security: []
    x-standard: OpenID4VCI 1.0
    responses:
      '200':
        description: The nonce.
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/WalletNonce
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

credential:
  post:
    operationId: collectCredential
    tags: [Issuance]
    summary: Collect a credential
    description: >-
      Send the access token as `Authorization: Bearer`. The first call binds the invitation to the proof's key and
      accepts the offer. A wallet that lost the answer may call again with the same key.
    security: []
    x-standard: OpenID4VCI 1.0
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/openid4vc.yaml#/MdocRequest
    responses:
      '200':
        description: The credential.
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/IssuedMdocs
      '400':
        description: >-
          `invalid_credential_request`, `unknown_credential_configuration`, `invalid_proof`, `invalid_nonce`,
          `credential_request_denied`, or `invalid_encryption_parameters` for any `credential_response_encryption`.
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/WalletProtocolError
      '401':
        description: '`invalid_token`: the access token is missing or has expired, or its invitation was voided.'
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/WalletProtocolError
      '413':
        $ref: common.yaml#/TooLarge
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

refresh:
  post:
    operationId: refreshHeldCredential
    tags: [Holders]
    summary: Bring a phone's credential up to date
    description: >-
      Says whether the credential still counts. If a change to the authorization superseded it, the same device gets the
      new one.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/wallet.yaml#/HolderProofRequest
    responses:
      '200':
        description: Its present state.
        content:
          application/json:
            schema:
              $ref: ../schemas/wallet.yaml#/HeldCredentialState
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        description: '`UNAUTHENTICATED`. The proof is not good, or its key does not hold this credential.'
        x-error-codes: [UNAUTHENTICATED]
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

removal:
  post:
    operationId: removeHeldCredential
    tags: [Holders]
    summary: Remove a credential from a phone
    description: >-
      The phone's copy and the gate approvals that it earned stop counting. The driver stays on the roster and can be
      invited again. Removing again changes nothing.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/wallet.yaml#/HolderProofRequest
    responses:
      '200':
        description: Its present state.
        content:
          application/json:
            schema:
              $ref: ../schemas/wallet.yaml#/HeldCredentialState
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        description: '`UNAUTHENTICATED`. The proof is not good, or its key does not hold this credential.'
        x-error-codes: [UNAUTHENTICATED]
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

steps:
  post:
    operationId: reportStep
    tags: [Holders]
    summary: Report a step from the phone
    description: >-
      A pickup, checkpoint or delivery, under the rules of `POST /v1/transfers`. It may be sent at any time after it was
      signed, and sending it again gets the first answer. A phone that was replaced or removed reports nothing.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/wallet.yaml#/PhoneStepRequest
    responses:
      '200':
        description: The ledger's receipt.
        content:
          application/json:
            schema:
              $ref: ../schemas/custody.yaml#/Transfer
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        description: '`UNAUTHENTICATED`.'
        x-error-codes: [UNAUTHENTICATED]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `CREDENTIAL_NOT_ACTIVE`, `HOLDER_NOT_AUTHORIZED`, `RELEASE_REQUIRED`,
          `VEHICLE_NOT_RELEASABLE`, `CLEARED_FOR_ANOTHER_CLIENT`,
          `VEHICLE_ALREADY_RELEASED`, `INVALID_TRANSFER_SEQUENCE`, `SESSION_ALREADY_CLOSED`, `ACTION_NOT_PERMITTED`,
          `NOT_CURRENT_CUSTODIAN` or `CHAIN_BROKEN`.
        x-error-codes: [CREDENTIAL_NOT_ACTIVE, HOLDER_NOT_AUTHORIZED, RELEASE_REQUIRED,
          VEHICLE_NOT_RELEASABLE, CLEARED_FOR_ANOTHER_CLIENT,
          VEHICLE_ALREADY_RELEASED, INVALID_TRANSFER_SEQUENCE, SESSION_ALREADY_CLOSED, ACTION_NOT_PERMITTED,
          NOT_CURRENT_CUSTODIAN, CHAIN_BROKEN]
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

statusList:
  get:
    operationId: getStatusList
    tags: [Issuer]
    summary: Get a status list
    description: >-
      One bit for each mDoc, set when it is revoked or its device is voided. `Accept` chooses between JWT, the default,
      and CWT.
    security: []
    x-standard: Token Status List
    parameters:
      - name: list
        in: path
        required: true
        description: The list's number, as an mDoc's `status` gives it.
        schema:
          type: string
          maxLength: 20
          example: '0'
      - name: time
        in: query
        description: Asks for the list as it was at a time in Unix seconds. No past list is kept, so the answer is 501.
        schema:
          type: string
          maxLength: 20
          example: '1804172400'
    responses:
      '200':
        description: The signed list.
        content:
          application/statuslist+jwt:
            schema:
              type: string
              format: binary
              maxLength: 65536
          application/statuslist+cwt:
            schema:
              type: string
              format: binary
              maxLength: 65536
      '400':
        $ref: common.yaml#/BadRequest
      '404':
        description: '`not_found`: no mDoc points to this list.'
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/WalletProtocolError
      '429':
        $ref: common.yaml#/RateLimited
      '501':
        description: '`not_implemented`: the request has a `time`.'
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/WalletProtocolError
      '503':
        $ref: common.yaml#/Unavailable

issuerCrl:
  get:
    operationId: getIssuerCrl
    tags: [Issuer]
    summary: Get the issuer's certificate revocation list
    description: >-
      The list that the issuer's certificates name, signed by the root. It is empty, since what an earlier key signed
      stays good. The status lists say which mDocs are revoked.
    security: []
    x-standard: RFC 5280
    responses:
      '200':
        description: The list, as DER.
        content:
          application/pkix-crl:
            schema:
              type: string
              format: binary
              maxLength: 65536
      '400':
        $ref: common.yaml#/BadRequest
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

issuerKeys:
  get:
    operationId: listIssuerKeys
    tags: [Issuer]
    summary: List the issuer's public keys
    description: With their root certificate, anyone can check an mDoc or a status list.
    security: []
    parameters:
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of keys.
        content:
          application/json:
            schema:
              $ref: ../schemas/wallet.yaml#/IssuerKeyPage
      '400':
        $ref: common.yaml#/BadRequest
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

rotateIssuerKey:
  post:
    operationId: rotateIssuerKey
    tags: [Issuer]
    summary: Rotate the issuer key
    description: >-
      A new key signs from now on, and the old private key is erased. Credentials that are on phones stay good.
    security:
      - oauth2: [admin]
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    responses:
      '201':
        description: The new key.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/wallet.yaml#/IssuerKey
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '422':
        $ref: common.yaml#/IdempotencyKeyReused
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
