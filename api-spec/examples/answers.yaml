# What the server sent in story.yaml. Record it with api-spec/record-examples, and review the change.

begin-setup:
  status: 201
  body:
    accessToken: "an-example-and-not-a-real-session"
    expiresAt: "2027-03-04T16:00:00Z"
create-carrier:
  status: 201
  body:
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    name: "Example Transport"
    driverAuthorizationMode: "single_driver"
    driverListMax: 25
    firstAcceptCancelsOthers: false
    rateLimitPerSecond: 200
    subscriptionMax: 30
    disabled: false
    scopes:
    - "custody"
    - "yard"
    - "gate"
    - "relay"
    createdAt: "2027-03-04T15:00:00Z"
    updatedAt: "2027-03-04T15:00:00Z"
    version: 1
    clientSecret: "hs_an-example-and-not-a-real-secret"
    usdotNumber: "1234567"
    phone: "+1 214 555 0142"
list-clients:
  status: 200
  body:
    items:
    - clientId: "c57f760f-6774-4588-92a8-319519e98d14"
      name: "Example Yards"
      driverAuthorizationMode: "single_driver"
      driverListMax: 25
      firstAcceptCancelsOthers: false
      rateLimitPerSecond: 200
      subscriptionMax: 30
      disabled: false
      scopes:
      - "custody"
      - "yard"
      - "gate"
      - "relay"
      createdAt: "2027-03-04T15:00:00Z"
      updatedAt: "2027-03-04T15:00:00Z"
      version: 1
    - clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      name: "Example Transport"
      driverAuthorizationMode: "single_driver"
      driverListMax: 25
      firstAcceptCancelsOthers: false
      rateLimitPerSecond: 200
      subscriptionMax: 30
      disabled: false
      scopes:
      - "custody"
      - "yard"
      - "gate"
      - "relay"
      createdAt: "2027-03-04T15:00:00Z"
      updatedAt: "2027-03-04T15:00:00Z"
      version: 1
      usdotNumber: "1234567"
      phone: "+1 214 555 0142"
    nextToken: "AQAAAAFtb3JlLXJvd3M"
get-client:
  status: 200
  body:
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    name: "Example Transport"
    driverAuthorizationMode: "single_driver"
    driverListMax: 25
    firstAcceptCancelsOthers: false
    rateLimitPerSecond: 200
    subscriptionMax: 30
    disabled: false
    scopes:
    - "custody"
    - "yard"
    - "gate"
    - "relay"
    createdAt: "2027-03-04T15:00:00Z"
    updatedAt: "2027-03-04T15:00:00Z"
    version: 1
    usdotNumber: "1234567"
    phone: "+1 214 555 0142"
sign-in:
  status: 200
  body:
    access_token: "an-example-and-not-a-real-token"
    token_type: "Bearer"
    expires_in: 3600
    scope: "custody yard gate relay"
sign-in-by-password:
  status: 400
  body:
    error: "unsupported_grant_type"
    error_description: "The only grant_type is client_credentials."
sign-in-with-a-wrong-secret:
  status: 401
  body:
    error: "invalid_client"
    error_description: "The client id or secret is wrong, or the client is disabled."
who-am-i:
  status: 200
  body:
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    name: "Example Transport"
    scopes:
    - "custody"
    - "yard"
    - "gate"
    - "relay"
    primary: true
    driverAuthorizationMode: "single_driver"
    driverListMax: 25
    environment: "sandbox"
create-facility:
  status: 201
  body:
    facilityId: "LOC-AUCTION-DALLAS"
    name: "Example Auto Auction"
    address: "4120 Commerce St, Dallas, TX 75226"
    latitude: 32.7845
    longitude: -96.7712
    radiusMeters: 150
    requireVerification: false
    version: 1
    createdAt: "2027-03-04T15:00:00Z"
    updatedAt: "2027-03-04T15:00:00Z"
    operatorClientId: "c57f760f-6774-4588-92a8-319519e98d14"
    requireLicence: false
    allowOverride: true
    aliases: []
    operatorName: "Example Yards"
widen-facility:
  status: 200
  body:
    facilityId: "LOC-AUCTION-DALLAS"
    name: "Example Auto Auction"
    address: "4120 Commerce St, Dallas, TX 75226"
    latitude: 32.7845
    longitude: -96.7712
    radiusMeters: 200
    requireVerification: false
    version: 2
    createdAt: "2027-03-04T15:00:00Z"
    updatedAt: "2027-03-04T15:05:00Z"
    operatorClientId: "c57f760f-6774-4588-92a8-319519e98d14"
    requireLicence: false
    allowOverride: true
    aliases: []
    operatorName: "Example Yards"
list-facilities:
  status: 200
  body:
    items:
    - facilityId: "LOC-AUCTION-DALLAS"
      name: "Example Auto Auction"
      address: "4120 Commerce St, Dallas, TX 75226"
      latitude: 32.7845
      longitude: -96.7712
      radiusMeters: 200
      requireVerification: false
      version: 2
      createdAt: "2027-03-04T15:00:00Z"
      updatedAt: "2027-03-04T15:05:00Z"
      operatorClientId: "c57f760f-6774-4588-92a8-319519e98d14"
      requireLicence: false
      allowOverride: true
      aliases: []
      operatorName: "Example Yards"
search-facilities:
  status: 200
  body:
    items:
    - facilityId: "LOC-AUCTION-DALLAS"
      name: "Example Auto Auction"
      address: "4120 Commerce St, Dallas, TX 75226"
      latitude: 32.7845
      longitude: -96.7712
      radiusMeters: 200
      requireVerification: false
      version: 2
      createdAt: "2027-03-04T15:00:00Z"
      updatedAt: "2027-03-04T15:05:00Z"
      operatorClientId: "c57f760f-6774-4588-92a8-319519e98d14"
      requireLicence: false
      allowOverride: true
      aliases: []
      operatorName: "Example Yards"
locate-facility:
  status: 200
  body:
    formattedAddress: null
    latitude: 32.7845
    longitude: -96.7712
    geohash: "9vg4tbj"
get-facility:
  status: 200
  body:
    facilityId: "LOC-AUCTION-DALLAS"
    name: "Example Auto Auction"
    address: "4120 Commerce St, Dallas, TX 75226"
    latitude: 32.7845
    longitude: -96.7712
    radiusMeters: 200
    requireVerification: false
    version: 2
    createdAt: "2027-03-04T15:00:00Z"
    updatedAt: "2027-03-04T15:05:00Z"
    operatorClientId: "c57f760f-6774-4588-92a8-319519e98d14"
    requireLicence: false
    allowOverride: true
    aliases: []
    operatorName: "Example Yards"
create-access-key:
  status: 201
  body:
    id: "3b5949e0-c26b-4776-ba47-52a276de9570"
    clientId: "3b5949e0-c26b-4776-ba47-52a276de9570"
    scopes:
    - "gate"
    createdAt: "2027-03-04T15:05:00Z"
    clientSecret: "hs_another-example-and-not-a-real-secret"
    name: "North gate tablet"
list-access-keys:
  status: 200
  body:
    items:
    - id: "3b5949e0-c26b-4776-ba47-52a276de9570"
      clientId: "3b5949e0-c26b-4776-ba47-52a276de9570"
      scopes:
      - "gate"
      createdAt: "2027-03-04T15:05:00Z"
      name: "North gate tablet"
subscribe:
  status: 201
  body:
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    url: "https://hooks.example.com/handover"
    authType: "HMAC_SHA256"
    authConfig:
      type: "HMAC_SHA256"
      secret: "an-example-and-not-a-real-signing-secret"
    eventFilters:
      include:
      - "custody.vehicle.released"
      exclude: []
      patterns: []
      productGroups: []
    rules: []
    status: "active"
    retrySchedule:
    - 10
    - 60
    - 600
    - 3600
    - 36000
    retryOn: "TRANSIENT"
    timeoutSeconds: 30
    rateLimitPerSecond: 0
    warnings: []
    version: 1
    createdAt: "2027-03-04T15:05:00Z"
    updatedAt: "2027-03-04T15:05:00Z"
    ordered: false
    contentType: "application/json"
    maxConcurrency: 16
    headerNames: []
    standardWebhooksSecret: "whsec_YW4tZXhhbXBsZS1hbmQtbm90LWEtcmVhbC1zaWduaW5nLXNlY3JldA=="
    secretTail: "cret"
authorize-one-driver:
  status: 201
  body:
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    vin: "1FTFW1E58NFA10234"
    status: "PENDING"
    version: 1
    driverAuthorizationMode: "single_driver"
    origin: "4120 Commerce St, Dallas, TX 75226"
    originInterpolated: false
    destination: "2715 Motor Ave, Columbus, OH 43230"
    makeModel: "Ford F-150 2022"
    role: "DRIVER"
    permittedActions:
    - "PICKUP"
    - "CHECKPOINT"
    - "DELIVERY"
    authorizedDrivers: []
    poolId: "e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5"
    validUntil: "2027-03-05T15:10:00Z"
    expiresAt: "2027-03-05T15:10:00Z"
    uniquenessScope: "vin_origin_strict"
    createdAt: "2027-03-04T15:10:00Z"
    updatedAt: "2027-03-04T15:10:00Z"
    facilityId: "LOC-AUCTION-DALLAS"
    originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
    originLat: 32.7845
    originLng: -96.7712
    originGeohash: "9vg4tbj"
    personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    driverName: "Driver 417"
    authorizedBy: "dispatch"
    metadata: {}
    warnings: []
    clientName: "Example Transport"
  events:
  - "authorization.user.created"
  - "authorization.record.created"
  - "custody.authorization.created"
  - "authorizationpool.authorization.created"
  - "custody.releasability.updated"
get-authorization:
  status: 200
  body:
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    vin: "1FTFW1E58NFA10234"
    status: "PENDING"
    version: 1
    driverAuthorizationMode: "single_driver"
    origin: "4120 Commerce St, Dallas, TX 75226"
    originInterpolated: false
    destination: "2715 Motor Ave, Columbus, OH 43230"
    makeModel: "Ford F-150 2022"
    role: "DRIVER"
    permittedActions:
    - "PICKUP"
    - "CHECKPOINT"
    - "DELIVERY"
    authorizedDrivers: []
    poolId: "e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5"
    validUntil: "2027-03-05T15:10:00Z"
    expiresAt: "2027-03-05T15:10:00Z"
    uniquenessScope: "vin_origin_strict"
    createdAt: "2027-03-04T15:10:00Z"
    updatedAt: "2027-03-04T15:10:00Z"
    facilityId: "LOC-AUCTION-DALLAS"
    originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
    originLat: 32.7845
    originLng: -96.7712
    originGeohash: "9vg4tbj"
    personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    driverName: "Driver 417"
    authorizedBy: "dispatch"
    metadata: {}
    warnings: []
    clientName: "Example Transport"
add-references:
  status: 200
  body:
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    vin: "1FTFW1E58NFA10234"
    status: "PENDING"
    version: 2
    driverAuthorizationMode: "single_driver"
    origin: "4120 Commerce St, Dallas, TX 75226"
    originInterpolated: false
    destination: "2715 Motor Ave, Columbus, OH 43230"
    makeModel: "Ford F-150 2022"
    role: "DRIVER"
    permittedActions:
    - "PICKUP"
    - "CHECKPOINT"
    - "DELIVERY"
    authorizedDrivers: []
    poolId: "e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5"
    validUntil: "2027-03-05T15:10:00Z"
    expiresAt: "2027-03-05T15:10:00Z"
    uniquenessScope: "vin_origin_strict"
    createdAt: "2027-03-04T15:10:00Z"
    updatedAt: "2027-03-04T15:15:00Z"
    facilityId: "LOC-AUCTION-DALLAS"
    originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
    originLat: 32.7845
    originLng: -96.7712
    originGeohash: "9vg4tbj"
    personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    driverName: "Driver 417"
    authorizedBy: "dispatch"
    transportOrderId: "TO-88213"
    metadata:
      lane: "7"
    warnings: []
    clientName: "Example Transport"
  events:
  - "custody.authorization.updated"
list-authorizations:
  status: 200
  body:
    items:
    - authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
      friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      vin: "1FTFW1E58NFA10234"
      status: "PENDING"
      version: 2
      driverAuthorizationMode: "single_driver"
      origin: "4120 Commerce St, Dallas, TX 75226"
      originInterpolated: false
      destination: "2715 Motor Ave, Columbus, OH 43230"
      makeModel: "Ford F-150 2022"
      role: "DRIVER"
      permittedActions:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
      authorizedDrivers: []
      poolId: "e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5"
      validUntil: "2027-03-05T15:10:00Z"
      expiresAt: "2027-03-05T15:10:00Z"
      uniquenessScope: "vin_origin_strict"
      createdAt: "2027-03-04T15:10:00Z"
      updatedAt: "2027-03-04T15:15:00Z"
      facilityId: "LOC-AUCTION-DALLAS"
      originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      originLat: 32.7845
      originLng: -96.7712
      originGeohash: "9vg4tbj"
      personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
      driverName: "Driver 417"
      authorizedBy: "dispatch"
      transportOrderId: "TO-88213"
      metadata:
        lane: "7"
      warnings: []
      clientName: "Example Transport"
    totalCount: 1
search-authorizations:
  status: 200
  body:
    items:
    - authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
      friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      vin: "1FTFW1E58NFA10234"
      status: "PENDING"
      version: 2
      driverAuthorizationMode: "single_driver"
      origin: "4120 Commerce St, Dallas, TX 75226"
      originInterpolated: false
      destination: "2715 Motor Ave, Columbus, OH 43230"
      makeModel: "Ford F-150 2022"
      role: "DRIVER"
      permittedActions:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
      authorizedDrivers: []
      poolId: "e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5"
      validUntil: "2027-03-05T15:10:00Z"
      expiresAt: "2027-03-05T15:10:00Z"
      uniquenessScope: "vin_origin_strict"
      createdAt: "2027-03-04T15:10:00Z"
      updatedAt: "2027-03-04T15:15:00Z"
      facilityId: "LOC-AUCTION-DALLAS"
      originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      originLat: 32.7845
      originLng: -96.7712
      originGeohash: "9vg4tbj"
      personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
      driverName: "Driver 417"
      authorizedBy: "dispatch"
      transportOrderId: "TO-88213"
      metadata:
        lane: "7"
      warnings: []
      clientName: "Example Transport"
