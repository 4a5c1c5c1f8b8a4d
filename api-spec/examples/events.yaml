# What the server sent in story.yaml. Record it with api-spec/record-examples, and review the change.

authorization.user.created:
  id: "evt_19c357901e88236c876b7b4ef12bc408"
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
authorization.record.created:
  id: "evt_1199664ffe112531c602a3258bebd05a"
  source: "vecu.authorization-service"
  type: "authorization.record.created"
  specversion: "1.0"
  time: "2027-03-04T15:10:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "e3e3cf45-eb45-3298-ba38-5a922a712b1d"
    userId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    roleId: "role_driver"
    scope: "vehicle-custody"
    createdAt: "2027-03-04T15:10:00Z"
    wasAutoProvisioned: true
    expiresAt: null
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.authorization-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "authorization-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_1199664ffe112531c602a3258bebd05a"
custody.authorization.created:
  id: "evt_398000617244753ab81e8775005672a4"
  source: "vecu.custody-service"
  type: "custody.authorization.created"
  specversion: "1.0"
  time: "2027-03-04T15:10:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    vin: "1FTFW1E58NFA10234"
    credentialId: null
    authorizedActions:
    - "PICKUP"
    - "CHECKPOINT"
    - "DELIVERY"
    expiresAt: "2027-03-05T15:10:00Z"
    originLat: 32.7845
    originLng: -96.7712
    originGeohash: "9vg4tbj"
    originInterpolated: false
    clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
    facilityId: "LOC-AUCTION-DALLAS"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_398000617244753ab81e8775005672a4"
      subject: "1FTFW1E58NFA10234"
      sequence: 1
authorizationpool.authorization.created:
  id: "evt_db3985e0bb24542b2f5efeb4a7793585"
  source: "vecu.authorization-pool-service"
  type: "authorizationpool.authorization.created"
  specversion: "1.0"
  time: "2027-03-04T15:10:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073"
    poolId: "e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5"
    personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    vin: "1FTFW1E58NFA10234"
    origin: "4120 Commerce St, Dallas, TX 75226"
    destination: "2715 Motor Ave, Columbus, OH 43230"
    role: "DRIVER"
    status: "PENDING"
    customAuthorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    authorizedBy: "dispatch"
    validUntil: "2027-03-05T15:10:00Z"
    friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.authorization-pool-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "authorization-pool-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_db3985e0bb24542b2f5efeb4a7793585"
      subject: "1FTFW1E58NFA10234"
      sequence: 2
custody.releasability.updated:
  id: "evt_9f729f4225d9a206c1a63419033deb15"
  source: "vecu.custody-service"
  type: "custody.releasability.updated"
  specversion: "1.0"
  time: "2027-03-04T15:10:00.000Z"
  datacontenttype: "application/json"
  data:
    vin: "1FTFW1E58NFA10234"
    releasable: false
    releasabilityStatus: "UNKNOWN"
    blockers:
    - "Releasability pending"
    originAddress: "4120 Commerce St, Dallas, TX 75226"
    originLat: 32.7845
    originLng: -96.7712
    originGeohash: "9vg4tbj"
    detectedAt: null
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_9f729f4225d9a206c1a63419033deb15"
      subject: "1FTFW1E58NFA10234"
      sequence: 3
custody.authorization.updated:
  id: "evt_f58b0e64247f2bb7f55677f4a2284a07"
  source: "vecu.custody-service"
  type: "custody.authorization.updated"
  specversion: "1.0"
  time: "2027-03-04T15:15:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    vin: "1FTFW1E58NFA10234"
    version: 2
    expiresAt: "2027-03-05T15:10:00Z"
    updatedAt: "2027-03-04T15:15:00Z"
    diff:
    - type: "CREATE"
      key: "transportOrderId"
      value: "TO-88213"
      oldValue: null
    - type: "CREATE"
      key: "metadata.lane"
      value: "7"
      oldValue: null
    friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_f58b0e64247f2bb7f55677f4a2284a07"
      subject: "1FTFW1E58NFA10234"
      sequence: 4
