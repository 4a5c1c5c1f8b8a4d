# Texts and e-mail that the server sends for a client.

messages:
  get:
    operationId: listMessages
    tags: [Messages]
    summary: List messages
    description: Lists the client's texts and e-mails of the last 30 days.
    security:
      - oauth2: [custody]
    parameters:
      - name: about
        in: query
        description: Only those about this authorization, load or saved driver.
        schema:
          type: string
          format: uuid
          maxLength: 36
          example: 0b7e2f64-5c1a-4d39-8e27-f6a9c3d15b80
      - name: status
        in: query
        description: Only those with this status.
        schema:
          $ref: ../schemas/messages.yaml#/MessageStatus
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of messages.
        content:
          application/json:
            schema:
              $ref: ../schemas/messages.yaml#/MessagePage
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

message:
  get:
    operationId: getMessage
    tags: [Messages]
    summary: Get a message
    description: Shows how far it has come and, if it failed, why. Its words are never shown.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The message, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: d47b91c3-2e58-4a06-9f1d-7c30e5a8b624
    responses:
      '200':
        description: The message.
        content:
          application/json:
            schema:
              $ref: ../schemas/messages.yaml#/Message
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: >-
          `MESSAGE_NOT_FOUND`. The client has no message with this id.
        x-error-codes: [MESSAGE_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

settings:
  get:
    operationId: getMessageSettings
    tags: [Messages]
    summary: Get the settings for messages
    description: Says what this server can send, and how the client lets a driver get a code.
    security:
      - oauth2: [custody]
    responses:
      '200':
        description: The settings.
        content:
          application/json:
            schema:
              $ref: ../schemas/messages.yaml#/MessageSettings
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
  patch:
    operationId: updateMessageSettings
    tags: [Messages]
    summary: Change the settings for messages
    description: Only a manager or the primary secret may, so that a dispatcher's stolen account cannot lift the rule.
    security:
      - oauth2: [custody]
    x-managers-only: true
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/messages.yaml#/UpdateMessageSettingsRequest
        application/merge-patch+json:
          schema:
            $ref: ../schemas/messages.yaml#/UpdateMessageSettingsRequest
    responses:
      '200':
        description: The settings.
        content:
          application/json:
            schema:
              $ref: ../schemas/messages.yaml#/MessageSettings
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
      '409':
        description: >-
          `CHANNEL_NOT_CONFIGURED`. A server that sends no texts cannot require them.
        x-error-codes: [CHANNEL_NOT_CONFIGURED]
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

poolEntryInvitation:
  post:
    operationId: sendPoolEntryInvitation
    tags: [Invitations]
    summary: Text a driver an invitation
    description: >-
      The link goes to the saved driver's phone, and its code follows to the same phone when the link is opened. So a
      forwarded link is of no use. Like any invitation, it voids the entry's earlier ones and their device.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The pool entry, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073
      - $ref: common.yaml#/IdempotencyKey
    responses:
      '202':
        description: The text is queued. The answer has no link and no code.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/messages.yaml#/Message
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: >-
          `POOL_ENTRY_NOT_FOUND`. The client has no pool entry with this id.
        x-error-codes: [POOL_ENTRY_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `POOL_ENTRY_NOT_OPEN`, `NO_PHONE_ON_FILE` or `CHANNEL_NOT_CONFIGURED`.
        x-error-codes: [POOL_ENTRY_NOT_OPEN, NO_PHONE_ON_FILE, CHANNEL_NOT_CONFIGURED]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '422':
        $ref: common.yaml#/IdempotencyKeyReused
      '429':
        description: >-
          `RATE_LIMIT_EXCEEDED` or `MESSAGE_LIMIT_EXCEEDED`. Wait for `Retry-After`.
        x-error-codes: [RATE_LIMIT_EXCEEDED, MESSAGE_LIMIT_EXCEEDED]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '503':
        $ref: common.yaml#/Unavailable

loadInvitation:
  post:
    operationId: sendLoadInvitation
    tags: [Loads]
    summary: Text a driver the invitation to a load
    description: One link for every vehicle that still waits, sent as for a pool entry.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The load, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: 0b7e2f64-5c1a-4d39-8e27-f6a9c3d15b80
      - $ref: common.yaml#/IdempotencyKey
    responses:
      '202':
        description: The text is queued. The answer has no link and no code.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/messages.yaml#/Message
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: >-
          `LOAD_NOT_FOUND`. The client has no load with this id.
        x-error-codes: [LOAD_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `LOAD_NOT_OPEN`, `HOLDER_REQUIRED`, `NO_PHONE_ON_FILE` or `CHANNEL_NOT_CONFIGURED`.
        x-error-codes: [LOAD_NOT_OPEN, HOLDER_REQUIRED, NO_PHONE_ON_FILE, CHANNEL_NOT_CONFIGURED]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '422':
        $ref: common.yaml#/IdempotencyKeyReused
      '429':
        description: >-
          `RATE_LIMIT_EXCEEDED` or `MESSAGE_LIMIT_EXCEEDED`. Wait for `Retry-After`.
        x-error-codes: [RATE_LIMIT_EXCEEDED, MESSAGE_LIMIT_EXCEEDED]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '503':
        $ref: common.yaml#/Unavailable

receiverLink:
  post:
    operationId: sendReceiverLink
    tags: [Receivers]
    summary: Send a vehicle's receiver a link
    description: >-
      Makes a receiver's link that no one at the client sees. The receiver's entry in the ledger, and the report, say where
      it went: the whole e-mail address, or a phone's last four digits.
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
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/messages.yaml#/SendReceiverLinkRequest
    responses:
      '202':
        description: The message is queued. The answer has no link.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/messages.yaml#/Message
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: >-
          `INSUFFICIENT_SCOPE` or `NOT_AUTHORIZATION_OWNER`.
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_AUTHORIZATION_OWNER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: >-
          `AUTHORIZATION_NOT_FOUND`. The client sees no authorization with this id.
        x-error-codes: [AUTHORIZATION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `AUTHORIZATION_NOT_ACTIVE` or `CHANNEL_NOT_CONFIGURED`.
        x-error-codes: [AUTHORIZATION_NOT_ACTIVE, CHANNEL_NOT_CONFIGURED]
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
        description: >-
          `RATE_LIMIT_EXCEEDED` or `MESSAGE_LIMIT_EXCEEDED`. Wait for `Retry-After`.
        x-error-codes: [RATE_LIMIT_EXCEEDED, MESSAGE_LIMIT_EXCEEDED]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '503':
        $ref: common.yaml#/Unavailable

loadReceiverLink:
  post:
    operationId: sendLoadReceiverLink
    tags: [Receivers]
    summary: Send a load's receiver a link
    description: The same for every vehicle of a load that goes to one destination.
    security:
      - oauth2: [custody]
    parameters:
      - name: id
        in: path
        required: true
        description: The load, as a UUID, in base62, or in either 22-character base64url form.
        schema:
          type: string
          maxLength: 64
          example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/messages.yaml#/SendLoadReceiverLinkRequest
    responses:
      '202':
        description: The message is queued. The answer has no link.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/messages.yaml#/Message
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: >-
          `LOAD_NOT_FOUND`. The client has no load with this id.
        x-error-codes: [LOAD_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `AUTHORIZATION_NOT_ACTIVE` or `CHANNEL_NOT_CONFIGURED`.
        x-error-codes: [AUTHORIZATION_NOT_ACTIVE, CHANNEL_NOT_CONFIGURED]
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
        description: >-
          `RATE_LIMIT_EXCEEDED` or `MESSAGE_LIMIT_EXCEEDED`. Wait for `Retry-After`.
        x-error-codes: [RATE_LIMIT_EXCEEDED, MESSAGE_LIMIT_EXCEEDED]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '503':
        $ref: common.yaml#/Unavailable

code:
  post:
    operationId: requestTextedCode
    tags: [Invitations]
    summary: Have a texted link's code texted
    description: >-
      The wallet calls it when such a link is opened. The code goes only to the phone that the link went to, and lasts ten
      minutes. An invitation has five, at least 30 seconds apart, and each voids the one before.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/messages.yaml#/TextedCodeRequest
    responses:
      '200':
        description: Where the code went.
        content:
          application/json:
            schema:
              $ref: ../schemas/messages.yaml#/TextedCode
      '400':
        $ref: common.yaml#/BadRequest
      '404':
        description: >-
          `INVITATION_NOT_FOUND`. The link was not texted, has lapsed or was voided, or its phone is no longer on file.
        x-error-codes: [INVITATION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: >-
          `CHANNEL_NOT_CONFIGURED`. The server has stopped sending texts.
        x-error-codes: [CHANNEL_NOT_CONFIGURED]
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
