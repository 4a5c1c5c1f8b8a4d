package dev.handover.contract.sdk;

import static dev.handover.contract.support.Bodies.ALICE;
import static dev.handover.contract.support.Bodies.JSON;
import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.cli.Main;
import dev.handover.client.model.LedgerName;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import dev.handover.sdk.HandoverClient;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** {@code handover ledger} discloses the names behind a chain, and proves them offline. */
class LedgerNamesTest {
    private static final String DRIVER = "Zoë O'Hara 車";
    private static final String CARRIER = "Example Hauling";

    @TempDir
    Path folder;

    private final TestServer server = TestServer.shared();
    private final TestYard yard = TestYard.open(server);
    private final Api carrier = server.newRosterClient("name", CARRIER);
    private final TestPermit permit = TestPermit.create(
            carrier,
            Bodies.permit(
                    anyVin(),
                    yard.facilityId(),
                    "personIdentityKey",
                    null,
                    "authorizedDrivers",
                    List.of(object("personIdentityKey", ALICE, "name", DRIVER))));
    private final String credential = permit.accept(ALICE);

    @BeforeEach
    void release() {
        yard.clear(permit.vin(), "ANY");
        yard.release(permit).expect(201);
    }

    @Test
    void aYardKeyProvesWhoTookTheVehicle() throws IOException {
        ObjectNode export = export(yard.operator().newKey("yard"), "--names");

        assertThat(nameOf(export, "driver").get("name").asString()).isEqualTo(DRIVER);
        assertThat(nameOf(export, "carrier").get("name").asString()).isEqualTo(CARRIER);
        assertThat(verify(export, 0))
                .startsWith("VALID.")
                .contains(yard.operator().clientId(), "4 of its 4 names");
    }

    @Test
    void withoutTheFlagAnExportNamesNoOne() throws IOException {
        ObjectNode export = export(carrier);

        assertThat(export.propertyNames()).containsExactlyInAnyOrder("vin", "items", "signedHead");
        assertThat(export.toString()).doesNotContain(DRIVER, CARRIER);
        assertThat(verify(export, 0)).startsWith("VALID.").doesNotContain("names");
    }

    @Test
    void aChangedNameIsInvalid() throws IOException {
        ObjectNode export = export(yard.operator(), "--names");
        Map<String, Consumer<ObjectNode>> changes = Map.of(
                "another name", name -> name.put("name", "Driver 852"),
                "another role", name -> name.put("role", "actor"),
                "a role that no entry has", name -> name.put("role", "witness"),
                "an entry that is not there", name -> name.put("sequence", 2),
                "no salt", name -> name.remove("salt"),
                "a letter moved into the salt",
                        name -> name.put("salt", name.get("salt").asString() + DRIVER.charAt(0))
                                .put("name", DRIVER.substring(1)));

        for (var change : changes.entrySet()) {
            ObjectNode changed = export.deepCopy();
            change.getValue().accept(nameOf(changed, "driver"));

            assertThat(verify(changed, 1)).as(change.getKey()).startsWith("INVALID. Name ");
        }
        assertThat(verify(export.deepCopy().set("names", nameOf(export, "driver")), 1))
                .startsWith("INVALID.");
    }

    @Test
    void anErasedNameLeavesTheChainWhole() throws IOException {
        server.jdbc()
                .sql("delete from ledger_name where vin = ? and role = 'driver'")
                .param(permit.vin())
                .update();

        ObjectNode export = export(yard.operator(), "--names");

        assertThat(export.toString()).contains(CARRIER).doesNotContain(DRIVER);
        assertThat(verify(export, 0)).startsWith("VALID.").contains("3 of its 4 names");
    }

    @Test
    void theNamesOfEveryPageAreExported() throws IOException {
        permit.transfer("PICKUP", credential).expect(201);
        for (int i = 0; i < 99; i++) permit.transfer("CHECKPOINT", credential).expect(201);

        ObjectNode export = export(carrier, "--names");

        int committed = export.get("items")
                .valueStream()
                .mapToInt(entry -> entry.get("nameHashes").size())
                .sum();
        assertThat(verify(export, 0)).contains("101 entries", "%d of its %d names".formatted(committed, committed));
        var sdk = HandoverClient.builder()
                .baseUrl(server.url().toString())
                .credentials(carrier.clientId(), carrier.secret())
                .build();
        assertThat(sdk.transfers().names(permit.vin()).stream().map(LedgerName::getName))
                .hasSize(committed)
                .filteredOn(DRIVER::equals)
                .hasSize(101);
    }

    private static ObjectNode nameOf(JsonNode export, String role) {
        return (ObjectNode) export.get("names")
                .valueStream()
                .filter(name -> name.get("role").asString().equals(role))
                .findFirst()
                .orElseThrow();
    }

    private ObjectNode export(Api caller, String... flags) {
        var command = Stream.of(
                "export",
                permit.vin(),
                "--url=" + server.url(),
                "--client-id=" + caller.clientId(),
                "--client-secret=" + caller.secret());
        return (ObjectNode) JSON.readTree(ledger(0, Stream.concat(command, Stream.of(flags))));
    }

    private String verify(JsonNode export, int status) throws IOException {
        Path file = Files.writeString(folder.resolve("chain.json"), export.toString());
        return ledger(status, Stream.of("verify", file.toString()));
    }

    private String ledger(int status, Stream<String> arguments) {
        var out = new StringWriter();
        var err = new StringWriter();
        String[] all = Stream.of(Stream.of("ledger"), arguments, Stream.of("--key=" + folder.resolve("keys.json")))
                .flatMap(part -> part)
                .toArray(String[]::new);
        int exit = Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(all);
        assertThat(exit).as("%s%s", out, err).isEqualTo(status);
        return out.toString();
    }
}