credential.custody.issued:
  id: "evt_4a9dcb6f3639a3f4d82ce5f2eefea0f6"
  source: "vecu.credential-service"
  type: "credential.custody.issued"
  specversion: "1.0"
  time: "2027-03-04T15:25:00.000Z"
  datacontenttype: "application/json"
  data:
    credentialId: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    holderId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    docType: "com.coxautoinc.vecu.custody.1"
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    vin: "1FTFW1E58NFA10234"
    issuedAt: "2027-03-04T15:25:00Z"
    expiresAt: "2027-03-05T15:10:00Z"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.credential-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "credential-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_4a9dcb6f3639a3f4d82ce5f2eefea0f6"
      subject: "1FTFW1E58NFA10234"
      sequence: 5
authorizationpool.authorization.accepted:
  id: "evt_8e237fe562075e74d76d7285057f1c20"
  source: "vecu.authorization-pool-service"
  type: "authorizationpool.authorization.accepted"
  specversion: "1.0"
  time: "2027-03-04T15:25:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "58b2c9e1-0d46-4e3a-a7f9-c12e64d8b073"
    poolId: "e4a8037d-61f5-4b92-9c0e-3b7d2a18f6c5"
    personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    vin: "1FTFW1E58NFA10234"
    origin: "4120 Commerce St, Dallas, TX 75226"
    destination: "2715 Motor Ave, Columbus, OH 43230"
    role: "DRIVER"
    status: "ACCEPTED"
    customAuthorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    acceptedAt: "2027-03-04T15:25:00Z"
    credentialId: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    competingAuthorizationsExpired: 0
    friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.authorization-pool-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "authorization-pool-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_8e237fe562075e74d76d7285057f1c20"
      subject: "1FTFW1E58NFA10234"
      sequence: 6
wallet.credential.stored:
  id: "evt_df3f99aef15693891b9d4ecec1d05ae0"
  source: "vecu.wallet-service"
  type: "wallet.credential.stored"
  specversion: "1.0"
  time: "2027-03-04T15:30:00.000Z"
  datacontenttype: "application/json"
  data:
    credentialId: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    holderId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    credentialType: "com.coxautoinc.vecu.custody.1"
    docType: "com.coxautoinc.vecu.custody.1"
    issuedAt: "2027-03-04T15:25:00Z"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.wallet-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "wallet-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_df3f99aef15693891b9d4ecec1d05ae0"
      subject: "1FTFW1E58NFA10234"
      sequence: 7
wallet.credential.presented:
  id: "evt_21c097fa828f0221d679d51a06be7caf"
  source: "vecu.wallet-service"
  type: "wallet.credential.presented"
  specversion: "1.0"
  time: "2027-03-04T16:10:00.000Z"
  datacontenttype: "application/json"
  data:
    credentialId: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    holderId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    presentedAt: "2027-03-04T16:10:00Z"
    claimsRequested:
    - "com.coxautoinc.vecu.custody.1.driver/driver_id"
    - "com.coxautoinc.vecu.custody.1.vehicle/vin"
    - "com.coxautoinc.vecu.custody.1.vehicle/origin_location"
    - "com.coxautoinc.vecu.custody.1.vehicle/destination_location"
    - "com.coxautoinc.vecu.custody.1.auth/authorization_id"
    - "com.coxautoinc.vecu.custody.1.auth/credential_id"
    - "com.coxautoinc.vecu.custody.1.auth/copy_id"
    verifierClientId: "redirect_uri:https://handover.example.com/openid4vp/responses/Qm7tY2xKd9RvLp4WcN8sZg"
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.wallet-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "wallet-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_21c097fa828f0221d679d51a06be7caf"
      subject: "1FTFW1E58NFA10234"
      sequence: 9
