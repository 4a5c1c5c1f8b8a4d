# Spreadsheets of holds and clearances, or of authorizations.

imports:
  post:
    operationId: createImport
    tags: [Imports]
    summary: Import a spreadsheet
    description: >-
      Applies a file of up to 50,000 rows, whole or not at all. A hold in it always applies. A clearance in it never
      replaces what was said or done outside an import. The same file twice changes nothing, so it needs no
      `Idempotency-Key`. `stock` needs the scope `yard`, and `permits` needs `custody`.
    security:
      - oauth2: [yard]
      - oauth2: [custody]
    parameters:
      - name: kind
        in: query
        required: true
        description: What the rows are.
        schema:
          $ref: ../schemas/imports.yaml#/ImportKind
      - name: facilityId
        in: query
        description: For `stock`, the caller's facility, which is required. For `permits`, the origin of rows that have none.
        schema:
          type: string
          minLength: 1
          maxLength: 100
          example: LOC-AUCTION-DALLAS
      - name: dryRun
        in: query
        description: Answers with what would happen to each row, bad ones included, and changes nothing.
        x-read-only: true
        schema:
          type: boolean
          example: false
      - name: skipBadRows
        in: query
        description: Applies the other rows even though some are rejected.
        schema:
          type: boolean
          example: false
      - name: liftHolds
        in: query
        description: Lets a clearance lift a hold that an earlier import placed. It lifts no other.
        schema:
          type: boolean
          example: false
      - name: columns
        in: query
        description: >-
          Where headings are not recognized, `FIELD=HEADING` with commas between. `#3` is the third column, and nothing
          leaves a field unread. `ignore=Lien|#7` switches columns off, and `hold=Flag` adds one that can hold a vehicle.
        schema:
          type: string
          minLength: 1
          maxLength: 500
          example: vin=VIN,status=Status
      - name: dateOrder
        in: query
        description: How to read a date such as 03/04/2027. By default the column's other dates must settle it.
        schema:
          $ref: ../schemas/imports.yaml#/DateOrder
      - name: timeZone
        in: query
        description: The IANA zone of dates and times that name none. The default is UTC.
        schema:
          type: string
          minLength: 1
          maxLength: 64
          example: America/Chicago
      - name: sheet
        in: query
        description: The name of the sheet to read, where several list vehicles.
        schema:
          type: string
          minLength: 1
          maxLength: 100
          example: Stock
      - name: encoding
        in: query
        description: The character set of a text file that is not Unicode, where it is not recognized.
        schema:
          type: string
          minLength: 1
          maxLength: 40
          example: windows-1252
      - $ref: common.yaml#/AllowUnlocated
    requestBody:
      description: The file itself, as CSV, TSV, XLSX or XLS. Its content decides which it is, whatever type it is sent as.
      required: true
      x-max-bytes: 10485760
      content:
        application/octet-stream:
          schema:
            type: string
            format: binary
            example: |
              VIN,Status,Carrier,Reason
              1FTFW1E58NFA10234,unpaid,,Title pending
              1HGBH41JXMN109186,paid,any,
        text/csv:
          schema:
            type: string
            format: binary
            example: |
              VIN,Status,Carrier,Reason
              1FTFW1E58NFA10234,unpaid,,Title pending
              1HGBH41JXMN109186,paid,any,
    responses:
      '200':
        description: The file was applied, or this was a dry run.
        content:
          application/json:
            schema:
              $ref: ../schemas/imports.yaml#/ImportReport
      '400':
        description: >-
          `IMPORT_REJECTED` with the bad `rows`, or with the file's `columns` if one that is needed was not found.
          `VALIDATION_ERROR` for a parameter, or a file that cannot be read. Nothing was changed.
        x-error-codes: [VALIDATION_ERROR, IMPORT_REJECTED]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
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
      '413':
        description: '`PAYLOAD_TOO_LARGE`: The file is over 10 MB or 50,000 rows, or unpacks to too much.'
        x-error-codes: [PAYLOAD_TOO_LARGE]
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem
      '415':
        $ref: common.yaml#/UnsupportedMediaType
      '429':
        $ref: common.yaml#/RateLimited
      '503':
        description: '`SERVICE_UNAVAILABLE` or `GEOCODING_SERVICE_UNAVAILABLE`.'
        x-error-codes: [SERVICE_UNAVAILABLE, GEOCODING_SERVICE_UNAVAILABLE]
        headers:
          Retry-After:
            $ref: common.yaml#/RetryAfter
        content:
          application/problem+json:
            schema:
              $ref: ../schemas/errors.yaml#/Problem

progress:
  get:
    operationId: getImportProgress
    tags: [Imports]
    summary: See how far an import has come
    description: Tells of the import that the same access key is waiting for, on any node.
    security:
      - oauth2: [yard]
      - oauth2: [custody]
    responses:
      '200':
        description: Its progress.
        content:
          application/json:
            schema:
              $ref: ../schemas/imports.yaml#/ImportProgress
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
