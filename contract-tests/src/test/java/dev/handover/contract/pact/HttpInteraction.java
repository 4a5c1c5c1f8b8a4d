package dev.handover.contract.pact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.server.platform.spec.Contract;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A call and its answer. The code is empty for a success. Where the call asks for a text, the members are that text. */
record HttpInteraction(Call call, int status, String code, String members) implements Interaction {
    @Override
    public ObjectNode json() {
        String what = call.operation().id() + " answers " + (code.isEmpty() ? status : code);
        return Interaction.begin("Synchronous/HTTP", what, call.states())
                .set("request", call.request())
                .set("response", response());
    }

    private ObjectNode stated() {
        var stated = (ObjectNode) Examples.json(members);
        return code.isEmpty() ? stated : stated.put("status", status).put("code", code);
    }

    private ObjectNode response() {
        JsonNode declared = call.operation().definition().at("/responses/" + status);
        assertThat(declared.isObject())
                .as("%s declares %d", call.operation().id(), status)
                .isTrue();
        var part = new PactPart(Contract.INSTANCE.openApi());
        part.json.put("status", status);
        String asked = call.headers().get("Accept");
        for (var content : declared.path("content").properties()) {
            String type = content.getKey();
            // Only its type is promised of a file.
            if (content.getValue().at("/schema/format").asString("").equals("binary"))
                part.json.withObjectProperty("headers").put("Content-Type", type);
            if (asked == null ? !type.endsWith("json") : !type.equals(asked)) continue;
            part.json.withObjectProperty("headers").put("Content-Type", type);
            JsonNode body =
                    asked == null ? part.body(content.getValue().get("schema"), stated()) : Examples.node(members);
            part.json.set("body", Interaction.content(type, body));
        }
        return part.json;
    }
}
