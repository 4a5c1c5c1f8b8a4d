package dev.handover.server.wallet;

import dev.handover.api.IssuanceApi;
import dev.handover.api.model.AuthorizationServerMetadata;
import dev.handover.api.model.CredentialConfiguration;
import dev.handover.api.model.CredentialDisplay;
import dev.handover.api.model.CredentialIssuerMetadata;
import dev.handover.api.model.CredentialMetadata;
import dev.handover.api.model.KeyProofType;
import dev.handover.server.credential.HeldCredential;
import dev.handover.server.credential.mdoc.Mdoc;
import java.util.List;
import java.util.Map;

/** How wallets find the issuer's endpoints and learn what it takes. */
record IssuerMetadata(String issuerUrl) {

    CredentialIssuerMetadata ofIssuer() {
        return new CredentialIssuerMetadata()
                .credentialIssuer(issuerUrl)
                .credentialEndpoint(issuerUrl + IssuanceApi.PATH_COLLECT_CREDENTIAL)
                .nonceEndpoint(issuerUrl + IssuanceApi.PATH_CREATE_WALLET_NONCE)
                .display(List.of(new CredentialDisplay("Handover", "en")))
                .credentialConfigurationsSupported(Map.ofEntries(
                        configuration(HeldCredential.CUSTODY_DOC_TYPE, "Vehicle pickup"),
                        configuration(HeldCredential.IDENTITY_DOC_TYPE, "Driver identity")));
    }

    AuthorizationServerMetadata ofAuthorizationServer() {
        return new AuthorizationServerMetadata()
                .issuer(issuerUrl)
                .tokenEndpoint(issuerUrl + IssuanceApi.PATH_REDEEM_INVITATION)
                .grantTypesSupported(List.of(Invitations.GRANT_TYPE))
                .tokenEndpointAuthMethodsSupported(List.of("none"))
                .preAuthorizedGrantAnonymousAccessSupported(true);
    }

    private static Map.Entry<String, CredentialConfiguration> configuration(String docType, String name) {
        return Map.entry(
                docType,
                new CredentialConfiguration()
                        .format("mso_mdoc")
                        .doctype(docType)
                        .cryptographicBindingMethodsSupported(List.of("cose_key"))
                        .credentialSigningAlgValuesSupported(List.of(Mdoc.ALGORITHM))
                        .proofTypesSupported(Map.of("jwt", new KeyProofType(List.of("ES256"))))
                        .credentialMetadata(new CredentialMetadata(List.of(new CredentialDisplay(name, "en")))));
    }
}
