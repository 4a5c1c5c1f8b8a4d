# Payloads of the events about the relay itself.

SubscriptionDisabled:
  description: The data of `relay.subscription.disabled`.
  type: object
  required: [subscriptionId, reason, disabledAt, _platform]
  properties:
    subscriptionId:
      description: The subscription.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    reason:
      description: '`GONE` after a 410, or `FAILING` after five days or `disableAfterFailures` of nothing but failures.'
      type: string
      maxLength: 40
      example: GONE
    disabledAt:
      description: When it was switched off.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    _platform:
      $ref: events.yaml#/PlatformMetadata

SubscriptionTested:
  description: The data of `relay.subscription.tested`.
  type: object
  required: [subscriptionId, _platform]
  properties:
    subscriptionId:
      description: The subscription.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    _platform:
      $ref: events.yaml#/PlatformMetadata

SubscriptionChanged:
  description: The data of `relay.subscription.changed`.
  type: object
  required: [subscriptionId, change, fields, status, version, changedAt, _platform]
  properties:
    subscriptionId:
      description: The subscription.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    change:
      description: '`UPDATED`, `SECRET_ROTATED` or `DELETED`.'
      type: string
      maxLength: 40
      example: UPDATED
    fields:
      description: 'With `UPDATED`: the names of the fields that now have another value. The values may be secrets, and are left out.'
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 100
      example: [url]
    status:
      $ref: relay.yaml#/SubscriptionStatus
    version:
      description: The subscription's version after the change, or its last.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    changedAt:
      description: When it changed.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    _platform:
      $ref: events.yaml#/PlatformMetadata

DeliveryDead:
  description: The data of `relay.delivery.dead`.
  type: object
  required: [deliveryId, subscriptionId, eventId, eventType, attemptCount, deadAt, _platform]
  properties:
    deliveryId:
      description: The delivery, which can be replayed for 30 days.
      type: string
      format: uuid
      maxLength: 36
      example: 01a7c3f0-9b31-7a52-8e04-6d1f5b2c9e73
    subscriptionId:
      description: The subscription.
      type: string
      format: uuid
      maxLength: 36
      example: c07d3e95-2a18-4c64-9fb0-7e51a9d6483b
    eventId:
      description: The event that did not arrive.
      type: string
      maxLength: 64
      example: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46
    eventType:
      description: That event's type.
      type: string
      maxLength: 100
      example: custody.vehicle.released
    attemptCount:
      description: How many attempts were made, replays included.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 6
    statusCode:
      description: The last attempt's HTTP status. Absent when no answer came.
      type: integer
      format: int32
      minimum: 100
      maximum: 999
      example: 503
    error:
      description: Why no answer came, or where a redirect pointed.
      type: string
      maxLength: 500
      example: No answer within 10 s.
    deadAt:
      description: When it was given up.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    _platform:
      $ref: events.yaml#/PlatformMetadata
