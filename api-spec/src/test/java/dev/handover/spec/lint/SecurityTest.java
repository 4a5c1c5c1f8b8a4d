package dev.handover.spec.lint;

import static dev.handover.spec.Edit.append;
import static dev.handover.spec.Edit.remove;
import static dev.handover.spec.Edit.set;

import dev.handover.spec.Node;
import dev.handover.spec.Operation;
import dev.handover.spec.Spec;
import java.util.List;

/** Each operation says who may call it. The server enforces what it says, so a slip here would open a route. */
class SecurityTest extends LintRule {
    /** Opening one more of our own operations to everyone takes a second, deliberate edit here. */
    private static final String OPEN_PATHS =
            "/v1/health(/.*)?|/\\.well-known/.*|/v1/issuer-keys|/v1/sign-in/.*|/v1/wallet/.*|/v1/receiver/.*";

    @Override
    void check(Spec spec, Findings findings) {
        Node schemes = spec.openApi().get("components").get("securitySchemes");
        for (Operation operation : spec.operations()) {
            Node security = operation.node().get("security");
            findings.require(security.exists(), operation.node(), "does not state its security");
            boolean open = security.json().isEmpty()
                    || security.children().stream().anyMatch(way -> way.json().isEmpty());
            findings.require(
                    !open || operation.followsStandard() || operation.path().matches(OPEN_PATHS),
                    operation.node(),
                    "is open to everyone");
            security.children().stream()
                    .flatMap(way -> way.children().stream())
                    .forEach(demand -> checkDemand(operation, demand, schemes.get(demand.name()), findings));
            for (Node parameter : operation.parameters()) {
                findings.require(
                        parameter.text("in").equals("header")
                                || !parameter.get("schema").text("format").equals("password"),
                        parameter,
                        "puts a secret in the URL");
            }
        }
    }

    private static void checkDemand(Operation operation, Node demand, Node scheme, Findings findings) {
        findings.require(scheme.exists(), demand, "names an unknown scheme");
        Node scopes = scheme.get("flows").get("clientCredentials").get("scopes");
        List<String> demanded = demand.parent().texts(demand.name());
        demanded.forEach(scope -> findings.require(scopes.has(scope), demand, "names the unknown scope " + scope));
        findings.require(
                !operation.path().startsWith("/v1/admin/") || demanded.contains("admin"),
                demand,
                "is under /v1/admin, so needs the admin scope");
    }

    @Override
    List<BadSample> badSamples() {
        return List.of(
                new BadSample("does not state its security", remove(CREATE + "/security")),
                new BadSample("post: is open to everyone", set(CREATE + "/security", "[]")),
                new BadSample("get: is open to everyone", append(READ + "/security", "{}")),
                new BadSample("unknown scheme", set(CREATE + "/security", "[{apiKey: []}]")),
                new BadSample("unknown scope dispatch", set(CREATE + "/security", "[{oauth2: [dispatch]}]")),
                new BadSample(
                        "needs the admin scope",
                        append("paths/access.yaml#/clients/post/security", "{oauth2: [custody]}")),
                new BadSample("secret in the URL", set("paths/common.yaml#/NextToken/schema/format", "password")));
    }
}
