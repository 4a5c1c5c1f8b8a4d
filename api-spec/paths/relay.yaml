# Subscriptions, deliveries and the event feed.

subscriptions:
  post:
    operationId: createSubscription
    tags: [Subscriptions]
    summary: Create a subscription
    description: Events from now on are posted to it. An HMAC secret is shown in this answer only.
    security:
      - oauth2: [relay]
    parameters:
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/relay.yaml#/CreateSubscriptionRequest
    responses:
      '201':
        description: The subscription.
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
              $ref: ../schemas/relay.yaml#/Subscription
      '400':
        description: >-
          `VALIDATION_ERROR`, `INVALID_URL`, `NOT_HTTPS`, `BARE_IP_REJECTED`, `DNS_RESOLUTION_FAILED` or
          `BLOCKED_TARGET`.
        x-error-codes: [VALIDATION_ERROR, INVALID_URL, NOT_HTTPS, BARE_IP_REJECTED, DNS_RESOLUTION_FAILED, BLOCKED_TARGET]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '409':
        description: '`DUPLICATE_SUBSCRIPTION`.'
        x-error-codes: [DUPLICATE_SUBSCRIPTION]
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
        description: '`RATE_LIMIT_EXCEEDED` or `SUBSCRIPTION_LIMIT_EXCEEDED`.'
        x-error-codes: [RATE_LIMIT_EXCEEDED, SUBSCRIPTION_LIMIT_EXCEEDED]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '503':
        $ref: common.yaml#/Unavailable
  get:
    operationId: listSubscriptions
    tags: [Subscriptions]
    summary: List subscriptions
    description: Lists the client's subscriptions, without their secrets.
    security:
      - oauth2: [relay]
    parameters:
      - name: limit
        in: query
        description: The most rows to return. The default is 25.
        schema:
          type: integer
          format: int32
          minimum: 1
          maximum: 100
          example: 25
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of subscriptions.
        content:
          application/json:
            schema:
              $ref: ../schemas/relay.yaml#/SubscriptionPage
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

