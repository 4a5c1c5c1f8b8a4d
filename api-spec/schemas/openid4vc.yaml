# The messages of OpenID4VCI 1.0 and OpenID4VP 1.0, as far as this service uses them.

WalletProtocolError:
  description: An error in the form that OAuth and OpenID4VC share.
  type: object
  required: [error, error_description]
  properties:
    error:
      description: The standard's code for the cause.
      type: string
      maxLength: 100
      example: invalid_grant
    error_description:
      description: The cause, for people.
      type: string
      maxLength: 2000
      example: The code is wrong.
    attempts_left:
      description: 'After a wrong `tx_code`: how many more may be tried.'
      type: integer
      format: int32
      minimum: 0
      maximum: 4
      example: 4

CredentialIssuerMetadata:
  description: What this issuer offers, and where.
  type: object
  required: [credential_issuer, credential_endpoint, nonce_endpoint, credential_configurations_supported]
  properties:
    credential_issuer:
      description: The issuer's identifier.
      type: string
      maxLength: 2100
      example: https://handover.example.com
    credential_endpoint:
      description: Where credentials are collected.
      type: string
      maxLength: 2100
      example: https://handover.example.com/openid4vci/credential
    nonce_endpoint:
      description: Where a proof's nonce comes from.
      type: string
      maxLength: 2100
      example: https://handover.example.com/openid4vci/nonce
    display:
      description: The issuer's name, for a wallet to show.
      type: array
      maxItems: 10
      items:
        $ref: '#/CredentialDisplay'
    credential_configurations_supported:
      description: The kinds of credential, by document type.
      type: object
      maxProperties: 10
      additionalProperties:
        $ref: '#/CredentialConfiguration'

CredentialConfiguration:
  description: One kind of credential.
  type: object
  required: [format, doctype, cryptographic_binding_methods_supported, credential_signing_alg_values_supported,
    proof_types_supported, credential_metadata]
  properties:
    format:
      description: Always `mso_mdoc`.
      type: string
      maxLength: 20
      example: mso_mdoc
    doctype:
      description: The mDoc document type.
      type: string
      maxLength: 100
      example: com.coxautoinc.vecu.custody.1
    cryptographic_binding_methods_supported:
      description: How it is bound to a device.
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 20
      example: [cose_key]
    credential_signing_alg_values_supported:
      description: The COSE algorithms that sign it.
      type: array
      maxItems: 10
      items:
        type: integer
        format: int32
        minimum: -65536
        maximum: 65535
      example: [-7]
    proof_types_supported:
      description: The proofs of a device key that are taken, by type.
      type: object
      maxProperties: 10
      additionalProperties:
        $ref: '#/KeyProofType'
    credential_metadata:
      $ref: '#/CredentialMetadata'

KeyProofType:
  description: One kind of key proof.
  type: object
  required: [proof_signing_alg_values_supported]
  properties:
    proof_signing_alg_values_supported:
      description: The JOSE algorithms that may sign it.
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 20
      example: [ES256]

CredentialMetadata:
  description: How a wallet shows a kind of credential.
  type: object
  required: [display]
  properties:
    display:
      description: Its names.
      type: array
      maxItems: 10
      items:
        $ref: '#/CredentialDisplay'

CredentialDisplay:
  description: A credential's or the issuer's name in one language.
  type: object
  required: [name, locale]
  properties:
    name:
      description: The name.
      type: string
      maxLength: 100
      example: Vehicle pickup
    locale:
      description: The language.
      type: string
      maxLength: 35
      example: en