list-offers:
  status: 200
  body:
    items:
    - poolEntryId: "58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073"
      poolId: "e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5"
      authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
      personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
      status: "PENDING"
      onRoster: true
      createdAt: "2027-03-04T15:10:00Z"
      updatedAt: "2027-03-04T15:10:00Z"
      name: "Driver 417"
      credentialId: null
accept-offer:
  status: 200
  body:
    poolEntryId: "58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073"
    poolId: "e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5"
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    status: "ACCEPTED"
    onRoster: true
    createdAt: "2027-03-04T15:10:00Z"
    updatedAt: "2027-03-04T15:25:00Z"
    name: "Driver 417"
    credentialId: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
  events:
  - "credential.custody.issued"
  - "authorizationpool.authorization.accepted"
get-credential:
  status: 200
  body:
    credentialId: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    docType: "com.coxautoinc.vecu.custody.1"
    holderId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    status: "active"
    issuedAt: "2027-03-04T15:25:00Z"
    expiresAt: "2027-03-05T15:10:00Z"
    vin: "1FTFW1E58NFA10234"
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
invite-to-credential:
  status: 201
  body:
    walletUrl: "https://handover.example.com/wallet#invitation=Xk3v9QpL2mWc7RbYd1HsTg"
    credentialOfferUri: "openid-credential-offer://?credential_offer=%7B%22grants%22"
    txCode: "408217"
    expiresAt: "2027-03-05T15:10:00Z"
    qrCode: "data:image/svg+xml;base64,PHN2Zy8+"
    walletAppQrCode: "data:image/svg+xml;base64,PHN2ZyAvPg=="
issuer-metadata:
  status: 200
  body:
    credential_issuer: "https://handover.example.com"
    credential_endpoint: "https://handover.example.com/openid4vci/credential"
    nonce_endpoint: "https://handover.example.com/openid4vci/nonce"
    credential_configurations_supported:
      com.coxautoinc.vecu.identity.1:
        format: "mso_mdoc"
        doctype: "com.coxautoinc.vecu.identity.1"
        cryptographic_binding_methods_supported:
        - "cose_key"
        credential_signing_alg_values_supported:
        - -7
        proof_types_supported:
          jwt:
            proof_signing_alg_values_supported:
            - "ES256"
        credential_metadata:
          display:
          - name: "Driver identity"
            locale: "en"
      com.coxautoinc.vecu.custody.1:
        format: "mso_mdoc"
        doctype: "com.coxautoinc.vecu.custody.1"
        cryptographic_binding_methods_supported:
        - "cose_key"
        credential_signing_alg_values_supported:
        - -7
        proof_types_supported:
          jwt:
            proof_signing_alg_values_supported:
            - "ES256"
        credential_metadata:
          display:
          - name: "Vehicle pickup"
            locale: "en"
    display:
    - name: "Handover"
      locale: "en"
authorization-server-metadata:
  status: 200
  body:
    issuer: "https://handover.example.com"
    token_endpoint: "https://handover.example.com/openid4vci/token"
    grant_types_supported:
    - "urn:ietf:params:oauth:grant-type:pre-authorized_code"
    token_endpoint_auth_methods_supported:
    - "none"
    pre-authorized_grant_anonymous_access_supported: true
redeem-with-a-wrong-code:
  status: 400
  body:
    error: "invalid_grant"
    error_description: "The code is wrong."
    attempts_left: 4
redeem-invitation:
  status: 200
  body:
    access_token: "an-example-and-not-a-real-token"
    token_type: "Bearer"
    expires_in: 300
preview-without-a-token:
  status: 401
  body:
    error: "invalid_token"
    error_description: "The access token is missing or has expired, or its invitation was voided."
preview:
  status: 200
  body:
    docType: "com.coxautoinc.vecu.custody.1"
    issuedFor: "Example Transport"
    validUntil: "2027-03-05T15:10:00Z"
    pickup:
      vin: "1FTFW1E58NFA10234"
      origin: "Example Auto Auction, 4120 Commerce St, Dallas, TX 75226"
      destination: "2715 Motor Ave, Columbus, OH 43230"
      makeModel: "Ford F-150 2022"
nonce:
  status: 200
  body:
    c_nonce: "p2Wd7KsX4nBv9RcM1tYh6Q"
collect-without-a-token:
  status: 401
  body:
    error: "invalid_token"
    error_description: "The access token is missing or has expired, or its invitation was voided."
collect-another-kind:
  status: 400
  body:
    error: "unknown_credential_configuration"
    error_description: "The invitation is for com.coxautoinc.vecu.custody.1."
collect:
  status: 200
  body:
    credentials:
    - credential: "omppc3N1ZXJBdXRohEOhASah"
  events:
  - "wallet.credential.stored"
hold:
  status: 200
  body:
    vin: "1FTFW1E58NFA10234"
    releasable: false
    releasabilityStatus: "NOT_RELEASABLE"
    blockers:
    - "Title pending"
    source: "API"
    originLocation:
      facilityId: "LOC-AUCTION-DALLAS"
      formattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      latitude: 32.7845
      longitude: -96.7712
      geohash: "9vg4tbj"
    detectedAt: "2027-03-04T15:40:00Z"
    warnings: []
    notices: []
    version: 1
    reportedBy:
      id: "c57f760f-6774-4588-92a8-319519e98d14"
      name: "Example Yards"
  events:
  - "custody.releasability.updated"
get-hold:
  status: 200
  body:
    vin: "1FTFW1E58NFA10234"
    releasable: false
    releasabilityStatus: "NOT_RELEASABLE"
    blockers:
    - "Title pending"
    source: "API"
    originLocation:
      facilityId: "LOC-AUCTION-DALLAS"
      formattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      latitude: 32.7845
      longitude: -96.7712
      geohash: "9vg4tbj"
    detectedAt: "2027-03-04T15:40:00Z"
    notices: []
    version: 1
    reportedBy:
      id: "c57f760f-6774-4588-92a8-319519e98d14"
      name: "Example Yards"
find-carrier:
  status: 200
  body:
    items:
    - clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      name: "Example Transport"
      usdotNumber: "1234567"
      phone: "+1 214 555 0142"
clear:
  status: 200
  body:
    vin: "1FTFW1E58NFA10234"
    releasable: true
    releasabilityStatus: "RELEASABLE"
    blockers: []
    source: "API"
    originLocation:
      facilityId: "LOC-AUCTION-DALLAS"
      formattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      latitude: 32.7845
      longitude: -96.7712
      geohash: "9vg4tbj"
    detectedAt: "2027-03-04T16:30:00Z"
    releaseTo: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    warnings: []
    notices: []
    version: 2
    releaseToName: "Example Transport"
    reportedBy:
      id: "c57f760f-6774-4588-92a8-319519e98d14"
      name: "Example Yards"
  events:
  - "custody.releasability.updated"
list-holds:
  status: 200
  body:
    items:
    - at: "2027-03-04T16:30:00Z"
      change: "CLEARANCE"
      actor:
        id: "c57f760f-6774-4588-92a8-319519e98d14"
        name: "Example Yards"
      origin: "LOC-AUCTION-DALLAS"
      releasabilityStatus: "RELEASABLE"
      blockers: []
      facilityId: "LOC-AUCTION-DALLAS"
      releaseTo: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      releaseToName: "Example Transport"
    - at: "2027-03-04T15:40:00Z"
      change: "HOLD"
      actor:
        id: "c57f760f-6774-4588-92a8-319519e98d14"
        name: "Example Yards"
      origin: "LOC-AUCTION-DALLAS"
      releasabilityStatus: "NOT_RELEASABLE"
      blockers:
      - "Title pending"
      facilityId: "LOC-AUCTION-DALLAS"
refresh:
  status: 200
  body:
    credentialId: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    status: "active"
    summary:
      docType: "com.coxautoinc.vecu.custody.1"
      issuedFor: "Example Transport"
      validUntil: "2027-03-05T15:10:00Z"
      pickup:
        vin: "1FTFW1E58NFA10234"
        origin: "Example Auto Auction, 4120 Commerce St, Dallas, TX 75226"
        destination: "2715 Motor Ave, Columbus, OH 43230"
        makeModel: "Ford F-150 2022"
    journey:
      state: "ready"
      destination: "2715 Motor Ave, Columbus, OH 43230"
      needsRelease: true
      stepsLeft:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
read-the-label:
  status: 200
  body:
    barcodes:
    - format: "DATA_MATRIX"
      text: "1FTFW1E58NFA10234"
find-the-truck:
  status: 200
  body:
    items:
    - carrier:
        name: "Example Transport"
        usdotNumber: "1234567"
      drivers:
      - holderId: "vecu_AwXfdDV3Dq0tw8hFCz0IkYUv"
        name: "Driver 417"
      vehicles:
      - vin: "1FTFW1E58NFA10234"
        makeModel: "Ford F-150 2022"
        authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
        state: "ready"
    requireLicence: false
    allowOverride: true
show-with-no-signal:
  status: 200
  body:
    verificationId: "15f20da2-a811-4696-b26c-7187065cd6d2"
    status: "approved"
    vin: "1FTFW1E58NFA10234"
    origin: "LOC-AUCTION-DALLAS"
    requestUri: "openid4vp://?response_type=vp_token&response_mode=direct_post"
    walletUrl: "https://handover.example.com/wallet#request=Qm7tY2xKd9RvLp4WcN8sZg"
    createdAt: "2027-03-04T16:30:00Z"
    expiresAt: "2027-03-04T16:35:00Z"
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    holderId: "vecu_AwXfdDV3Dq0tw8hFCz0IkYUv"
    driverName: "Driver 417"
    makeModel: "Ford F-150 2022"
    codeDelivery:
      route: "dispatcher"
    decidedAt: "2027-03-04T16:30:00Z"
    carrier:
      name: "Example Transport"
      usdotNumber: "1234567"
  events:
  - "wallet.credential.presented"
check-licence:
  status: 200
  body:
    result: "match"
    onFileSince: "2027-03-04T16:30:00Z"
    newOnFile: true
    checkedAt: "2027-03-04T16:30:00Z"
withdraw-approval:
  status: 200
  body:
    verificationId: "15f20da2-a811-4696-b26c-7187065cd6d2"
    status: "denied"
    vin: "1FTFW1E58NFA10234"
    origin: "LOC-AUCTION-DALLAS"
    requestUri: "openid4vp://?response_type=vp_token&response_mode=direct_post"
    walletUrl: "https://handover.example.com/wallet#request=Qm7tY2xKd9RvLp4WcN8sZg"
    createdAt: "2027-03-04T16:30:00Z"
    expiresAt: "2027-03-04T16:35:00Z"
    reasons:
    - "WITHDRAWN_BY_GATE"
    decidedAt: "2027-03-04T16:30:00Z"
  events:
  - "custody.verification.denied"
ask:
  status: 201
  body:
    verificationId: "21e5b3f0-76cb-4e27-a992-6a00c82a6c55"
    status: "pending"
    vin: "1FTFW1E58NFA10234"
    origin: "LOC-AUCTION-DALLAS"
    requestUri: "openid4vp://?response_type=vp_token&response_mode=direct_post"
    walletUrl: "https://handover.example.com/wallet#request=Qm7tY2xKd9RvLp4WcN8sZg"
    createdAt: "2027-03-04T16:35:00Z"
    expiresAt: "2027-03-04T16:40:00Z"
    qrCode: "data:image/svg+xml;base64,PHN2Zy8+"
    walletAppQrCode: "data:image/svg+xml;base64,PHN2ZyAvPg=="
scan:
  status: 200
  body:
    requestUri: "openid4vp://?response_type=vp_token&response_mode=direct_post"
    vin: "1FTFW1E58NFA10234"
    site: "Example Auto Auction"
    verifierName: "Example Yards"
    expiresAt: "2027-03-04T16:40:00Z"
show:
  status: 200
  body:
    status: "approved"
  events:
  - "wallet.credential.presented"
read-approval:
  status: 200
  body:
    verificationId: "21e5b3f0-76cb-4e27-a992-6a00c82a6c55"
    status: "approved"
    vin: "1FTFW1E58NFA10234"
    origin: "LOC-AUCTION-DALLAS"
    requestUri: "openid4vp://?response_type=vp_token&response_mode=direct_post"
    walletUrl: "https://handover.example.com/wallet#request=Qm7tY2xKd9RvLp4WcN8sZg"
    createdAt: "2027-03-04T16:35:00Z"
    expiresAt: "2027-03-04T16:40:00Z"
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    holderId: "vecu_AwXfdDV3Dq0tw8hFCz0IkYUv"
    driverName: "Driver 417"
    makeModel: "Ford F-150 2022"
    codeDelivery:
      route: "dispatcher"
    decidedAt: "2027-03-04T16:35:00Z"
    carrier:
      name: "Example Transport"
      usdotNumber: "1234567"
read-denial:
  status: 200
  body:
    verificationId: "66d5e0b0-ce72-4b4a-ab4d-df6c25b6c12b"
    status: "denied"
    vin: "1FTFW1E58NFA10234"
    origin: "LOC-AUCTION-DALLAS"
    requestUri: "openid4vp://?response_type=vp_token&response_mode=direct_post"
    walletUrl: "https://handover.example.com/wallet#request=Qm7tY2xKd9RvLp4WcN8sZg"
    createdAt: "2027-03-04T16:10:00Z"
    expiresAt: "2027-03-04T16:15:00Z"
    reasons:
    - "VEHICLE_ON_HOLD"
    blockers:
    - "Title pending"
    decidedAt: "2027-03-04T16:10:00Z"