subscription:
  get:
    operationId: getSubscription
    tags: [Subscriptions]
    summary: Get a subscription
    description: Shows its settings and status, without its secrets.
    security:
      - oauth2: [relay]
    parameters:
      - name: subscriptionId
        in: path
        required: true
        description: The subscription.
        schema:
          type: string
          maxLength: 64
          example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    responses:
      '200':
        description: The subscription.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/relay.yaml#/Subscription
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SUBSCRIPTION_OWNER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SUBSCRIPTION_OWNER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: '`SUBSCRIPTION_NOT_FOUND`.'
        x-error-codes: [SUBSCRIPTION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
  patch:
    operationId: updateSubscription
    tags: [Subscriptions]
    summary: Change a subscription
    description: >-
      Also pauses and resumes it. Pending deliveries go to the new URL under the new credentials, and new filters apply
      to later events.
    security:
      - oauth2: [relay]
    parameters:
      - name: subscriptionId
        in: path
        required: true
        description: The subscription.
        schema:
          type: string
          maxLength: 64
          example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
      - $ref: common.yaml#/IfMatch
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/relay.yaml#/UpdateSubscriptionRequest
        application/merge-patch+json:
          schema:
            $ref: ../schemas/relay.yaml#/UpdateSubscriptionRequest
    responses:
      '200':
        description: The subscription after the change.
        headers:
          ETag:
            $ref: common.yaml#/ETag
        content:
          application/json:
            schema:
              $ref: ../schemas/relay.yaml#/Subscription
      '400':
        description: >-
          `VALIDATION_ERROR`, `INVALID_URL`, `NOT_HTTPS`, `BARE_IP_REJECTED`, `DNS_RESOLUTION_FAILED` or
          `BLOCKED_TARGET`.
        x-error-codes: [VALIDATION_ERROR, INVALID_URL, NOT_HTTPS, BARE_IP_REJECTED, DNS_RESOLUTION_FAILED, BLOCKED_TARGET]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SUBSCRIPTION_OWNER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SUBSCRIPTION_OWNER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: '`SUBSCRIPTION_NOT_FOUND`.'
        x-error-codes: [SUBSCRIPTION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`DUPLICATE_SUBSCRIPTION`.'
        x-error-codes: [DUPLICATE_SUBSCRIPTION]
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
        $ref: common.yaml#/Unavailable
  delete:
    operationId: deleteSubscription
    tags: [Subscriptions]
    summary: Delete a subscription
    description: Its credentials and deliveries go with it. Its events stay in the feed.
    security:
      - oauth2: [relay]
    parameters:
      - name: subscriptionId
        in: path
        required: true
        description: The subscription.
        schema:
          type: string
          maxLength: 64
          example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    responses:
      '204':
        description: It is deleted.
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SUBSCRIPTION_OWNER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SUBSCRIPTION_OWNER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: '`SUBSCRIPTION_NOT_FOUND`.'
        x-error-codes: [SUBSCRIPTION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

rotateSecret:
  post:
    operationId: rotateSubscriptionSecret
    tags: [Subscriptions]
    summary: Rotate the signing secret
    description: >-
      In the overlap, the old secret signs `X-VECU-Signature-Previous` and a second `webhook-signature`. A delivery that is
      refused then is tried at once with the old secret in `X-VECU-Signature`, and does not die before the overlap ends.
    security:
      - oauth2: [relay]
    parameters:
      - name: subscriptionId
        in: path
        required: true
        description: The subscription.
        schema:
          type: string
          maxLength: 64
          example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: false
      content:
        application/json:
          schema:
            $ref: ../schemas/relay.yaml#/RotateSecretRequest
    responses:
      '200':
        description: The subscription, with its new secret.
        headers:
          ETag:
            $ref: common.yaml#/ETag
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/relay.yaml#/Subscription
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SUBSCRIPTION_OWNER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SUBSCRIPTION_OWNER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: '`SUBSCRIPTION_NOT_FOUND`.'
        x-error-codes: [SUBSCRIPTION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`SECRET_NOT_ROTATABLE`.'
        x-error-codes: [SECRET_NOT_ROTATABLE]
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

test:
  post:
    operationId: testSubscription
    tags: [Subscriptions]
    summary: Send a test event
    description: >-
      Queues a `relay.subscription.tested` event, or an example of any other type, for this subscription alone,
      whatever its filters. Like any other, it waits while the subscription is paused, disabled or held.
    security:
      - oauth2: [relay]
    parameters:
      - name: subscriptionId
        in: path
        required: true
        description: The subscription.
        schema:
          type: string
          maxLength: 64
          example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: false
      content:
        application/json:
          schema:
            $ref: ../schemas/relay.yaml#/TestEventRequest
    responses:
      '202':
        description: The delivery, which shows the outcome once an attempt is made.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/relay-deliveries.yaml#/Delivery
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SUBSCRIPTION_OWNER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SUBSCRIPTION_OWNER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: '`SUBSCRIPTION_NOT_FOUND`.'
        x-error-codes: [SUBSCRIPTION_NOT_FOUND]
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

replayDead:
  post:
    operationId: replaySubscription
    tags: [Subscriptions]
    summary: Replay dead deliveries
    description: Each becomes pending, with the same id and bytes and a fresh retry schedule.
    security:
      - oauth2: [relay]
    parameters:
      - name: subscriptionId
        in: path
        required: true
        description: The subscription.
        schema:
          type: string
          maxLength: 64
          example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
      - $ref: common.yaml#/IdempotencyKey
    requestBody:
      required: false
      content:
        application/json:
          schema:
            $ref: ../schemas/relay-deliveries.yaml#/ReplayRequest
    responses:
      '202':
        description: How many were queued.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/relay-deliveries.yaml#/ReplayResult
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SUBSCRIPTION_OWNER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SUBSCRIPTION_OWNER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: '`SUBSCRIPTION_NOT_FOUND`.'
        x-error-codes: [SUBSCRIPTION_NOT_FOUND]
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

deliveries:
  get:
    operationId: listDeliveries
    tags: [Deliveries]
    summary: List deliveries
    description: Lists pending deliveries, and those finished in the last 30 days.
    security:
      - oauth2: [relay]
    parameters:
      - name: subscriptionId
        in: query
        description: Only those of this subscription.
        schema:
          type: string
          maxLength: 64
          example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
      - name: eventId
        in: query
        description: Only those of this event.
        schema:
          type: string
          maxLength: 64
          example: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46
      - name: status
        in: query
        description: Only those with this status.
        schema:
          $ref: ../schemas/relay-deliveries.yaml#/DeliveryStatus
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of deliveries.
        content:
          application/json:
            schema:
              $ref: ../schemas/relay-deliveries.yaml#/DeliveryPage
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

filterDeliveries:
  post:
    operationId: filterDeliveries
    tags: [Deliveries]
    summary: Search deliveries
    description: A filter has at most 10 levels and 200 conditions.
    x-read-only: true
    security:
      - oauth2: [relay]
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/relay-deliveries.yaml#/DeliveryQuery
    responses:
      '200':
        description: A page of matches.
        content:
          application/json:
            schema:
              $ref: ../schemas/relay-deliveries.yaml#/DeliveryPage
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

delivery:
  get:
    operationId: getDelivery
    tags: [Deliveries]
    summary: Get a delivery
    description: Shows each attempt's status, duration and response excerpt.
    security:
      - oauth2: [relay]
    parameters:
      - name: deliveryId
        in: path
        required: true
        description: The delivery.
        schema:
          type: string
          maxLength: 64
          example: 01a7c3f0-9b31-7a52-8e04-6d1f5b2c9e73
    responses:
      '200':
        description: The delivery.
        content:
          application/json:
            schema:
              $ref: ../schemas/relay-deliveries.yaml#/Delivery
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`DELIVERY_NOT_FOUND`.'
        x-error-codes: [DELIVERY_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

replayDelivery:
  post:
    operationId: replayDelivery
    tags: [Deliveries]
    summary: Replay a delivery
    description: A dead or delivered one becomes pending, with the same id and bytes and a fresh retry schedule.
    security:
      - oauth2: [relay]
    parameters:
      - name: deliveryId
        in: path
        required: true
        description: The delivery.
        schema:
          type: string
          maxLength: 64
          example: 01a7c3f0-9b31-7a52-8e04-6d1f5b2c9e73
      - $ref: common.yaml#/IdempotencyKey
    responses:
      '202':
        description: The delivery.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/relay-deliveries.yaml#/Delivery
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`DELIVERY_NOT_FOUND`.'
        x-error-codes: [DELIVERY_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`DELIVERY_NOT_REPLAYABLE`.'
        x-error-codes: [DELIVERY_NOT_REPLAYABLE]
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

events:
  get:
    operationId: listEvents
    tags: [Events]
    summary: Read the event feed
    description: >-
      The client's events of the last 30 days, oldest first. One that commits late comes later, and is never skipped.
    security:
      - oauth2: [relay]
    parameters:
      - name: after
        in: query
        description: >-
          The `nextToken` of the last answer, or `latest` to pass over all events so far. Without it the feed starts at
          its oldest event.
        schema:
          type: string
          maxLength: 512
          example: latest
      - $ref: common.yaml#/Limit
      - name: nextToken
        in: query
        description: Another name for `after`, as on other lists.
        schema:
          type: string
          maxLength: 512
          example: latest
      - name: type
        in: query
        description: >-
          Only events of these types, separated by commas. Each may end in `*`. The `nextToken` passes over the others.
        schema:
          type: string
          minLength: 1
          maxLength: 2000
          example: custody.vehicle.released,custody.authorization.*
    responses:
      '200':
        description: The next events.
        content:
          application/json:
            schema:
              $ref: ../schemas/relay-deliveries.yaml#/EventPage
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

event:
  get:
    operationId: getEvent
    tags: [Events]
    summary: Get an event
    description: The event as it is delivered.
    security:
      - oauth2: [relay]
    parameters:
      - name: id
        in: path
        required: true
        description: The event's `id`.
        schema:
          type: string
          maxLength: 64
          example: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46
    responses:
      '200':
        description: The event.
        content:
          application/json:
            schema:
              $ref: ../schemas/events.yaml#/CloudEvent
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`EVENT_NOT_FOUND`.'
        x-error-codes: [EVENT_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable

eventTypes:
  get:
    operationId: listEventTypes
    tags: [Events]
    summary: List event types
    description: The names that filters and rules can use. `/asyncapi.yaml` has their payloads.
    security:
      - oauth2: [relay]
    responses:
      '200':
        description: The catalog.
        content:
          application/json:
            schema:
              $ref: ../schemas/relay-deliveries.yaml#/EventTypeList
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