custody.verification.denied:
  id: "evt_4b6ccaa32cb352325e0aa670ad06254b"
  source: "vecu.custody-service"
  type: "custody.verification.denied"
  specversion: "1.0"
  time: "2027-03-04T16:10:00.000Z"
  datacontenttype: "application/json"
  data:
    verificationId: "66d5e0b0-ce72-4b4a-ab4d-df6c25b6c12b"
    vin: "1FTFW1E58NFA10234"
    reasons:
    - "VEHICLE_ON_HOLD"
    deniedAt: "2027-03-04T16:10:00Z"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_4b6ccaa32cb352325e0aa670ad06254b"
      subject: "1FTFW1E58NFA10234"
      sequence: 10
custody.vehicle.released:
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
custody.session.started:
  id: "evt_d086317adb50be1844f0db4c945e97c3"
  source: "vecu.custody-service"
  type: "custody.session.started"
  specversion: "1.0"
  time: "2027-03-04T16:45:00.000Z"
  datacontenttype: "application/json"
  data:
    vin: "1FTFW1E58NFA10234"
    sessionId: "f755668f-91a4-3cf8-b570-aa27d8b49a70"
    startedBy: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    location: "32.7845,-96.7712"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_d086317adb50be1844f0db4c945e97c3"
      subject: "1FTFW1E58NFA10234"
      sequence: 16
custody.transfer.completed:
  id: "evt_cc96e299ed685c44f0d187ae48fd6beb"
  source: "vecu.custody-service"
  type: "custody.transfer.completed"
  specversion: "1.0"
  time: "2027-03-04T16:45:00.000Z"
  datacontenttype: "application/json"
  data:
    vin: "1FTFW1E58NFA10234"
    sessionId: "f755668f-91a4-3cf8-b570-aa27d8b49a70"
    transferId: "5b76c61e-302b-3aa3-a82a-d9ae52e0f452"
    transferType: "PICKUP"
    fromCustodian: null
    toCustodian: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    location: "32.7845,-96.7712"
    eventHash: "0xb9027a8f90930d57687968faf7e80a32a580a5973cbb346967b136b66972ebc0"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_cc96e299ed685c44f0d187ae48fd6beb"
      subject: "1FTFW1E58NFA10234"
      sequence: 17
custody.delivery.overdue:
  id: "evt_1b777a94a3ab4d3db4b39817925e5753"
  source: "vecu.custody-service"
  type: "custody.delivery.overdue"
  specversion: "1.0"
  time: "2027-03-04T21:45:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "3e7b90d2-5c14-4a68-b9f3-81d6a0c47e25"
    vin: "2T1BURHE3JC074392"
    deliverBy: "2027-03-04T20:00:00Z"
    state: "not_cleared"
    friendlyId: "1ttzcmanYeBilvUo6tuNkr"
    _platform:
      correlationId: "2ca14fc1-3ae6-3f6d-9c91-ade59a6a3a4c"
      actor:
        actorId: "vecu.custody-service"
        actorType: "system"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_1b777a94a3ab4d3db4b39817925e5753"
      subject: "2T1BURHE3JC074392"
      sequence: 4
authorizationpool.authorization.cancelled:
  id: "evt_0f8c14ef2eb0b8a294f8cf50d477ae3e"
  source: "vecu.authorization-pool-service"
  type: "authorizationpool.authorization.cancelled"
  specversion: "1.0"
  time: "2027-03-04T21:45:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "08c9b9b5-b9d1-367b-9a83-9c189849db0f"
    poolId: "214abd22-1bb6-350c-94cc-33d42fbca468"
    personIdentityKey: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    vin: "2T1BURHE3JC074392"
    origin: "77 Depot Rd, Waco, TX 76705"
    destination: "880 Dealer Row, Tulsa, OK 74145"
    role: "DRIVER"
    status: "CANCELLED"
    customAuthorizationId: "3e7b90d2-5c14-4a68-b9f3-81d6a0c47e25"
    cancelledAt: "2027-03-04T21:45:00Z"
    cancelledBy: null
    friendlyId: "1ttzcmanYeBilvUo6tuNkr"
    _platform:
      correlationId: "2ca14fc1-3ae6-3f6d-9c91-ade59a6a3a4c"
      actor:
        actorId: "vecu.authorization-pool-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "authorization-pool-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_0f8c14ef2eb0b8a294f8cf50d477ae3e"
      subject: "2T1BURHE3JC074392"
      sequence: 5
