# Transfers and the ledger.

transfers:
  post:
    operationId: createTransfer
    tags: [Transfers]
    summary: Record a step
    description: >-
      A pickup needs a release where an operator keeps the site. A released authorization's driver can report it at any
      time, unless the release was voided or overtaken by a newer one, the credential was revoked, or the keeper holds
      the vehicle. Later steps need the present custodian's credential, even if its authorization has ended since.
    security:
      - oauth2: [custody]
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/custody.yaml#/CreateTransferRequest
    responses:
      '201':
        description: The receipt.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/custody.yaml#/Transfer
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
          `CREDENTIAL_NOT_ACTIVE`, `VIN_MISMATCH`, `HOLDER_NOT_AUTHORIZED`, `RELEASE_REQUIRED`,
          `VEHICLE_ALREADY_RELEASED`, `VEHICLE_NOT_RELEASABLE`,
          `CLEARED_FOR_ANOTHER_CLIENT`, `INVALID_TRANSFER_SEQUENCE`, `SESSION_ALREADY_CLOSED`, `ACTION_NOT_PERMITTED`,
          `NOT_CURRENT_CUSTODIAN`, `INVALID_HANDOFF_RECIPIENT` or `CHAIN_BROKEN`.
        x-error-codes: [CREDENTIAL_NOT_ACTIVE, VIN_MISMATCH, HOLDER_NOT_AUTHORIZED, RELEASE_REQUIRED,
          VEHICLE_ALREADY_RELEASED, VEHICLE_NOT_RELEASABLE,
          CLEARED_FOR_ANOTHER_CLIENT, INVALID_TRANSFER_SEQUENCE, SESSION_ALREADY_CLOSED, ACTION_NOT_PERMITTED, NOT_CURRENT_CUSTODIAN,
          INVALID_HANDOFF_RECIPIENT, CHAIN_BROKEN]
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

status:
  get:
    operationId: getCustodyStatus
    tags: [Transfers]
    summary: Say who has a vehicle
    description: Reads the caller's own chain.
    security:
      - oauth2: [custody]
      - oauth2: [yard]
    parameters:
      - $ref: common.yaml#/VinInPath
    responses:
      '200':
        description: The status.
        content:
          application/json:
            schema:
              $ref: ../schemas/custody.yaml#/CustodyStatus
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`CHAIN_NOT_FOUND`. The client has no ledger entries for this VIN.'
        x-error-codes: [CHAIN_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`CHAIN_BROKEN`. The stored chain cannot be read.'
        x-error-codes: [CHAIN_BROKEN]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

history:
  get:
    operationId: getCustodyHistory
    tags: [Transfers]
    summary: Read a chain
    description: Returns the caller's own chain, oldest first, with its signed head.
    security:
      - oauth2: [custody]
      - oauth2: [yard]
    parameters:
      - $ref: common.yaml#/VinInPath
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
      - name: includeNames
        in: query
        description: Whether to add the names that the entries commit to.
        schema:
          type: boolean
          example: true
    responses:
      '200':
        description: A page of the chain.
        content:
          application/json:
            schema:
              $ref: ../schemas/custody.yaml#/CustodyHistory
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`CHAIN_NOT_FOUND`. The client has no ledger entries for this VIN.'
        x-error-codes: [CHAIN_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`CHAIN_BROKEN`. The stored chain cannot be read.'
        x-error-codes: [CHAIN_BROKEN]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

verify:
  get:
    operationId: verifyChain
    tags: [Transfers]
    summary: Check a chain
    description: Recomputes every hash of the caller's own chain and compares the end with the signed head.
    security:
      - oauth2: [custody]
      - oauth2: [yard]
    parameters:
      - $ref: common.yaml#/VinInPath
    responses:
      '200':
        description: The result.
        content:
          application/json:
            schema:
              $ref: ../schemas/custody.yaml#/ChainVerification
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`CHAIN_NOT_FOUND`. The client has no ledger entries for this VIN.'
        x-error-codes: [CHAIN_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

keys:
  get:
    operationId: getLedgerKeys
    tags: [Transfers]
    summary: Get the ledger's public keys
    description: Save them to check exported chains without the server.
    security: []
    responses:
      '200':
        description: The keys.
        content:
          application/json:
            schema:
              $ref: ../schemas/custody.yaml#/LedgerKeySet
      '400':
        $ref: common.yaml#/BadRequest
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