release:
  status: 201
  body:
    releaseId: "7d649ef0-69df-4885-a382-417c79f3d5cd"
    vin: "1FTFW1E58NFA10234"
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    status: "RELEASED"
    holderId: "vecu_AwXfdDV3Dq0tw8hFCz0IkYUv"
    releaseMethod: "web_verifier"
    verifiedDrivers:
    - holderId: "vecu_AwXfdDV3Dq0tw8hFCz0IkYUv"
      verifiedAt: "2027-03-04T16:35:00Z"
    releasedAt: "2027-03-04T16:37:00Z"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    carrierName: "Example Transport"
    carrierUsdotNumber: "1234567"
    driverName: "Driver 417"
    makeModel: "Ford F-150 2022"
    origin: "4120 Commerce St, Dallas, TX 75226"
    facilityId: "LOC-AUCTION-DALLAS"
    keeperName: "Example Yards"
    releasedBy:
      id: "3b5949e0-c26b-4776-ba47-52a276de9570"
      name: "North gate tablet"
    checks:
    - "AUTHORIZATION"
    - "CLEARANCE"
    - "DRIVER"
    - "PHONE"
    positionChecked: false
    warnings: []
  events:
  - "custody.vehicle.released"
get-release:
  status: 200
  body:
    releaseId: "7d649ef0-69df-4885-a382-417c79f3d5cd"
    vin: "1FTFW1E58NFA10234"
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    status: "RELEASED"
    holderId: "vecu_AwXfdDV3Dq0tw8hFCz0IkYUv"
    releaseMethod: "web_verifier"
    verifiedDrivers:
    - holderId: "vecu_AwXfdDV3Dq0tw8hFCz0IkYUv"
      verifiedAt: "2027-03-04T16:35:00Z"
    releasedAt: "2027-03-04T16:37:00Z"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    carrierName: "Example Transport"
    carrierUsdotNumber: "1234567"
    driverName: "Driver 417"
    makeModel: "Ford F-150 2022"
    origin: "4120 Commerce St, Dallas, TX 75226"
    facilityId: "LOC-AUCTION-DALLAS"
    keeperName: "Example Yards"
    releasedBy:
      id: "3b5949e0-c26b-4776-ba47-52a276de9570"
      name: "North gate tablet"
    checks:
    - "AUTHORIZATION"
    - "CLEARANCE"
    - "DRIVER"
    - "PHONE"
    positionChecked: false
    warnings: []
list-releases:
  status: 200
  body:
    items:
    - releaseId: "7d649ef0-69df-4885-a382-417c79f3d5cd"
      vin: "1FTFW1E58NFA10234"
      authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
      status: "RELEASED"
      holderId: "vecu_AwXfdDV3Dq0tw8hFCz0IkYUv"
      releaseMethod: "web_verifier"
      verifiedDrivers:
      - holderId: "vecu_AwXfdDV3Dq0tw8hFCz0IkYUv"
        verifiedAt: "2027-03-04T16:35:00Z"
      releasedAt: "2027-03-04T16:37:00Z"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      carrierName: "Example Transport"
      carrierUsdotNumber: "1234567"
      driverName: "Driver 417"
      makeModel: "Ford F-150 2022"
      origin: "4120 Commerce St, Dallas, TX 75226"
      facilityId: "LOC-AUCTION-DALLAS"
      keeperName: "Example Yards"
      releasedBy:
        id: "3b5949e0-c26b-4776-ba47-52a276de9570"
        name: "North gate tablet"
      checks:
      - "AUTHORIZATION"
      - "CLEARANCE"
      - "DRIVER"
      - "PHONE"
      positionChecked: false
      warnings: []
list-deliveries:
  status: 200
  body:
    items:
    - deliveryId: "4bc69ccf-ce0f-4579-a318-abffd8e40f61"
      subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
      eventId: "evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46"
      eventType: "custody.vehicle.released"
      status: "delivered"
      attemptCount: 1
      attempts:
      - number: 1
        attemptedAt: "2027-03-04T16:37:00Z"
        durationMs: 84
        statusCode: 204
      createdAt: "2027-03-04T16:37:00Z"
      finishedAt: "2027-03-04T16:37:00Z"
pick-up:
  status: 201
  body:
    transferId: "5b76c61e-302b-3aa3-a82a-d9ae52e0f452"
    sessionId: "f755668f-91a4-3cf8-b570-aa27d8b49a70"
    vin: "1FTFW1E58NFA10234"
    transferType: "PICKUP"
    sequence: 2
    eventHash: "0xb9027a8f90930d57687968faf7e80a32a580a5973cbb346967b136b66972ebc0"
    previousHash: "0x608ebbfccc1afab7b3f15877935cc635c6d06d2736bbdf028e09d80ed574fafd"
    timestamp: "2027-03-04T16:45:00Z"
    warnings: []
    positionChecked: true
  events:
  - "custody.session.started"
  - "custody.transfer.completed"
where-is-it:
  status: 200
  body:
    vin: "1FTFW1E58NFA10234"
    status: "IN_TRANSIT"
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    currentCustodian: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    holderId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    location: "32.7845,-96.7712"
    lastTransferType: "PICKUP"
    updatedAt: "2027-03-04T16:45:00Z"
    sessionId: "f755668f-91a4-3cf8-b570-aa27d8b49a70"
read-ledger:
  status: 200
  body:
    vin: "1FTFW1E58NFA10234"
    items:
    - sequence: 1
      vin: "1FTFW1E58NFA10234"
      transferType: "RELEASE"
      transferId: "7d649ef0-69df-4885-a382-417c79f3d5cd"
      authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
      holderId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
      toCustodian: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
      location: "4120 Commerce St, Dallas, TX 75226"
      recordedBy: "c57f760f-6774-4588-92a8-319519e98d14"
      timestamp: "2027-03-04T16:37:00Z"
      recordedAt: "2027-03-04T16:37:00Z"
      previousHash: null
      eventHash: "0x608ebbfccc1afab7b3f15877935cc635c6d06d2736bbdf028e09d80ed574fafd"
      releaseMethod: "web_verifier"
      positionChecked: false
      nameHashes:
        actor: "0xfea93c704dc79cae55bd7a52f27709ee38d17ce1009e9e32330ef8eae6e7c732"
        carrier: "0xa5e8dfa58dc1e3c38fd258a26d57704d760cda9cba67f0da710efc29d9e9e70e"
        driver: "0xa19359b04257318e328c26702b8aa5e83e4c350ffe8467dad6ee748e330b3da0"
        keeper: "0x686b1609f8fb067bda034491e39c45d01efe606af85009f2b5dfefa80268d52c"
    - sequence: 2
      vin: "1FTFW1E58NFA10234"
      transferType: "PICKUP"
      transferId: "5b76c61e-302b-3aa3-a82a-d9ae52e0f452"
      authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
      holderId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
      toCustodian: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
      location: "32.7845,-96.7712"
      recordedBy: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      timestamp: "2027-03-04T16:45:00Z"
      recordedAt: "2027-03-04T16:45:00Z"
      previousHash: "0x608ebbfccc1afab7b3f15877935cc635c6d06d2736bbdf028e09d80ed574fafd"
      eventHash: "0xb9027a8f90930d57687968faf7e80a32a580a5973cbb346967b136b66972ebc0"
      sessionId: "f755668f-91a4-3cf8-b570-aa27d8b49a70"
      positionChecked: true
      nameHashes:
        actor: "0x02498bb620e206e113e0aa0d0cf2b42be92bcdd7c301b828c337b00022d89f75"
        carrier: "0x33f21ed4a20ccd4a74ba604f28be87484f11f114cfaceeba287436e0c1a96980"
        driver: "0x3fd0522d25890fa29d6f5eaff7af03a5478a67083eff87d425125581d56946c0"
    signedHead: "eyJhbGciOiJFUzI1NiJ9.e30.c2ln"
redirect:
  status: 200
  body:
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    vin: "1FTFW1E58NFA10234"
    status: "RELEASED"
    version: 4
    driverAuthorizationMode: "single_driver"
    origin: "4120 Commerce St, Dallas, TX 75226"
    originInterpolated: false
    destination: "2790 Motor Ave, Columbus, OH 43230"
    makeModel: "Ford F-150 2022"
    role: "DRIVER"
    permittedActions:
    - "PICKUP"
    - "CHECKPOINT"
    - "DELIVERY"
    authorizedDrivers: []
    poolId: "e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5"
    validUntil: "2027-03-05T15:10:00Z"
    expiresAt: "2027-03-05T15:10:00Z"
    uniquenessScope: "vin_origin_strict"
    createdAt: "2027-03-04T15:10:00Z"
    updatedAt: "2027-03-04T16:37:00Z"
    facilityId: "LOC-AUCTION-DALLAS"
    originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
    originLat: 32.7845
    originLng: -96.7712
    originGeohash: "9vg4tbj"
    personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    driverName: "Driver 417"
    assignedDriverPik: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    authorizedBy: "dispatch"
    transportOrderId: "TO-88213"
    metadata:
      lane: "7"
    releasedAt: "2027-03-04T16:37:00Z"
    warnings: []
    clientName: "Example Transport"
  events:
  - "custody.authorization.updated"
link-for-the-dealer:
  status: 201
  body:
    receiverUrl: "https://handover.example.com/receive#link=Rc8kV3nD6yHs1QxWb5TmGA"
    destination: "2790 Motor Ave, Columbus, OH 43230"
    vins:
    - "1FTFW1E58NFA10234"
    expiresAt: "2027-07-02T16:45:00Z"
checkpoint-from-the-phone:
  status: 200
  body:
    transferId: "2463de03-214b-34dd-92d2-976913f800eb"
    sessionId: "f755668f-91a4-3cf8-b570-aa27d8b49a70"
    vin: "1FTFW1E58NFA10234"
    transferType: "CHECKPOINT"
    sequence: 4
    eventHash: "0x93e3459bfc71a5cf4b1ac84abe7f3c6f56008009cf7a58c0c676c192f1b9102c"
    previousHash: "0x9bb3ef135a2528e2bd36590303c90b8af5321824721f2c911a0a4594ae919dad"
    timestamp: "2027-03-04T21:45:00Z"
    warnings: []
  events:
  - "custody.transfer.completed"
deliver:
  status: 201
  body:
    transferId: "eae77a8e-8b8f-359d-928a-b861837ee901"
    sessionId: "f755668f-91a4-3cf8-b570-aa27d8b49a70"
    vin: "1FTFW1E58NFA10234"
    transferType: "DELIVERY"
    sequence: 5
    eventHash: "0xcc51e116b785e237f0b1ee308ef8773ac58ecca9e3465a5708295dccc733d06a"
    previousHash: "0x93e3459bfc71a5cf4b1ac84abe7f3c6f56008009cf7a58c0c676c192f1b9102c"
    timestamp: "2027-03-05T09:45:00Z"
    warnings: []
    positionChecked: false
  events:
  - "custody.transfer.completed"
  - "custody.session.completed"
the-dealer-looks:
  status: 200
  body:
    sentBy: "Example Transport"
    destination: "2790 Motor Ave, Columbus, OH 43230"
    vehicles:
    - vin: "1FTFW1E58NFA10234"
      makeModel: "Ford F-150 2022"
      redirected: false
      answerable: true
      destinationChange:
        changedAt: "2027-03-04T16:45:00Z"
        reason: "The main lot is being paved."
      progress:
        vin: "1FTFW1E58NFA10234"
        authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
        state: "delivered"
        overdue: false
        warnings: []
        pickedUpAt: "2027-03-04T16:45:00Z"
        deliveredAt: "2027-03-05T09:45:00Z"
        positionChecked: false
        destinationChange:
          changedAt: "2027-03-04T16:45:00Z"
          reason: "The main lot is being paved."
      carrierName: "Example Transport"
      driverName: "Driver 417"
the-dealer-disputes:
  status: 200
  body:
    sentBy: "Example Transport"
    destination: "2790 Motor Ave, Columbus, OH 43230"
    vehicles:
    - vin: "1FTFW1E58NFA10234"
      makeModel: "Ford F-150 2022"
      redirected: false
      answerable: true
      destinationChange:
        changedAt: "2027-03-04T16:45:00Z"
        reason: "The main lot is being paved."
      progress:
        vin: "1FTFW1E58NFA10234"
        authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
        state: "disputed"
        overdue: false
        warnings: []
        pickedUpAt: "2027-03-04T16:45:00Z"
        deliveredAt: "2027-03-05T09:45:00Z"
        positionChecked: false
        receipt:
          verdict: "disputed"
          missing: false
          name: "Receiver 12"
          recordedAt: "2027-03-05T09:45:00Z"
          notes: "The second key is missing."
        destinationChange:
          changedAt: "2027-03-04T16:45:00Z"
          reason: "The main lot is being paved."
      carrierName: "Example Transport"
      driverName: "Driver 417"
  events:
  - "custody.delivery.disputed"
the-dealer-confirms:
  status: 200
  body:
    sentBy: "Example Transport"
    destination: "2790 Motor Ave, Columbus, OH 43230"
    vehicles:
    - vin: "1FTFW1E58NFA10234"
      makeModel: "Ford F-150 2022"
      redirected: false
      answerable: true
      destinationChange:
        changedAt: "2027-03-04T16:45:00Z"
        reason: "The main lot is being paved."
      progress:
        vin: "1FTFW1E58NFA10234"
        authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
        state: "confirmed"
        overdue: false
        warnings: []
        pickedUpAt: "2027-03-04T16:45:00Z"
        deliveredAt: "2027-03-05T09:45:00Z"
        positionChecked: false
        receipt:
          verdict: "confirmed"
          missing: false
          name: "Receiver 12"
          recordedAt: "2027-03-05T09:45:00Z"
        destinationChange:
          changedAt: "2027-03-04T16:45:00Z"
          reason: "The main lot is being paved."
      carrierName: "Example Transport"
      driverName: "Driver 417"
  events:
  - "custody.delivery.confirmed"
verify-ledger:
  status: 200
  body:
    vin: "1FTFW1E58NFA10234"
    valid: true
    entries: 7
    firstBadSequence: null
custody-report:
  status: 200