custody.authorization.cancelled:
  id: "evt_72936e1da29670cd27bfee0dcfa47347"
  source: "vecu.custody-service"
  type: "custody.authorization.cancelled"
  specversion: "1.0"
  time: "2027-03-04T21:45:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "3e7b90d2-5c14-4a68-b9f3-81d6a0c47e25"
    vin: "2T1BURHE3JC074392"
    poolId: "214abd22-1bb6-350c-94cc-33d42fbca468"
    status: "CANCELLED"
    cancellationReason: "No truck was free."
    cancelledBy: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    cancelledAt: "2027-03-04T21:45:00Z"
    version: 2
    friendlyId: "1ttzcmanYeBilvUo6tuNkr"
    _platform:
      correlationId: "2ca14fc1-3ae6-3f6d-9c91-ade59a6a3a4c"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_72936e1da29670cd27bfee0dcfa47347"
      subject: "2T1BURHE3JC074392"
      sequence: 6
custody.session.completed:
  id: "evt_c732c0405b023665f42873b33138da53"
  source: "vecu.custody-service"
  type: "custody.session.completed"
  specversion: "1.0"
  time: "2027-03-05T09:45:00.000Z"
  datacontenttype: "application/json"
  data:
    vin: "1FTFW1E58NFA10234"
    sessionId: "f755668f-91a4-3cf8-b570-aa27d8b49a70"
    completedBy: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    location: "2790 Motor Ave, Columbus, OH 43230"
    totalTransfers: 3
    duration: 61200
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_c732c0405b023665f42873b33138da53"
      subject: "1FTFW1E58NFA10234"
      sequence: 21
custody.delivery.disputed:
  id: "evt_ac8efd365c33b16e02694ab698f1d9b6"
  source: "vecu.custody-service"
  type: "custody.delivery.disputed"
  specversion: "1.0"
  time: "2027-03-05T09:45:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    vin: "1FTFW1E58NFA10234"
    missing: false
    linkSent: false
    eventHash: "0x7d66cb323a727fe14fc23178deebdc3d7dbffc24ff18e7484f9d2bb349adf3a6"
    notes: "The second key is missing."
    friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_ac8efd365c33b16e02694ab698f1d9b6"
      subject: "1FTFW1E58NFA10234"
      sequence: 22
custody.delivery.confirmed:
  id: "evt_e8494c438104210bcb7ea61e338568c1"
  source: "vecu.custody-service"
  type: "custody.delivery.confirmed"
  specversion: "1.0"
  time: "2027-03-05T09:45:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "7c1e52a4-90b3-4f6d-8a27-5d3be0c419f8"
    vin: "1FTFW1E58NFA10234"
    linkSent: false
    eventHash: "0x457792825b7ec071825e22ca0783376c8b71e6283cf560cd5bfe1dca1a20dca0"
    friendlyId: "3mCuB6gJT0V22ju0KVm3fE"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_e8494c438104210bcb7ea61e338568c1"
      subject: "1FTFW1E58NFA10234"
      sequence: 23
wallet.credential.revoked:
  id: "evt_a422f9865dfc807260721cd67da280ad"
  source: "vecu.wallet-service"
  type: "wallet.credential.revoked"
  specversion: "1.0"
  time: "2027-03-05T09:45:00.000Z"
  datacontenttype: "application/json"
  data:
    credentialId: "2f9d6b10-4c7e-4a85-b3d1-86e07a5c92b4"
    holderId: "vecu_Zq3v8LkP0aTn5xWc7RbYd1Hs"
    revocationReason: "holder_requested"
    revokedAt: "2027-03-05T09:45:00Z"
    _platform:
      correlationId: "3d2584e6-544c-3495-9642-8ec7456f0464"
      actor:
        actorId: "vecu.wallet-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "wallet-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_a422f9865dfc807260721cd67da280ad"
      subject: "1FTFW1E58NFA10234"
      sequence: 24
