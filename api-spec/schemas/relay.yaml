# Subscriptions: where events go, which ones, and how they are signed.

AuthType:
  description: How a delivery proves its sender. With `NONE` the receiver cannot tell.
  type: string
  enum: [HMAC_SHA256, OAUTH2, BEARER, BASIC, API_KEY, NONE]

SubscriptionStatus:
  description: '`paused` and `disabled` hold deliveries and lose none. Only the server sets `disabled`.'
  type: string
  enum: [active, paused, disabled]

RetryOn:
  description: Which failures are retried. `TRANSIENT`, the default, is 5xx, 429, time-outs and connection errors.
  type: string
  enum: [TRANSIENT, ANY_FAILURE]

DeliveryContentType:
  description: The `Content-Type` of a delivery. The body is the same. CloudEvents libraries need the second.
  type: string
  enum: [application/json, application/cloudevents+json]

ProductGroup:
  description: >-
    `CUSTODY_SDK` is `custody`, `credential`, `authorization`, `authorizationpool` and `wallet`. `IDV_SDK` is `idv` and
    `credential.identity`.
  type: string
  enum: [CUSTODY_SDK, IDV_SDK]

SignedContent:
  description: 'What a signature covers: the body, or the timestamp, a dot and the body.'
  type: string
  enum: [BODY, TIMESTAMP_BODY]

ExtraSignature:
  description: One more hex HMAC-SHA256 under the same secret, for a receiver that was built for another sender.
  type: object
  additionalProperties: false
  required: [header, signs]
  properties:
    header:
      description: The header that carries it.
      type: string
      pattern: ^[A-Za-z0-9][A-Za-z0-9_-]*$
      minLength: 1
      maxLength: 100
      example: X-Signature
    signs:
      $ref: '#/SignedContent'
    prefix:
      description: Text in front of the digest. The default is none.
      type: string
      pattern: ^[ -~]*$
      maxLength: 32
      example: sha256=
      x-verbatim: true
    timestampHeader:
      description: A header for the Unix time. Without one, the receiver reads `X-VECU-Timestamp`.
      type: string
      pattern: ^[A-Za-z0-9][A-Za-z0-9_-]*$
      minLength: 1
      maxLength: 100
      example: X-Signature-Timestamp

AuthConfig:
  description: >-
    How deliveries authenticate. Each field names the types that take it, and the others refuse it. Answers leave out
    every secret, except an HMAC `secret` in the answer that sets it.
  type: object
  example:
    type: HMAC_SHA256
  additionalProperties: false
  properties:
    type:
      $ref: '#/AuthType'
    secret:
      description: >-
        `HMAC_SHA256`: the signing key, used as UTF-8, of at most 256 bytes. Without one, the server makes 64 hex digits.
        If it is `whsec_` and base64, `webhook-signature` uses the key inside.
      x-echoed: true
      type: string
      format: password
      minLength: 24
      maxLength: 128
      example: an-example-and-not-a-real-signing-secret
    extraSignature:
      $ref: '#/ExtraSignature'
    tokenUrl:
      description: '`OAUTH2`, required: the token endpoint, under the same rules as `url`.'
      type: string
      minLength: 1
      maxLength: 2048
      example: https://login.example.com/token
    clientId:
      description: '`OAUTH2`, required: the client id at that endpoint.'
      type: string
      minLength: 1
      maxLength: 256
      example: handover-relay
    clientSecret:
      description: '`OAUTH2`, required: the client secret at that endpoint.'
      type: string
      format: password
      minLength: 1
      maxLength: 1024
      example: an-example-and-not-a-real-secret
    scopes:
      description: '`OAUTH2`: the scopes to ask for. The default is none.'
      type: array
      maxItems: 50
      items:
        type: string
        minLength: 1
        maxLength: 256
      example: [events.write]
    grantType:
      description: '`OAUTH2`: the `grant_type` to send. The default is `client_credentials`.'
      type: string
      minLength: 1
      maxLength: 100
      example: client_credentials
    token:
      description: '`BEARER` and `API_KEY`, required: the value to send, in printable ASCII.'
      type: string
      format: password
      minLength: 1
      maxLength: 4096
      example: an-example-and-not-a-real-token
    header:
      description: '`API_KEY`: the header that carries `token`. The default is `X-API-Key`.'
      type: string
      pattern: ^[A-Za-z0-9][A-Za-z0-9_-]*$
      minLength: 1
      maxLength: 100
      example: X-API-Key
    username:
      description: '`BASIC`, required: the user, without a colon.'
      type: string
      minLength: 1
      maxLength: 256
      example: handover
    password:
      description: '`BASIC`, required: the password.'
      type: string
      format: password
      minLength: 0
      maxLength: 1024
      example: an-example-and-not-a-real-password
    audience:
      description: '`OAUTH2`: the `audience` to send, for an issuer that needs one.'
      type: string
      minLength: 1
      maxLength: 2048
      example: https://hooks.example.com

