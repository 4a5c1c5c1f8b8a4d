# The error envelope and every error code.

ErrorCode:
  description: |
    The cause of an error, for programs. Later releases add codes, so treat an unknown one by its status.
    `x-codes` gives the status and meaning of each.
  type: string
  enum:
    - VALIDATION_ERROR
    - UNAUTHENTICATED
    - INSUFFICIENT_SCOPE
    - ROUTE_NOT_FOUND
    - METHOD_NOT_ALLOWED
    - PAYLOAD_TOO_LARGE
    - UNSUPPORTED_MEDIA_TYPE
    - IDEMPOTENCY_KEY_REUSED
    - RATE_LIMIT_EXCEEDED
    - INTERNAL_ERROR
    - SERVICE_UNAVAILABLE
    - STALE_ETAG
    - PRECONDITION_REQUIRED
    - CLIENT_NOT_FOUND
    - ACCESS_KEY_NOT_FOUND
    - PRIMARY_SECRET_REQUIRED
    - MANAGER_REQUIRED
    - LAST_MANAGER
    - USER_NOT_FOUND
    - PASSKEY_NOT_FOUND
    - USER_SESSION_NOT_FOUND
    - PAIRING_NOT_FOUND
    - SIGN_IN_CODE_INVALID
    - PASSKEY_REFUSED
    - CONFLICTING_DRIVER_FIELDS
    - MISSING_DRIVER
    - MULTI_DRIVER_MODE_REQUIRED
    - EMPTY_DRIVER_LIST
    - DRIVER_NOT_ON_LIST
    - INVALID_ORIGIN_ADDRESS
    - NOT_AUTHORIZATION_OWNER
    - AUTHORIZATION_NOT_FOUND
    - DUPLICATE_AUTHORIZATION
    - DUPLICATE_KEY
    - AUTHORIZATION_ALREADY_ASSIGNED
    - AUTHORIZATION_ALREADY_ASSIGNED_TO_DIFFERENT_DRIVER
    - AUTHORIZATION_NOT_ASSIGNABLE
    - AUTHORIZATION_NOT_ACTIVE
    - AUTHORIZATION_NOT_CANCELLABLE
    - DRIVER_LIMIT_EXCEEDED
    - POOL_CAPACITY_EXCEEDED
    - POOL_FANOUT_FAILURE
    - ASSIGN_PARTIAL_FAILURE
    - GEOCODING_SERVICE_UNAVAILABLE
    - FACILITY_NOT_FOUND
    - DUPLICATE_FACILITY
    - FACILITY_OVERLAP
    - FACILITY_IN_USE
    - NOT_SITE_KEEPER
    - IMPORT_REJECTED
    - VEHICLE_NOT_RELEASABLE
    - CLEARED_FOR_ANOTHER_CLIENT
    - DRIVER_NOT_FOUND
    - DUPLICATE_DRIVER
    - NAME_STILL_NEEDED
    - LOAD_NOT_FOUND
    - LOAD_NOT_OPEN
    - MESSAGE_NOT_FOUND
    - CHANNEL_NOT_CONFIGURED
    - NO_PHONE_ON_FILE
    - MESSAGE_LIMIT_EXCEEDED
    - TEXTED_CODE_REQUIRED
    - INVITATION_NOT_FOUND
    - POOL_ENTRY_NOT_FOUND
    - POOL_ENTRY_NOT_OPEN
    - CREDENTIAL_NOT_FOUND
    - CREDENTIAL_NOT_ACTIVE
    - VIN_MISMATCH
    - VEHICLE_ALREADY_RELEASED
    - HOLDER_REQUIRED
    - HOLDER_NOT_AUTHORIZED
    - VERIFICATION_REQUIRED
    - VERIFICATION_NOT_PENDING
    - OVERRIDE_NOT_ALLOWED
    - LICENCE_REQUIRED
    - LICENCE_NOT_ON_FILE
    - TOO_MANY_LICENCE_MISMATCHES
    - RELEASE_REQUIRED
    - RELEASE_NOT_FOUND
    - RELEASE_NOT_VOIDABLE
    - INVALID_TRANSFER_SEQUENCE
    - SESSION_ALREADY_CLOSED
    - ACTION_NOT_PERMITTED
    - NOT_CURRENT_CUSTODIAN
    - INVALID_HANDOFF_RECIPIENT
    - VEHICLE_NOT_UNDER_WAY
    - RECEIVER_LINK_NOT_FOUND
    - RECEIVER_LINK_ENDED
    - CHAIN_NOT_FOUND
    - CHAIN_BROKEN
    - VERIFICATION_NOT_FOUND
    - INVALID_URL
    - NOT_HTTPS
    - BARE_IP_REJECTED
    - DNS_RESOLUTION_FAILED
    - BLOCKED_TARGET
    - SUBSCRIPTION_NOT_FOUND
    - NOT_SUBSCRIPTION_OWNER
    - DUPLICATE_SUBSCRIPTION
    - SUBSCRIPTION_LIMIT_EXCEEDED
    - SECRET_NOT_ROTATABLE
    - DELIVERY_NOT_FOUND
    - DELIVERY_NOT_REPLAYABLE
    - EVENT_NOT_FOUND
  # A code's example is made from its entry. `example` adds the members that only some codes have, and may replace the
  # message. `x-answer-of` stands for the answer to that step of examples/story.yaml.
  x-codes:
    VALIDATION_ERROR:
      status: 400
      description: The request is malformed. `details` lists every bad field.
      example:
        message: colour is unknown or read-only.
        details:
          - {field: colour, message: is unknown or read-only}
    UNAUTHENTICATED:
      status: 401
      description: The access token is missing, expired or no longer good.
    INSUFFICIENT_SCOPE:
      status: 403
      description: The token lacks the scope that the operation needs.
    ROUTE_NOT_FOUND:
      status: 404
      description: No operation has this path.
    METHOD_NOT_ALLOWED:
      status: 405
      description: The path does not take this method. `Allow` lists those it takes.
    PAYLOAD_TOO_LARGE:
      status: 413
      description: The body is over 256 KB, or a file is over the limits of an import.
    UNSUPPORTED_MEDIA_TYPE:
      status: 415
      description: The body's content type is not one that the operation takes.
    IDEMPOTENCY_KEY_REUSED:
      status: 422
      description: The `Idempotency-Key` was already used with another body.
    RATE_LIMIT_EXCEEDED:
      status: 429
      description: The client, or on an open route the caller's address, is over its limit. Wait for `Retry-After`.
    INTERNAL_ERROR:
      status: 500
      description: A fault in the server. Nothing was changed.
    SERVICE_UNAVAILABLE:
      status: 503
      description: The database is unreachable or the server is overloaded. Wait for `Retry-After`.
    STALE_ETAG:
      status: 412
      description: '`If-Match` is not the present version, which `currentVersion` gives.'
      example:
        message: The present version is 2.
        currentVersion: 2
    PRECONDITION_REQUIRED:
      status: 428
      description: The operation needs `If-Match`.
    CLIENT_NOT_FOUND:
      status: 404
      description: No client has this id.
    ACCESS_KEY_NOT_FOUND:
      status: 404
      description: The client has no access key with this id.
    PRIMARY_SECRET_REQUIRED:
      status: 403
      description: Only a token from the client's primary secret manages access keys.
    MANAGER_REQUIRED:
      status: 403
      description: Only a manager, or the client's primary secret, may do this.
    LAST_MANAGER:
      status: 409
      description: A manager cannot step down or leave while no other manager can sign in.
    USER_NOT_FOUND:
      status: 404
      description: The client has no such person, or the caller may not act on them.
    PASSKEY_NOT_FOUND:
      status: 404
      description: The caller has, and manages, no passkey with this id.
    USER_SESSION_NOT_FOUND:
      status: 404
      description: The caller has, and manages, no session with this id.
    PAIRING_NOT_FOUND:
      status: 404
      description: The client has no pairing with this id.
    SIGN_IN_CODE_INVALID:
      status: 400
      description: The link or code is wrong, was used, has lapsed or was withdrawn.
    PASSKEY_REFUSED:
      status: 400
      description: The passkey is unknown or was removed, belongs to another site, or did not sign a fresh challenge.
    CONFLICTING_DRIVER_FIELDS:
      status: 400
      description: Both `personIdentityKey` and `authorizedDrivers` were sent.
    MISSING_DRIVER:
      status: 400
      description: Neither `personIdentityKey` nor `authorizedDrivers` names a driver.
    MULTI_DRIVER_MODE_REQUIRED:
      status: 400
      description: Rosters need a client, and an authorization, in `multi_driver` mode.
    EMPTY_DRIVER_LIST:
      status: 400
      description: The change would leave the roster empty.
    DRIVER_NOT_ON_LIST:
      status: 400
      description: The driver is not on the roster. `requestedPersonIdentityKey` repeats what was sent.
      example:
        message: The driver is not on the roster.
        requestedPersonIdentityKey: driver-000908
    INVALID_ORIGIN_ADDRESS:
      status: 400
      description: The origin is an unknown facility, no address, or an address that the geocoder cannot find, which `allowUnlocated` permits.
      example:
        message: origin names no facility.
        details:
          - {field: origin, message: names no facility}
    NOT_AUTHORIZATION_OWNER:
      status: 403
      description: The authorization belongs to another client.
    AUTHORIZATION_NOT_FOUND:
      status: 404
      description: No authorization that the caller may see has this id.
    DUPLICATE_AUTHORIZATION:
      status: 409
      description: The vehicle has an active authorization at this site. Only its owner is shown which.
      example:
        message: The vehicle already has an active authorization at this site.
        effectiveScope: vin_origin_strict
        existingAuthorizationId: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
        existingAuthorization: {x-answer-of: authorize-one-driver}
    DUPLICATE_KEY:
      status: 409
      description: Another of the client's active or released authorizations has this `key`.
      example:
        details:
          - {field: key, message: is already in use}
    AUTHORIZATION_ALREADY_ASSIGNED:
      status: 409
      description: The roster is closed, because the authorization is no longer `PENDING`.
    AUTHORIZATION_ALREADY_ASSIGNED_TO_DIFFERENT_DRIVER:
      status: 409
      description: Another driver is assigned. Cancel and create anew to change drivers.
    AUTHORIZATION_NOT_ASSIGNABLE:
      status: 409
      description: The authorization has ended, so no driver can be assigned.
    AUTHORIZATION_NOT_ACTIVE:
      status: 409
      description: The authorization has ended.
    AUTHORIZATION_NOT_CANCELLABLE:
      status: 422
      description: The authorization has already ended.
    DRIVER_LIMIT_EXCEEDED:
      status: 429
      description: >-
        The roster would hold `attemptedCount` drivers, over the client's `maxAllowed`. Waiting does not help.
      example:
        message: A roster may hold at most 25 drivers.
        attemptedCount: 26
        maxAllowed: 25
    POOL_CAPACITY_EXCEEDED:
      status: 429
      description: The client would have over 100 open pool entries for this VIN. Waiting does not help.
      example:
        attemptedCount: 101
        maxAllowed: 100
    POOL_FANOUT_FAILURE:
      status: 503
      description: Rehearsal only. The offers were not made and nothing was kept, so send the request again.
      example:
        succeededDriverCount: 1
        rolledBackEntries: ['e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5:58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073']
        rollbackFailures: []
    ASSIGN_PARTIAL_FAILURE:
      status: 503
      description: >-
        Rehearsal only. The driver is assigned but revocations are pending, so assign again with `currentVersion`.
      example:
        currentVersion: 3
        revokedCredentialIds: []
        failedRevocations:
          - {credentialId: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4, reason: Rehearsed with Sandbox-Fault.}
    GEOCODING_SERVICE_UNAVAILABLE:
      status: 503
      description: The geocoder did not answer. Nothing was changed.
    FACILITY_NOT_FOUND:
      status: 404
      description: No facility has this id.
    DUPLICATE_FACILITY:
      status: 409
      description: A facility, perhaps a deleted one, has this id.
    FACILITY_OVERLAP:
      status: 409
      description: The facility would overlap another.
    FACILITY_IN_USE:
      status: 409
      description: Holds or active authorizations at the facility stand in the way.
    NOT_SITE_KEEPER:
      status: 403
      description: Only the site's keeper may do this.
    IMPORT_REJECTED:
      status: 400
      description: The file has bad `rows`, or lacks one of the `columns` that are needed. Nothing was changed.
      example:
        message: 'Nothing was changed, as one row is bad. Line 2: The row has no status. Write cleared or hold.'
        details:
          - {field: line 2, message: The row has no status. Write cleared or hold.}
        rows:
          - line: 2
            vin: 1FTFW1E58NFA10234
            outcome: rejected
            message: The row has no status. Write cleared or hold.
            cells: [1FTFW1E58NFA10234, '']
        columns:
          - {heading: VIN, field: vin, sample: 1FTFW1E58NFA10234}
          - {heading: Status, field: status}
    VEHICLE_NOT_RELEASABLE:
      status: 409
      description: The vehicle is on hold, or has no unused clearance. `blockers` says why.
      example:
        message: The vehicle is on hold.
        blockers: [Title pending]
    CLEARED_FOR_ANOTHER_CLIENT:
      status: 409
      description: The yard cleared the vehicle for another client.
    DRIVER_NOT_FOUND:
      status: 404
      description: The client has no saved driver with this id, or has never named this person.
    DUPLICATE_DRIVER:
      status: 409
      description: The client has saved this person already. Change that driver instead.
    NAME_STILL_NEEDED:
      status: 409
      description: The driver may collect a vehicle, has one, or took one too lately for the name to be erased.
    LOAD_NOT_FOUND:
      status: 404
      description: The client has no load with this id.
    LOAD_NOT_OPEN:
      status: 409
      description: No vehicle of the load is still to be collected.
    MESSAGE_NOT_FOUND:
      status: 404
      description: The client has no message with this id.
    CHANNEL_NOT_CONFIGURED:
      status: 409
      description: The server is not set up to send texts, or e-mail.
    NO_PHONE_ON_FILE:
      status: 409
      description: The driver is not saved, or is saved without a phone.
    MESSAGE_LIMIT_EXCEEDED:
      status: 429
      description: The client has sent all its messages for this hour. Wait for `Retry-After`.
    TEXTED_CODE_REQUIRED:
      status: 409
      description: The client lets a pickup's code go only to the driver's phone on file, so the invitation must be sent.
    INVITATION_NOT_FOUND:
      status: 404
      description: The link was not texted, has lapsed or was voided, or its phone is no longer on file.
    POOL_ENTRY_NOT_FOUND:
      status: 404
      description: The client has no pool entry with this id.
    POOL_ENTRY_NOT_OPEN:
      status: 409
      description: The offer was cancelled or has expired, or its driver is no longer authorized.
    CREDENTIAL_NOT_FOUND:
      status: 404
      description: The client has no credential with this id.
    CREDENTIAL_NOT_ACTIVE:
      status: 409
      description: The credential is revoked or has expired.
    VIN_MISMATCH:
      status: 409
      description: The authorization or credential is for another vehicle.
    VEHICLE_ALREADY_RELEASED:
      status: 409
      description: The vehicle was already released, under this authorization or a later one.
    HOLDER_REQUIRED:
      status: 409
      description: Several drivers could collect. A release names one in `holderId`, and a load needs its driver chosen.
    HOLDER_NOT_AUTHORIZED:
      status: 409
      description: >-
        The driver is not on the roster, is not the assigned one, or has lost the offer or the credential.
    VERIFICATION_REQUIRED:
      status: 409
      description: The facility needs an approved gate verification of this driver from the last 15 minutes.
    VERIFICATION_NOT_PENDING:
      status: 409
      description: The verification has been answered, or has expired. Start a new one.
    OVERRIDE_NOT_ALLOWED:
      status: 409
      description: The site is not a facility with `allowOverride`.
    LICENCE_REQUIRED:
      status: 409
      description: The facility needs this driver's licence to have matched in the last 15 minutes, with no other result since.
    LICENCE_NOT_ON_FILE:
      status: 409
      description: The authorization's owner has saved no licence for this driver.
    TOO_MANY_LICENCE_MISMATCHES:
      status: 409
      description: Five licences failed to match this driver within an hour. The message says when the next is compared.
    RELEASE_REQUIRED:
      status: 409
      description: The site's keeper must release the vehicle before pickup.
    RELEASE_NOT_FOUND:
      status: 404
      description: No release that the caller may see has this id.
    RELEASE_NOT_VOIDABLE:
      status: 409
      description: The release is void already or not the newest, or its journey has gone too far for the caller.
    INVALID_TRANSFER_SEQUENCE:
      status: 409
      description: Transfers run PICKUP, then CHECKPOINTs and HANDOFFs, then DELIVERY.
    SESSION_ALREADY_CLOSED:
      status: 409
      description: The authorization's one custody session has ended.
    ACTION_NOT_PERMITTED:
      status: 409
      description: The step is not among the authorization's `permittedActions`.
    NOT_CURRENT_CUSTODIAN:
      status: 409
      description: The credential is not that of the driver who has the vehicle.
    INVALID_HANDOFF_RECIPIENT:
      status: 409
      description: >-
        `toCredentialId` is not an active credential of another authorization that may take the vehicle over.
      example:
        message: toCredentialId is not an active credential.
        details:
          - {field: toCredentialId, message: is not an active credential}
    VEHICLE_NOT_UNDER_WAY:
      status: 409
      description: The vehicle has not left, so it cannot be received, or its journey is over, so it cannot be redirected.
    RECEIVER_LINK_NOT_FOUND:
      status: 404
      description: The receiver's link is unknown, has expired, or was withdrawn.
    RECEIVER_LINK_ENDED:
      status: 409
      description: The link no longer speaks for this vehicle, whose destination has changed, or for which it was used 20 times.
    CHAIN_NOT_FOUND:
      status: 404
      description: The client has no ledger entries for this VIN.
    CHAIN_BROKEN:
      status: 409
      description: The stored chain was changed, or its signed head is missing or forged, so it cannot be continued or reported on.
    VERIFICATION_NOT_FOUND:
      status: 404
      description: The client has no gate verification with this id.
    INVALID_URL:
      status: 400
      description: The URL cannot be parsed, or has no usable host.
      example:
        message: The URL cannot be parsed.
        details:
          - field: url
            message: The URL cannot be parsed.
    NOT_HTTPS:
      status: 400
      description: The URL is not `https`.
      example:
        message: The URL must start with https://.
        details:
          - field: url
            message: The URL must start with https://.
    BARE_IP_REJECTED:
      status: 400
      description: The URL has an IP address in place of a host name.
      example:
        message: The URL needs a host name in place of its IP address.
        details:
          - field: url
            message: The URL needs a host name in place of its IP address.
    DNS_RESOLUTION_FAILED:
      status: 400
      description: The URL's host name does not resolve.
      example:
        message: The host name hooks.example.com does not resolve.
        details:
          - field: url
            message: The host name hooks.example.com does not resolve.
    BLOCKED_TARGET:
      status: 400
      description: The URL's host resolves to a private or reserved address.
      example:
        message: The host name hooks.example.com has a private or reserved address.
        details:
          - field: url
            message: The host name hooks.example.com has a private or reserved address.
    SUBSCRIPTION_NOT_FOUND:
      status: 404
      description: No subscription has this id.
    NOT_SUBSCRIPTION_OWNER:
      status: 403
      description: The subscription belongs to another client.
    DUPLICATE_SUBSCRIPTION:
      status: 409
      description: The client already has a subscription for this URL.
    SUBSCRIPTION_LIMIT_EXCEEDED:
      status: 429
      description: The client has its `maxAllowed` subscriptions. Waiting does not help.
      example:
        message: The client may have at most 30 subscriptions.
        attemptedCount: 31
        maxAllowed: 30
    SECRET_NOT_ROTATABLE:
      status: 409
      description: The subscription does not sign with HMAC, so it has no secret to rotate.
    DELIVERY_NOT_FOUND:
      status: 404
      description: The client has no delivery with this id.
    DELIVERY_NOT_REPLAYABLE:
      status: 409
      description: The delivery is still pending.
    EVENT_NOT_FOUND:
      status: 404
      description: The client has no event with this id, or it is over 30 days old.