custody.authorization.modified:
  id: "evt_89e2325ba732b9fef8e96bda92c36c83"
  source: "vecu.custody-service"
  type: "custody.authorization.modified"
  specversion: "1.0"
  time: "2027-03-05T10:00:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "97477211-836f-490e-9bc0-c0080d8cb282"
    vin: "1HGCV1F33MA048812"
    authorizedDriverPiks:
    - "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
    - "vecu_sBLsEK2SEvzc5smXHLz-n3-Y"
    - "vecu_LxOZo4GjbUH9CMXMZrN9HAxK"
    version: 2
    modifiedAt: "2027-03-05T10:00:00Z"
    friendlyId: "4bSUVcIX5dP69wFpUMM49K"
    _platform:
      correlationId: "9adc6b3d-0066-3b52-bcf4-5a37e058d061"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_89e2325ba732b9fef8e96bda92c36c83"
      subject: "1HGCV1F33MA048812"
      sequence: 6
credential.custody.revoked:
  id: "evt_63a10a6e293e5dcd3dc387b51d42e18b"
  source: "vecu.credential-service"
  type: "credential.custody.revoked"
  specversion: "1.0"
  time: "2027-03-05T10:05:00.000Z"
  datacontenttype: "application/json"
  data:
    credentialId: "e5579522-3b3d-3ceb-8d07-5985063542fb"
    reason: "privilegeWithdrawn"
    revokedBy: "vecu.custody-service"
    _platform:
      correlationId: "9adc6b3d-0066-3b52-bcf4-5a37e058d061"
      actor:
        actorId: "vecu.credential-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "credential-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_63a10a6e293e5dcd3dc387b51d42e18b"
      subject: "1HGCV1F33MA048812"
      sequence: 10
custody.authorization.assigned:
  id: "evt_eeb799539e7627b90bd446e2afbf024e"
  source: "vecu.custody-service"
  type: "custody.authorization.assigned"
  specversion: "1.0"
  time: "2027-03-05T10:05:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "97477211-836f-490e-9bc0-c0080d8cb282"
    vin: "1HGCV1F33MA048812"
    assignedDriverPik: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
    version: 3
    revokedCredentialIds:
    - "e5579522-3b3d-3ceb-8d07-5985063542fb"
    cancelledPoolCompositeIds: []
    assignedAt: "2027-03-05T10:05:00Z"
    friendlyId: "4bSUVcIX5dP69wFpUMM49K"
    _platform:
      correlationId: "9adc6b3d-0066-3b52-bcf4-5a37e058d061"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_eeb799539e7627b90bd446e2afbf024e"
      subject: "1HGCV1F33MA048812"
      sequence: 11
credential.identity.issued:
  id: "evt_d23bef1b80e1ad3ca04e070b7c0d6c96"
  source: "vecu.credential-service"
  type: "credential.identity.issued"
  specversion: "1.0"
  time: "2027-03-05T10:05:00.000Z"
  datacontenttype: "application/json"
  data:
    credentialId: "59ab7c05-bfaf-4231-a552-3fb82c180b4f"
    holderId: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
    docType: "com.coxautoinc.vecu.identity.1"
    issuedAt: "2027-03-05T10:05:00Z"
    expiresAt: "2029-03-05T10:05:00Z"
    _platform:
      correlationId: "b57be84c-40fb-3b2d-88d6-c5f43fb8384a"
      actor:
        actorId: "vecu.credential-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "credential-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_d23bef1b80e1ad3ca04e070b7c0d6c96"