ledger-keys:
  status: 200
  body:
    keys:
    - kty: "EC"
      crv: "P-256"
      alg: "ES256"
      use: "sig"
      kid: "fNNYmCeTuYtEkBZuY3sEPX338eg0Uyw_Epv-5dose6Q"
      x: "U13FKeSh3uoXLKFe71oJvDh56u13ZX7e-WmMJ7hOWwI"
      "y": "oe4OMsDYI9fJL7rlE5Mvf-BJIKxrEfSYZgKQuGfNuRU"
read-audit:
  status: 200
  body:
    items:
    - id: "86f9bd3f-d7d6-313d-9fb6-02c689c54913"
      at: "2027-03-04T16:37:00Z"
      actor:
        id: "3b5949e0-c26b-4776-ba47-52a276de9570"
        name: "North gate tablet"
      operation: "createRelease"
      refused: false
      details:
        fields: "vin; authorizationId; releaseMethod"
        clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
        releaseId: "7d649ef0-69df-4885-a382-417c79f3d5cd"
        facilityId: "LOC-AUCTION-DALLAS"
        authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
      vin: "1FTFW1E58NFA10234"
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
    - id: "18a94ac6-0470-38fa-bc0a-02a9401989f9"
      at: "2027-03-04T16:35:00Z"
      actor:
        id: "3b5949e0-c26b-4776-ba47-52a276de9570"
        name: "North gate tablet"
      operation: "presentCredential"
      refused: false
      details:
        origin: "LOC-AUCTION-DALLAS"
        verificationId: "21e5b3f0-76cb-4e27-a992-6a00c82a6c55"
        authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
      vin: "1FTFW1E58NFA10234"
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
    nextToken: "AQAAAAFtb3JlLXJvd3M"
remove-from-phone:
  status: 200
  body:
    credentialId: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    status: "removed"
  events:
  - "wallet.credential.revoked"
allow-rosters:
  status: 200
  body:
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    name: "Example Transport"
    driverAuthorizationMode: "multi_driver"
    driverListMax: 25
    firstAcceptCancelsOthers: false
    rateLimitPerSecond: 200
    subscriptionMax: 30
    disabled: false
    scopes:
    - "custody"
    - "yard"
    - "gate"
    - "relay"
    createdAt: "2027-03-04T15:00:00Z"
    updatedAt: "2027-03-05T09:55:00Z"
    version: 2
    riskAcknowledgment: "Only dispatch changes rosters."
    riskAcknowledgedBy: "admin"
    riskAcknowledgedAt: "2027-03-05T09:55:00Z"
    usdotNumber: "1234567"
    phone: "+1 214 555 0142"
authorize-a-roster:
  status: 201
  body:
    authorizationId: "97477211-836f-490e-9bc0-c0080d8cb282"
    friendlyId: "4bSUVcIX5dP69wFpUMM49K"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    vin: "1HGCV1F33MA048812"
    status: "PENDING"
    version: 1
    driverAuthorizationMode: "multi_driver"
    origin: "LOC-AUCTION-DALLAS"
    originInterpolated: false
    destination: "880 Dealer Row, Tulsa, OK 74145"
    makeModel: "Honda Accord 2021"
    role: "DRIVER"
    permittedActions:
    - "PICKUP"
    - "CHECKPOINT"
    - "DELIVERY"
    authorizedDrivers:
    - personIdentityKey: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
      name: "Driver 522"
    - personIdentityKey: "vecu_sBLsEK2SEvzc5smXHLz-n3-Y"
      name: "Driver 630"
    poolId: "2d008477-ad97-363e-88a5-fbd439658d28"
    validUntil: "2027-03-06T09:55:00Z"
    expiresAt: "2027-03-06T09:55:00Z"
    uniquenessScope: "vin_origin_strict"
    createdAt: "2027-03-05T09:55:00Z"
    updatedAt: "2027-03-05T09:55:00Z"
    facilityId: "LOC-AUCTION-DALLAS"
    originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
    originLat: 32.7845
    originLng: -96.7712
    originGeohash: "9vg4tbj"
    authorizedBy: "dispatch"
    metadata: {}
    warnings: []
    clientName: "Example Transport"
  events:
  - "authorization.user.created"
  - "authorization.record.created"
  - "custody.authorization.created"
  - "authorizationpool.authorization.created"
  - "custody.releasability.updated"
add-a-driver:
  status: 200
  body:
    authorizationId: "97477211-836f-490e-9bc0-c0080d8cb282"
    friendlyId: "4bSUVcIX5dP69wFpUMM49K"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    vin: "1HGCV1F33MA048812"
    status: "PENDING"
    version: 2
    driverAuthorizationMode: "multi_driver"
    origin: "LOC-AUCTION-DALLAS"
    originInterpolated: false
    destination: "880 Dealer Row, Tulsa, OK 74145"
    makeModel: "Honda Accord 2021"
    role: "DRIVER"
    permittedActions:
    - "PICKUP"
    - "CHECKPOINT"
    - "DELIVERY"
    authorizedDrivers:
    - personIdentityKey: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
      name: "Driver 522"
    - personIdentityKey: "vecu_sBLsEK2SEvzc5smXHLz-n3-Y"
      name: "Driver 630"
    - personIdentityKey: "vecu_LxOZo4GjbUH9CMXMZrN9HAxK"
      name: "Driver 745"
    poolId: "2d008477-ad97-363e-88a5-fbd439658d28"
    validUntil: "2027-03-06T09:55:00Z"
    expiresAt: "2027-03-06T09:55:00Z"
    uniquenessScope: "vin_origin_strict"
    createdAt: "2027-03-05T09:55:00Z"
    updatedAt: "2027-03-05T10:00:00Z"
    facilityId: "LOC-AUCTION-DALLAS"
    originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
    originLat: 32.7845
    originLng: -96.7712
    originGeohash: "9vg4tbj"
    authorizedBy: "dispatch"
    metadata: {}
    warnings: []
    clientName: "Example Transport"
  events:
  - "authorization.user.created"
  - "authorization.record.created"
  - "authorizationpool.authorization.created"
  - "custody.authorization.modified"
invite-to-offer:
  status: 201
  body:
    walletUrl: "https://handover.example.com/wallet#invitation=Xk3v9QpL2mWc7RbYd1HsTg"
    credentialOfferUri: "openid-credential-offer://?credential_offer=%7B%22grants%22"
    txCode: "408217"
    expiresAt: "2027-03-06T09:55:00Z"
    qrCode: "data:image/svg+xml;base64,PHN2Zy8+"
    walletAppQrCode: "data:image/svg+xml;base64,PHN2ZyAvPg=="
withdraw-offer:
  status: 200
  body:
    poolEntryId: "7ecb4279-c5de-4f4a-ad68-35197e758209"
    poolId: "2d008477-ad97-363e-88a5-fbd439658d28"
    authorizationId: "97477211-836f-490e-9bc0-c0080d8cb282"
    personIdentityKey: "vecu_LxOZo4GjbUH9CMXMZrN9HAxK"
    status: "CANCELLED"
    onRoster: true
    createdAt: "2027-03-05T10:00:00Z"
    updatedAt: "2027-03-05T10:00:00Z"
    name: "Driver 745"
    credentialId: null
  events:
  - "authorizationpool.authorization.cancelled"
preview-a-withdrawn-offer:
  status: 400
  body:
    error: "credential_request_denied"
    error_description: "The offer was withdrawn, has expired or went to another driver. Call your dispatcher."
assign:
  status: 200
  body:
    authorizationId: "97477211-836f-490e-9bc0-c0080d8cb282"
    friendlyId: "4bSUVcIX5dP69wFpUMM49K"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    vin: "1HGCV1F33MA048812"
    status: "ASSIGNED"
    version: 3
    driverAuthorizationMode: "multi_driver"
    origin: "LOC-AUCTION-DALLAS"
    originInterpolated: false
    destination: "880 Dealer Row, Tulsa, OK 74145"
    makeModel: "Honda Accord 2021"
    role: "DRIVER"
    permittedActions:
    - "PICKUP"
    - "CHECKPOINT"
    - "DELIVERY"
    authorizedDrivers:
    - personIdentityKey: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
      name: "Driver 522"
    - personIdentityKey: "vecu_sBLsEK2SEvzc5smXHLz-n3-Y"
      name: "Driver 630"
    - personIdentityKey: "vecu_LxOZo4GjbUH9CMXMZrN9HAxK"
      name: "Driver 745"
    poolId: "2d008477-ad97-363e-88a5-fbd439658d28"
    validUntil: "2027-03-06T09:55:00Z"
    expiresAt: "2027-03-06T09:55:00Z"
    uniquenessScope: "vin_origin_strict"
    createdAt: "2027-03-05T09:55:00Z"
    updatedAt: "2027-03-05T10:05:00Z"
    facilityId: "LOC-AUCTION-DALLAS"
    originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
    originLat: 32.7845
    originLng: -96.7712
    originGeohash: "9vg4tbj"
    assignedDriverPik: "driver-000522"
    authorizedBy: "dispatch"
    metadata: {}
    revokedCredentialIds:
    - "e5579522-3b3d-3ceb-8d07-5985063542fb"
    warnings: []
    clientName: "Example Transport"
  events:
  - "credential.custody.revoked"
  - "custody.authorization.assigned"
check-identity:
  status: 201
  body:
    verificationId: "1f58a526-70e7-3e2e-a9c2-81a43d81eede"
    personIdentityKey: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
    decision: "approved"
    provider: "example-idv"
    completedAt: "2027-03-05T10:05:00Z"
    referenceId: "check-30418"
    credentialId: "59ab7c05-bfaf-4231-a552-3fb82c180b4f"
  events:
  - "credential.identity.issued"
  - "idv.verification.completed"
revoke-credential:
  status: 200
  body:
    credentialId: "59ab7c05-bfaf-4231-a552-3fb82c180b4f"
    docType: "com.coxautoinc.vecu.identity.1"
    holderId: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
    status: "revoked"
    issuedAt: "2027-03-05T10:05:00Z"
    expiresAt: "2029-03-05T10:05:00Z"
    revokedAt: "2027-03-05T10:25:00Z"
    revocationReason: "keyCompromise"
  events:
  - "credential.identity.revoked"
cancel:
  status: 200
  body:
    authorizationId: "97477211-836f-490e-9bc0-c0080d8cb282"
    friendlyId: "4bSUVcIX5dP69wFpUMM49K"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    vin: "1HGCV1F33MA048812"
    status: "CANCELLED"
    version: 4
    driverAuthorizationMode: "multi_driver"
    origin: "LOC-AUCTION-DALLAS"
    originInterpolated: false
    destination: "880 Dealer Row, Tulsa, OK 74145"
    makeModel: "Honda Accord 2021"
    role: "DRIVER"
    permittedActions:
    - "PICKUP"
    - "CHECKPOINT"
    - "DELIVERY"
    authorizedDrivers:
    - personIdentityKey: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
      name: "Driver 522"
    - personIdentityKey: "vecu_sBLsEK2SEvzc5smXHLz-n3-Y"
      name: "Driver 630"
    - personIdentityKey: "vecu_LxOZo4GjbUH9CMXMZrN9HAxK"
      name: "Driver 745"
    poolId: "2d008477-ad97-363e-88a5-fbd439658d28"
    validUntil: "2027-03-06T09:55:00Z"
    expiresAt: "2027-03-06T09:55:00Z"
    uniquenessScope: "vin_origin_strict"
    createdAt: "2027-03-05T09:55:00Z"
    updatedAt: "2027-03-05T10:35:00Z"
    facilityId: "LOC-AUCTION-DALLAS"
    originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
    originLat: 32.7845
    originLng: -96.7712
    originGeohash: "9vg4tbj"
    assignedDriverPik: "driver-000522"
    authorizedBy: "dispatch"
    metadata: {}
    cancelledAt: "2027-03-05T10:35:00Z"
    cancelledBy: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    cancellationReason: "The buyer withdrew."
    warnings: []
    clientName: "Example Transport"
  events:
  - "authorizationpool.authorization.cancelled"
  - "custody.authorization.cancelled"
revoke:
  status: 200
  body:
    authorizationId: "bd11537f-1bc3-4e33-8497-ec5463fc575e"
    friendlyId: "5klT0WAt4Q1eaF7ZhiHlMs"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    vin: "2T3W1RFV9LC071553"
    status: "REVOKED"
    version: 2
    driverAuthorizationMode: "multi_driver"
    origin: "LOC-AUCTION-DALLAS"
    originInterpolated: false
    destination: "880 Dealer Row, Tulsa, OK 74145"
    makeModel: "Toyota RAV4 2020"
    role: "DRIVER"
    permittedActions:
    - "PICKUP"
    - "CHECKPOINT"
    - "DELIVERY"
    authorizedDrivers:
    - personIdentityKey: "vecu_L2E8vMkAUVjDnKm9wUmNacTl"
    poolId: "da52bb90-3363-39df-862b-ea794d28ddac"
    validUntil: "2027-03-06T10:35:00Z"
    expiresAt: "2027-03-06T10:35:00Z"
    uniquenessScope: "vin_origin_strict"
    createdAt: "2027-03-05T10:35:00Z"
    updatedAt: "2027-03-05T10:45:00Z"
    facilityId: "LOC-AUCTION-DALLAS"
    originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
    originLat: 32.7845
    originLng: -96.7712
    originGeohash: "9vg4tbj"
    revokedAt: "2027-03-05T10:45:00Z"
    revokedBy: "c57f760f-6774-4588-92a8-319519e98d14"
    revocationReason: "The paperwork does not match."
    warnings: []
    clientName: "Example Transport"
    revokedByName: "Example Yards"
  events:
  - "authorizationpool.authorization.cancelled"
  - "custody.authorization.revoked"
  - "custody.authorization.cancelled"
withdraw-hold:
  status: 204
  events:
  - "custody.releasability.updated"