EventFilters:
  description: >-
    Which types of event are sent. When only `exclude` has entries, or no list has, all others are.
    `relay.delivery.dead` and `relay.subscription.changed` are sent only if they are named in full.
  type: object
  additionalProperties: false
  properties:
    include:
      description: Event types to send. A wildcard works as in `patterns`.
      type: array
      maxItems: 50
      items:
        type: string
        minLength: 1
        maxLength: 100
      example: [custody.vehicle.released]
    exclude:
      description: Event types or patterns never to send. This list wins over the others.
      type: array
      maxItems: 50
      items:
        type: string
        minLength: 1
        maxLength: 100
      example: [credential.expired]
    patterns:
      description: Patterns to send. Each is `*`, or the start of a type followed by `*`.
      type: array
      maxItems: 50
      items:
        type: string
        minLength: 1
        maxLength: 100
      example: [authorizationpool.*]
    productGroups:
      description: Families of events to send.
      type: array
      maxItems: 50
      items:
        $ref: '#/ProductGroup'

EventFiltersPatch:
  description: A merge into the filters. An absent list is kept, and `null` empties one, or all.
  type: object
  nullable: true
  additionalProperties: false
  properties:
    include:
      description: Event types to send. A wildcard works as in `patterns`.
      type: array
      maxItems: 50
      items:
        type: string
        minLength: 1
        maxLength: 100
      example: [custody.vehicle.released]
      nullable: true
    exclude:
      description: Event types or patterns never to send. This list wins over the others.
      type: array
      maxItems: 50
      items:
        type: string
        minLength: 1
        maxLength: 100
      example: [credential.expired]
      nullable: true
    patterns:
      description: Patterns to send. Each is `*`, or the start of a type followed by `*`.
      type: array
      maxItems: 50
      items:
        type: string
        minLength: 1
        maxLength: 100
      example: [authorizationpool.*]
      nullable: true
    productGroups:
      description: Families of events to send.
      type: array
      maxItems: 50
      items:
        $ref: '#/ProductGroup'
      nullable: true

EventRule:
  description: A condition on an event's type and data.
  type: object
  additionalProperties: false
  properties:
    eventTypes:
      description: The types or patterns that it matches. The default is all.
      type: array
      maxItems: 50
      items:
        type: string
        minLength: 1
        maxLength: 100
      example: [custody.*]
    data:
      description: >-
        Members that the event's `data` must have, with these values. Objects match by the members given, and a list
        must hold each element given.
      type: object
      maxProperties: 20
      additionalProperties: {}
      example:
        vin: 1FTFW1E58NFA10234
    enabled:
      description: A rule that is not enabled matches nothing. The default is true.
      type: boolean
      example: true

CreateSubscriptionRequest:
  description: A new subscription. `authConfig.type`, `authType` or credentials in `url` must say how it authenticates.
  type: object
  additionalProperties: false
  required: [url]
  example:
    url: https://hooks.example.com/handover
    authConfig:
      type: HMAC_SHA256
    eventFilters:
      patterns: [custody.*]
  properties:
    url:
      description: >-
        Where events are posted: `https`, with a host name that has a public address. The sandbox also takes
        `http://localhost` and `http://127.0.0.1`. A user and password in it become `BASIC` authentication.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 2048
      example: https://hooks.example.com/handover
    authType:
      $ref: '#/AuthType'
    authConfig:
      $ref: '#/AuthConfig'
    eventFilters:
      $ref: '#/EventFilters'
    rules:
      description: If there are any, an event must pass `eventFilters` and also match an enabled rule.
      type: array
      maxItems: 50
      items:
        $ref: '#/EventRule'
    status:
      $ref: '#/SubscriptionStatus'
    description:
      description: A note for people.
      type: string
      maxLength: 500
      example: Dispatch board
    retrySchedule:
      description: >-
        The wait in seconds before each retry, to which up to a fifth is added at random. The default is 10, 60, 600, 3600
        and 36000, so six attempts.
      type: array
      maxItems: 10
      items:
        type: integer
        format: int32
        minimum: 0
        maximum: 604800
      example: [10, 60, 600]
    retryOn:
      $ref: '#/RetryOn'
    timeoutSeconds:
      description: How long a request may take in all. With OAuth, the one for a token has as long again. The default is 30.
      type: integer
      format: int32
      minimum: 1
      maximum: 30
      example: 10
    rateLimitPerSecond:
      description: The most attempts to start in a second. The default is 0, for no limit.
      type: integer
      format: int32
      minimum: 0
      maximum: 10000
      example: 50
    ordered:
      description: >-
        Whether one vehicle's events arrive in sequence: a later one waits until the earlier is delivered or dead. Other
        vehicles do not wait. The default is false.
      type: boolean
      example: true
    contentType:
      $ref: '#/DeliveryContentType'
    maxConcurrency:
      description: The most requests in flight. The default is the server's, which is 16 unless it is set otherwise.
      type: integer
      format: int32
      minimum: 1
      maximum: 256
      example: 16
    disableAfterFailures:
      description: Disables it after so many failed attempts in a row. Without it, only five days of failures do.
      type: integer
      format: int32
      minimum: 1
      maximum: 1000000
      example: 100
    headers:
      description: >-
        Further headers for every delivery, in printable ASCII, stored as secrets. The relay's own names, hop-by-hop
        names and any that `authConfig` sends are refused.
      type: object
      maxProperties: 20
      additionalProperties:
        type: string
        minLength: 1
        maxLength: 4096
      example:
        X-Tenant: south-region

