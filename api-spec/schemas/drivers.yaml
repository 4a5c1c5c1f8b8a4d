# Saved drivers.

DriverLicence:
  description: A driving licence. The server keeps only a keyed hash of both parts. In a merge, `null` clears it.
  type: object
  nullable: true
  additionalProperties: false
  required: [state, number]
  properties:
    state:
      description: The US state or territory, or the Canadian province, that issued it, by code or name.
      type: string
      format: licence-state
      maxLength: 60
      example: TX
    number:
      description: >-
        Its number. Case, spaces, punctuation, leading zeros and the state's code before it do not count, and `O` and `I` count as `0` and `1`.
      type: string
      format: licence-number
      x-secret: true
      maxLength: 60
      example: '12345678'

CreateSavedDriverRequest:
  description: A driver to save.
  type: object
  additionalProperties: false
  required: [name]
  example:
    personIdentityKey: driver-000417
    name: Driver 417
    phone: (214) 555-0142
  properties:
    personIdentityKey:
      description: >-
        The client's own key for the person, or the mapped key from an earlier answer. Without one, the server makes one up.
      type: string
      minLength: 10
      maxLength: 256
      example: driver-000417
    name:
      description: The name to show at the gate. It never enters an event or the audit.
      type: string
      minLength: 1
      maxLength: 200
      example: Driver 417
    phone:
      description: A phone that takes texts, written in any usual way. One without a country is a US one.
      type: string
      format: phone-number
      x-secret: true
      maxLength: 60
      example: (214) 555-0142
    language:
      description: >-
        The language of texts to the driver, as a BCP 47 tag. The default, and the fallback for one that the server lacks,
        is `en`.
      type: string
      pattern: ^[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,2}$
      maxLength: 21
      example: es
    licence:
      $ref: '#/DriverLicence'

UpdateSavedDriverRequest:
  description: A merge into a saved driver. An absent field is kept, and `null` clears the phone or the licence.
  type: object
  additionalProperties: false
  properties:
    name:
      description: The name to show at the gate. It never enters an event or the audit.
      type: string
      minLength: 1
      maxLength: 200
      example: Driver 417
    phone:
      description: A phone that takes texts, written in any usual way. One without a country is a US one.
      type: string
      format: phone-number
      x-secret: true
      maxLength: 60
      nullable: true
      example: (214) 555-0142
    language:
      description: The language of texts to the driver, as a BCP 47 tag.
      type: string
      pattern: ^[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,2}$
      maxLength: 21
      example: es
    licence:
      $ref: '#/DriverLicence'

SavedDriver:
  description: A person who drives for the client.
  type: object
  required: [id, personIdentityKey, name, language, hasLicence, version, createdAt, updatedAt]
  properties:
    id:
      description: Its id.
      type: string
      format: uuid
      maxLength: 36
      example: 6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386
    personIdentityKey:
      description: The driver's mapped key, which an authorization or a load takes.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    name:
      description: The name to show at the gate. It never enters an event or the audit.
      type: string
      minLength: 1
      maxLength: 200
      example: Driver 417
    phone:
      description: The phone, in E.164 form. It is stored encrypted.
      type: string
      x-secret: true
      maxLength: 24
      example: '+12145550142'
    phoneSince:
      description: Since when this phone has been on file.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    language:
      description: The language of texts to the driver.
      type: string
      pattern: ^[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,2}$
      maxLength: 21
      example: es
    hasLicence:
      description: Whether a licence is on file.
      type: boolean
      example: true
    licenceSince:
      description: Since when this licence has been on file.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    version:
      description: Rises by one with every change. It is the ETag.
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    createdAt:
      description: When the driver was saved.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    updatedAt:
      description: When the driver last changed.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    warnings:
      description: In the answer to a change, what deserves a second look. They are audited.
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 500
      example: []

SavedDriverPage:
  description: A page of saved drivers, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/SavedDriver'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M

EraseDriverRequest:
  description: Whose name to erase.
  type: object
  additionalProperties: false
  required: [personIdentityKey]
  properties:
    personIdentityKey:
      description: The client's own key for the person, or its mapped key.
      type: string
      minLength: 10
      maxLength: 256
      example: driver-000417

EraseClientDriverRequest:
  description: Whose name to erase, and whether to wait for it to be no longer needed.
  type: object
  additionalProperties: false
  required: [personIdentityKey]
  properties:
    personIdentityKey:
      description: The client's own key for the person, or its mapped key.
      type: string
      minLength: 10
      maxLength: 256
      example: driver-000417
    force:
      description: >-
        Erases the name although the driver still has a vehicle, a delivery is disputed, or the 90 days are not over. An
        authorization under which the driver may still collect must end first even so.
      type: boolean
      example: false

Erasure:
  description: Where a driver's name was erased.
  type: object
  required: [driverKey, savedDriver, authorizations, releases, ledgerEntries]
  properties:
    driverKey:
      description: The driver's mapped key, which the records and the audit keep.
      type: string
      pattern: ^vecu_[A-Za-z0-9_-]{24}$
      maxLength: 29
      example: vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs
    savedDriver:
      description: Whether a saved driver was deleted.
      type: boolean
      example: true
    authorizations:
      description: How many authorizations had the name.
      type: integer
      format: int32
      minimum: 0
      maximum: 2147483647
      example: 12
    releases:
      description: How many releases had it.
      type: integer
      format: int32
      minimum: 0
      maximum: 2147483647
      example: 11
    ledgerEntries:
      description: How many entries had it beside them, on the client's chains and on those of the yards.
      type: integer
      format: int32
      minimum: 0
      maximum: 2147483647
      example: 44
