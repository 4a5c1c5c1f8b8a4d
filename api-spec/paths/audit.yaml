# Who did what.

audit:
  get:
    operationId: listAuditEntries
    tags: [Audit]
    summary: Read the audit
    description: >-
      Lists the client's own changes, and the refusals at its gate. `admin` sees administration. An access key sees the
      operations of its own scopes, and with `yard` those of the gate too.
    security:
      - oauth2: [custody]
      - oauth2: [yard]
      - oauth2: [admin]
    parameters:
      - name: vin
        in: query
        description: Only those about this vehicle.
        schema:
          type: string
          format: vin
          maxLength: 500
          example: 1FTFW1E58NFA10234
      - name: actorId
        in: query
        description: Only those of this access key. The id of the client stands for its primary secret.
        schema:
          type: string
          minLength: 1
          maxLength: 64
          example: a36f14d8-b7c2-49e0-85ab-09d4f3e7261c
      - name: since
        in: query
        description: Only those from this time on.
        schema:
          type: string
          format: date-time
          maxLength: 40
          example: '2027-03-04T15:00:00Z'
      - name: until
        in: query
        description: Only those before this time.
        schema:
          type: string
          format: date-time
          maxLength: 40
          example: '2027-03-05T15:00:00Z'
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of entries.
        content:
          application/json:
            schema:
              $ref: ../schemas/audit.yaml#/AuditPage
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