release-the-second-trip:
  status: 201
  body:
    releaseId: "f38ee76c-e06c-4d13-9404-82aced1c7391"
    vin: "2T3W1RFV9LC071553"
    authorizationId: "53453c48-2d4d-45c2-bcc0-00cda7f2dd81"
    status: "RELEASED"
    holderId: "vecu_L2E8vMkAUVjDnKm9wUmNacTl"
    releaseMethod: "gate_pass"
    verifiedDrivers: []
    releasedAt: "2027-03-05T13:00:00Z"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    carrierName: "Example Transport"
    carrierUsdotNumber: "1234567"
    makeModel: "Toyota RAV4 2020"
    origin: "LOC-AUCTION-DALLAS"
    facilityId: "LOC-AUCTION-DALLAS"
    keeperName: "Example Yards"
    releasedBy:
      id: "c57f760f-6774-4588-92a8-319519e98d14"
      name: "Example Yards"
    checks:
    - "AUTHORIZATION"
    - "CLEARANCE"
    - "DRIVER"
    override:
      reason: "The driver's phone is broken. Photo ID seen, and the dispatcher called back."
    positionChecked: false
    warnings: []
  events:
  - "custody.vehicle.released"
void-release:
  status: 200
  body:
    releaseId: "f38ee76c-e06c-4d13-9404-82aced1c7391"
    vin: "2T3W1RFV9LC071553"
    authorizationId: "53453c48-2d4d-45c2-bcc0-00cda7f2dd81"
    status: "RELEASED"
    holderId: "vecu_VE70XdXsdCuB-8ZpNh7LOhJx"
    releaseMethod: "gate_pass"
    verifiedDrivers: []
    releasedAt: "2027-03-05T13:00:00Z"
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    carrierName: "Example Transport"
    carrierUsdotNumber: "1234567"
    makeModel: "Toyota RAV4 2020"
    origin: "LOC-AUCTION-DALLAS"
    facilityId: "LOC-AUCTION-DALLAS"
    keeperName: "Example Yards"
    releasedBy:
      id: "c57f760f-6774-4588-92a8-319519e98d14"
      name: "Example Yards"
    checks:
    - "AUTHORIZATION"
    - "CLEARANCE"
    - "DRIVER"
    override:
      reason: "The driver's phone is broken. Photo ID seen, and the dispatcher called back."
    positionChecked: false
    warnings: []
    voidedAt: "2027-03-05T13:15:00Z"
    voidedBy:
      id: "admin"
      name: "Administrator"
    voidReason: "The wrong vehicle was brought to the gate."
  events:
  - "credential.custody.revoked"
  - "custody.release.voided"
  - "custody.releasability.updated"
create-load:
  status: 201
  body:
    loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
    authorizations:
    - authorizationId: "090eb7d9-6609-36a4-a00f-e88dec3a31f7"
      friendlyId: "H5ek7vSKolgdZvz5AxblP"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      vin: "5YJ3E1EAXLF700412"
      status: "PENDING"
      version: 1
      driverAuthorizationMode: "multi_driver"
      origin: "LOC-AUCTION-DALLAS"
      originInterpolated: false
      destination: "2715 Motor Ave, Columbus, OH 43230"
      makeModel: "Tesla Model 3 2020"
      role: "DRIVER"
      permittedActions:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
      authorizedDrivers:
      - personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
        name: "Driver 417"
      poolId: "b07c5c1d-308d-3468-bcd5-53d002bab24d"
      validUntil: "2027-03-06T13:20:00Z"
      expiresAt: "2027-03-06T13:20:00Z"
      uniquenessScope: "vin_origin_strict"
      createdAt: "2027-03-05T13:20:00Z"
      updatedAt: "2027-03-05T13:20:00Z"
      facilityId: "LOC-AUCTION-DALLAS"
      originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      originLat: 32.7845
      originLng: -96.7712
      originGeohash: "9vg4tbj"
      authorizedBy: "dispatch"
      key: "truck-12-1"
      metadata: {}
      warnings: []
      clientName: "Example Transport"
      loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
      carrier:
        name: "Example Haulers"
        usdotNumber: "7654321"
    - authorizationId: "c1c97960-b6c5-3bfc-bb23-c2d5895794fa"
      friendlyId: "5tfalf0guRIRxXXaXBlm2c"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      vin: "3GNAXUEV5NL150733"
      status: "PENDING"
      version: 1
      driverAuthorizationMode: "multi_driver"
      origin: "LOC-AUCTION-DALLAS"
      originInterpolated: false
      destination: "880 Dealer Row, Tulsa, OK 74145"
      makeModel: "Chevrolet Equinox 2022"
      role: "DRIVER"
      permittedActions:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
      authorizedDrivers:
      - personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
        name: "Driver 417"
      poolId: "662e0b44-4189-3bac-953f-24b8d3746662"
      validUntil: "2027-03-06T13:20:00Z"
      expiresAt: "2027-03-06T13:20:00Z"
      uniquenessScope: "vin_origin_strict"
      createdAt: "2027-03-05T13:20:00Z"
      updatedAt: "2027-03-05T13:20:00Z"
      facilityId: "LOC-AUCTION-DALLAS"
      originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      originLat: 32.7845
      originLng: -96.7712
      originGeohash: "9vg4tbj"
      authorizedBy: "dispatch"
      key: "truck-12-2"
      metadata: {}
      warnings: []
      clientName: "Example Transport"
      loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
      carrier:
        name: "Example Haulers"
        usdotNumber: "7654321"
    vehicles:
    - vin: "5YJ3E1EAXLF700412"
      authorizationId: "090eb7d9-6609-36a4-a00f-e88dec3a31f7"
      state: "not_cleared"
      overdue: false
      warnings: []
    - vin: "3GNAXUEV5NL150733"
      authorizationId: "c1c97960-b6c5-3bfc-bb23-c2d5895794fa"
      state: "not_cleared"
      overdue: false
      warnings: []
    createdAt: "2027-03-05T13:20:00Z"
    key: "truck-12"
    originName: "Example Auto Auction"
  events:
  - "custody.authorization.created"
  - "authorizationpool.authorization.created"
  - "custody.releasability.updated"
get-load:
  status: 200
  body:
    loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
    authorizations:
    - authorizationId: "090eb7d9-6609-36a4-a00f-e88dec3a31f7"
      friendlyId: "H5ek7vSKolgdZvz5AxblP"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      vin: "5YJ3E1EAXLF700412"
      status: "PENDING"
      version: 1
      driverAuthorizationMode: "multi_driver"
      origin: "LOC-AUCTION-DALLAS"
      originInterpolated: false
      destination: "2715 Motor Ave, Columbus, OH 43230"
      makeModel: "Tesla Model 3 2020"
      role: "DRIVER"
      permittedActions:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
      authorizedDrivers:
      - personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
        name: "Driver 417"
      poolId: "b07c5c1d-308d-3468-bcd5-53d002bab24d"
      validUntil: "2027-03-06T13:20:00Z"
      expiresAt: "2027-03-06T13:20:00Z"
      uniquenessScope: "vin_origin_strict"
      createdAt: "2027-03-05T13:20:00Z"
      updatedAt: "2027-03-05T13:20:00Z"
      facilityId: "LOC-AUCTION-DALLAS"
      originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      originLat: 32.7845
      originLng: -96.7712
      originGeohash: "9vg4tbj"
      authorizedBy: "dispatch"
      key: "truck-12-1"
      metadata: {}
      warnings: []
      clientName: "Example Transport"
      loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
      carrier:
        name: "Example Haulers"
        usdotNumber: "7654321"
    - authorizationId: "c1c97960-b6c5-3bfc-bb23-c2d5895794fa"
      friendlyId: "5tfalf0guRIRxXXaXBlm2c"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      vin: "3GNAXUEV5NL150733"
      status: "PENDING"
      version: 1
      driverAuthorizationMode: "multi_driver"
      origin: "LOC-AUCTION-DALLAS"
      originInterpolated: false
      destination: "880 Dealer Row, Tulsa, OK 74145"
      makeModel: "Chevrolet Equinox 2022"
      role: "DRIVER"
      permittedActions:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
      authorizedDrivers:
      - personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
        name: "Driver 417"
      poolId: "662e0b44-4189-3bac-953f-24b8d3746662"
      validUntil: "2027-03-06T13:20:00Z"
      expiresAt: "2027-03-06T13:20:00Z"
      uniquenessScope: "vin_origin_strict"
      createdAt: "2027-03-05T13:20:00Z"
      updatedAt: "2027-03-05T13:20:00Z"
      facilityId: "LOC-AUCTION-DALLAS"
      originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      originLat: 32.7845
      originLng: -96.7712
      originGeohash: "9vg4tbj"
      authorizedBy: "dispatch"
      key: "truck-12-2"
      metadata: {}
      warnings: []
      clientName: "Example Transport"
      loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
      carrier:
        name: "Example Haulers"
        usdotNumber: "7654321"
    vehicles:
    - vin: "5YJ3E1EAXLF700412"
      authorizationId: "090eb7d9-6609-36a4-a00f-e88dec3a31f7"
      state: "not_cleared"
      overdue: false
      warnings: []
    - vin: "3GNAXUEV5NL150733"
      authorizationId: "c1c97960-b6c5-3bfc-bb23-c2d5895794fa"
      state: "not_cleared"
      overdue: false
      warnings: []
    createdAt: "2027-03-05T13:20:00Z"
    key: "truck-12"
    originName: "Example Auto Auction"
list-loads:
  status: 200
  body:
    items:
    - loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
      authorizations:
      - authorizationId: "090eb7d9-6609-36a4-a00f-e88dec3a31f7"
        friendlyId: "H5ek7vSKolgdZvz5AxblP"
        clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
        vin: "5YJ3E1EAXLF700412"
        status: "PENDING"
        version: 1
        driverAuthorizationMode: "multi_driver"
        origin: "LOC-AUCTION-DALLAS"
        originInterpolated: false
        destination: "2715 Motor Ave, Columbus, OH 43230"
        makeModel: "Tesla Model 3 2020"
        role: "DRIVER"
        permittedActions:
        - "PICKUP"
        - "CHECKPOINT"
        - "DELIVERY"
        authorizedDrivers:
        - personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
          name: "Driver 417"
        poolId: "b07c5c1d-308d-3468-bcd5-53d002bab24d"
        validUntil: "2027-03-06T13:20:00Z"
        expiresAt: "2027-03-06T13:20:00Z"
        uniquenessScope: "vin_origin_strict"
        createdAt: "2027-03-05T13:20:00Z"
        updatedAt: "2027-03-05T13:20:00Z"
        facilityId: "LOC-AUCTION-DALLAS"
        originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
        originLat: 32.7845
        originLng: -96.7712
        originGeohash: "9vg4tbj"
        authorizedBy: "dispatch"
        key: "truck-12-1"
        metadata: {}
        warnings: []
        clientName: "Example Transport"
        loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
        carrier:
          name: "Example Haulers"
          usdotNumber: "7654321"
      - authorizationId: "c1c97960-b6c5-3bfc-bb23-c2d5895794fa"
        friendlyId: "5tfalf0guRIRxXXaXBlm2c"
        clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
        vin: "3GNAXUEV5NL150733"
        status: "PENDING"
        version: 1
        driverAuthorizationMode: "multi_driver"
        origin: "LOC-AUCTION-DALLAS"
        originInterpolated: false
        destination: "880 Dealer Row, Tulsa, OK 74145"
        makeModel: "Chevrolet Equinox 2022"
        role: "DRIVER"
        permittedActions:
        - "PICKUP"
        - "CHECKPOINT"
        - "DELIVERY"
        authorizedDrivers:
        - personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
          name: "Driver 417"
        poolId: "662e0b44-4189-3bac-953f-24b8d3746662"
        validUntil: "2027-03-06T13:20:00Z"
        expiresAt: "2027-03-06T13:20:00Z"
        uniquenessScope: "vin_origin_strict"
        createdAt: "2027-03-05T13:20:00Z"
        updatedAt: "2027-03-05T13:20:00Z"
        facilityId: "LOC-AUCTION-DALLAS"
        originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
        originLat: 32.7845
        originLng: -96.7712
        originGeohash: "9vg4tbj"
        authorizedBy: "dispatch"
        key: "truck-12-2"
        metadata: {}
        warnings: []
        clientName: "Example Transport"
        loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
        carrier:
          name: "Example Haulers"
          usdotNumber: "7654321"
      vehicles:
      - vin: "5YJ3E1EAXLF700412"
        authorizationId: "090eb7d9-6609-36a4-a00f-e88dec3a31f7"
        state: "not_cleared"
        overdue: false
        warnings: []
      - vin: "3GNAXUEV5NL150733"
        authorizationId: "c1c97960-b6c5-3bfc-bb23-c2d5895794fa"
        state: "not_cleared"
        overdue: false
        warnings: []
      createdAt: "2027-03-05T13:20:00Z"
      key: "truck-12"
      originName: "Example Auto Auction"
invite-to-the-load:
  status: 201
  body:
    walletUrl: "https://handover.example.com/wallet#invitation=Xk3v9QpL2mWc7RbYd1HsTg"
    credentialOfferUri: "openid-credential-offer://?credential_offer=%7B%22grants%22"
    txCode: "408217"
    expiresAt: "2027-03-06T13:20:00Z"
    qrCode: "data:image/svg+xml;base64,PHN2Zy8+"
    walletAppQrCode: "data:image/svg+xml;base64,PHN2ZyAvPg=="
