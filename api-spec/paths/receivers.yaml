# The end of a journey: its destination, and the word of whoever takes delivery there.

destination:
  put:
    operationId: changeDestination
    tags: [Destinations]
    summary: Change a vehicle's destination
    description: >-
      Until it is delivered, and so also after its release, from when on the change is a ledger entry. The driver and
      the receiver see it with its reason, and the receiver's links for the old destination end. The same destination
      again changes nothing.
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
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/receivers.yaml#/ChangeDestinationRequest
    responses:
      '200':
        description: The authorization after the change.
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
        description: '`AUTHORIZATION_NOT_FOUND`.'
        x-error-codes: [AUTHORIZATION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`VEHICLE_NOT_UNDER_WAY` or `CHAIN_BROKEN`.'
        x-error-codes: [VEHICLE_NOT_UNDER_WAY, CHAIN_BROKEN]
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

loadDestination:
  put:
    operationId: changeLoadDestination
    tags: [Destinations]
    summary: Change the destination of a load's vehicles
    description: The same for several vehicles of a load, all or none.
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
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/receivers.yaml#/ChangeLoadDestinationRequest
    responses:
      '200':
        description: The authorizations after the change.
        content:
          application/json:
            schema:
              $ref: ../schemas/receivers.yaml#/RedirectedLoad
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`LOAD_NOT_FOUND`.'
        x-error-codes: [LOAD_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`VEHICLE_NOT_UNDER_WAY` or `CHAIN_BROKEN`.'
        x-error-codes: [VEHICLE_NOT_UNDER_WAY, CHAIN_BROKEN]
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

link:
  post:
    operationId: createReceiverLink
    tags: [Receivers]
    summary: Make a link for a vehicle's receiver
    description: >-
      Whoever has it can follow the vehicle, and confirm or dispute its delivery, so never give it to the driver. It
      ends if the destination changes, or the client's secret is replaced. The ledger says who made it.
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
            $ref: ../schemas/receivers.yaml#/ReceiverLinkRequest
    responses:
      '201':
        description: The link.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/receivers.yaml#/ReceiverLink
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
        description: '`AUTHORIZATION_NOT_FOUND`.'
        x-error-codes: [AUTHORIZATION_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`AUTHORIZATION_NOT_ACTIVE`.'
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

loadLink:
  post:
    operationId: createLoadReceiverLink
    tags: [Receivers]
    summary: Make a link for a load's receiver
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
      required: false
      content:
        application/json:
          schema:
            $ref: ../schemas/receivers.yaml#/LoadReceiverLinkRequest
    responses:
      '201':
        description: The link.
        headers:
          Idempotent-Replayed:
            $ref: common.yaml#/IdempotentReplayed
        content:
          application/json:
            schema:
              $ref: ../schemas/receivers.yaml#/ReceiverLink
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`LOAD_NOT_FOUND`.'
        x-error-codes: [LOAD_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`AUTHORIZATION_NOT_ACTIVE`.'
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

shipment:
  post:
    operationId: getShipment
    tags: [Receivers]
    summary: Read what a receiver's link shows
    description: >-
      Each vehicle's progress and flags, and any change of its destination. It is a POST to keep the secret out of logs.
    x-read-only: true
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/receivers.yaml#/ShipmentRequest
    responses:
      '200':
        description: The vehicles.
        content:
          application/json:
            schema:
              $ref: ../schemas/receivers.yaml#/Shipment
      '400':
        $ref: common.yaml#/BadRequest
      '404':
        description: '`RECEIVER_LINK_NOT_FOUND`.'
        x-error-codes: [RECEIVER_LINK_NOT_FOUND]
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

receipts:
  post:
    operationId: recordReceipts
    tags: [Receivers]
    summary: Confirm or dispute a delivery
    description: >-
      One ledger entry for each vehicle, all or none. A vehicle can be answered for once it has left, whatever its
      driver has reported. A later word replaces an earlier one, and both stay in the ledger. The same word again
      changes nothing.
    security: []
    requestBody:
      required: true
      content:
        application/json:
          schema:
            $ref: ../schemas/receivers.yaml#/ReceiptsRequest
    responses:
      '200':
        description: The vehicles after that.
        content:
          application/json:
            schema:
              $ref: ../schemas/receivers.yaml#/Shipment
      '400':
        $ref: common.yaml#/BadRequest
      '404':
        description: '`RECEIVER_LINK_NOT_FOUND`.'
        x-error-codes: [RECEIVER_LINK_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`RECEIVER_LINK_ENDED`, `VEHICLE_NOT_UNDER_WAY` or `CHAIN_BROKEN`.'
        x-error-codes: [RECEIVER_LINK_ENDED, VEHICLE_NOT_UNDER_WAY, CHAIN_BROKEN]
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
