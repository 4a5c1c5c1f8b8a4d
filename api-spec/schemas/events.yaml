# The envelope of every event.

CloudEvent:
  description: An event, as a CloudEvents 1.0 JSON document. It has these seven members and no others.
  type: object
  required: [id, source, type, specversion, time, datacontenttype, data]
  properties:
    id:
      description: The event's id, the same in every delivery of it. Drop repeats by it.
      type: string
      maxLength: 64
      example: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46
    source:
      description: The part of the service that emitted it.
      type: string
      maxLength: 100
      example: vecu.custody-service
    type:
      description: What happened. Later releases add types.
      type: string
      maxLength: 100
      example: custody.authorization.created
    specversion:
      description: Always `1.0`.
      type: string
      maxLength: 10
      example: '1.0'
    time:
      description: When it happened, with three decimals. Events can share a time, so order them by `_platform.sequence`.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00.120Z'
    datacontenttype:
      description: Always `application/json`.
      type: string
      maxLength: 40
      example: application/json
    data:
      description: The payload, whose schema the AsyncAPI document gives for each type.
      type: object
      maxProperties: 100
      additionalProperties: {}

PlatformMetadata:
  description: Where an event came from. Later releases may add members.
  type: object
  properties:
    correlationId:
      description: >-
        The `X-Correlation-ID` of the request that caused it. Where no request sent one, all events of one authorization
        have the same.
      type: string
      maxLength: 128
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    actor:
      $ref: '#/PlatformActor'
    metadata:
      description: The `environment`, `serviceName` and `serviceVersion` of the sender.
      type: object
      maxProperties: 20
      additionalProperties:
        type: string
        maxLength: 100
      example:
        environment: sandbox
        serviceName: custody-service
        serviceVersion: 1.1.0
    deduplicationId:
      description: The event's id again.
      type: string
      maxLength: 64
      example: evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46
    subject:
      description: The VIN that the event is about. Absent if it is about no vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    sequence:
      description: 'With `subject`: the event''s place among the client''s events about that vehicle, from 1. A test event has 0.'
      type: integer
      format: int64
      minimum: 0
      maximum: 9007199254740991
      example: 3
    test:
      description: True in a test event that imitates another type. Its data is an example, and nothing has happened.
      type: boolean
      example: false

PlatformActor:
  description: What caused an event.
  type: object
  required: [actorId, actorType]
  properties:
    actorId:
      description: The access key that acted, in its own client's events. Otherwise the emitting service.
      type: string
      maxLength: 100
      example: vecu.custody-service
    actorType:
      description: '`user` for an access key, `service` for any other request, and `system` for the passing of time.'
      type: string
      maxLength: 20
      example: service
    actorName:
      description: 'With `user`: the access key''s name.'
      type: string
      maxLength: 200
      example: North gate tablet
    clientId:
      description: 'In another client''s copy: the company that acted.'
      type: string
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    clientName:
      description: That company's name.
      type: string
      maxLength: 200
      example: Example Yards
