# Releases.

releases:
  post:
    operationId: createRelease
    tags: [Releases]
    summary: Release a vehicle
    description: >-
      Only the site's keeper may. It uses up the clearance, ends the authorization, and writes an entry on its owner's
      chain and on the operator's.
    x-audit-refusals: true
    security:
      - oauth2: [gate]
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/releases.yaml#/CreateReleaseRequest
    responses:
      '201':
        description: The release.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/releases.yaml#/Release
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SITE_KEEPER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SITE_KEEPER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: '`AUTHORIZATION_NOT_FOUND`. No authorization that the caller may see has this id.'
        x-error-codes: [AUTHORIZATION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `VIN_MISMATCH`, `VEHICLE_ALREADY_RELEASED`, `AUTHORIZATION_NOT_ACTIVE`, `VEHICLE_NOT_RELEASABLE`,
          `CLEARED_FOR_ANOTHER_CLIENT`, `HOLDER_REQUIRED`, `HOLDER_NOT_AUTHORIZED`, `VERIFICATION_REQUIRED`,
          `OVERRIDE_NOT_ALLOWED`, `LICENCE_REQUIRED`, `CHAIN_BROKEN` or `ACTION_NOT_PERMITTED`.
        x-error-codes: [VIN_MISMATCH, VEHICLE_ALREADY_RELEASED, AUTHORIZATION_NOT_ACTIVE, VEHICLE_NOT_RELEASABLE,
          CLEARED_FOR_ANOTHER_CLIENT, HOLDER_REQUIRED, HOLDER_NOT_AUTHORIZED, VERIFICATION_REQUIRED, CHAIN_BROKEN,
          ACTION_NOT_PERMITTED, OVERRIDE_NOT_ALLOWED, LICENCE_REQUIRED]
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
    operationId: listReleases
    tags: [Releases]
    summary: List releases
    description: >-
      `custody` sees the releases of the client's own authorizations, and `yard` or `gate` those that the client made,
      whoever operates the site now. `admin` sees every client's, and must give `vin`.
    security:
      - oauth2: [custody]
      - oauth2: [yard]
      - oauth2: [gate]
      - oauth2: [admin]
    x-any-facility: true
    parameters:
      - name: vin
        in: query
        description: Only those of this vehicle.
        schema:
          type: string
          format: vin
          maxLength: 500
          example: 1FTFW1E58NFA10234
      - name: facilityId
        in: query
        description: Only those from this facility.
        schema:
          type: string
          minLength: 1
          maxLength: 100
          example: LOC-AUCTION-DALLAS
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of releases.
        content:
          application/json:
            schema:
              $ref: ../schemas/releases.yaml#/ReleasePage
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE`, or `NOT_SITE_KEEPER` for a paired tablet that names another facility.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SITE_KEEPER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

release:
  get:
    operationId: getRelease
    tags: [Releases]
    summary: Get a release
    description: >-
      The keeper that released, the authorization's owner and `admin` may read it, for good. Anyone else gets 404.
    security:
      - oauth2: [custody]
      - oauth2: [yard]
      - oauth2: [gate]
      - oauth2: [admin]
    x-any-facility: true
    parameters:
      - name: id
        in: path
        required: true
        description: The release, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    responses:
      '200':
        description: The release.
        content:
          application/json:
            schema:
              $ref: ../schemas/releases.yaml#/Release
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`RELEASE_NOT_FOUND`.'
        x-error-codes: [RELEASE_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

void:
  post:
    operationId: voidRelease
    tags: [Releases]
    summary: Void a release
    description: >-
      For a vehicle that did not leave, or came back. It revokes the driver's credential, ends the session, puts the
      vehicle on hold and appends to both chains. Only the newest release at a site can be voided: by the present keeper
      or `admin`, after a pickup only by `admin`, and after a delivery by no one.
    security:
      - oauth2: [yard]
      - oauth2: [admin]
    parameters:
      - name: id
        in: path
        required: true
        description: The release, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/releases.yaml#/VoidReleaseRequest
    responses:
      '200':
        description: The voided release.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/releases.yaml#/Release
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SITE_KEEPER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SITE_KEEPER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: '`RELEASE_NOT_FOUND`.'
        x-error-codes: [RELEASE_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`RELEASE_NOT_VOIDABLE` or `CHAIN_BROKEN`.'
        x-error-codes: [RELEASE_NOT_VOIDABLE, CHAIN_BROKEN]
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
