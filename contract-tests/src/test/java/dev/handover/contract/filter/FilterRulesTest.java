package dev.handover.contract.filter;

import static dev.handover.contract.support.Bodies.object;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.contract.support.Api;
import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.TestPermit;
import dev.handover.contract.support.TestServer;
import dev.handover.contract.support.TestYard;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The rules of the filter language, each on an example whose answer is plain to see. */
class FilterRulesTest {
    private static final Map<String, Object> CONDITION = object("makeModel", object("equalTo", "Ford"));

    private final TestServer server = TestServer.shared();
    private final Api dispatcher = server.newClient();
    private final Search permits = new Search(dispatcher, "/v1/authorizations");

    @Test
    void wildcardsArePlainTextAndCaseIsIgnoredBeyondAscii() {
        List.of("100% EV", "100 EV", "F_150", "F-150", "CITROËN", "Citroen").forEach(this::authorize);

        assertThat(models(object("makeModel", object("includes", "0%")))).containsExactly("100% EV");
        assertThat(models(object("makeModel", object("startsWith", "f_")))).containsExactly("F_150");
        assertThat(models(object("makeModel", object("endsWith", "ën")))).containsExactly("CITROËN");
    }

    @Test
    void aVinIsFoundByAnEndOfAnyLengthAndCase() {
        String vin = "1FTFW1E58NFA" + Bodies.anyVin().substring(12);
        dispatcher
                .post("/v1/authorizations", Bodies.permit(vin, Bodies.anyAddress(), "makeModel", "Sought"))
                .expect(201);
        authorize("Another");

        for (int length : List.of(5, 6, 7, 17)) {
            String end = vin.substring(17 - length).toLowerCase(Locale.ROOT);
            assertThat(models(object("vin", object("endsWith", end)))).containsExactly("Sought");
            assertThat(models(object("vin", object("notEndsWith", end)))).containsExactly("Another");
        }
        assertThat(models(object("vin", object("endsWith", "Z" + vin.substring(11)))))
                .isEmpty();
    }

    @Test
    void pagesOfAnOperatorsOwnPermitsAndThoseAtItsYardsComeNewestFirstAndOnce() {
        TestYard first = TestYard.open(server, "operatorClientId", dispatcher.clientId());
        TestYard second = TestYard.open(server, "operatorClientId", dispatcher.clientId());
        Api carrier = server.newClient();
        var newestFirst = new ArrayList<String>();
        for (int made = 0; made < 22; made++) {
            String origin = made % 3 == 0 ? first.facilityId() : second.facilityId();
            Api owner = made % 2 == 0 ? dispatcher : carrier;
            newestFirst.add(
                    0,
                    TestPermit.create(owner, Bodies.anyVin(), made % 4 == 0 ? Bodies.anyAddress() : origin)
                            .id());
        }

        for (Object filter : List.of(object(), object("status", object("in", List.of("PENDING", "ASSIGNED")))))
            assertThat(permits.rows(filter))
                    .extracting(row -> row.get("authorizationId").asString())
                    .isEqualTo(newestFirst);
    }

    @Test
    void aNegationMatchesNulls() {
        authorize("Without a key");

        assertThat(models(object("key", object("notEqualTo", "x")))).containsExactly("Without a key");
        assertThat(models(object("not", object("key", object("includes", ""))))).containsExactly("Without a key");
    }

    @Test
    void noFilterReachesAnotherClientsRows() {
        authorize("Ford");
        Search stranger = new Search(server.newClient(), "/v1/authorizations");

        assertThat(stranger.rows(object("or", List.of(CONDITION, object("not", CONDITION)))))
                .isEmpty();
    }

    @Test
    void aDeletedFacilityShowsOnlyWhenTheFilterNamesDeletedAt() {
        String id = server.admin()
                .post("/v1/facilities", Bodies.facility())
                .expect(201)
                .text("facilityId");
        server.admin().delete("/v1/facilities/" + id).expect(204);
        Search facilities = new Search(dispatcher, "/v1/facilities");
        var itself = object("equalTo", id);

        assertThat(facilities.rows(object("facilityId", itself))).isEmpty();
        assertThat(facilities.rows(object("facilityId", itself, "deletedAt", object("isNull", false))))
                .hasSize(1);
        assertThat(facilities.rows(object("facilityId", itself, "not", object("deletedAt", object("isNull", true)))))
                .hasSize(1);
    }

    @Test
    void aFilterHasAtMostTenLevels() {
        Object filter = CONDITION;
        for (int level = 1; level < 10; level++) filter = object("and", List.of(filter));

        acceptsOnlyTheFirst(filter, object("not", filter), "10 levels");
    }

    @Test
    void aFilterHasAtMost200Conditions() {
        acceptsOnlyTheFirst(
                object("or", nCopies(200, CONDITION)),
                object("or", nCopies(200, CONDITION), "not", CONDITION),
                "200 conditions");
    }

    @Test
    void aListHasAtMost1000Values() {
        acceptsOnlyTheFirst(
                object("makeModel", object("in", nCopies(1000, "Ford"))),
                object("makeModel", object("in", nCopies(1001, "Ford"))),
                "1000");
    }

    private void acceptsOnlyTheFirst(Object atTheLimit, Object overTheLimit, String words) {
        authorize("Ford");

        assertThat(models(atTheLimit)).containsExactly("Ford");
        assertThat(permits.page(overTheLimit, null)
                        .expect(400, "VALIDATION_ERROR")
                        .text("details/0/message"))
                .contains(words);
    }

    private void authorize(String makeModel) {
        dispatcher
                .post("/v1/authorizations", Bodies.permit(Bodies.anyVin(), Bodies.anyAddress(), "makeModel", makeModel))
                .expect(201);
    }

    private List<String> models(Object filter) {
        return permits.rows(filter).stream()
                .map(row -> row.get("makeModel").asString())
                .toList();
    }
}
