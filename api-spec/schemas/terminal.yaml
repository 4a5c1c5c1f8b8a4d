# What a gate's terminal needs beside verifications and releases.

ExpectedVehicle:
  description: A vehicle that a truck comes for.
  type: object
  required: [vin, makeModel, authorizationId, state]
  properties:
    vin:
      description: The vehicle.
      type: string
      pattern: ^[A-HJ-NPR-Z0-9]{17}$
      maxLength: 17
      example: 1FTFW1E58NFA10234
    makeModel:
      description: What it is.
      type: string
      maxLength: 200
      example: 2022 Ford F-150
    authorizationId:
      description: Its authorization.
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    state:
      $ref: loads.yaml#/VehicleState
    blockers:
      description: 'With `on_hold`: what holds it.'
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 500
      example: [Title pending]

ExpectedDriver:
  description: A driver who may come.
  type: object
  required: [holderId]
  properties:
    holderId:
      description: The key that the caller knows the driver by, and sends with a licence check or a release.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    name:
      description: The name on the roster, if it has one.
      type: string
      maxLength: 200
      example: Driver 417

ExpectedTruck:
  description: A load, or an authorization that belongs to none.
  type: object
  required: [carrier, drivers, vehicles]
  properties:
    carrier:
      $ref: authorizations.yaml#/NamedCarrier
    brokerName:
      description: 'Where the authorization names a `carrier` other than its owner: that owner.'
      type: string
      maxLength: 200
      example: Example Brokers
    drivers:
      description: Those who may collect.
      type: array
      maxItems: 1000
      items:
        $ref: '#/ExpectedDriver'
    vehicles:
      description: Those that are still to be collected, in the load's order.
      type: array
      maxItems: 30
      items:
        $ref: '#/ExpectedVehicle'

ExpectedTruckPage:
  description: A page of the trucks that a site expects, with the site's rules for a release.
  type: object
  required: [items, requireLicence, allowOverride]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/ExpectedTruck'
    requireLicence:
      description: Whether a release here needs a licence that matched.
      type: boolean
      example: false
    allowOverride:
      description: Whether a manager may release here without the phone check.
      type: boolean
      example: false
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M

LicenceCheckRequest:
  description: A scanned licence, and the driver whose it should be.
  type: object
  additionalProperties: false
  required: [authorizationId, barcode]
  properties:
    authorizationId:
      description: The authorization, or any one of a load, in any id form.
      type: string
      minLength: 1
      maxLength: 64
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    holderId:
      description: The driver, as a verification or the list of expected trucks gives it. It may be left out when only one fits.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    barcode:
      description: >-
        The text of the PDF417 barcode on the back of a US or Canadian licence. Its control characters may be missing or
        replaced, as hand scanners leave them.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 4000
      example: "@\nANSI 636015090001DL00310040DLDAQ12345678\nDCSDRIVER\nDBA01312099\nDAJTX"

LicenceResult:
  description: '`expired` is the licence on file, past the date on the card. Any other card is a `mismatch`.'
  type: string
  enum: [match, mismatch, expired]

LicenceCheck:
  description: All that a gate learns of a licence.
  type: object
  required: [result, onFileSince, newOnFile, checkedAt]
  properties:
    result:
      $ref: '#/LicenceResult'
    onFileSince:
      description: Since when the authorization's owner has had this driver's present licence on file.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-01-11T09:00:00Z'
    newOnFile:
      description: >-
        Whether that is under 24 hours, or only since after the authorization was made. Whoever takes over a dispatcher's
        account can change the file, so call the carrier. A release on such a match has a warning.
      type: boolean
      example: false
    checkedAt:
      description: When it was compared.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

ReadBarcodesRequest:
  description: A camera's frame.
  type: object
  additionalProperties: false
  required: [image]
  properties:
    image:
      description: A JPEG or PNG of at most 4 million pixels, in base64.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 250000
      example: iVBORw0KGgoAAAANSUhEUgAAAFgAAABYAQAAAABZ7g2ZAAAAh0lEQVR4XrWTwQ0DQQgD3QH9d0kHxIackuc8ElZCw8MCg1bzCf2F6wnKU6rpbsiari4pWsLuYqELyu1cpfVCWD1+pwUctRv2zQm44yaZsV3Y/Ns7YOcMt10JW5PZar0Dtjbl3Y6w51IWzNmLuq0R3tvp3CBO5XWtFrB8BwvvdoSfgPz9137PL5QsNLvxr74FAAAAAElFTkSuQmCC

Barcode:
  description: A barcode that was read.
  type: object
  required: [format, text]
  properties:
    format:
      description: "`CODE_39`, `CODE_128`, `DATA_MATRIX`, `QR_CODE` or `PDF_417`. Later releases may add more."
      type: string
      maxLength: 40
      example: DATA_MATRIX
    text:
      description: What it says.
      type: string
      x-secret: true
      maxLength: 8000
      example: 1FTFW1E58NFA10234

BarcodeList:
  description: The barcodes in a frame.
  type: object
  required: [barcodes]
  properties:
    barcodes:
      description: At most one of each format.
      type: array
      maxItems: 20
      items:
        $ref: '#/Barcode'