change-the-loads-driver:
  status: 200
  body:
    loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
    authorizations:
    - authorizationId: "090eb7d9-6609-36a4-a00f-e88dec3a31f7"
      friendlyId: "H5ek7vSKolgdZvz5AxblP"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      vin: "5YJ3E1EAXLF700412"
      status: "PENDING"
      version: 2
      driverAuthorizationMode: "multi_driver"
      origin: "LOC-AUCTION-DALLAS"
      originInterpolated: false
      destination: "2715 Motor Ave, Columbus, OH 43230"
      makeModel: "Tesla Model 3 2020"
      role: "DRIVER"
      permittedActions:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
      authorizedDrivers:
      - personIdentityKey: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
        name: "Driver 522"
      poolId: "b07c5c1d-308d-3468-bcd5-53d002bab24d"
      validUntil: "2027-03-06T13:20:00Z"
      expiresAt: "2027-03-06T13:20:00Z"
      uniquenessScope: "vin_origin_strict"
      createdAt: "2027-03-05T13:20:00Z"
      updatedAt: "2027-03-05T13:20:00Z"
      facilityId: "LOC-AUCTION-DALLAS"
      originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      originLat: 32.7845
      originLng: -96.7712
      originGeohash: "9vg4tbj"
      authorizedBy: "dispatch"
      key: "truck-12-1"
      metadata: {}
      warnings: []
      clientName: "Example Transport"
      loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
      carrier:
        name: "Example Haulers"
        usdotNumber: "7654321"
    - authorizationId: "c1c97960-b6c5-3bfc-bb23-c2d5895794fa"
      friendlyId: "5tfalf0guRIRxXXaXBlm2c"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      vin: "3GNAXUEV5NL150733"
      status: "PENDING"
      version: 2
      driverAuthorizationMode: "multi_driver"
      origin: "LOC-AUCTION-DALLAS"
      originInterpolated: false
      destination: "880 Dealer Row, Tulsa, OK 74145"
      makeModel: "Chevrolet Equinox 2022"
      role: "DRIVER"
      permittedActions:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
      authorizedDrivers:
      - personIdentityKey: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
        name: "Driver 522"
      poolId: "662e0b44-4189-3bac-953f-24b8d3746662"
      validUntil: "2027-03-06T13:20:00Z"
      expiresAt: "2027-03-06T13:20:00Z"
      uniquenessScope: "vin_origin_strict"
      createdAt: "2027-03-05T13:20:00Z"
      updatedAt: "2027-03-05T13:20:00Z"
      facilityId: "LOC-AUCTION-DALLAS"
      originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      originLat: 32.7845
      originLng: -96.7712
      originGeohash: "9vg4tbj"
      authorizedBy: "dispatch"
      key: "truck-12-2"
      metadata: {}
      warnings: []
      clientName: "Example Transport"
      loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
      carrier:
        name: "Example Haulers"
        usdotNumber: "7654321"
    vehicles:
    - vin: "5YJ3E1EAXLF700412"
      authorizationId: "090eb7d9-6609-36a4-a00f-e88dec3a31f7"
      state: "not_cleared"
      overdue: false
      warnings: []
    - vin: "3GNAXUEV5NL150733"
      authorizationId: "c1c97960-b6c5-3bfc-bb23-c2d5895794fa"
      state: "not_cleared"
      overdue: false
      warnings: []
    createdAt: "2027-03-05T13:20:00Z"
    key: "truck-12"
    originName: "Example Auto Auction"
  events:
  - "authorizationpool.authorization.cancelled"
  - "authorizationpool.authorization.created"
  - "custody.authorization.modified"
link-for-one-stop:
  status: 201
  body:
    receiverUrl: "https://handover.example.com/receive#link=Rc8kV3nD6yHs1QxWb5TmGA"
    destination: "880 Dealer Row, Tulsa, OK 74145"
    vins:
    - "3GNAXUEV5NL150733"
    expiresAt: "2027-07-03T13:20:00Z"
redirect-one-of-the-load:
  status: 200
  body:
    authorizations:
    - authorizationId: "090eb7d9-6609-36a4-a00f-e88dec3a31f7"
      friendlyId: "H5ek7vSKolgdZvz5AxblP"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      vin: "5YJ3E1EAXLF700412"
      status: "PENDING"
      version: 3
      driverAuthorizationMode: "multi_driver"
      origin: "LOC-AUCTION-DALLAS"
      originInterpolated: false
      destination: "880 Dealer Row, Tulsa, OK 74145"
      makeModel: "Tesla Model 3 2020"
      role: "DRIVER"
      permittedActions:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
      authorizedDrivers:
      - personIdentityKey: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
        name: "Driver 522"
      poolId: "b07c5c1d-308d-3468-bcd5-53d002bab24d"
      validUntil: "2027-03-06T13:20:00Z"
      expiresAt: "2027-03-06T13:20:00Z"
      uniquenessScope: "vin_origin_strict"
      createdAt: "2027-03-05T13:20:00Z"
      updatedAt: "2027-03-05T13:20:00Z"
      facilityId: "LOC-AUCTION-DALLAS"
      originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      originLat: 32.7845
      originLng: -96.7712
      originGeohash: "9vg4tbj"
      authorizedBy: "dispatch"
      key: "truck-12-1"
      metadata: {}
      warnings: []
      clientName: "Example Transport"
      loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
      carrier:
        name: "Example Haulers"
        usdotNumber: "7654321"
  events:
  - "custody.authorization.updated"
cancel-load:
  status: 200
  body:
    loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
    authorizations:
    - authorizationId: "090eb7d9-6609-36a4-a00f-e88dec3a31f7"
      friendlyId: "H5ek7vSKolgdZvz5AxblP"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      vin: "5YJ3E1EAXLF700412"
      status: "CANCELLED"
      version: 4
      driverAuthorizationMode: "multi_driver"
      origin: "LOC-AUCTION-DALLAS"
      originInterpolated: false
      destination: "880 Dealer Row, Tulsa, OK 74145"
      makeModel: "Tesla Model 3 2020"
      role: "DRIVER"
      permittedActions:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
      authorizedDrivers:
      - personIdentityKey: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
        name: "Driver 522"
      poolId: "b07c5c1d-308d-3468-bcd5-53d002bab24d"
      validUntil: "2027-03-06T13:20:00Z"
      expiresAt: "2027-03-06T13:20:00Z"
      uniquenessScope: "vin_origin_strict"
      createdAt: "2027-03-05T13:20:00Z"
      updatedAt: "2027-03-05T13:20:00Z"
      facilityId: "LOC-AUCTION-DALLAS"
      originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      originLat: 32.7845
      originLng: -96.7712
      originGeohash: "9vg4tbj"
      authorizedBy: "dispatch"
      key: "truck-12-1"
      metadata: {}
      cancelledAt: "2027-03-05T13:20:00Z"
      cancelledBy: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      cancellationReason: "The truck broke down."
      warnings: []
      clientName: "Example Transport"
      loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
      carrier:
        name: "Example Haulers"
        usdotNumber: "7654321"
    - authorizationId: "c1c97960-b6c5-3bfc-bb23-c2d5895794fa"
      friendlyId: "5tfalf0guRIRxXXaXBlm2c"
      clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      vin: "3GNAXUEV5NL150733"
      status: "CANCELLED"
      version: 3
      driverAuthorizationMode: "multi_driver"
      origin: "LOC-AUCTION-DALLAS"
      originInterpolated: false
      destination: "880 Dealer Row, Tulsa, OK 74145"
      makeModel: "Chevrolet Equinox 2022"
      role: "DRIVER"
      permittedActions:
      - "PICKUP"
      - "CHECKPOINT"
      - "DELIVERY"
      authorizedDrivers:
      - personIdentityKey: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
        name: "Driver 522"
      poolId: "662e0b44-4189-3bac-953f-24b8d3746662"
      validUntil: "2027-03-06T13:20:00Z"
      expiresAt: "2027-03-06T13:20:00Z"
      uniquenessScope: "vin_origin_strict"
      createdAt: "2027-03-05T13:20:00Z"
      updatedAt: "2027-03-05T13:20:00Z"
      facilityId: "LOC-AUCTION-DALLAS"
      originFormattedAddress: "4120 COMMERCE ST, DALLAS, TX 75226"
      originLat: 32.7845
      originLng: -96.7712
      originGeohash: "9vg4tbj"
      authorizedBy: "dispatch"
      key: "truck-12-2"
      metadata: {}
      cancelledAt: "2027-03-05T13:20:00Z"
      cancelledBy: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
      cancellationReason: "The truck broke down."
      warnings: []
      clientName: "Example Transport"
      loadId: "b81d4f6a-27c9-4e05-93a1-6f0c8e2d57b3"
      carrier:
        name: "Example Haulers"
        usdotNumber: "7654321"
    vehicles:
    - vin: "5YJ3E1EAXLF700412"
      authorizationId: "090eb7d9-6609-36a4-a00f-e88dec3a31f7"
      state: "cancelled"
      overdue: false
      warnings: []
      destinationChange:
        changedAt: "2027-03-05T13:20:00Z"
        reason: "It was sold on."
    - vin: "3GNAXUEV5NL150733"
      authorizationId: "c1c97960-b6c5-3bfc-bb23-c2d5895794fa"
      state: "cancelled"
      overdue: false
      warnings: []
    createdAt: "2027-03-05T13:20:00Z"
    key: "truck-12"
    originName: "Example Auto Auction"
  events:
  - "authorizationpool.authorization.cancelled"
  - "custody.authorization.cancelled"
list-event-types:
  status: 200
  body:
    items:
    - type: "authorization.record.created"
      source: "vecu.authorization-service"
      description: "A new person was given a role."
      productGroups:
      - "CUSTODY_SDK"
    - type: "authorization.user.created"
      source: "vecu.authorization-service"
      description: "A client named a person for the first time."
      productGroups:
      - "CUSTODY_SDK"
    - type: "authorizationpool.authorization.accepted"
      source: "vecu.authorization-pool-service"
      description: "A driver accepted an offer."
      productGroups:
      - "CUSTODY_SDK"
    - type: "authorizationpool.authorization.cancelled"
      source: "vecu.authorization-pool-service"
      description: "An offer was withdrawn."
      productGroups:
      - "CUSTODY_SDK"
    - type: "authorizationpool.authorization.created"
      source: "vecu.authorization-pool-service"
      description: "A driver was offered a pickup."
      productGroups:
      - "CUSTODY_SDK"
    - type: "authorizationpool.authorization.expired"
      source: "vecu.authorization-pool-service"
      description: "An offer lapsed before it was accepted."
      productGroups:
      - "CUSTODY_SDK"
    - type: "credential.custody.issued"
      source: "vecu.credential-service"
      description: "A driver was given the credential for a pickup."
      productGroups:
      - "CUSTODY_SDK"
    - type: "credential.custody.revoked"
      source: "vecu.credential-service"
      description: "A custody credential was revoked."
      productGroups:
      - "CUSTODY_SDK"
    - type: "credential.expired"
      source: "vecu.credential-service"
      description: "A credential of either kind reached its expiry."
      productGroups:
      - "CUSTODY_SDK"
    - type: "credential.identity.issued"
      source: "vecu.credential-service"
      description: "An approved identity check issued a credential."
      productGroups:
      - "CUSTODY_SDK"
      - "IDV_SDK"
    - type: "credential.identity.revoked"
      source: "vecu.credential-service"
      description: "An identity credential was revoked."
      productGroups:
      - "CUSTODY_SDK"
      - "IDV_SDK"
    - type: "custody.authorization.assigned"
      source: "vecu.custody-service"
      description: "One driver was chosen. The others' credentials are already revoked."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.authorization.cancelled"
      source: "vecu.custody-service"
      description: "An authorization ended without a release: it was cancelled or revoked, or it expired."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.authorization.created"
      source: "vecu.custody-service"
      description: "An authorization was created."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.authorization.expired"
      source: "vecu.custody-service"
      description: "An authorization reached its `validUntil`."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.authorization.modified"
      source: "vecu.custody-service"
      description: "A roster was changed. There is one event per call."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.authorization.revoked"
      source: "vecu.custody-service"
      description: "The site's keeper or an administrator withdrew an authorization."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.authorization.updated"
      source: "vecu.custody-service"
      description: "Details of an authorization were changed."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.delivery.confirmed"
      source: "vecu.custody-service"
      description: "The receiver confirmed that it has the vehicle."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.delivery.disputed"
      source: "vecu.custody-service"
      description: "The receiver disputed the delivery, or says that the vehicle has not come."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.delivery.overdue"
      source: "vecu.custody-service"
      description: "An authorization's `deliverBy` passed before its vehicle was delivered. It comes once for each such time."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.pickup.flagged"
      source: "vecu.custody-service"
      description: "A pickup was recorded for a vehicle that its keeper holds, as it is dated before the hold. The keeper gets this."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.releasability.updated"
      source: "vecu.custody-service"
      description: "The keeper set a vehicle's releasability, the check URL reported it, or a new authorization looked it up."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.release.voided"
      source: "vecu.custody-service"
      description: "A release was voided, as the vehicle did not leave or came back. It is on hold."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.session.abandoned"
      source: "vecu.custody-service"
      description: "A pickup closed an older session of the same client, which never got its delivery."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.session.completed"
      source: "vecu.custody-service"
      description: "A delivery closed a custody session."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.session.started"
      source: "vecu.custody-service"
      description: "A pickup opened a custody session."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.transfer.completed"
      source: "vecu.custody-service"
      description: "A step was written to the ledger."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.vehicle.released"
      source: "vecu.custody-service"
      description: "The keeper released a vehicle to a driver. The envelope's `time` is when."
      productGroups:
      - "CUSTODY_SDK"
    - type: "custody.verification.denied"
      source: "vecu.custody-service"
      description: "The gate refused a presentation."
      productGroups:
      - "CUSTODY_SDK"
    - type: "idv.verification.completed"
      source: "vecu.idv-service"
      description: "The outcome of an identity check was recorded."
      productGroups:
      - "IDV_SDK"
    - type: "relay.delivery.dead"
      source: "vecu.event-relay"
      description: "A delivery was given up. Only subscriptions that name this type get it."
      productGroups: []
    - type: "relay.subscription.changed"
      source: "vecu.event-relay"
      description: "A subscription was changed or deleted. Only subscriptions that name this type get it."
      productGroups: []
    - type: "relay.subscription.disabled"
      source: "vecu.event-relay"
      description: "A subscription was switched off, and holds its deliveries until it is set `active`."
      productGroups: []
    - type: "relay.subscription.tested"
      source: "vecu.event-relay"
      description: "A test event was asked for. Only that subscription gets it."
      productGroups: []
    - type: "wallet.credential.presented"
      source: "vecu.wallet-service"
      description: "A wallet showed a credential at a gate."
      productGroups:
      - "CUSTODY_SDK"
    - type: "wallet.credential.revoked"
      source: "vecu.wallet-service"
      description: "A driver removed a credential from a wallet."
      productGroups:
      - "CUSTODY_SDK"
    - type: "wallet.credential.stored"
      source: "vecu.wallet-service"
      description: "A wallet collected a credential."
      productGroups:
      - "CUSTODY_SDK"
