# The yard's word: holds and clearances.

releasability:
  put:
    operationId: setReleasability
    tags: [Releasability]
    summary: Clear or hold a vehicle
    description: >-
      Only the site's keeper may. An operator's hold belongs to its facility, and binds there even if the origin only
      resembles it. Naming a client in `releaseTo` revokes the other clients' authorizations there. Send `If-Match` with
      a clearance, so that it lifts no hold unseen.
    security:
      - oauth2: [yard]
    parameters:
      - $ref: common.yaml#/VinInPath
      - $ref: common.yaml#/SandboxFaultHeader
      - $ref: common.yaml#/IfMatch
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/yard.yaml#/SetReleasabilityRequest
    responses:
      '200':
        description: The status that now stands.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/yard.yaml#/Releasability
      '400':
        description: '`VALIDATION_ERROR` or `INVALID_ORIGIN_ADDRESS`.'
        x-error-codes: [VALIDATION_ERROR, INVALID_ORIGIN_ADDRESS]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SITE_KEEPER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SITE_KEEPER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '412':
        description: '`STALE_ETAG`.'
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
    operationId: getReleasability
    tags: [Releasability]
    summary: Read a vehicle's releasability
    description: >-
      Where no operator keeps the site, a client sees what it set itself, and any hold or clearance of a facility that
      stands in its way.
    security:
      - oauth2: [yard]
      - oauth2: [custody]
      - oauth2: [admin]
    parameters:
      - $ref: common.yaml#/VinInPath
      - name: origin
        in: query
        required: true
        description: Where the vehicle stands. A facility id, `lat,lng` or a street address.
        schema:
          type: string
          minLength: 1
          maxLength: 500
          example: 4120 Commerce St, Dallas, TX 75226
      - $ref: common.yaml#/AllowUnlocated
    responses:
      '200':
        description: The status.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/yard.yaml#/Releasability
      '400':
        description: '`VALIDATION_ERROR` or `INVALID_ORIGIN_ADDRESS`.'
        x-error-codes: [VALIDATION_ERROR, INVALID_ORIGIN_ADDRESS]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '429':
        $ref: common.yaml#/RateLimited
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
  delete:
    operationId: withdrawReleasability
    tags: [Releasability]
    summary: Withdraw a hold or a clearance
    description: >-
      Withdraws the keeper's own word, so that the check URL's, or `UNKNOWN`, stands. `admin` may withdraw a hold whose
      facility has no operator.
    security:
      - oauth2: [yard]
      - oauth2: [admin]
    parameters:
      - $ref: common.yaml#/VinInPath
      - name: origin
        in: query
        required: true
        description: Where the vehicle stands. A facility id, `lat,lng` or a street address.
        schema:
          type: string
          minLength: 1
          maxLength: 500
          example: 4120 Commerce St, Dallas, TX 75226
      - $ref: common.yaml#/AllowUnlocated
      - $ref: common.yaml#/IfMatch
    responses:
      '204':
        description: The keeper's own word no longer stands.
      '400':
        description: '`VALIDATION_ERROR` or `INVALID_ORIGIN_ADDRESS`.'
        x-error-codes: [VALIDATION_ERROR, INVALID_ORIGIN_ADDRESS]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SITE_KEEPER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SITE_KEEPER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '412':
        description: '`STALE_ETAG`.'
        x-error-codes: [STALE_ETAG]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        description: '`SERVICE_UNAVAILABLE` or `GEOCODING_SERVICE_UNAVAILABLE`.'
        x-error-codes: [SERVICE_UNAVAILABLE, GEOCODING_SERVICE_UNAVAILABLE]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem

history:
  get:
    operationId: getReleasabilityHistory
    tags: [Releasability]
    summary: Read the history of a vehicle's holds and clearances
    description: >-
      Lists what happened to the caller's own word on the vehicle, at every site that it kept at the time, with who did
      it.
    security:
      - oauth2: [yard]
    parameters:
      - $ref: common.yaml#/VinInPath
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of the history.
        content:
          application/json:
            schema:
              $ref: ../schemas/yard.yaml#/ReleasabilityHistory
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
