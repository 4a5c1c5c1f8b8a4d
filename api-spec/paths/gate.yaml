# Checking a driver's credential at the gate.

verifications:
  post:
    operationId: createVerification
    tags: [Verifications]
    summary: Ask a driver for their credential
    description: >-
      Only the site's keeper may. Show `qrCode` to the driver, then poll for the answer. Any VIN of a load asks for the
      whole load, and the answer then has `vehicles`. Each is still released singly.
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
            $ref: ../schemas/gate.yaml#/CreateVerificationRequest
    responses:
      '201':
        description: The verification, pending for five minutes.
        headers:
          Location:
            $ref: common.yaml#/Location
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/gate.yaml#/Verification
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
      '413':
        $ref: common.yaml#/TooLarge
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '422':
        $ref: common.yaml#/IdempotencyKeyReused
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        description: '`SERVICE_UNAVAILABLE` or `GEOCODING_SERVICE_UNAVAILABLE`.'
        x-error-codes: [SERVICE_UNAVAILABLE, GEOCODING_SERVICE_UNAVAILABLE]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem

verification:
  get:
    operationId: getVerification
    tags: [Verifications]
    summary: Get a verification
    description: Only the client that asked sees it. It is kept for 30 days.
    security:
      - oauth2: [gate]
    parameters:
      - name: id
        in: path
        required: true
        description: The verification, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    responses:
      '200':
        description: The verification.
        content:
          application/json:
            schema:
              $ref: ../schemas/gate.yaml#/Verification
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`VERIFICATION_NOT_FOUND`. The client has no gate verification with this id.'
        x-error-codes: [VERIFICATION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

withdraw:
  post:
    operationId: withdrawVerification
    tags: [Verifications]
    summary: Say that an approved vehicle did not leave
    description: >-
      Turns the approval into a denial, and ends that driver's other approvals for the authorization, so that the phone
      must answer again. Any other verification stays as it is.
    security:
      - oauth2: [gate]
    parameters:
      - name: id
        in: path
        required: true
        description: The verification, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
      - $ref: common.yaml#/IdempotencyKey
    responses:
      '200':
        description: The verification.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/gate.yaml#/Verification
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`VERIFICATION_NOT_FOUND`.'
        x-error-codes: [VERIFICATION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`VEHICLE_ALREADY_RELEASED`.'
        x-error-codes: [VEHICLE_ALREADY_RELEASED]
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

offlineCode:
  post:
    operationId: presentOfflineCode
    tags: [Verifications]
    summary: Pass on the code of a phone with no signal
    description: >-
      Such a phone signs the random part of the verification's `walletUrl`, and shows that as a QR code. The code decides
      this verification as the phone's own answer would, for the whole load and after the same live checks. A code that
      was made for another verification, or by a copy that release 1.0.0 issued, is a denial.
    security:
      - oauth2: [gate]
    parameters:
      - name: id
        in: path
        required: true
        description: The verification, as a UUID, in base62, or in either 22-character base64url form.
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
            $ref: ../schemas/gate.yaml#/OfflineCodeRequest
    responses:
      '200':
        description: The verification, approved or denied.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/gate.yaml#/Verification
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`VERIFICATION_NOT_FOUND`.'
        x-error-codes: [VERIFICATION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`VERIFICATION_NOT_PENDING`.'
        x-error-codes: [VERIFICATION_NOT_PENDING]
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

request:
  get:
    operationId: getGateRequest
    tags: [Presentations]
    summary: Read what a gate asks
    description: The web wallet calls this after a scan, which keeps the QR code small.
    security: []
    parameters:
      - name: requestToken
        in: path
        required: true
        description: The random part of the verification's `walletUrl` and `response_uri`.
        schema:
          type: string
          maxLength: 64
          example: Xk3v9QpL2mWc7RbYd1HsTg
    responses:
      '200':
        description: The request.
        content:
          application/json:
            schema:
              $ref: ../schemas/gate.yaml#/GateRequest
      '400':
        $ref: common.yaml#/BadRequest
      '404':
        description: '`VERIFICATION_NOT_FOUND`. No verification with this token is waiting for an answer.'
        x-error-codes: [VERIFICATION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

response:
  post:
    operationId: presentCredential
    tags: [Presentations]
    summary: Answer a gate
    description: >-
      The `response_uri` of the `direct_post` mode. The first answer that can be read decides the verification.
    security: []
    x-standard: OpenID4VP 1.0
    parameters:
      - name: requestToken
        in: path
        required: true
        description: The random part of the verification's `walletUrl` and `response_uri`.
        schema:
          type: string
          maxLength: 64
          example: Xk3v9QpL2mWc7RbYd1HsTg
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            properties:
              vp_token:
                description: A JSON object whose member `custody` lists one base64url `DeviceResponse`.
                type: string
                maxLength: 65536
                example: '{"custody":["o2d2ZXJzaW9u"]}'
              error:
                description: >-
                  In place of `vp_token`: `access_denied` when the driver declines or has no such credential, or the
                  code of the wallet's fault.
                type: string
                maxLength: 100
                example: access_denied
    responses:
      '200':
        description: The answer was judged, and approved or denied.
        content:
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/PresentationReceipt
      '400':
        description: >-
          `invalid_request`: the answer cannot be read, or the verification is not waiting for one. A malformed URL gets
          `VALIDATION_ERROR`.
        x-error-codes: [VALIDATION_ERROR]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
          application/json:
            schema:
              $ref: ../schemas/openid4vc.yaml#/WalletProtocolError
      '413':
        $ref: common.yaml#/TooLarge
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
