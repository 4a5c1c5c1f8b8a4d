# Erasing a driver's name.

erasures:
  post:
    operationId: eraseDriver
    tags: [Erasures]
    summary: Erase a driver's name
    description: >-
      Takes the name of one of the client's drivers, saved or not, off its authorizations, off their releases and
      verifications, and from beside both hash chains, which stay whole. It deletes the saved driver too. It cannot be undone.
      It is refused while the driver may collect a vehicle or has one, while a receiver disputes their delivery, and for 90
      days after they took a vehicle from another company's site.
    security:
      - oauth2: [custody]
    x-managers-only: true
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/drivers.yaml#/EraseDriverRequest
    responses:
      '200':
        description: What was erased. Erasing again succeeds, and finds nothing.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/drivers.yaml#/Erasure
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: >-
          `INSUFFICIENT_SCOPE` or `MANAGER_REQUIRED`.
        x-error-codes: [INSUFFICIENT_SCOPE, MANAGER_REQUIRED]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: >-
          `DRIVER_NOT_FOUND`. The client has never named this person.
        x-error-codes: [DRIVER_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `NAME_STILL_NEEDED`. Nothing was erased, and `message` names the vehicles and says why.
        x-error-codes: [NAME_STILL_NEEDED]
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

clientErasures:
  post:
    operationId: eraseClientDriver
    tags: [Erasures]
    summary: Erase the name of any client's driver
    description: >-
      For a client that is gone, or one that may not erase the name yet. It is written in that client's audit too.
    security:
      - oauth2: [admin]
    x-managers-only: true
    parameters:
      - name: clientId
        in: path
        required: true
        description: The client that named the driver.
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
            $ref: ../schemas/drivers.yaml#/EraseClientDriverRequest
    responses:
      '200':
        description: What was erased. Erasing again succeeds, and finds nothing.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/drivers.yaml#/Erasure
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: >-
          `INSUFFICIENT_SCOPE` or `MANAGER_REQUIRED`.
        x-error-codes: [INSUFFICIENT_SCOPE, MANAGER_REQUIRED]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: >-
          `CLIENT_NOT_FOUND`, or `DRIVER_NOT_FOUND` if the client has never named this person.
        x-error-codes: [CLIENT_NOT_FOUND, DRIVER_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `NAME_STILL_NEEDED`. Nothing was erased, and `message` names the vehicles and says why.
        x-error-codes: [NAME_STILL_NEEDED]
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
