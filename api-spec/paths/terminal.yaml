# What a gate's terminal needs beside verifications and releases.

expectedTrucks:
  get:
    operationId: listExpectedTrucks
    tags: [ExpectedTrucks]
    summary: List who is expected at a gate
    description: >-
      For the site's keeper: the active authorizations there, newest first, with those of one load as one truck. It
      decides nothing. The check URL is asked only when `q` finds a single truck. At a site that is no facility, a page
      may be short, or empty, and still have a `nextToken`.
    security:
      - oauth2: [gate]
    parameters:
      - name: origin
        in: query
        required: true
        description: 'The gate''s site: a facility id, `lat,lng` or an address.'
        schema:
          type: string
          minLength: 1
          maxLength: 500
          example: 4120 Commerce St, Dallas, TX 75226
      - name: q
        in: query
        description: Only the trucks that come for this vehicle, by its VIN as typed or scanned, or by its last six or more characters.
        schema:
          type: string
          minLength: 1
          maxLength: 500
          example: A10234
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of the trucks.
        content:
          application/json:
            schema:
              $ref: ../schemas/terminal.yaml#/ExpectedTruckPage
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
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        description: '`SERVICE_UNAVAILABLE` or `GEOCODING_SERVICE_UNAVAILABLE`.'
        x-error-codes: [SERVICE_UNAVAILABLE, GEOCODING_SERVICE_UNAVAILABLE]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem

licenceChecks:
  post:
    operationId: checkLicence
    tags: [LicenceChecks]
    summary: Compare a driver's licence with the one on file
    description: >-
      Only the site's keeper may. The result counts for 15 minutes, for every vehicle of the authorization's load that
      this driver may collect. Nothing of the card is kept. A barcode is not signed, so this does not detect a forged
      card. After five mismatches for a driver within an hour, no more are compared until the first is an hour old, or
      the licence on file changes.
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
            $ref: ../schemas/terminal.yaml#/LicenceCheckRequest
    responses:
      '200':
        description: The result. A mismatch is an answer, not an error.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/terminal.yaml#/LicenceCheck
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
        description: '`AUTHORIZATION_NOT_FOUND`.'
        x-error-codes: [AUTHORIZATION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `AUTHORIZATION_NOT_ACTIVE`, `HOLDER_REQUIRED`, `HOLDER_NOT_AUTHORIZED`, `LICENCE_NOT_ON_FILE` or
          `TOO_MANY_LICENCE_MISMATCHES`.
        x-error-codes: [AUTHORIZATION_NOT_ACTIVE, HOLDER_REQUIRED, HOLDER_NOT_AUTHORIZED, LICENCE_NOT_ON_FILE,
          TOO_MANY_LICENCE_MISMATCHES]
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

barcodes:
  post:
    operationId: readBarcodes
    tags: [Barcodes]
    summary: Read the barcodes in a camera's frame
    description: >-
      For browsers that cannot. It finds at most one each of Code 39, Code 128, Data Matrix, QR and PDF417. The frame and
      its texts stay in memory, and are kept nowhere.
    x-read-only: true
    x-any-facility: true
    security:
      - oauth2: [gate]
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/terminal.yaml#/ReadBarcodesRequest
    responses:
      '200':
        description: What was found, which may be nothing.
        content:
          application/json:
            schema:
              $ref: ../schemas/terminal.yaml#/BarcodeList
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
