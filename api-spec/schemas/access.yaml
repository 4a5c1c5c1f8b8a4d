# Tokens, clients and access keys.

Scope:
  description: A kind of work that a key may do. The security scheme describes each.
  type: string
  enum: [custody, yard, gate, relay, admin, metrics]

DriverAuthorizationMode:
  description: Whether an authorization names one driver, or a roster that can change until one is assigned.
  type: string
  enum: [single_driver, multi_driver]

Token:
  description: An OAuth 2.0 access token.
  type: object
  required: [access_token, token_type, expires_in, scope]
  properties:
    access_token:
      description: 'A JWT, to send as `Authorization: Bearer`.'
      type: string
      x-secret: true
      maxLength: 4000
      example: eyJhbGciOiJIUzI1NiJ9.e30.c2lnbmF0dXJl
    token_type:
      description: Always `Bearer`.
      type: string
      maxLength: 20
      example: Bearer
    expires_in:
      description: Its life in seconds.
      type: integer
      format: int32
      minimum: 1
      maximum: 86400
      example: 3600
    scope:
      description: Its scopes, separated by spaces.
      type: string
      maxLength: 200
      example: custody yard gate relay

OAuthError:
  description: An error in the form of RFC 6749, section 5.2.
  type: object
  required: [error]
  properties:
    error:
      description: The standard's code for the cause.
      type: string
      maxLength: 100
      example: invalid_client
    error_description:
      description: The cause, for people.
      type: string
      maxLength: 2000
      example: The client id or secret is wrong.

CreateClientRequest:
  description: 'A new client: one company, with its own authorizations, drivers and events.'
  type: object
  additionalProperties: false
  required: [name]
  properties:
    name:
      description: The name that people know the client by.
      type: string
      minLength: 1
      maxLength: 200
      example: Example Transport
    driverAuthorizationMode:
      $ref: '#/DriverAuthorizationMode'
    riskAcknowledgment:
      description: >-
        Why the client accepts that a stolen secret could put a thief on a roster. `multi_driver` needs it.
      type: string
      minLength: 1
      maxLength: 2000
      example: Rosters are changed only by named dispatchers.
    driverListMax:
      description: The most drivers on one roster. The default is 25.
      type: integer
      format: int32
      minimum: 1
      maximum: 25
      example: 25
    firstAcceptCancelsOthers:
      description: >-
        Whether the first driver to accept is assigned, and the other offers expire. The default is false.
      type: boolean
      example: false
    rateLimitPerSecond:
      description: Requests a second over all of the client's keys, or 0 for no limit. The default is 200.
      type: integer
      format: int32
      minimum: 0
      maximum: 1000000
      example: 200
    subscriptionMax:
      description: The most webhook subscriptions. The default is 30.
      type: integer
      format: int32
      minimum: 0
      maximum: 1000
      example: 30
    disabled:
      description: A disabled client's tokens stop working, and its authorizations release no vehicle.
      type: boolean
      example: false
    usdotNumber:
      description: The carrier's USDOT number, by which a yard finds it. A `USDOT` in front and leading zeros do not matter.
      type: string
      format: usdot
      maxLength: 30
      example: '1234567'
    phone:
      description: A number at which a yard can call the company.
      type: string
      minLength: 1
      maxLength: 40
      example: '+1 214 555 0142'

UpdateClientRequest:
  description: Changes to a client. They count from its next call.
  type: object
  additionalProperties: false
  properties:
    name:
      description: The name that people know the client by.
      type: string
      minLength: 1
      maxLength: 200
      example: Example Transport
    driverAuthorizationMode:
      $ref: '#/DriverAuthorizationMode'
    riskAcknowledgment:
      description: >-
        Why the client accepts that a stolen secret could put a thief on a roster. `multi_driver` needs it.
      type: string
      minLength: 1
      maxLength: 2000
      nullable: true
      example: Rosters are changed only by named dispatchers.
    driverListMax:
      description: The most drivers on one roster. The default is 25.
      type: integer
      format: int32
      minimum: 1
      maximum: 25
      example: 25
    firstAcceptCancelsOthers:
      description: >-
        Whether the first driver to accept is assigned, and the other offers expire. The default is false.
      type: boolean
      example: false
    rateLimitPerSecond:
      description: Requests a second over all of the client's keys, or 0 for no limit. The default is 200.
      type: integer
      format: int32
      minimum: 0
      maximum: 1000000
      example: 200
    subscriptionMax:
      description: The most webhook subscriptions. The default is 30.
      type: integer
      format: int32
      minimum: 0
      maximum: 1000
      example: 30
    disabled:
      description: A disabled client's tokens stop working, and its authorizations release no vehicle.
      type: boolean
      example: false
    usdotNumber:
      description: The carrier's USDOT number, by which a yard finds it. A `USDOT` in front and leading zeros do not matter.
      type: string
      format: usdot
      nullable: true
      maxLength: 30
      example: '1234567'
    phone:
      description: A number at which a yard can call the company.
      type: string
      minLength: 1
      nullable: true
      maxLength: 40
      example: '+1 214 555 0142'

