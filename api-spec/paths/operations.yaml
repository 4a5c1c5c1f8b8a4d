# Health and metrics.

health:
  get:
    operationId: getHealth
    tags: [Operations]
    summary: Check the service
    description: Answers 200 when the server can reach its database and write to it.
    security: []
    x-caller-limit: {counts: nothing}
    responses:
      '200':
        description: The service works.
        content:
          application/json:
            schema:
              $ref: ../schemas/operations.yaml#/Health
      '400':
        $ref: common.yaml#/BadRequest
      '503':
        $ref: common.yaml#/Unavailable

live:
  get:
    operationId: getLiveness
    tags: [Operations]
    summary: Check that the node runs
    description: Answers 200 whatever the state of the database. Restart a node that does not answer.
    security: []
    x-caller-limit: {counts: nothing}
    responses:
      '200':
        description: The service works.
        content:
          application/json:
            schema:
              $ref: ../schemas/operations.yaml#/Health
      '400':
        $ref: common.yaml#/BadRequest
      '503':
        $ref: common.yaml#/Unavailable

ready:
  get:
    operationId: getReadiness
    tags: [Operations]
    summary: Check that the node can serve
    description: Answers 503 when the database is unreachable, full or read-only, or the node is overloaded. Route around it then.
    security: []
    x-caller-limit: {counts: nothing}
    responses:
      '200':
        description: The service works.
        content:
          application/json:
            schema:
              $ref: ../schemas/operations.yaml#/Health
      '400':
        $ref: common.yaml#/BadRequest
      '503':
        $ref: common.yaml#/Unavailable

metrics:
  get:
    operationId: getMetrics
    tags: [Operations]
    summary: Read the metrics
    description: This node's counters and gauges, in the text format of Prometheus.
    security:
      - oauth2: [admin]
      - oauth2: [metrics]
    responses:
      '200':
        description: The metrics.
        content:
          text/plain:
            schema:
              description: One sample a line.
              type: string
              maxLength: 10000000
              example: handover_requests_seconds_count{operation="getHealth",status="200"} 1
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
