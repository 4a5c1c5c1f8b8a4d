# Authorizations and their pool entries.

authorizations:
  post:
    operationId: createAuthorization
    tags: [Authorizations]
    summary: Create an authorization
    description: >-
      Offers the pickup to each driver. A vehicle has one active authorization per site, across all clients.
    security:
      - oauth2: [custody]
    parameters:
      - $ref: common.yaml#/SandboxFaultHeader
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/authorizations.yaml#/CreateAuthorizationRequest
    responses:
      '201':
        description: The authorization.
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
              $ref: ../schemas/authorizations.yaml#/Authorization
      '400':
        description: >-
          `VALIDATION_ERROR`, `CONFLICTING_DRIVER_FIELDS`, `MISSING_DRIVER`, `MULTI_DRIVER_MODE_REQUIRED` or `INVALID_ORIGIN_ADDRESS`.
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
        description: >-
          `DUPLICATE_AUTHORIZATION`, `DUPLICATE_KEY`, `VEHICLE_NOT_RELEASABLE` or `CLEARED_FOR_ANOTHER_CLIENT`.
        x-error-codes: [DUPLICATE_AUTHORIZATION, DUPLICATE_KEY, VEHICLE_NOT_RELEASABLE, CLEARED_FOR_ANOTHER_CLIENT]
        headers:
          Location:
            $ref: common.yaml#/Location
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
        description: '`SERVICE_UNAVAILABLE`, `POOL_FANOUT_FAILURE` or `GEOCODING_SERVICE_UNAVAILABLE`.'
        x-error-codes: [SERVICE_UNAVAILABLE, POOL_FANOUT_FAILURE, GEOCODING_SERVICE_UNAVAILABLE]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
  get:
    operationId: listAuthorizations
    tags: [Authorizations]
    summary: List authorizations
    description: >-
      `custody` sees the client's own authorizations, and `yard` those that were active at a site while the client kept
      it. `admin` sees every client's, and must give `vin`.
    security:
      - oauth2: [custody]
      - oauth2: [yard]
      - oauth2: [admin]
    parameters:
      - name: vin
        in: query
        description: Only those for this vehicle.
        schema:
          type: string
          format: vin
          maxLength: 500
          example: 1FTFW1E58NFA10234
      - name: status
        in: query
        description: Only those with this status.
        schema:
          $ref: ../schemas/authorizations.yaml#/AuthorizationStatus
      - name: key
        in: query
        description: Only the one with this reference.
        schema:
          type: string
          minLength: 1
          maxLength: 256
          example: load-88213-1
      - name: includeTotal
        in: query
        description: Adds `totalCount`, which is slow on a long list.
        schema:
          type: boolean
          example: false
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of authorizations.
        content:
          application/json:
            schema:
              $ref: ../schemas/authorizations.yaml#/AuthorizationPage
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

filter:
  post:
    operationId: filterAuthorizations
    tags: [Authorizations]
    summary: Search authorizations
    description: Searches what the list shows. A filter has at most 10 levels and 200 conditions.
    x-read-only: true
    security:
      - oauth2: [custody]
      - oauth2: [yard]
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/authorizations.yaml#/AuthorizationQuery
    responses:
      '200':
        description: A page of matches.
        content:
          application/json:
            schema:
              $ref: ../schemas/authorizations.yaml#/AuthorizationPage
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

authorization:
  get:
    operationId: getAuthorization
    tags: [Authorizations]
    summary: Get an authorization
    description: Its owner, a keeper of its site while it was active, and `admin` may read it. Anyone else gets 404.
    security:
      - oauth2: [custody]
      - oauth2: [yard]
      - oauth2: [admin]
    parameters:
      - name: id
        in: path
        required: true
        description: The authorization, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    responses:
      '200':
        description: The authorization.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/authorizations.yaml#/Authorization
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`AUTHORIZATION_NOT_FOUND`. No authorization that the caller may see has this id.'
        x-error-codes: [AUTHORIZATION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  patch:
    operationId: updateAuthorization
    tags: [Authorizations]
    summary: Change an authorization
    description: >-
      A new `validUntil` or `destination` replaces the issued credentials. A merge that changes nothing keeps the version.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The authorization, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
      - $ref: common.yaml#/IfMatch
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/authorizations.yaml#/UpdateAuthorizationRequest
        application/merge-patch+json:
          schema:
            $ref: ../schemas/authorizations.yaml#/UpdateAuthorizationRequest
    responses:
      '200':
        description: The authorization after the change.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/authorizations.yaml#/Authorization
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_AUTHORIZATION_OWNER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_AUTHORIZATION_OWNER]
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
        description: '`AUTHORIZATION_NOT_ACTIVE` or `DUPLICATE_KEY`.'
        x-error-codes: [AUTHORIZATION_NOT_ACTIVE, DUPLICATE_KEY]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '412':
        description: '`STALE_ETAG`. `If-Match` is not the present version, which `currentVersion` gives.'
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
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