idv.verification.completed:
  id: "evt_2b92d54887c61307a3310ea974ad95b9"
  source: "vecu.idv-service"
  type: "idv.verification.completed"
  specversion: "1.0"
  time: "2027-03-05T10:05:00.000Z"
  datacontenttype: "application/json"
  data:
    verificationId: "1f58a526-70e7-3e2e-a9c2-81a43d81eede"
    userId: "vecu_7Ecwk3Kam7H3JDLAUEbmQYJ-"
    decision: "approved"
    provider: "example-idv"
    completedAt: "2027-03-05T10:05:00Z"
    referenceId: "check-30418"
    credentialId: "59ab7c05-bfaf-4231-a552-3fb82c180b4f"
    _platform:
      correlationId: "b57be84c-40fb-3b2d-88d6-c5f43fb8384a"
      actor:
        actorId: "vecu.idv-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "idv-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_2b92d54887c61307a3310ea974ad95b9"
credential.identity.revoked:
  id: "evt_0fd9437cb85075ed504422e01604e53b"
  source: "vecu.credential-service"
  type: "credential.identity.revoked"
  specversion: "1.0"
  time: "2027-03-05T10:25:00.000Z"
  datacontenttype: "application/json"
  data:
    credentialId: "59ab7c05-bfaf-4231-a552-3fb82c180b4f"
    reason: "keyCompromise"
    revokedBy: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
    _platform:
      correlationId: "2bdc8fe4-5652-3833-bc95-0d64bd7fe786"
      actor:
        actorId: "vecu.credential-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "credential-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_0fd9437cb85075ed504422e01604e53b"
custody.authorization.revoked:
  id: "evt_d1457f67db8014fa91648abd9cd62838"
  source: "vecu.custody-service"
  type: "custody.authorization.revoked"
  specversion: "1.0"
  time: "2027-03-05T10:45:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "bd11537f-1bc3-4e33-8497-ec5463fc575e"
    vin: "2T3W1RFV9LC071553"
    reason: "The paperwork does not match."
    revokedBy: "c57f760f-6774-4588-92a8-319519e98d14"
    revokedAt: "2027-03-05T10:45:00Z"
    version: 2
    friendlyId: "5klT0WAt4Q1eaF7ZhiHlMs"
    _platform:
      correlationId: "8ee6054d-11bf-3e9a-ad1d-65f510c45174"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
        clientId: "c57f760f-6774-4588-92a8-319519e98d14"
        clientName: "Example Yards"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_d1457f67db8014fa91648abd9cd62838"
      subject: "2T3W1RFV9LC071553"
      sequence: 5
authorizationpool.authorization.expired:
  id: "evt_cd8f484f2661f53a85f5cfad54a80a3a"
  source: "vecu.authorization-pool-service"
  type: "authorizationpool.authorization.expired"
  specversion: "1.0"
  time: "2027-03-05T12:05:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "8a319ac6-600c-31a2-9229-7fba0a49be21"
    poolId: "29ec359b-e555-3364-b859-2ec90117bd51"
    personIdentityKey: "vecu_LxOZo4GjbUH9CMXMZrN9HAxK"
    vin: "2T3W1RFV9LC071553"
    origin: "LOC-AUCTION-DALLAS"
    destination: "880 Dealer Row, Tulsa, OK 74145"
    role: "DRIVER"
    status: "EXPIRED"
    customAuthorizationId: "905ad4f1-6a80-4a8f-8408-ed499e75be09"
    expiredAt: "2027-03-05T12:00:00Z"
    expirationReason: "TIMEOUT"
    friendlyId: "4OOP87YZ7ZhCq6jaErnKPZ"
    _platform:
      correlationId: "e0fdade4-787a-3ff3-8628-d0e0410c1443"
      actor:
        actorId: "vecu.authorization-pool-service"
        actorType: "system"
      metadata:
        environment: "sandbox"
        serviceName: "authorization-pool-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_cd8f484f2661f53a85f5cfad54a80a3a"
      subject: "2T3W1RFV9LC071553"
      sequence: 13
