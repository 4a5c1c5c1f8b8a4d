package dev.handover.contract.imports;

import static dev.handover.contract.support.Bodies.anyVin;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a table was saved, importing it leaves the same holds, clearances and permits. */
class FileFormsTest {
    private static final TestServer SERVER = TestServer.shared();
    private static final TestYard YARD = TestYard.open(SERVER);
    private static final Api CARRIER = SERVER.newClient("name", "Müller & Peña Transport", "usdotNumber", "7730151");

    private final LocalDate day = LocalDate.now(ZoneOffset.UTC).plusDays(9);

    @ParameterizedTest
    @EnumSource
    void ofAStockFile(FileForms form) {
        List<String> vins = List.of(anyVin(), anyVin(), anyVin());

        Answer report = YARD.importStock(form.write(List.of(
                        List.of("Colour", "Hold Reason", "VIN #", "Carrier", "Status", "Ref", "Valid Until"),
                        List.of("Red", "Dégât; 20\" wheels, missing", vins.get(0), "", "UNPAID", "", ""),
                        List.of("Blue", "", vins.get(1), "Müller & Peña Transport", "Paid", 5521, day),
                        List.of("Grey", "", vins.get(2).toLowerCase(Locale.ROOT), 7730151, "cleared", "", 0))))
                .expect(200);

        assertThat(report.eachRow("outcome")).containsExactly("held", "cleared", "cleared");
        assertThat(vins.stream().map(vin -> YARD.releasabilityFor(YARD.operator(), vin)))
                .map(word -> tuple(
                        word.texts("blockers"),
                        word.at("releaseTo").asString(""),
                        word.at("releaseId").asString(""),
                        word.at("validUntil").asString("")))
                .containsExactly(
                        tuple(List.of("Dégât; 20\" wheels, missing"), "", "", ""),
                        tuple(List.of(), CARRIER.clientId(), "5521", day + "T23:59:59Z"),
                        tuple(List.of(), CARRIER.clientId(), "", ""));
    }

    @ParameterizedTest
    @EnumSource
    void ofAPermitFile(FileForms form) {
        String vin = anyVin();

        Answer report = CARRIER.post(
                        "/v1/imports?kind=permits",
                        form.write(List.of(
                                List.of(
                                        "Driver",
                                        "Vin",
                                        "Year",
                                        "Make",
                                        "Model",
                                        "Pickup Location",
                                        "Delivery Address",
                                        "Delivery City",
                                        "Delivery State",
                                        "Delivery Zip",
                                        "Order #",
                                        "Until",
                                        "Allow hold"),
                                List.of(
                                        "José Núñez",
                                        vin,
                                        2022,
                                        "Citroën",
                                        "C4",
                                        YARD.address(),
                                        "12 Elm St",
                                        "Boston",
                                        "MA",
                                        2134,
                                        88213,
                                        day,
                                        "no"))))
                .expect(200);

        Answer permit = CARRIER.get("/v1/authorizations/" + report.text("rows/0/authorizationId"))
                .expect(200);
        assertThat(report.eachRow("outcome")).containsExactly("created");
        assertThat(Stream.of(
                                "vin",
                                "facilityId",
                                "destination",
                                "makeModel",
                                "driverName",
                                "transportOrderId",
                                "validUntil")
                        .map(permit::text))
                .containsExactly(
                        vin,
                        YARD.facilityId(),
                        "12 Elm St, Boston, MA 02134",
                        "2022 Citroën C4",
                        "José Núñez",
                        "88213",
                        day + "T23:59:59Z");
    }
}