poll:
  status: 200
  body:
    items:
    - id: "evt_19c357901e88236c876b7b4ef12bc408"
      source: "vecu.authorization-service"
      type: "authorization.user.created"
      specversion: "1.0"
      time: "2027-03-04T15:10:00.000Z"
      datacontenttype: "application/json"
      data:
        userId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
        createdAt: "2027-03-04T15:10:00Z"
        wasAutoProvisioned: true
        clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
        _platform:
          correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
          actor:
            actorId: "vecu.authorization-service"
            actorType: "service"
          metadata:
            environment: "sandbox"
            serviceName: "authorization-service"
            serviceVersion: "1.1.0"
          deduplicationId: "evt_19c357901e88236c876b7b4ef12bc408"
    nextToken: "AQAAAAFtb3JlLXJvd3M"
get-event:
  status: 200
  body:
    id: "evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46"
    source: "vecu.custody-service"
    type: "custody.vehicle.released"
    specversion: "1.0"
    time: "2027-03-04T16:37:00.000Z"
    datacontenttype: "application/json"
    data:
      authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
      vin: "1FTFW1E58NFA10234"
      holderId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
      releaseMethod: "web_verifier"
      poolId: "e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5"
      verifiedDrivers:
      - holderId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
        verifiedAt: "2027-03-04T16:35:00Z"
      releasedPoolCompositeId: null
      releaseId: "7d649ef0-69df-4885-a382-417c79f3d5cd"
      friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
      _platform:
        correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
        actor:
          actorId: "vecu.custody-service"
          actorType: "service"
          clientId: "c57f760f-6774-4588-92a8-319519e98d14"
          clientName: "Example Yards"
        metadata:
          environment: "sandbox"
          serviceName: "custody-service"
          serviceVersion: "1.1.0"
        deduplicationId: "evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46"
        subject: "1FTFW1E58NFA10234"
        sequence: 15
get-delivery:
  status: 200
  body:
    deliveryId: "4bc69ccf-ce0f-4579-a318-abffd8e40f61"
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    eventId: "evt_01a7c3f09b2e4d6f8a1c5e7b9d0f2a46"
    eventType: "custody.vehicle.released"
    status: "delivered"
    attemptCount: 1
    attempts:
    - number: 1
      attemptedAt: "2027-03-04T16:37:00Z"
      durationMs: 84
      statusCode: 204
    createdAt: "2027-03-04T16:37:00Z"
    finishedAt: "2027-03-04T16:37:00Z"
list-subscriptions:
  status: 200
  body:
    items:
    - subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
      url: "https://hooks.example.com/handover"
      authType: "HMAC_SHA256"
      authConfig:
        type: "HMAC_SHA256"
      eventFilters:
        include:
        - "custody.vehicle.released"
        exclude: []
        patterns: []
        productGroups: []
      rules: []
      status: "active"
      retrySchedule:
      - 10
      - 60
      - 600
      - 3600
      - 36000
      retryOn: "TRANSIENT"
      timeoutSeconds: 30
      rateLimitPerSecond: 0
      warnings: []
      version: 1
      createdAt: "2027-03-04T15:05:00Z"
      updatedAt: "2027-03-04T15:05:00Z"
      ordered: false
      contentType: "application/json"
      maxConcurrency: 16
      headerNames: []
      secretTail: "cret"
get-subscription:
  status: 200
  body:
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    url: "https://hooks.example.com/handover"
    authType: "HMAC_SHA256"
    authConfig:
      type: "HMAC_SHA256"
    eventFilters:
      include:
      - "custody.vehicle.released"
      exclude: []
      patterns: []
      productGroups: []
    rules: []
    status: "active"
    retrySchedule:
    - 10
    - 60
    - 600
    - 3600
    - 36000
    retryOn: "TRANSIENT"
    timeoutSeconds: 30
    rateLimitPerSecond: 0
    warnings: []
    version: 1
    createdAt: "2027-03-04T15:05:00Z"
    updatedAt: "2027-03-04T15:05:00Z"
    ordered: false
    contentType: "application/json"
    maxConcurrency: 16
    headerNames: []
    secretTail: "cret"
move-subscription:
  status: 200
  body:
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    url: "https://hooks.example.com/staging"
    authType: "HMAC_SHA256"
    authConfig:
      type: "HMAC_SHA256"
    eventFilters:
      include:
      - "custody.vehicle.released"
      exclude: []
      patterns: []
      productGroups: []
    rules: []
    status: "active"
    retrySchedule:
    - 10
    - 60
    - 600
    - 3600
    - 36000
    retryOn: "TRANSIENT"
    timeoutSeconds: 30
    rateLimitPerSecond: 0
    warnings: []
    version: 2
    createdAt: "2027-03-04T15:05:00Z"
    updatedAt: "2027-03-05T13:20:00Z"
    ordered: false
    contentType: "application/json"
    maxConcurrency: 16
    headerNames: []
    secretTail: "cret"
  events:
  - "relay.subscription.changed"
test-subscription:
  status: 202
  body:
    deliveryId: "bb478423-1ff4-4108-ae20-bad16e4a2e8c"
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    eventId: "evt_609d9dcbba89cf480d71b66b659f2ef0"
    eventType: "relay.subscription.tested"
    status: "pending"
    attemptCount: 0
    attempts: []
    createdAt: "2027-03-05T13:25:00Z"
    nextAttemptAt: "2027-03-05T13:25:00Z"
  events:
  - "relay.subscription.tested"
  - "relay.delivery.dead"
search-deliveries:
  status: 200
  body:
    items:
    - deliveryId: "bb478423-1ff4-4108-ae20-bad16e4a2e8c"
      subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
      eventId: "evt_609d9dcbba89cf480d71b66b659f2ef0"
      eventType: "relay.subscription.tested"
      status: "dead"
      attemptCount: 1
      attempts:
      - number: 1
        attemptedAt: "2027-03-05T13:25:00Z"
        durationMs: 84
        statusCode: 400
      createdAt: "2027-03-05T13:25:00Z"
      finishedAt: "2027-03-05T13:25:00Z"
replay-delivery:
  status: 202
  body:
    deliveryId: "bb478423-1ff4-4108-ae20-bad16e4a2e8c"
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    eventId: "evt_609d9dcbba89cf480d71b66b659f2ef0"
    eventType: "relay.subscription.tested"
    status: "pending"
    attemptCount: 1
    attempts:
    - number: 1
      attemptedAt: "2027-03-05T13:25:00Z"
      durationMs: 84
      statusCode: 400
    createdAt: "2027-03-05T13:25:00Z"
    nextAttemptAt: "2027-03-05T13:30:00Z"
  events:
  - "relay.delivery.dead"
replay-subscription:
  status: 202
  body:
    replayed: 1
rotate-signing-secret:
  status: 200
  body:
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    url: "https://hooks.example.com/handover"
    authType: "HMAC_SHA256"
    authConfig:
      type: "HMAC_SHA256"
      secret: "an-example-and-not-a-real-signing-secret"
    eventFilters:
      include:
      - "custody.vehicle.released"
      exclude: []
      patterns: []
      productGroups: []
    rules: []
    status: "active"
    retrySchedule:
    - 10
    - 60
    - 600
    - 3600
    - 36000
    retryOn: "TRANSIENT"
    timeoutSeconds: 30
    rateLimitPerSecond: 0
    warnings: []
    version: 4
    createdAt: "2027-03-04T15:05:00Z"
    updatedAt: "2027-03-05T13:30:00Z"
    ordered: false
    contentType: "application/json"
    maxConcurrency: 16
    headerNames: []
    standardWebhooksSecret: "whsec_YW4tZXhhbXBsZS1hbmQtbm90LWEtcmVhbC1zaWduaW5nLXNlY3JldA=="
    secretTail: "cret"
    previousSecretExpiresAt: "2027-03-05T14:30:00Z"
  events:
  - "relay.subscription.changed"
order-subscription:
  status: 200
  body:
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    url: "https://hooks.example.com/handover"
    authType: "HMAC_SHA256"
    authConfig:
      type: "HMAC_SHA256"
    eventFilters:
      include:
      - "custody.vehicle.released"
      exclude: []
      patterns: []
      productGroups: []
    rules: []
    status: "active"
    retrySchedule:
    - 10
    - 60
    - 600
    - 3600
    - 36000
    retryOn: "TRANSIENT"
    timeoutSeconds: 30
    rateLimitPerSecond: 0
    warnings: []
    version: 5
    createdAt: "2027-03-04T15:05:00Z"
    updatedAt: "2027-03-05T13:30:00Z"
    ordered: true
    contentType: "application/json"
    maxConcurrency: 64
    headerNames: []
    secretTail: "cret"
    previousSecretExpiresAt: "2027-03-05T14:30:00Z"
  events:
  - "relay.subscription.changed"
unsubscribe:
  status: 204
  events:
  - "relay.subscription.changed"
import-stock:
  status: 200
  body:
    kind: "stock"
    applied: true
    counts:
      held: 1
      cleared: 1
      created: 0
      unchanged: 0
      left: 0
      rejected: 0
    columns:
    - heading: "VIN"
      field: "vin"
      sample: "1HGCM82633A004352"
    - heading: "Status"
      field: "status"
      sample: "unpaid"
    - heading: "Carrier"
      field: "carrier"
      sample: "1234567"
    - heading: "Reason"
      field: "reason"
      sample: "Title pending"
    notices: []
    rows:
    - line: 2
      outcome: "held"
      message: "On hold: Title pending."
      vin: "1HGCM82633A004352"
    - line: 3
      outcome: "cleared"
      message: "Cleared for Example Transport."
      vin: "1M8GDM9AXKP042788"
    importId: "cee83be6-fb24-33ba-aa4d-4523185fe23c"
  events:
  - "custody.releasability.updated"
rehearse-permits:
  status: 200
  body:
    kind: "permits"
    applied: false
    counts:
      held: 0
      cleared: 0
      created: 1
      unchanged: 0
      left: 0
      rejected: 1
    columns:
    - heading: "VIN"
      field: "vin"
      sample: "1M8GDM9AXKP042788"
    - heading: "Origin"
      field: "origin"
      sample: "LOC-AUCTION-DALLAS"
    - heading: "Destination"
      field: "destination"
      sample: "Columbus, OH"
    - heading: "Driver"
      field: "driver"
      sample: "Driver 417"
    notices: []
    rows:
    - line: 2
      outcome: "created"
      message: "A permit from Example Auto Auction to Columbus, OH. It is part of a load."
      vin: "1M8GDM9AXKP042788"
    - line: 3
      outcome: "rejected"
      message: "The vehicle is on hold."
      vin: "1HGCM82633A004352"
      cells:
      - "1HGCM82633A004352"
      - "LOC-AUCTION-DALLAS"
      - "Columbus, OH"
      - "Driver 417"
import-progress:
  status: 200
  body:
    running: false
    rowsDone: 0
    rowsTotal: 0
list-stock:
  status: 200
  body:
    items:
    - vin: "1HGCM82633A004352"
      state: "held"
      version: 1
      since: "2027-03-05T13:30:00Z"
      blockers:
      - "Title pending"
      driverNames: []
      reportedBy:
        id: "c57f760f-6774-4588-92a8-319519e98d14"
        name: "Example Yards"
      imported: true
    counts:
      held: 1
      cleared: 0
      expected: 0
      released: 0
invite-person:
  status: 201
  body:
    id: "7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418"
    name: "Night dispatcher"
    role: "dispatcher"
    scopes:
    - "custody"
    passkeys: []
    sessions: []
    createdAt: "2027-03-05T13:30:00Z"
    inviteUrl: "https://handover.example.com/console#join=Jn5wR8cT1yLq6VbXe3KdZA"
    qrCode: "data:image/svg+xml;base64,PHN2Zy8+"
    inviteExpiresAt: "2027-03-06T13:30:00Z"
open-invitation:
  status: 201
  body:
    challenge: "c2lnbi10aGlzLWV4YW1wbGU"
    rpId: "handover.example.com"
    pagesAt: "https://handover.example.com"
    invitee:
      userId: "7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418"
      name: "Night dispatcher"
      role: "dispatcher"
      company: "Example Transport"
      credentialIds: []
make-passkey:
  status: 201
  body:
    accessToken: "an-example-and-not-a-real-session"
    expiresAt: "2027-03-06T01:30:00Z"
ask-to-sign-in:
  status: 201
  body:
    challenge: "c2lnbi10aGlzLWV4YW1wbGU"
    rpId: "handover.example.com"
    pagesAt: "https://handover.example.com"
sign-in-with-passkey:
  status: 201
  body:
    accessToken: "an-example-and-not-a-real-session"
    expiresAt: "2027-03-06T01:30:00Z"
get-person:
  status: 200
  body:
    id: "7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418"
    name: "Night dispatcher"
    role: "dispatcher"
    scopes:
    - "custody"
    passkeys:
    - id: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
      device: "Chrome on Android"
      createdAt: "2027-03-05T13:30:00Z"
      lastUsedAt: "2027-03-05T13:30:00Z"
    sessions:
    - id: "b90d47e3-61af-4c28-85d9-3f7a1e2c6b05"
      passkeyId: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
      device: "Chrome on Android"
      createdAt: "2027-03-05T13:30:00Z"
      expiresAt: "2027-03-06T01:30:00Z"
    - id: "abbe3639-4bba-343d-9126-e8af9376d4e5"
      passkeyId: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
      device: "Chrome on Android"
      createdAt: "2027-03-05T13:30:00Z"
      expiresAt: "2027-03-06T01:30:00Z"
    createdAt: "2027-03-05T13:30:00Z"