credential.expired:
  id: "evt_7fb2464a73334258368f3f5d156b38a4"
  source: "vecu.credential-service"
  type: "credential.expired"
  specversion: "1.0"
  time: "2027-03-05T12:05:00.000Z"
  datacontenttype: "application/json"
  data:
    credentialId: "94fddd16-725a-37c7-9c2d-4d002421cf84"
    credentialType: "com.coxautoinc.vecu.custody.1"
    holderId: "vecu_sBLsEK2SEvzc5smXHLz-n3-Y"
    expiredAt: "2027-03-05T12:00:00Z"
    issuedAt: "2027-03-05T10:45:00Z"
    previousStatus: "active"
    _platform:
      correlationId: "e0fdade4-787a-3ff3-8628-d0e0410c1443"
      actor:
        actorId: "vecu.credential-service"
        actorType: "system"
      metadata:
        environment: "sandbox"
        serviceName: "credential-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_7fb2464a73334258368f3f5d156b38a4"
      subject: "2T3W1RFV9LC071553"
      sequence: 14
custody.authorization.expired:
  id: "evt_afde7f66892780d14b09c38c5df3e107"
  source: "vecu.custody-service"
  type: "custody.authorization.expired"
  specversion: "1.0"
  time: "2027-03-05T12:05:00.000Z"
  datacontenttype: "application/json"
  data:
    authorizationId: "905ad4f1-6a80-4a8f-8408-ed499e75be09"
    vin: "2T3W1RFV9LC071553"
    expiredAt: "2027-03-05T12:00:00Z"
    version: 2
    friendlyId: "4OOP87YZ7ZhCq6jaErnKPZ"
    _platform:
      correlationId: "e0fdade4-787a-3ff3-8628-d0e0410c1443"
      actor:
        actorId: "vecu.custody-service"
        actorType: "system"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_afde7f66892780d14b09c38c5df3e107"
      subject: "2T3W1RFV9LC071553"
      sequence: 15
custody.pickup.flagged:
  id: "evt_89516e98fa31eeea51fb5e76964882c6"
  source: "vecu.custody-service"
  type: "custody.pickup.flagged"
  specversion: "1.0"
  time: "2027-03-05T12:30:00.000Z"
  datacontenttype: "application/json"
  data:
    releaseId: "9a662ada-b0ea-3138-9ac5-9def0d71de81"
    authorizationId: "c6b1847f-a30b-492f-b874-64e39859e7c0"
    vin: "2T3W1RFV9LC071553"
    pickedUpAt: "2027-03-05T12:15:00Z"
    warnings:
    - "The keeper has put the vehicle on hold since the time given for this pickup."
    friendlyId: "62vbbO7DEuxri8esInlIVU"
    _platform:
      correlationId: "131fe28f-4008-3a64-8398-9deff905f057"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
        clientId: "a36f14d8-b7c2-49e0-85ab-09d4f3e7261c"
        clientName: "Example Transport"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_89516e98fa31eeea51fb5e76964882c6"
      subject: "2T3W1RFV9LC071553"
      sequence: 14
custody.session.abandoned:
  id: "evt_727f30cb63e26d218358e7f9fc82c01e"
  source: "vecu.custody-service"
  type: "custody.session.abandoned"
  specversion: "1.0"
  time: "2027-03-05T13:05:00.000Z"
  datacontenttype: "application/json"
  data:
    vin: "2T3W1RFV9LC071553"
    sessionId: "bd068fb6-fdea-3b2f-8326-982781fb97e2"
    authorizationId: "c6b1847f-a30b-492f-b874-64e39859e7c0"
    friendlyId: "62vbbO7DEuxri8esInlIVU"
    _platform:
      correlationId: "131fe28f-4008-3a64-8398-9deff905f057"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_727f30cb63e26d218358e7f9fc82c01e"
      subject: "2T3W1RFV9LC071553"
      sequence: 35