UpdateSubscriptionRequest:
  description: >-
    A merge into a subscription. An absent field is kept, and `null` restores a default. `authConfig` is replaced
    whole, and HMAC then gets a new secret unless one is given. An unchanged `authType` alone changes nothing.
    Credentials in `url` replace a type other than `BASIC` or `NONE` only if the request names `BASIC`.
  type: object
  additionalProperties: false
  example:
    status: paused
  properties:
    url:
      description: >-
        Where events are posted: `https`, with a host name that has a public address. The sandbox also takes
        `http://localhost` and `http://127.0.0.1`. A user and password in it become `BASIC` authentication.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 2048
      example: https://hooks.example.com/handover
    authType:
      $ref: '#/AuthType'
    authConfig:
      $ref: '#/AuthConfig'
    eventFilters:
      $ref: '#/EventFiltersPatch'
    rules:
      description: If there are any, an event must pass `eventFilters` and also match an enabled rule.
      type: array
      maxItems: 50
      items:
        $ref: '#/EventRule'
      nullable: true
    status:
      $ref: '#/SubscriptionStatus'
    description:
      description: A note for people.
      type: string
      maxLength: 500
      example: Dispatch board
      nullable: true
    retrySchedule:
      description: >-
        The wait in seconds before each retry, to which up to a fifth is added at random. The default is 10, 60, 600, 3600
        and 36000, so six attempts.
      type: array
      maxItems: 10
      items:
        type: integer
        format: int32
        minimum: 0
        maximum: 604800
      example: [10, 60, 600]
      nullable: true
    retryOn:
      $ref: '#/RetryOn'
    timeoutSeconds:
      description: How long a request may take in all. With OAuth, the one for a token has as long again. The default is 30.
      type: integer
      format: int32
      minimum: 1
      maximum: 30
      example: 10
      nullable: true
    rateLimitPerSecond:
      description: The most attempts to start in a second. The default is 0, for no limit.
      type: integer
      format: int32
      minimum: 0
      maximum: 10000
      example: 50
      nullable: true
    ordered:
      description: >-
        Whether one vehicle's events arrive in sequence: a later one waits until the earlier is delivered or dead. Other
        vehicles do not wait. The default is false.
      type: boolean
      example: true
      nullable: true
    contentType:
      $ref: '#/DeliveryContentType'
    maxConcurrency:
      description: The most requests in flight. The default is the server's, which is 16 unless it is set otherwise.
      type: integer
      format: int32
      minimum: 1
      maximum: 256
      example: 16
      nullable: true
    disableAfterFailures:
      description: Disables it after so many failed attempts in a row. Without it, only five days of failures do.
      type: integer
      format: int32
      minimum: 1
      maximum: 1000000
      example: 100
      nullable: true
    headers:
      description: >-
        Further headers for every delivery, in printable ASCII, stored as secrets. The relay's own names, hop-by-hop
        names and any that `authConfig` sends are refused. They merge by name, and `null` removes one, or all.
      type: object
      maxProperties: 20
      additionalProperties:
        type: string
        minLength: 1
        maxLength: 4096
        nullable: true
      nullable: true
      example:
        X-Tenant: south-region

RotateSecretRequest:
  description: How to replace a signing secret.
  type: object
  additionalProperties: false
  properties:
    overlapSeconds:
      description: How long the old secret goes on signing beside the new one. The default is 0.
      type: integer
      format: int32
      minimum: 0
      maximum: 2592000
      example: 3600
    secret:
      description: The new secret, under the rules of `authConfig.secret`. Without one, the server makes 64 hex digits.
      type: string
      format: password
      minLength: 24
      maxLength: 128
      example: an-example-and-not-a-real-signing-secret