drivers:
  patch:
    operationId: updateDrivers
    tags: [Authorizations]
    summary: Change a roster
    description: >-
      Needs `If-Match`. The checks run in this order: existence, owner, mode, status, version, roster rules.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The authorization, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
      - $ref: common.yaml#/IfMatch
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/authorizations.yaml#/UpdateDriversRequest
    responses:
      '200':
        description: The authorization after the change.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/authorizations.yaml#/Authorization
      '400':
        description: '`VALIDATION_ERROR`, `MULTI_DRIVER_MODE_REQUIRED` or `EMPTY_DRIVER_LIST`.'
        x-error-codes: [VALIDATION_ERROR, MULTI_DRIVER_MODE_REQUIRED, EMPTY_DRIVER_LIST]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_AUTHORIZATION_OWNER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_AUTHORIZATION_OWNER]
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
          `AUTHORIZATION_ALREADY_ASSIGNED`. The roster is closed, because the authorization is no longer `PENDING`.
        x-error-codes: [AUTHORIZATION_ALREADY_ASSIGNED]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '412':
        description: '`STALE_ETAG`. `If-Match` is not the present version, which `currentVersion` gives.'
        x-error-codes: [STALE_ETAG]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '428':
        description: '`PRECONDITION_REQUIRED`. The operation needs `If-Match`.'
        x-error-codes: [PRECONDITION_REQUIRED]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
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
        $ref: common.yaml#/Unavailable

assign:
  put:
    operationId: assignDriver
    tags: [Authorizations]
    summary: Assign a driver
    description: >-
      Needs `If-Match`. Cancels the other drivers' offers and revokes their credentials. Assigning the same driver again
      succeeds, with a new version.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The authorization, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
      - $ref: common.yaml#/IfMatch
      - $ref: common.yaml#/SandboxFaultHeader
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/authorizations.yaml#/AssignDriverRequest
    responses:
      '200':
        description: The authorization after the change.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/authorizations.yaml#/Authorization
      '400':
        description: '`VALIDATION_ERROR` or `DRIVER_NOT_ON_LIST`.'
        x-error-codes: [VALIDATION_ERROR, DRIVER_NOT_ON_LIST]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_AUTHORIZATION_OWNER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_AUTHORIZATION_OWNER]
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
          `AUTHORIZATION_NOT_ASSIGNABLE`, `AUTHORIZATION_ALREADY_ASSIGNED_TO_DIFFERENT_DRIVER` or `POOL_ENTRY_NOT_OPEN`.
        x-error-codes: [AUTHORIZATION_NOT_ASSIGNABLE, AUTHORIZATION_ALREADY_ASSIGNED_TO_DIFFERENT_DRIVER, POOL_ENTRY_NOT_OPEN]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '412':
        description: '`STALE_ETAG`. `If-Match` is not the present version, which `currentVersion` gives.'
        x-error-codes: [STALE_ETAG]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '428':
        description: '`PRECONDITION_REQUIRED`. The operation needs `If-Match`.'
        x-error-codes: [PRECONDITION_REQUIRED]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        description: '`SERVICE_UNAVAILABLE` or `ASSIGN_PARTIAL_FAILURE`.'
        x-error-codes: [SERVICE_UNAVAILABLE, ASSIGN_PARTIAL_FAILURE]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem

cancel:
  post:
    operationId: cancelAuthorization
    tags: [Authorizations]
    summary: Cancel an authorization
    description: The owner ends it. Its offers are cancelled and its credentials revoked.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The authorization, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: false
      content:
        application/json:
          schema:
            $ref: ../schemas/authorizations.yaml#/CancelAuthorizationRequest
    responses:
      '200':
        description: The authorization after the change.
        headers:
          ETag:
            $ref: common.yaml#/ETag
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/authorizations.yaml#/Authorization
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_AUTHORIZATION_OWNER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_AUTHORIZATION_OWNER]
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
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '422':
        description: '`IDEMPOTENCY_KEY_REUSED` or `AUTHORIZATION_NOT_CANCELLABLE`.'
        x-error-codes: [IDEMPOTENCY_KEY_REUSED, AUTHORIZATION_NOT_CANCELLABLE]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

revoke:
  post:
    operationId: revokeAuthorization
    tags: [Authorizations]
    summary: Revoke an authorization
    description: >-
      The site's keeper or an administrator ends it. Its offers are cancelled and its credentials revoked.
    security:
      - oauth2: [yard]
      - oauth2: [admin]
    parameters:
      - name: id
        in: path
        required: true
        description: The authorization, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/authorizations.yaml#/RevokeAuthorizationRequest
    responses:
      '200':
        description: The authorization after the change.
        headers:
          ETag:
            $ref: common.yaml#/ETag
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/authorizations.yaml#/Authorization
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
        description: '`AUTHORIZATION_NOT_ACTIVE`. The authorization has ended.'
        x-error-codes: [AUTHORIZATION_NOT_ACTIVE]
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