Problem:
  description: >-
    The body of every error, as `application/problem+json`. Members after `details` appear only with the codes that they
    name.
  type: object
  required: [status, title, code, message, correlationId, details]
  properties:
    status:
      description: The HTTP status.
      type: integer
      format: int32
      minimum: 400
      maximum: 599
      example: 409
    title:
      description: The HTTP status in words.
      type: string
      maxLength: 100
      example: Conflict
    code:
      $ref: '#/ErrorCode'
    message:
      description: The cause, for people. Its wording may change.
      type: string
      maxLength: 4000
      example: The vehicle already has an active authorization at this site.
    correlationId:
      description: The request's `X-Correlation-ID`, which the server's logs carry too.
      type: string
      maxLength: 128
      example: 91e5f7a2-c83d-4078-b4e6-f2a06c1d5e39
    details:
      description: The bad fields. Empty when the error is not about a field.
      type: array
      maxItems: 200
      items:
        $ref: '#/FieldError'
    currentVersion:
      description: '`STALE_ETAG` and `ASSIGN_PARTIAL_FAILURE`: the version to send next. Absent if that is 0.'
      type: integer
      format: int32
      minimum: 1
      maximum: 2147483647
      example: 2
    attemptedCount:
      description: 'Limit errors: how many there would have been.'
      type: integer
      format: int32
      minimum: 0
      maximum: 1000000
      example: 26
    maxAllowed:
      description: 'Limit errors: how many there may be.'
      type: integer
      format: int32
      minimum: 0
      maximum: 1000000
      example: 25
    effectiveScope:
      description: '`DUPLICATE_AUTHORIZATION`: the `uniquenessScope` by which the two collide, shown to every caller.'
      type: string
      maxLength: 40
      example: vin_origin_strict
    existingAuthorizationId:
      description: '`DUPLICATE_AUTHORIZATION`: the active authorization, shown to its owner only.'
      type: string
      format: uuid
      maxLength: 36
      example: 7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8
    existingAuthorization:
      $ref: authorizations.yaml#/Authorization
    requestedPersonIdentityKey:
      description: '`DRIVER_NOT_ON_LIST`: the key as it was sent.'
      type: string
      minLength: 10
      maxLength: 256
      example: driver-000417
    blockers:
      description: '`VEHICLE_NOT_RELEASABLE`: what holds the vehicle.'
      type: array
      maxItems: 50
      items:
        type: string
        maxLength: 500
      example: [Title pending]
    succeededDriverCount:
      description: '`POOL_FANOUT_FAILURE`: offers made before the failure.'
      type: integer
      format: int32
      minimum: 0
      maximum: 25
      example: 2
    rolledBackEntries:
      description: '`POOL_FANOUT_FAILURE`: the offers taken back, as `poolId:poolEntryId`.'
      type: array
      maxItems: 25
      items:
        type: string
        maxLength: 80
      example: []
    rollbackFailures:
      description: '`POOL_FANOUT_FAILURE`: offers left behind. Always empty, as one transaction holds them all.'
      type: array
      maxItems: 25
      items:
        type: string
        maxLength: 80
      example: []
    revokedCredentialIds:
      description: '`ASSIGN_PARTIAL_FAILURE`: the credentials that were revoked.'
      type: array
      maxItems: 25
      items:
        type: string
        format: uuid
        maxLength: 36
      example: []
    failedRevocations:
      description: '`ASSIGN_PARTIAL_FAILURE`: the credentials that the retry will revoke.'
      type: array
      maxItems: 25
      items:
        $ref: '#/FailedRevocation'
    rows:
      description: '`IMPORT_REJECTED`: every bad row.'
      type: array
      maxItems: 50000
      items:
        $ref: imports.yaml#/ImportRow
    columns:
      description: '`IMPORT_REJECTED`: the file''s columns, with what each was read as.'
      type: array
      maxItems: 1000
      items:
        $ref: imports.yaml#/ImportColumn
    vehicles:
      description: 'The refusal of a load: every vehicle at fault. The `code` above is that of the first.'
      type: array
      maxItems: 30
      items:
        $ref: loads.yaml#/RefusedVehicle

FieldError:
  description: One bad field of a request.
  type: object
  required: [field, message]
  properties:
    field:
      description: The field's path in the body, or the name of a parameter or header.
      type: string
      maxLength: 500
      example: authorizedDrivers[0].personIdentityKey
    message:
      description: What is wrong with it.
      type: string
      maxLength: 2000
      example: must have at least 10 characters

FailedRevocation:
  description: A credential that an assign has yet to revoke.
  type: object
  required: [credentialId, reason]
  properties:
    credentialId:
      description: The credential.
      type: string
      format: uuid
      maxLength: 36
      example: 2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4
    reason:
      description: Why it was not revoked.
      type: string
      maxLength: 200
      example: Rehearsed with Sandbox-Fault.