link-device:
  status: 201
  body:
    id: "7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418"
    name: "Night dispatcher"
    role: "dispatcher"
    scopes:
    - "custody"
    passkeys:
    - id: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
      device: "Chrome on Android"
      createdAt: "2027-03-05T13:30:00Z"
      lastUsedAt: "2027-03-05T13:30:00Z"
    sessions:
    - id: "b90d47e3-61af-4c28-85d9-3f7a1e2c6b05"
      passkeyId: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
      device: "Chrome on Android"
      createdAt: "2027-03-05T13:30:00Z"
      expiresAt: "2027-03-06T01:30:00Z"
    - id: "abbe3639-4bba-343d-9126-e8af9376d4e5"
      passkeyId: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
      device: "Chrome on Android"
      createdAt: "2027-03-05T13:30:00Z"
      expiresAt: "2027-03-06T01:30:00Z"
    createdAt: "2027-03-05T13:30:00Z"
    inviteUrl: "https://handover.example.com/console#join=Jn5wR8cT1yLq6VbXe3KdZA"
    qrCode: "data:image/svg+xml;base64,PHN2Zy8+"
    inviteExpiresAt: "2027-03-05T13:40:00Z"
promote-person:
  status: 200
  body:
    id: "7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418"
    name: "Night dispatcher"
    role: "manager"
    scopes:
    - "custody"
    - "yard"
    - "gate"
    - "relay"
    passkeys:
    - id: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
      device: "Chrome on Android"
      createdAt: "2027-03-05T13:30:00Z"
      lastUsedAt: "2027-03-05T13:30:00Z"
    sessions:
    - id: "b90d47e3-61af-4c28-85d9-3f7a1e2c6b05"
      passkeyId: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
      device: "Chrome on Android"
      createdAt: "2027-03-05T13:30:00Z"
      expiresAt: "2027-03-06T01:30:00Z"
    - id: "abbe3639-4bba-343d-9126-e8af9376d4e5"
      passkeyId: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
      device: "Chrome on Android"
      createdAt: "2027-03-05T13:30:00Z"
      expiresAt: "2027-03-06T01:30:00Z"
    createdAt: "2027-03-05T13:30:00Z"
    inviteExpiresAt: "2027-03-05T13:40:00Z"
list-people:
  status: 200
  body:
    items:
    - id: "7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418"
      name: "Night dispatcher"
      role: "manager"
      scopes:
      - "custody"
      - "yard"
      - "gate"
      - "relay"
      passkeys:
      - id: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
        device: "Chrome on Android"
        createdAt: "2027-03-05T13:30:00Z"
        lastUsedAt: "2027-03-05T13:30:00Z"
      sessions:
      - id: "b90d47e3-61af-4c28-85d9-3f7a1e2c6b05"
        passkeyId: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
        device: "Chrome on Android"
        createdAt: "2027-03-05T13:30:00Z"
        expiresAt: "2027-03-06T01:30:00Z"
      - id: "abbe3639-4bba-343d-9126-e8af9376d4e5"
        passkeyId: "2c6e9a41-58d3-4b07-9f12-c8a7e3d05b64"
        device: "Chrome on Android"
        createdAt: "2027-03-05T13:30:00Z"
        expiresAt: "2027-03-06T01:30:00Z"
      createdAt: "2027-03-05T13:30:00Z"
      inviteExpiresAt: "2027-03-05T13:40:00Z"
end-session:
  status: 204
delete-passkey:
  status: 204
reinvite-person:
  status: 201
  body:
    id: "7d1f3c52-9b04-4e6a-8c37-5a2e90b6d418"
    name: "Night dispatcher"
    role: "manager"
    scopes:
    - "custody"
    - "yard"
    - "gate"
    - "relay"
    passkeys: []
    sessions: []
    createdAt: "2027-03-05T13:30:00Z"
    inviteUrl: "https://handover.example.com/console#join=Jn5wR8cT1yLq6VbXe3KdZA"
    qrCode: "data:image/svg+xml;base64,PHN2Zy8+"
    inviteExpiresAt: "2027-03-06T13:30:00Z"
remove-person:
  status: 204
invite-manager:
  status: 201
  body:
    id: "8b9f58c9-ea9d-3184-94ab-e5dc8a8b40aa"
    name: "Office manager"
    role: "manager"
    scopes:
    - "custody"
    - "yard"
    - "gate"
    - "relay"
    passkeys: []
    sessions: []
    createdAt: "2027-03-05T13:30:00Z"
    inviteUrl: "https://handover.example.com/console#join=Jn5wR8cT1yLq6VbXe3KdZA"
    qrCode: "data:image/svg+xml;base64,PHN2Zy8+"
    inviteExpiresAt: "2027-03-06T13:30:00Z"
pair-tablet:
  status: 201
  body:
    id: "e4a8b1c6-3d72-4f95-a0b8-16c9d5e7f203"
    name: "South gate tablet"
    facilityId: "LOC-AUCTION-DALLAS"
    createdBy: "Example Yards"
    createdAt: "2027-03-05T13:30:00Z"
    pairingUrl: "https://handover.example.com/gate#pair=Pw4hN7sB2xGm9TcYf6RaLQ"
    qrCode: "data:image/svg+xml;base64,PHN2Zy8+"
    shortCode: "K7QM-4XWD"
    expiresAt: "2027-03-05T13:40:00Z"
redeem-pairing:
  status: 201
  body:
    id: "e4a8b1c6-3d72-4f95-a0b8-16c9d5e7f203"
    clientId: "e4a8b1c6-3d72-4f95-a0b8-16c9d5e7f203"
    scopes:
    - "gate"
    createdAt: "2027-03-05T13:30:00Z"
    clientSecret: "hs_another-example-and-not-a-real-secret"
    name: "South gate tablet"
    facilityId: "LOC-AUCTION-DALLAS"
list-pairings:
  status: 200
  body:
    items:
    - id: "e4a8b1c6-3d72-4f95-a0b8-16c9d5e7f203"
      name: "South gate tablet"
      facilityId: "LOC-AUCTION-DALLAS"
      createdBy: "Example Yards"
      createdAt: "2027-03-05T13:30:00Z"
      pairedAt: "2027-03-05T13:30:00Z"
unpair-tablet:
  status: 204
save-driver:
  status: 201
  body:
    id: "6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386"
    personIdentityKey: "vecu_zppgrgo9ZZwBN_ld3HJdfkpk"
    name: "Driver 750"
    language: "en"
    hasLicence: true
    version: 1
    createdAt: "2027-03-05T13:30:00Z"
    updatedAt: "2027-03-05T13:30:00Z"
    phone: "+12145550177"
    phoneSince: "2027-03-05T13:30:00Z"
    licenceSince: "2027-03-05T13:30:00Z"
    warnings: []
  events:
  - "authorization.user.created"
  - "authorization.record.created"
change-driver:
  status: 200
  body:
    id: "6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386"
    personIdentityKey: "vecu_zppgrgo9ZZwBN_ld3HJdfkpk"
    name: "Driver 750"
    language: "es"
    hasLicence: true
    version: 2
    createdAt: "2027-03-05T13:30:00Z"
    updatedAt: "2027-03-05T13:30:00Z"
    phone: "+12145550177"
    phoneSince: "2027-03-05T13:30:00Z"
    licenceSince: "2027-03-05T13:30:00Z"
    warnings: []
get-driver:
  status: 200
  body:
    id: "6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386"
    personIdentityKey: "vecu_zppgrgo9ZZwBN_ld3HJdfkpk"
    name: "Driver 750"
    language: "es"
    hasLicence: true
    version: 2
    createdAt: "2027-03-05T13:30:00Z"
    updatedAt: "2027-03-05T13:30:00Z"
    phone: "+12145550177"
    phoneSince: "2027-03-05T13:30:00Z"
    licenceSince: "2027-03-05T13:30:00Z"
find-driver:
  status: 200
  body:
    items:
    - id: "6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386"
      personIdentityKey: "vecu_zppgrgo9ZZwBN_ld3HJdfkpk"
      name: "Driver 750"
      language: "es"
      hasLicence: true
      version: 2
      createdAt: "2027-03-05T13:30:00Z"
      updatedAt: "2027-03-05T13:30:00Z"
      phone: "+12145550177"
      phoneSince: "2027-03-05T13:30:00Z"
      licenceSince: "2027-03-05T13:30:00Z"
require-texted-codes:
  status: 200
  body:
    sms: true
    email: false
    requireTextedCode: true
get-message-settings:
  status: 200
  body:
    sms: true
    email: false
    requireTextedCode: true
text-invitation:
  status: 202
  body:
    id: "d47b91c3-2e58-4a06-9f1d-7c30e5a8b624"
    purpose: "invitation"
    about: "e2a95c07-41d8-4b63-9a7e-08f3c6d1b524"
    channel: "sms"
    status: "queued"
    attempts: 0
    createdAt: "2027-03-05T13:30:00Z"
    updatedAt: "2027-03-05T13:30:00Z"
    to: "…0177"
    driverId: "6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386"
get-message:
  status: 200
  body:
    id: "d47b91c3-2e58-4a06-9f1d-7c30e5a8b624"
    purpose: "invitation"
    about: "e2a95c07-41d8-4b63-9a7e-08f3c6d1b524"
    channel: "sms"
    status: "delivered"
    attempts: 1
    createdAt: "2027-03-05T13:30:00Z"
    updatedAt: "2027-03-05T13:30:00Z"
    to: "…0177"
    driverId: "6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386"
list-messages:
  status: 200
  body:
    items:
    - id: "d47b91c3-2e58-4a06-9f1d-7c30e5a8b624"
      purpose: "invitation"
      about: "e2a95c07-41d8-4b63-9a7e-08f3c6d1b524"
      channel: "sms"
      status: "delivered"
      attempts: 1
      createdAt: "2027-03-05T13:30:00Z"
      updatedAt: "2027-03-05T13:30:00Z"
      to: "…0177"
      driverId: "6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386"
request-texted-code:
  status: 200
  body:
    sent: true
    phoneEnding: "77"
    codesLeft: 4
text-the-receiver:
  status: 202
  body:
    id: "3bba14c5-d680-3fe2-9035-049248477cab"
    purpose: "receiver_link"
    about: "e2a95c07-41d8-4b63-9a7e-08f3c6d1b524"
    channel: "sms"
    status: "queued"
    attempts: 0
    createdAt: "2027-03-05T13:30:00Z"
    updatedAt: "2027-03-05T13:30:00Z"
    to: "…0119"
text-the-loads-invitation:
  status: 202
  body:
    id: "9b5bb366-d44b-3c9b-8f5c-994fbc8c9cf7"
    purpose: "invitation"
    about: "5a80c3f6-9d27-4e14-b6a5-2c71e0d48f93"
    channel: "sms"
    status: "queued"
    attempts: 0
    createdAt: "2027-03-05T13:30:00Z"
    updatedAt: "2027-03-05T13:30:00Z"
    to: "…0177"
    driverId: "6c1f0a52-93d7-4b8e-a1c4-5e7d20b9f386"
text-the-loads-receiver:
  status: 202
  body:
    id: "2b019d22-7ad8-301d-acb3-0372e99924dd"
    purpose: "receiver_link"
    about: "5a80c3f6-9d27-4e14-b6a5-2c71e0d48f93"
    channel: "sms"
    status: "queued"
    attempts: 0
    createdAt: "2027-03-05T13:30:00Z"
    updatedAt: "2027-03-05T13:30:00Z"
    to: "…0119"
delete-driver:
  status: 204
erase-driver-too-soon:
  status: 409
  body:
    status: 409
    title: "Conflict"
    code: "NAME_STILL_NEEDED"
    message: "The yard that 1FTFW1E58NFA10234 left keeps the name for 90 more days."
    correlationId: "94db251b-ac19-3af4-be26-9383e7e457a1"
    details: []
erase-driver:
  status: 200
  body:
    driverKey: "vecu_czWjfJMv0qZOVtQHbppkygz_"
    savedDriver: true
    authorizations: 0
    releases: 0
    ledgerEntries: 0
erase-client-driver:
  status: 200
  body:
    driverKey: "vecu_czWjfJMv0qZOVtQHbppkygz_"
    savedDriver: false
    authorizations: 0
    releases: 0
    ledgerEntries: 0
delete-access-key:
  status: 204
rotate-client-secret:
  status: 200
  body:
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    name: "Example Transport"
    driverAuthorizationMode: "multi_driver"
    driverListMax: 25
    firstAcceptCancelsOthers: false
    rateLimitPerSecond: 200
    subscriptionMax: 30
    disabled: false
    scopes:
    - "custody"
    - "yard"
    - "gate"
    - "relay"
    createdAt: "2027-03-04T15:00:00Z"
    updatedAt: "2027-03-05T13:30:00Z"
    version: 3
    clientSecret: "hs_another-example-and-not-a-real-secret"
    riskAcknowledgment: "Only dispatch changes rosters."
    riskAcknowledgedBy: "admin"
    riskAcknowledgedAt: "2027-03-05T09:55:00Z"
    usdotNumber: "1234567"
    phone: "+1 214 555 0142"
delete-facility:
  status: 204
rotate-issuer-key:
  status: 201
  body:
    keyId: "6f3a7ffb-8fda-331c-984f-70f87bef995f"
    current: true
    certificate: "MIIB4DCCAYegAwIBAgIQ"
    rootCertificate: "MIIBsTCCAVagAwIBAgIQ"
    createdAt: "2027-03-05T13:30:00Z"
list-issuer-keys:
  status: 200
  body:
    items:
    - keyId: "6f3a7ffb-8fda-331c-984f-70f87bef995f"
      current: true
      certificate: "MIIB4DCCAYegAwIBAgIQ"
      rootCertificate: "MIIBsTCCAVagAwIBAgIQ"
      createdAt: "2027-03-05T13:30:00Z"
    nextToken: "AQAAAAFtb3JlLXJvd3M"
status-list:
  status: 200
unknown-status-list:
  status: 404
  body:
    error: "not_found"
    error_description: "No mDoc points to this list."
past-status-list:
  status: 501
  body:
    error: "not_implemented"
    error_description: "Only the present list is kept. Leave out time."
issuer-crl:
  status: 200
health:
  status: 200
  body:
    status: "UP"
    version: "1.1.0"
liveness:
  status: 200
  body:
    status: "UP"
    version: "1.1.0"
readiness:
  status: 200
  body:
    status: "UP"
    version: "1.1.0"
metrics:
  status: 200
