# Who did what.

Actor:
  description: Who acted. Another company is named only as that company.
  type: object
  required: [id, name]
  properties:
    id:
      description: >-
        The access key, or the client itself for its primary secret. For a driver's phone, the driver's mapped key.
      type: string
      maxLength: 64
      example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
    name:
      description: The name that the key or the company had at the time.
      type: string
      maxLength: 200
      example: North gate tablet

AuditEntry:
  description: One change that a client made, or one refusal at its gate. It is never changed or pruned.
  type: object
  required: [id, at, actor, operation, refused, details]
  properties:
    id:
      description: Its id.
      type: string
      format: uuid
      maxLength: 36
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    at:
      description: When it happened.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    actor:
      $ref: '#/Actor'
    operation:
      description: The `operationId` of the call. A restore from a backup also writes `restoreBackup` and `voidInvitation`.
      type: string
      maxLength: 100
      example: setReleasability
    vin:
      description: The vehicle, if the call was about one.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    refused:
      description: Whether the gate refused, so that nothing left.
      type: boolean
      example: false
    reasons:
      description: 'For a refusal: the error''s code, or the verification''s `DenialReason`s.'
      type: array
      maxItems: 20
      items:
        type: string
        maxLength: 100
      example: []
    details:
      description: >-
        What the call named or made, such as `authorizationId`, `blockers` or `reason`, and in `fields` the names of all
        that it sent. A list is joined with `; `. It holds no secret and no driver's name.
      type: object
      maxProperties: 40
      additionalProperties:
        type: string
        maxLength: 2000
      example:
        releasable: 'false'
    correlationId:
      description: The `X-Correlation-ID` of the call.
      type: string
      maxLength: 128
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39

AuditPage:
  description: A page of the audit, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/AuditEntry'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M
