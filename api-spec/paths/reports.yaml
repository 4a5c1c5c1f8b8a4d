# Proof that prints.

custody:
  get:
    operationId: getCustodyReport
    tags: [Reports]
    summary: Print a vehicle's custody report
    description: >-
      A PDF of what the caller's own chain and records prove, which is also the carrier's receipt. Its one attachment is
      the signed export, which `handover ledger verify` checks without the server.
    security:
      - oauth2: [custody]
      - oauth2: [yard]
    parameters:
      - $ref: common.yaml#/VinInPath
    responses:
      '200':
        description: The report.
        content:
          application/pdf:
            schema:
              type: string
              format: binary
              maxLength: 2147483647
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        $ref: common.yaml#/Forbidden
      '404':
        description: '`CHAIN_NOT_FOUND`. The client has no ledger entries for this VIN, and so nothing to prove.'
        x-error-codes: [CHAIN_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '409':
        description: '`CHAIN_BROKEN`. The stored chain does not match its hashes or its signed head.'
        x-error-codes: [CHAIN_BROKEN]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
