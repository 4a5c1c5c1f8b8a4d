# Tokens, clients and access keys.

token:
  post:
    operationId: createToken
    tags: [Tokens]
    summary: Get an access token
    description: >-
      Takes the id and secret by HTTP Basic or as form fields. It follows RFC 6749 in its names and errors.
    security: []
    x-standard: RFC 6749
    x-caller-limit: {counts: failures}
    requestBody:
      required: true
      content:
        application/x-www-form-urlencoded:
          schema:
            type: object
            required: [grant_type]
            properties:
              grant_type:
                description: Always `client_credentials`.
                type: string
                maxLength: 64
                example: client_credentials
              client_id:
                description: The id of the client or access key, unless Basic carries it.
                type: string
                minLength: 1
                maxLength: 64
                example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
              client_secret:
                description: Its secret, unless Basic carries it.
                type: string
                format: password
                maxLength: 256
                example: hs_an-example-and-not-a-real-secret
              scope:
                description: Scopes, separated by spaces. The default is all of the key's.
                type: string
                maxLength: 200
                example: custody
    responses:
      '200':
        description: The token.
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/Token
      '400':
        description: '`invalid_request`, `unsupported_grant_type` or `invalid_scope`.'
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/OAuthError
      '401':
        description: '`invalid_client`: the id or secret is wrong, or the client is disabled.'
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/OAuthError
      '413':
        $ref: common.yaml#/TooLarge
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

clients:
  post:
    operationId: createClient
    tags: [Clients]
    summary: Create a client
    description: >-
      The client gets the scopes `custody`, `yard`, `gate` and `relay`. Its secret is shown only in this answer.
    security:
      - oauth2: [admin]
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/access.yaml#/CreateClientRequest
    responses:
      '201':
        description: The client, with its secret.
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
              $ref: ../schemas/access.yaml#/Client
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
      '422':
        $ref: common.yaml#/IdempotencyKeyReused
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  get:
    operationId: listClients
    tags: [Clients]
    summary: List clients
    description: Lists every client, `admin` among them.
    security:
      - oauth2: [admin]
    parameters:
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of clients.
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/ClientPage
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

client:
  get:
    operationId: getClient
    tags: [Clients]
    summary: Get a client
    description: Returns a client and its settings.
    security:
      - oauth2: [admin]
    parameters:
      - name: clientId
        in: path
        required: true
        description: The client.
        schema:
          type: string
          minLength: 1
          maxLength: 64
          example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    responses:
      '200':
        description: The client.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/Client
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`CLIENT_NOT_FOUND`. No client has this id.'
        x-error-codes: [CLIENT_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  patch:
    operationId: updateClient
    tags: [Clients]
    summary: Change a client
    description: Merges the body into the client. Authorizations keep the mode that they were created in.
    security:
      - oauth2: [admin]
    parameters:
      - name: clientId
        in: path
        required: true
        description: The client.
        schema:
          type: string
          minLength: 1
          maxLength: 64
          example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
      - $ref: common.yaml#/IfMatch
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/access.yaml#/UpdateClientRequest
        application/merge-patch+json:
          schema:
            $ref: ../schemas/access.yaml#/UpdateClientRequest
    responses:
      '200':
        description: The client.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/Client
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`CLIENT_NOT_FOUND`. No client has this id.'
        x-error-codes: [CLIENT_NOT_FOUND]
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

clientSecret:
  post:
    operationId: rotateClientSecret
    tags: [Clients]
    summary: Replace a client's primary secret
    description: >-
      The old secret and its tokens stop working at once, and the client's access keys are deleted, since whoever had
      the secret could have made them. For the same reason its invitations are voided, and so are the credentials on
      phones for its active authorizations, with their approvals at the gate: drivers must be invited again. Its people
      keep their names and roles, but lose their passkeys, sessions and links, and its tablets are unpaired. The secret of `admin`
      is replaced by a setting of the server instead.
    security:
      - oauth2: [admin]
    parameters:
      - name: clientId
        in: path
        required: true
        description: The client.
        schema:
          type: string
          minLength: 1
          maxLength: 64
          example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
      - $ref: common.yaml#/IdempotencyKey
    responses:
      '200':
        description: The client, with its new secret.
        headers:
          ETag:
            $ref: common.yaml#/ETag
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/Client
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`CLIENT_NOT_FOUND`. No client has this id.'
        x-error-codes: [CLIENT_NOT_FOUND]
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

accessKeys:
  post:
    operationId: createAccessKey
    tags: [AccessKeys]
    summary: Create an access key
    description: >-
      Needs a token from the primary secret with all of its scopes. The secret is shown only in this
      answer.
    security:
      - oauth2: []
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/access.yaml#/CreateAccessKeyRequest
    responses:
      '201':
        description: The key, with its secret.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/AccessKey
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`PRIMARY_SECRET_REQUIRED` or `INSUFFICIENT_SCOPE`. Only a token from the client''s primary secret manages access keys.'
        x-error-codes: [PRIMARY_SECRET_REQUIRED, INSUFFICIENT_SCOPE]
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
    operationId: listAccessKeys
    tags: [AccessKeys]
    summary: List access keys
    description: Needs a token from the primary secret.
    security:
      - oauth2: []
    parameters:
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of keys.
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/AccessKeyPage
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`PRIMARY_SECRET_REQUIRED` or `INSUFFICIENT_SCOPE`. Only a token from the client''s primary secret manages access keys.'
        x-error-codes: [PRIMARY_SECRET_REQUIRED, INSUFFICIENT_SCOPE]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

accessKey:
  delete:
    operationId: deleteAccessKey
    tags: [AccessKeys]
    summary: Delete an access key
    description: Needs a token from the primary secret. The key's tokens stop working at once.
    security:
      - oauth2: []
    parameters:
      - name: id
        in: path
        required: true
        description: The key, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
      - $ref: common.yaml#/VoidInvitations
    responses:
      '204':
        description: The key is gone.
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`PRIMARY_SECRET_REQUIRED` or `INSUFFICIENT_SCOPE`. Only a token from the client''s primary secret manages access keys.'
        x-error-codes: [PRIMARY_SECRET_REQUIRED, INSUFFICIENT_SCOPE]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: '`ACCESS_KEY_NOT_FOUND`. The client has no access key with this id.'
        x-error-codes: [ACCESS_KEY_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

me:
  get:
    operationId: getIdentity
    tags: [AccessKeys]
    summary: Describe the caller
    description: Says which client a token stands for, and what it may do.
    security:
      - oauth2: []
    responses:
      '200':
        description: The caller.
        content:
          application/json:
            schema:
              $ref: ../schemas/access.yaml#/Identity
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
