# A client's saved drivers.

drivers:
  post:
    operationId: createSavedDriver
    tags: [Drivers]
    summary: Save a driver
    description: >-
      An authorization or a load that names this person without a name takes the saved one. The server can text the phone,
      and a gate can compare the licence.
    x-audit-omits: [name]
    security:
      - oauth2: [custody]
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/drivers.yaml#/CreateSavedDriverRequest
    responses:
      '201':
        description: The driver.
        headers:
          ETag:
            $ref: common.yaml#/ETag
          Location:
            $ref: common.yaml#/Location
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/drivers.yaml#/SavedDriver
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '409':
        description: >-
          `DUPLICATE_DRIVER`. This person is saved already.
        x-error-codes: [DUPLICATE_DRIVER]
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
    operationId: listSavedDrivers
    tags: [Drivers]
    summary: List saved drivers
    description: Lists the client's own.
    security:
      - oauth2: [custody]
    parameters:
      - name: q
        in: query
        description: Only those whose name holds this text, in any case.
        schema:
          type: string
          minLength: 1
          maxLength: 200
          example: driver
      - name: personIdentityKey
        in: query
        description: Only this person, by raw or mapped key.
        schema:
          type: string
          minLength: 10
          maxLength: 256
          example: driver-000417
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of drivers.
        content:
          application/json:
            schema:
              $ref: ../schemas/drivers.yaml#/SavedDriverPage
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

driver:
  get:
    operationId: getSavedDriver
    tags: [Drivers]
    summary: Get a saved driver
    description: The licence is never shown, since only its hash is kept.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The driver, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386
    responses:
      '200':
        description: The driver.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/drivers.yaml#/SavedDriver
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: >-
          `DRIVER_NOT_FOUND`. The client has no saved driver with this id.
        x-error-codes: [DRIVER_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  patch:
    operationId: updateSavedDriver
    tags: [Drivers]
    summary: Change a saved driver
    description: >-
      A changed or cleared phone is audited, and told to the old number if the server sends texts. That notice counts toward
      the client's messages, and a change that cannot be told is refused. Until a vehicle is released, the link that was texted
      to the old number stops working, and so does the phone that used it.
    x-audit-omits: [name]
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The driver, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386
      - $ref: common.yaml#/IfMatch
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/drivers.yaml#/UpdateSavedDriverRequest
        application/merge-patch+json:
          schema:
            $ref: ../schemas/drivers.yaml#/UpdateSavedDriverRequest
    responses:
      '200':
        description: The driver.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/drivers.yaml#/SavedDriver
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: >-
          `DRIVER_NOT_FOUND`. The client has no saved driver with this id.
        x-error-codes: [DRIVER_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '412':
        description: >-
          `STALE_ETAG`. `If-Match` is not the present version, which `currentVersion` gives.
        x-error-codes: [STALE_ETAG]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        description: >-
          `RATE_LIMIT_EXCEEDED` or `MESSAGE_LIMIT_EXCEEDED`. Wait for `Retry-After`.
        x-error-codes: [RATE_LIMIT_EXCEEDED, MESSAGE_LIMIT_EXCEEDED]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '503':
        $ref: common.yaml#/Unavailable
  delete:
    operationId: deleteSavedDriver
    tags: [Drivers]
    summary: Delete a saved driver
    description: Erases the name, phone, language and licence. Authorizations go on, with the name that they were given, until that is erased too.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The driver, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386
    responses:
      '204':
        description: The driver is erased.
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: >-
          `DRIVER_NOT_FOUND`. The client has no saved driver with this id.
        x-error-codes: [DRIVER_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