custody.release.voided:
  id: "evt_7105d7c19db34426079352b97f721e0e"
  source: "vecu.custody-service"
  type: "custody.release.voided"
  specversion: "1.0"
  time: "2027-03-05T13:15:00.000Z"
  datacontenttype: "application/json"
  data:
    releaseId: "f38ee76c-e06c-4d13-9404-82aced1c7391"
    authorizationId: "53453c48-2d4d-45c2-bcc0-00cda7f2dd81"
    vin: "2T3W1RFV9LC071553"
    reason: "The wrong vehicle was brought to the gate."
    voidedBy: "admin"
    voidedAt: "2027-03-05T13:15:00Z"
    friendlyId: "2X80ElQ4wUuSzWfkffDjqj"
    _platform:
      correlationId: "9a80a3c2-4ddc-303f-93a9-88b787a224d4"
      actor:
        actorId: "vecu.custody-service"
        actorType: "service"
        clientId: "admin"
        clientName: "Administrator"
      metadata:
        environment: "sandbox"
        serviceName: "custody-service"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_7105d7c19db34426079352b97f721e0e"
      subject: "2T3W1RFV9LC071553"
      sequence: 39
relay.subscription.changed:
  id: "evt_aa37ef252b56b582ddfa8f124ee949e3"
  source: "vecu.event-relay"
  type: "relay.subscription.changed"
  specversion: "1.0"
  time: "2027-03-05T13:20:00.000Z"
  datacontenttype: "application/json"
  data:
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    change: "UPDATED"
    fields:
    - "url"
    status: "active"
    version: 2
    changedAt: "2027-03-05T13:20:00Z"
    _platform:
      correlationId: "95268be3-fe27-372f-bb2f-d1f4e39fd4fa"
      actor:
        actorId: "vecu.event-relay"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "event-relay"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_aa37ef252b56b582ddfa8f124ee949e3"
relay.subscription.tested:
  id: "evt_609d9dcbba89cf480d71b66b659f2ef0"
  source: "vecu.event-relay"
  type: "relay.subscription.tested"
  specversion: "1.0"
  time: "2027-03-05T13:25:00.000Z"
  datacontenttype: "application/json"
  data:
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    _platform:
      correlationId: "c36ecb32-ae8c-3f1e-a1d6-96b848c78632"
      actor:
        actorId: "vecu.event-relay"
        actorType: "service"
      metadata:
        environment: "sandbox"
        serviceName: "event-relay"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_609d9dcbba89cf480d71b66b659f2ef0"
relay.delivery.dead:
  id: "evt_3f6a1c90582cf29a75b7b76d4fb11061"
  source: "vecu.event-relay"
  type: "relay.delivery.dead"
  specversion: "1.0"
  time: "2027-03-05T13:25:00.000Z"
  datacontenttype: "application/json"
  data:
    deliveryId: "bb478423-1ff4-4108-ae20-bad16e4a2e8c"
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    eventId: "evt_609d9dcbba89cf480d71b66b659f2ef0"
    eventType: "relay.subscription.tested"
    attemptCount: 1
    deadAt: "2027-03-05T13:25:00Z"
    statusCode: 400
    _platform:
      actor:
        actorId: "vecu.event-relay"
        actorType: "system"
      metadata:
        environment: "sandbox"
        serviceName: "event-relay"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_3f6a1c90582cf29a75b7b76d4fb11061"
relay.subscription.disabled:
  id: "evt_d7ba9c21b239a03610b6cbc5bc916279"
  source: "vecu.event-relay"
  type: "relay.subscription.disabled"
  specversion: "1.0"
  time: "2027-03-05T13:30:00.000Z"
  datacontenttype: "application/json"
  data:
    subscriptionId: "c07d3e95-2a18-4c64-9fb0-7e51a9d6483b"
    reason: "GONE"
    disabledAt: "2027-03-05T13:30:00Z"
    _platform:
      actor:
        actorId: "vecu.event-relay"
        actorType: "system"
      metadata:
        environment: "sandbox"
        serviceName: "event-relay"
        serviceVersion: "1.1.0"
      deduplicationId: "evt_d7ba9c21b239a03610b6cbc5bc916279"