Client:
  description: A company that uses the service.
  type: object
  required: [clientId, name, driverAuthorizationMode, driverListMax, firstAcceptCancelsOthers, rateLimitPerSecond, subscriptionMax,
    disabled, scopes, createdAt, updatedAt, version]
  properties:
    clientId:
      description: Its id, which is also the OAuth id of its primary secret.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    clientSecret:
      description: The primary secret. Shown once, when the client is created or the secret replaced.
      type: string
      format: password
      maxLength: 256
      example: hs_an-example-and-not-a-real-secret
    name:
      description: The name that people know the client by.
      type: string
      minLength: 1
      maxLength: 200
      example: Example Transport
    driverAuthorizationMode:
      $ref: '#/DriverAuthorizationMode'
    riskAcknowledgment:
      description: >-
        Why the client accepts that a stolen secret could put a thief on a roster. `multi_driver` needs it.
      type: string
      minLength: 1
      maxLength: 2000
      example: Rosters are changed only by named dispatchers.
    driverListMax:
      description: The most drivers on one roster. The default is 25.
      type: integer
      format: int32
      minimum: 1
      maximum: 25
      example: 25
    firstAcceptCancelsOthers:
      description: >-
        Whether the first driver to accept is assigned, and the other offers expire. The default is false.
      type: boolean
      example: false
    rateLimitPerSecond:
      description: Requests a second over all of the client's keys, or 0 for no limit. The default is 200.
      type: integer
      format: int32
      minimum: 0
      maximum: 1000000
      example: 200
    subscriptionMax:
      description: The most webhook subscriptions. The default is 30.
      type: integer
      format: int32
      minimum: 0
      maximum: 1000
      example: 30
    disabled:
      description: A disabled client's tokens stop working, and its authorizations release no vehicle.
      type: boolean
      example: false
    riskAcknowledgedBy:
      description: The key that recorded the acknowledgment.
      type: string
      minLength: 1
      maxLength: 64
      example: admin
    riskAcknowledgedAt:
      description: When it was recorded.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    scopes:
      description: The scopes of its primary secret.
      type: array
      maxItems: 5
      items:
        $ref: '#/Scope'
      example: [custody, yard, gate, relay]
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
    version:
      description: Rises by one with every change. It is the ETag.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    usdotNumber:
      description: Its USDOT number.
      type: string
      maxLength: 8
      example: '1234567'
    phone:
      description: A number at which a yard can call it.
      type: string
      maxLength: 40
      example: '+1 214 555 0142'

ClientPage:
  description: A page of clients, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/Client'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M

CreateAccessKeyRequest:
  description: A further id and secret for the same client.
  type: object
  additionalProperties: false
  required: [scopes]
  properties:
    name:
      description: What or whom the key is for.
      type: string
      minLength: 1
      maxLength: 200
      example: North gate tablet
    scopes:
      description: 'What it may do: any of the client''s own scopes. `admin` can also give `metrics`.'
      type: array
      minItems: 1
      maxItems: 5
      items:
        $ref: '#/Scope'
      example: [gate]

AccessKey:
  description: An id and secret that act for a client within chosen scopes.
  type: object
  required: [id, clientId, scopes, createdAt]
  properties:
    id:
      description: The key's id.
      type: string
      format: uuid
      maxLength: 36
      example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
    clientId:
      description: What to send as the OAuth `client_id`. It equals `id`.
      type: string
      minLength: 1
      maxLength: 64
      example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
    clientSecret:
      description: What to send as the OAuth `client_secret`. Shown once, when the key is created.
      type: string
      format: password
      maxLength: 256
      example: hs_an-example-and-not-a-real-secret
    name:
      description: What or whom the key is for.
      type: string
      maxLength: 200
      example: North gate tablet
    scopes:
      description: What it may do.
      type: array
      maxItems: 5
      items:
        $ref: '#/Scope'
      example: [gate]
    facilityId:
      description: For a paired tablet, the one facility where it works.
      type: string
      maxLength: 100
      example: LOC-AUCTION-DALLAS
    createdAt:
      description: When it was created.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

AccessKeyPage:
  description: A page of access keys, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/AccessKey'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M

Identity:
  description: Whom a token stands for.
  type: object
  required: [clientId, name, scopes, primary, driverAuthorizationMode, driverListMax, environment]
  properties:
    clientId:
      description: The client.
      type: string
      minLength: 1
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    name:
      description: The name that people know the client by.
      type: string
      minLength: 1
      maxLength: 200
      example: Example Transport
    scopes:
      description: The token's scopes.
      type: array
      maxItems: 5
      items:
        $ref: '#/Scope'
      example: [gate]
    primary:
      description: Whether the token came from the client's primary secret.
      type: boolean
      example: false
    driverAuthorizationMode:
      $ref: '#/DriverAuthorizationMode'
    driverListMax:
      description: The most drivers on one roster.
      type: integer
      format: int32
      minimum: 1
      maximum: 25
      example: 25
    environment:
      description: 'The server''s environment: `sandbox` or `production`.'
      type: string
      maxLength: 20
      example: sandbox
    actorName:
      description: The name of the person or access key. Absent for the primary secret.
      type: string
      maxLength: 200
      example: North gate tablet
    userId:
      description: The person, if it is a person's token.
      type: string
      format: uuid
      maxLength: 36
      example: 7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418
    role:
      $ref: people.yaml#/UserRole
    sessionId:
      description: That person's session.
      type: string
      format: uuid
      maxLength: 36
      example: b90d47e3-61af-4c28-85d9-3f7a1e2c6b05
    facilityId:
      description: For a paired tablet, the one facility where it works.
      type: string
      maxLength: 100
      example: LOC-AUCTION-DALLAS

Carrier:
  description: A client, as the operator of a facility may see it.
  type: object
  required: [clientId, name]
  properties:
    clientId:
      description: Its id, to send in `releaseTo`.
      type: string
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    name:
      description: The company's name.
      type: string
      maxLength: 200
      example: Example Transport
    usdotNumber:
      description: Its USDOT number, if an administrator gave one.
      type: string
      maxLength: 8
      example: '1234567'
    phone:
      description: Its phone, if an administrator gave one.
      type: string
      maxLength: 40
      example: '+1 214 555 0142'

CarrierPage:
  description: A page of clients, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/Carrier'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M
