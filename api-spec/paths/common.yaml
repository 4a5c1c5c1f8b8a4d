# Parameters, headers and error responses that many operations share.

IdempotencyKey:
  name: Idempotency-Key
  in: header
  description: Makes a retry safe. For 24 hours the same request with this key replays the first success.
  schema:
    type: string
    minLength: 1
    maxLength: 255
    example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39

IfMatch:
  name: If-Match
  in: header
  description: The version that the change is based on, as `"3"`, `W/"3"` or `3`. An operation that can answer 428 needs it.
  schema:
    type: string
    maxLength: 64
    example: '"3"'

Limit:
  name: limit
  in: query
  description: The most rows to return. The default is 50.
  schema:
    type: integer
    format: int32
    minimum: 1
    maximum: 100
    example: 50

NextToken:
  name: nextToken
  in: query
  description: The `nextToken` of the page before.
  schema:
    type: string
    maxLength: 512
    example: AQAAAAFtb3JlLXJvd3M

SandboxFaultHeader:
  name: Sandbox-Fault
  in: header
  description: Rehearses a failure of this operation. A production server refuses it.
  schema:
    $ref: ../schemas/authorizations.yaml#/SandboxFault

VinInPath:
  name: vin
  in: path
  required: true
  description: The vehicle's VIN of 17 characters, as typed, pasted or scanned from a barcode or a door label's QR code.
  schema:
    type: string
    format: vin
    maxLength: 500
    example: 1FTFW1E58NFA10234

AllowUnlocated:
  name: allowUnlocated
  in: query
  description: Take an address that the geocoder cannot find, and match it by its text alone.
  schema:
    type: boolean
    example: false

VoidInvitations:
  name: voidInvitations
  in: query
  description: >-
    Also void the invitations to drivers that it made, and take back from phones what they collected for authorizations
    that are still active. Those drivers must be invited again.
  schema:
    type: boolean
    example: true

ETag:
  description: The version, in quotes.
  schema:
    type: string
    maxLength: 16

Location:
  description: The path of the resource, with the prefix of the server's public URL.
  schema:
    type: string
    maxLength: 200

IdempotentReplayed:
  description: '`true` when this is the stored answer to an earlier request with the same key.'
  schema:
    type: boolean

# The responses below spell their headers out, since the generator cannot follow a reference from inside one.
RetryAfter:
  description: Seconds to wait, where waiting helps.
  schema:
    type: integer
    minimum: 0
    maximum: 3600

BadRequest:
  description: '`VALIDATION_ERROR`: The request is malformed. `details` lists every bad field.'
  x-error-codes: [VALIDATION_ERROR]
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem

Unauthenticated:
  description: '`UNAUTHENTICATED`: The access token is missing, expired or no longer good.'
  x-error-codes: [UNAUTHENTICATED]
  headers:
    WWW-Authenticate:
      description: The `Bearer` challenge of RFC 6750.
      schema:
        type: string
        maxLength: 200
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem

Forbidden:
  description: '`INSUFFICIENT_SCOPE`: The token lacks the scope that the operation needs.'
  x-error-codes: [INSUFFICIENT_SCOPE]
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem

ManagersOnly:
  description: '`MANAGER_REQUIRED`: Only a manager, or the client''s primary secret, may do this. `INSUFFICIENT_SCOPE`: The token only reads metrics.'
  x-error-codes: [MANAGER_REQUIRED, INSUFFICIENT_SCOPE]
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem

TooLarge:
  description: '`PAYLOAD_TOO_LARGE`: The body is over 256 KB.'
  x-error-codes: [PAYLOAD_TOO_LARGE]
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem

UnsupportedMediaType:
  description: '`UNSUPPORTED_MEDIA_TYPE`: The body''s content type is not one that the operation takes.'
  x-error-codes: [UNSUPPORTED_MEDIA_TYPE]
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem

IdempotencyKeyReused:
  description: '`IDEMPOTENCY_KEY_REUSED`: The `Idempotency-Key` was already used with another body.'
  x-error-codes: [IDEMPOTENCY_KEY_REUSED]
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem

RateLimited:
  description: '`RATE_LIMIT_EXCEEDED`: The client, or on an open route the address, is over its limit. Wait for `Retry-After`.'
  x-error-codes: [RATE_LIMIT_EXCEEDED]
  headers:
    Retry-After:
      description: Seconds to wait, where waiting helps.
      schema:
        type: integer
        minimum: 0
        maximum: 3600
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem

Unavailable:
  description: >-
    `SERVICE_UNAVAILABLE`: The database is unreachable or the server is overloaded. Wait for `Retry-After`.
  x-error-codes: [SERVICE_UNAVAILABLE]
  headers:
    Retry-After:
      description: Seconds to wait, where waiting helps.
      schema:
        type: integer
        minimum: 0
        maximum: 3600
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem

RouteNotFound:
  description: '`ROUTE_NOT_FOUND`: No operation has this path.'
  x-error-codes: [ROUTE_NOT_FOUND]
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem

MethodNotAllowed:
  description: '`METHOD_NOT_ALLOWED`: The path does not take this method.'
  x-error-codes: [METHOD_NOT_ALLOWED]
  headers:
    Allow:
      description: The methods that the path takes.
      schema:
        type: string
        maxLength: 100
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem

InternalError:
  description: '`INTERNAL_ERROR`: A fault in the server, which no request should be able to cause.'
  x-error-codes: [INTERNAL_ERROR]
  content:
    application/problem+json:
      schema:
        $ref: ../schemas/errors.yaml#/Problem
