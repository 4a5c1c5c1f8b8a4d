# Spreadsheets of holds and clearances, or of authorizations.

ImportKind:
  description: Holds and clearances at one facility, or new authorizations.
  type: string
  enum: [stock, permits]

DateOrder:
  description: Whether the month or the day comes first in a date of three numbers.
  type: string
  enum: [mdy, dmy]

ImportOutcome:
  description: >-
    What became of a row, or would in a dry run. `held`, `cleared` and `created` are changes. `unchanged` says what already
    stands. `left` is not allowed to replace what stands, and is no error. `rejected` is a bad row.
  type: string
  enum: [held, cleared, created, unchanged, left, rejected]

ImportRow:
  description: One row of the file.
  type: object
  required: [line, outcome, message]
  properties:
    line:
      description: Its row in the sheet, or the line of the text on which it starts.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    vin:
      description: Its vehicle, if that could be read.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    outcome:
      $ref: '#/ImportOutcome'
    message:
      description: What it did, or why not.
      type: string
      maxLength: 4000
      example: 'On hold: Title pending.'
    authorizationId:
      description: The authorization that it made, or that it repeats.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    cells:
      description: For a rejected row, what the file has, in the order of `columns`.
      type: array
      maxItems: 1000
      items:
        type: string
        maxLength: 32767
      example: [1FTFW1E58NFA10234, maybe, '', '']
    loadId:
      description: The load that its new authorization belongs to, if any.
      type: string
      format: uuid
      maxLength: 36
      example: b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3

ImportColumn:
  description: One column of the file.
  type: object
  required: [heading]
  properties:
    heading:
      description: Its heading. Empty if it has none.
      type: string
      maxLength: 200
      example: VIN
    field:
      description: What it was read as, by the name that `columns` takes. Absent if it was not read.
      type: string
      maxLength: 40
      example: vin
    sample:
      description: Its first value.
      type: string
      maxLength: 200
      example: 1FTFW1E58NFA10234

ImportCounts:
  description: How many rows had each outcome.
  type: object
  required: [held, cleared, created, unchanged, left, rejected]
  properties:
    held:
      description: Put on hold.
      type: integer
      format: int32
      minimum: 0
      maximum: 50000
      example: 1
    cleared:
      description: Cleared.
      type: integer
      format: int32
      minimum: 0
      maximum: 50000
      example: 1
    created:
      description: Made an authorization.
      type: integer
      format: int32
      minimum: 0
      maximum: 50000
      example: 0
    unchanged:
      description: Said what already stands.
      type: integer
      format: int32
      minimum: 0
      maximum: 50000
      example: 0
    left:
      description: Not allowed to replace what stands.
      type: integer
      format: int32
      minimum: 0
      maximum: 50000
      example: 0
    rejected:
      description: Bad.
      type: integer
      format: int32
      minimum: 0
      maximum: 50000
      example: 0

ImportReport:
  description: What an import did, or would do.
  type: object
  required: [kind, applied, counts, columns, notices, rows]
  properties:
    importId:
      description: Marks its entries in the audit. Absent in a dry run.
      type: string
      format: uuid
      maxLength: 36
      example: 0b6f4c1e-52d7-4a39-8e60-7d1f3a9c2b58
    kind:
      $ref: '#/ImportKind'
    applied:
      description: False in a dry run.
      type: boolean
      example: true
    counts:
      $ref: '#/ImportCounts'
    columns:
      description: The file's columns, in their order.
      type: array
      maxItems: 1000
      items:
        $ref: '#/ImportColumn'
    notices:
      description: What a person should know of the file as a whole, such as a character set that was guessed.
      type: array
      maxItems: 20
      items:
        type: string
        maxLength: 1000
      example: []
    rows:
      description: Each row that is not blank, in the file's order.
      type: array
      maxItems: 50000
      items:
        $ref: '#/ImportRow'

ImportProgress:
  description: How far an import has come. Nothing of it counts until all of it does.
  type: object
  required: [running, rowsDone, rowsTotal]
  properties:
    running:
      description: Whether its rows are being worked through. Not yet while the file is read and its origins are looked up.
      type: boolean
      example: true
    rowsDone:
      description: The rows behind it.
      type: integer
      format: int32
      minimum: 0
      maximum: 50000
      example: 12000
    rowsTotal:
      description: The rows that it has to work through.
      type: integer
      format: int32
      minimum: 0
      maximum: 50000
      example: 50000