TestEventRequest:
  description: Which test event to send.
  type: object
  additionalProperties: false
  properties:
    eventType:
      description: >-
        The type to imitate, from `/event-relay/event-types`. The event has that type's example as its data and
        `_platform.test: true`, and is in no feed. The default is a real `relay.subscription.tested`.
      type: string
      minLength: 1
      maxLength: 100
      example: custody.vehicle.released

Subscription:
  description: A URL that gets a client's events.
  type: object
  required: [subscriptionId, url, authType, authConfig, eventFilters, rules, status, retrySchedule, retryOn, timeoutSeconds, rateLimitPerSecond, warnings, version, createdAt, updatedAt,
    ordered, contentType, maxConcurrency, headerNames]
  properties:
    subscriptionId:
      description: Its id.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    url:
      description: Where events are posted.
      type: string
      x-secret: true
      maxLength: 2048
      example: https://hooks.example.com/handover
    authType:
      $ref: '#/AuthType'
    authConfig:
      $ref: '#/AuthConfig'
    standardWebhooksSecret:
      description: >-
        The HMAC secret in the form that Standard Webhooks libraries take. Shown once, beside `authConfig.secret`.
      type: string
      format: password
      minLength: 1
      maxLength: 400
      example: whsec_YW4tZXhhbXBsZS1hbmQtbm90LWEtcmVhbC1zaWduaW5nLXNlY3JldA==
    secretTail:
      description: The last four characters of the secret, token or password, if it has at least 16.
      type: string
      maxLength: 4
      example: cret
    previousSecretExpiresAt:
      description: 'While a rotation overlaps: when the old secret stops signing.'
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    eventFilters:
      $ref: '#/EventFilters'
    rules:
      description: If there are any, an event must pass `eventFilters` and also match an enabled rule.
      type: array
      maxItems: 50
      items:
        $ref: '#/EventRule'
    status:
      $ref: '#/SubscriptionStatus'
    disabledReason:
      description: >-
        While `disabled`: `GONE` after a 410, or `FAILING` after five days of nothing but failures, or after
        `disableAfterFailures` of them.
      type: string
      maxLength: 40
      example: GONE
    failingSince:
      description: When the present run of failures began. Absent after a success.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    heldUntil:
      description: >-
        Until when nothing is sent, because the receiver answered 429 or 410. Absent otherwise. Any `PATCH` lifts the hold.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    description:
      description: A note for people.
      type: string
      maxLength: 500
      example: Dispatch board
    retrySchedule:
      description: >-
        The wait in seconds before each retry, to which up to a fifth is added at random. The default is 10, 60, 600, 3600
        and 36000, so six attempts.
      type: array
      maxItems: 10
      items:
        type: integer
        format: int32
        minimum: 0
        maximum: 604800
      example: [10, 60, 600]
    retryOn:
      $ref: '#/RetryOn'
    timeoutSeconds:
      description: How long a request may take in all. With OAuth, the one for a token has as long again. The default is 30.
      type: integer
      format: int32
      minimum: 1
      maximum: 30
      example: 10
    rateLimitPerSecond:
      description: The most attempts to start in a second. The default is 0, for no limit.
      type: integer
      format: int32
      minimum: 0
      maximum: 10000
      example: 50
    warnings:
      description: Names and patterns in the filters and rules that match no event type that they can choose.
      type: array
      maxItems: 100
      items:
        type: string
        maxLength: 300
      example: []
    version:
      description: Rises by one with every change. It is the ETag.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    createdAt:
      description: When it was created.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    updatedAt:
      description: When it last changed.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    ordered:
      description: >-
        Whether one vehicle's events arrive in sequence: a later one waits until the earlier is delivered or dead. Other
        vehicles do not wait. The default is false.
      type: boolean
      example: true
    contentType:
      $ref: '#/DeliveryContentType'
    maxConcurrency:
      description: The most requests in flight. The default is the server's, which is 16 unless it is set otherwise.
      type: integer
      format: int32
      minimum: 1
      maximum: 256
      example: 16
    disableAfterFailures:
      description: Disables it after so many failed attempts in a row. Without it, only five days of failures do.
      type: integer
      format: int32
      minimum: 1
      maximum: 1000000
      example: 100
    headerNames:
      description: The names of its own `headers`. Their values are secrets, and are never shown.
      type: array
      maxItems: 20
      items:
        type: string
        maxLength: 64
      example: [X-Tenant]

SubscriptionPage:
  description: A page of subscriptions, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/Subscription'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M
