# Loads: the authorizations of one truck.

loads:
  post:
    operationId: createLoad
    tags: [Loads]
    summary: Create a load
    description: >-
      Makes one ordinary authorization for each vehicle, all or none. A refusal names every vehicle at fault, in
      `details` and `vehicles`.
    security:
      - oauth2: [custody]
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/loads.yaml#/CreateLoadRequest
    responses:
      '201':
        description: The load.
        headers:
          Location:
            $ref: common.yaml#/Location
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/loads.yaml#/Load
      '400':
        description: >-
          `VALIDATION_ERROR`, `CONFLICTING_DRIVER_FIELDS`, `MISSING_DRIVER`, `MULTI_DRIVER_MODE_REQUIRED` or
          `INVALID_ORIGIN_ADDRESS`.
        x-error-codes: [VALIDATION_ERROR, CONFLICTING_DRIVER_FIELDS, MISSING_DRIVER, MULTI_DRIVER_MODE_REQUIRED, INVALID_ORIGIN_ADDRESS]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '409':
        description: '`DUPLICATE_AUTHORIZATION`, `DUPLICATE_KEY`, `VEHICLE_NOT_RELEASABLE` or `CLEARED_FOR_ANOTHER_CLIENT`.'
        x-error-codes: [DUPLICATE_AUTHORIZATION, DUPLICATE_KEY, VEHICLE_NOT_RELEASABLE, CLEARED_FOR_ANOTHER_CLIENT]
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
        description: '`RATE_LIMIT_EXCEEDED`, `DRIVER_LIMIT_EXCEEDED` or `POOL_CAPACITY_EXCEEDED`.'
        x-error-codes: [RATE_LIMIT_EXCEEDED, DRIVER_LIMIT_EXCEEDED, POOL_CAPACITY_EXCEEDED]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '503':
        description: '`SERVICE_UNAVAILABLE` or `GEOCODING_SERVICE_UNAVAILABLE`.'
        x-error-codes: [SERVICE_UNAVAILABLE, GEOCODING_SERVICE_UNAVAILABLE]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
  get:
    operationId: listLoads
    tags: [Loads]
    summary: List loads
    description: The client's own, each with the progress of its vehicles.
    security:
      - oauth2: [custody]
    parameters:
      - name: state
        in: query
        description: Only those of this kind.
        schema:
          $ref: ../schemas/loads.yaml#/LoadState
      - name: vin
        in: query
        description: Only those with this vehicle.
        schema:
          type: string
          format: vin
          maxLength: 500
          example: 1FTFW1E58NFA10234
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of loads.
        content:
          application/json:
            schema:
              $ref: ../schemas/loads.yaml#/LoadPage
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

load:
  get:
    operationId: getLoad
    tags: [Loads]
    summary: Get a load
    description: With its authorizations, and how far each vehicle has got.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The load, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3
    responses:
      '200':
        description: The load.
        content:
          application/json:
            schema:
              $ref: ../schemas/loads.yaml#/Load
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`LOAD_NOT_FOUND`.'
        x-error-codes: [LOAD_NOT_FOUND]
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
    operationId: createLoadInvitation
    tags: [Loads]
    summary: Invite the driver to collect a load
    description: >-
      One link and one code for every vehicle that is still to be collected. It voids their earlier invitations, their
      device, and the gate approvals that this device earned. If several drivers could collect, first choose one.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The load, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3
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
        description: '`LOAD_NOT_FOUND`.'
        x-error-codes: [LOAD_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `LOAD_NOT_OPEN`, `HOLDER_REQUIRED` or `TEXTED_CODE_REQUIRED`.
        x-error-codes: [LOAD_NOT_OPEN, HOLDER_REQUIRED, TEXTED_CODE_REQUIRED]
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

cancel:
  post:
    operationId: cancelLoad
    tags: [Loads]
    summary: Cancel a load
    description: Cancels the authorization of every vehicle that has not left. One that has left can still be delivered.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The load, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: false
      content:
        application/json:
          schema:
            $ref: ../schemas/authorizations.yaml#/CancelAuthorizationRequest
    responses:
      '200':
        description: The load after the change.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/loads.yaml#/Load
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`LOAD_NOT_FOUND`.'
        x-error-codes: [LOAD_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`LOAD_NOT_OPEN`.'
        x-error-codes: [LOAD_NOT_OPEN]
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

driver:
  put:
    operationId: setLoadDriver
    tags: [Loads]
    summary: Change a load's driver
    description: >-
      Makes this the only driver of every vehicle that has not left, in either mode. The old driver's credentials,
      invitations, phone and gate approvals for those are void, so invite the new one. Without a `carrier`, it stays as
      it is.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The load, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/loads.yaml#/LoadDriverRequest
    responses:
      '200':
        description: The load after the change.
        content:
          application/json:
            schema:
              $ref: ../schemas/loads.yaml#/Load
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`LOAD_NOT_FOUND`.'
        x-error-codes: [LOAD_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`LOAD_NOT_OPEN`.'
        x-error-codes: [LOAD_NOT_OPEN]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        description: '`RATE_LIMIT_EXCEEDED` or `POOL_CAPACITY_EXCEEDED`.'
        x-error-codes: [RATE_LIMIT_EXCEEDED, POOL_CAPACITY_EXCEEDED]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '503':
        $ref: common.yaml#/Unavailable
