# Texts and e-mail.

MessageChannel:
  description: How a message travels.
  type: string
  enum: [sms, email]

MessagePurpose:
  description: >-
    What a message holds: an invitation's link, its code, a receiver's link, or the notice to a driver's former phone.
  type: string
  enum: [invitation, code, receiver_link, phone_changed]

MessageStatus:
  description: >-
    A `queued` message waits for its first or next try. `sent` means that the provider has it, which is all that can be
    known of an e-mail. A text goes on to `delivered` or `failed` if its network reports. A `cancelled` one was stopped
    before it went, since its link or code no longer worked.
  type: string
  enum: [queued, sent, delivered, failed, cancelled]

MessageFailure:
  description: Why a message failed or, while it is queued, why its last try did.
  type: object
  required: [code, message]
  properties:
    code:
      description: >-
        Twilio's error code or the mail server's reply code, or else a word such as `unreachable`, `tls`, `login` or `late`.
      type: string
      maxLength: 40
      example: '30006'
    message:
      description: The cause, for people.
      type: string
      maxLength: 500
      example: The number is a landline, or its network cannot be reached.

Message:
  description: A text or an e-mail. It shows neither its words nor its whole address.
  type: object
  required: [id, purpose, about, channel, status, attempts, createdAt, updatedAt]
  properties:
    id:
      description: Its id.
      type: string
      format: uuid
      maxLength: 36
      example: d47b91c3-2e58-4a06-9f1d-7c30e5a8b624
    purpose:
      $ref: '#/MessagePurpose'
    about:
      description: The authorization, load or saved driver that it concerns.
      type: string
      format: uuid
      maxLength: 36
      example: 0b7e2f64-5c1a-4d39-8e27-f6a9c3d15b80
    channel:
      $ref: '#/MessageChannel'
    to:
      description: A phone's last four digits, or an address's first letter and domain. Absent once its driver is deleted.
      type: string
      maxLength: 300
      example: …0142
    driverId:
      description: The saved driver whom it is for.
      type: string
      format: uuid
      maxLength: 36
      example: 6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386
    status:
      $ref: '#/MessageStatus'
    attempts:
      description: How often the server has tried to hand it over.
      type: integer
      format: int32
      minimum: 0
      maximum: 2147483647
      example: 1
    failure:
      $ref: '#/MessageFailure'
    createdAt:
      description: When it was queued.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
    updatedAt:
      description: When it was last tried, or its status changed.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'

MessagePage:
  description: A page of messages, newest first.
  type: object
  required: [items]
  properties:
    items:
      description: The rows of this page.
      type: array
      maxItems: 100
      items:
        $ref: '#/Message'
    nextToken:
      description: Fetches the next page. Absent on the last.
      type: string
      maxLength: 512
      example: AQAAAAFtb3JlLXJvd3M

MessageSettings:
  description: What the server can send, and what the client has decided.
  type: object
  required: [sms, email, requireTextedCode]
  properties:
    sms:
      description: Whether the server sends texts.
      type: boolean
      example: true
    email:
      description: Whether the server sends e-mail.
      type: boolean
      example: true
    requireTextedCode:
      description: >-
        Whether a pickup's code may go only by text to the driver's phone on file. Codes that dispatchers were given, and
        that no phone has used, then stop working too.
      type: boolean
      example: false

UpdateMessageSettingsRequest:
  description: A merge into the settings. An absent field is kept.
  type: object
  additionalProperties: false
  properties:
    requireTextedCode:
      description: >-
        Whether a pickup's code may go only by text to the driver's phone on file. Codes that dispatchers were given, and
        that no phone has used, then stop working too.
      type: boolean
      example: false

SendReceiverLinkRequest:
  description: >-
    Where to send a receiver's link: `email` or `phone`.
  type: object
  additionalProperties: false
  example:
    email: receiving@dealer.example
  properties:
    email:
      description: The receiver's e-mail address.
      type: string
      format: mail-address
      maxLength: 254
      example: receiving@dealer.example
    phone:
      description: >-
        The receiver's phone, which must not be the one on file for the driver. One without a country is a US one.
      type: string
      format: phone-number
      x-secret: true
      maxLength: 60
      example: (614) 555-0119
    language:
      description: The language of the message, as a BCP 47 tag. The default is `en`.
      type: string
      pattern: ^[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,2}$
      maxLength: 21
      example: es
    endEarlier:
      description: End the links made before for these vehicles, as one went to the wrong person.
      type: boolean
      example: false

SendLoadReceiverLinkRequest:
  description: >-
    Where to send the receiver's link of a load: `email` or `phone`.
  type: object
  additionalProperties: false
  example:
    email: receiving@dealer.example
  properties:
    email:
      description: The receiver's e-mail address.
      type: string
      format: mail-address
      maxLength: 254
      example: receiving@dealer.example
    phone:
      description: >-
        The receiver's phone, which must not be the one on file for the driver. One without a country is a US one.
      type: string
      format: phone-number
      x-secret: true
      maxLength: 60
      example: (614) 555-0119
    language:
      description: The language of the message, as a BCP 47 tag. The default is `en`.
      type: string
      pattern: ^[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,2}$
      maxLength: 21
      example: es
    endEarlier:
      description: End the links made before for these vehicles, as one went to the wrong person.
      type: boolean
      example: false
    destination:
      description: The destination, as its authorizations have it. Needed if the load has several.
      type: string
      minLength: 1
      maxLength: 500
      example: 2715 Motor Ave, Columbus, OH 43230

TextedCodeRequest:
  description: A link that the server texted.
  type: object
  additionalProperties: false
  required: [invitation]
  properties:
    invitation:
      description: The link's secret, which is the offer's `pre-authorized_code`.
      type: string
      x-secret: true
      minLength: 1
      maxLength: 100
      example: Xk3v9QpL2mWc7RbYd1HsTg
    again:
      description: Send a new code even if the last one still works.
      type: boolean
      example: false

TextedCode:
  description: What came of asking for a code.
  type: object
  required: [sent, phoneEnding, codesLeft]
  properties:
    sent:
      description: Whether this call queued a new code.
      type: boolean
      example: true
    phoneEnding:
      description: The last two digits of the phone.
      type: string
      maxLength: 2
      example: '42'
    codesLeft:
      description: How many more can be sent.
      type: integer
      format: int32
      minimum: 0
      maximum: 5
      example: 4

CodeRoute:
  description: >-
    `texted` means that link and code went only to the driver's phone on file, and `dispatcher` that someone at the carrier
    was given both.
  type: string
  enum: [texted, dispatcher]

CodeDelivery:
  description: How the phone that was approved got its credential. For a load, the weakest way among its approved vehicles.
  type: object
  required: [route]
  properties:
    route:
      $ref: '#/CodeRoute'
    phoneSince:
      description: For `texted`, since when that phone had been on file. A recent date deserves a second look.
      type: string
      format: date-time
      maxLength: 40
      example: '2027-03-04T15:00:00Z'
