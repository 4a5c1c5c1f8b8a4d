# A facility's vehicles, as its operator lists them.

vehicles:
  get:
    operationId: listStock
    tags: [Stock]
    summary: List a facility's vehicles
    description: >-
      For its operator, in the order of their VINs. With `Accept: text/csv` the answer is every match rather than a page,
      as a file that `createImport` takes back. The check URL is not asked, so only what it has already said shows.
    security:
      - oauth2: [yard]
    parameters:
      - name: facilityId
        in: path
        required: true
        description: The facility.
        schema:
          type: string
          maxLength: 100
          example: LOC-AUCTION-DALLAS
      - name: state
        in: query
        description: Only the vehicles in this state.
        schema:
          $ref: ../schemas/stock.yaml#/StockState
      - name: q
        in: query
        description: The last six or more characters of a VIN, words of a carrier's or a driver's name, or a USDOT number.
        schema:
          type: string
          minLength: 1
          maxLength: 200
          example: A10234
      - name: releasedSince
        in: query
        description: From when released vehicles are listed. The default is 24 hours ago.
        schema:
          type: string
          format: date-time
          maxLength: 40
          example: '2027-03-04T06:00:00Z'
      - $ref: common.yaml#/Limit
      - $ref: common.yaml#/NextToken
    responses:
      '200':
        description: A page of the vehicles, or all of them as CSV.
        content:
          application/json:
            schema:
              $ref: ../schemas/stock.yaml#/StockPage
          text/csv:
            schema:
              type: string
              example: |
                VIN,Status,Carrier,Reason,Reference,Until,Vehicle,Driver,Since
                1FTFW1E58NFA10234,held,Example Transport,Title pending,,,Ford F-150 2022,Driver 417,2027-03-04T15:00:00Z
      '400':
        $ref: common.yaml#/BadRequest
      '401':
        $ref: common.yaml#/Unauthenticated
      '403':
        description: '`INSUFFICIENT_SCOPE` or `NOT_SITE_KEEPER`.'
        x-error-codes: [INSUFFICIENT_SCOPE, NOT_SITE_KEEPER]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '404':
        description: '`FACILITY_NOT_FOUND`. No facility has this id.'
        x-error-codes: [FACILITY_NOT_FOUND]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        $ref: common.yaml#/Unavailable