AuthorizationServerMetadata:
  description: Where wallets get their access tokens, in the form of RFC 8414.
  type: object
  required: [issuer, token_endpoint, grant_types_supported, token_endpoint_auth_methods_supported,
    pre-authorized_grant_anonymous_access_supported]
  properties:
    issuer:
      description: The issuer's identifier.
      type: string
      maxLength: 2100
      example: https://handover.example.com
    token_endpoint:
      description: Where an invitation is redeemed.
      type: string
      maxLength: 2100
      example: https://handover.example.com/openid4vci/token
    grant_types_supported:
      description: The grants that it takes.
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 100
      example: ['urn:ietf:params:oauth:grant-type:pre-authorized_code']
    token_endpoint_auth_methods_supported:
      description: How a wallet signs in there.
      type: array
      maxItems: 10
      items:
        type: string
        maxLength: 40
      example: [none]
    pre-authorized_grant_anonymous_access_supported:
      description: Always true, as a wallet needs no client id.
      type: boolean
      example: true

WalletToken:
  description: The right to collect one credential.
  type: object
  required: [access_token, token_type, expires_in]
  properties:
    access_token:
      description: The bearer token for the preview and the credential endpoint.
      type: string
      x-secret: true
      maxLength: 100
      example: Xk3v9QpL2mWc7RbYd1HsTg
    token_type:
      description: Always `Bearer`.
      type: string
      maxLength: 20
      example: Bearer
    expires_in:
      description: Its life in seconds.
      type: integer
      format: int32
      minimum: 1
      maximum: 86400
      example: 300

WalletNonce:
  description: A challenge for a proof.
  type: object
  required: [c_nonce]
  properties:
    c_nonce:
      description: Good for five minutes.
      type: string
      x-secret: true
      maxLength: 200
      example: Xk3v9QpL2mWc7RbYd1HsTg

MdocRequest:
  description: A Credential Request. Unknown members are ignored.
  type: object
  required: [credential_configuration_id, proofs]
  properties:
    credential_configuration_id:
      description: The id that the offer names.
      type: string
      maxLength: 100
      example: com.coxautoinc.vecu.custody.1
    proofs:
      $ref: '#/KeyProofs'
    credential_response_encryption:
      $ref: '#/ResponseEncryption'

ResponseEncryption:
  description: A wish for an encrypted answer. It is refused, since this issuer does not encrypt.
  type: object
  properties:
    enc:
      description: The content encryption algorithm.
      type: string
      maxLength: 40
      example: A256GCM

KeyProofs:
  description: Proof that the wallet holds the key to bind the credential to.
  type: object
  required: [jwt]
  properties:
    jwt:
      description: One ES256 JWT of type `openid4vci-proof+jwt`, with the public key as `jwk`.
      type: array
      maxItems: 1
      items:
        type: string
        maxLength: 4096
      example: [eyJhbGciOiJFUzI1NiJ9.e30.c2ln]

IssuedMdocs:
  description: A Credential Response.
  type: object
  required: [credentials]
  properties:
    credentials:
      description: The one credential.
      type: array
      minItems: 1
      maxItems: 1
      items:
        $ref: '#/IssuedMdoc'
    further_credentials:
      description: >-
        For a load's invitation: those of its other vehicles, bound to the same key. A wallet that ignores them still
        passes the gate for the whole load.
      type: array
      maxItems: 29
      items:
        $ref: '#/IssuedMdoc'

IssuedMdoc:
  description: A credential bound to the wallet's key.
  type: object
  required: [credential]
  properties:
    credential:
      description: The `IssuerSigned` structure of ISO 18013-5, as base64url.
      type: string
      x-secret: true
      maxLength: 32768
      example: ompuYW1lU3BhY2Vz

PresentationReceipt:
  description: The answer to a presentation. Only the gate is told the reasons for a denial.
  type: object
  required: [status]
  properties:
    status:
      $ref: gate.yaml#/VerificationStatus
    vehicles_asked:
      description: >-
        For a load: how many of its vehicles are still to be collected. `status` is only that of the one that the gate
        named.
      type: integer
      format: int32
      minimum: 0
      maximum: 30
      example: 9
    vehicles_approved:
      description: 'For a load: how many of those are approved.'
      type: integer
      format: int32
      minimum: 0
      maximum: 30
      example: 8
