package dev.handover.contract.pact;

import au.com.dius.pact.core.model.DefaultPactReader;
import au.com.dius.pact.core.model.V4Pact;
import dev.handover.contract.support.Bodies;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** All that the Java SDK expects of the server. */
final class SdkPact {
    static final String PROVIDER = "handover";
    static final Path FILE = Path.of("target", "pacts", "handover-java-sdk-handover.json");

    private SdkPact() {}

    static List<HttpInteraction> calls() {
        return Stream.of(
                        AccessContracts.all(),
                        PeopleContracts.all(),
                        AuthorizationContracts.all(),
                        RosterContracts.all(),
                        LoadContracts.all(),
                        SiteContracts.all(),
                        YardContracts.all(),
                        StockContracts.all(),
                        CredentialContracts.all(),
                        MessageContracts.all(),
                        GateContracts.all(),
                        CustodyContracts.all(),
                        DeliveryContracts.all(),
                        RelayContracts.all())
                .flatMap(List::stream)
                .toList();
    }

    static List<MessageInteraction> messages() {
        return EventContracts.all();
    }

    static V4Pact of(Interaction interaction) {
        return (V4Pact) DefaultPactReader.INSTANCE.loadPact(
                document(Stream.of(interaction)).toString());
    }

    /** Writes the whole file anew. Pact's own writer would merge, and keep interactions that are gone. */
    static Path write() throws IOException {
        Files.createDirectories(FILE.getParent());
        return Files.writeString(
                FILE,
                document(Stream.concat(calls().stream(), messages().stream())).toPrettyString());
    }

    private static ObjectNode document(Stream<? extends Interaction> interactions) {
        ObjectNode pact = Bodies.JSON.createObjectNode();
        pact.putObject("consumer").put("name", "handover-java-sdk");
        pact.putObject("provider").put("name", PROVIDER);
        interactions.map(Interaction::json).forEach(pact.putArray("interactions")::add);
        pact.putObject("metadata").putObject("pactSpecification").put("version", "4.0");
        return pact;
    }
}
