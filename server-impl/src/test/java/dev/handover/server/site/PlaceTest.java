package dev.handover.server.site;

import static dev.handover.server.Cast.CARRIER;
import static dev.handover.server.Cast.RIVAL;
import static dev.handover.server.Cast.YARD;
import static dev.handover.server.Cast.refusalCode;
import static dev.handover.server.site.Lots.ADDRESS;
import static dev.handover.server.site.Lots.ELSEWHERE;
import static dev.handover.server.site.Lots.auction;
import static dev.handover.server.site.Lots.driveway;
import static dev.handover.server.site.Lots.lot;
import static dev.handover.server.site.Lots.north;
import static dev.handover.server.site.Lots.place;
import static dev.handover.server.site.Lots.point;
import static dev.handover.server.site.Lots.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.handover.api.model.ErrorCode;
import dev.handover.api.model.Facility;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which facility a site belongs to, and who keeps it. */
class PlaceTest {
    @Test
    void anAddressBelongsToItsFacilityWhichSuppliesThePosition() {
        Place place = place(written("905 West Harvest Parkway, Suite 4, 46808"), auction(YARD));

        assertThat(place.facility()).isEqualTo(auction(YARD));
        assertThat(place.resembled()).isEmpty();
        assertThat(place.site().facilityId()).isEqualTo("Example Auction");
        assertThat(place.site().address()).isEqualTo("905 W HARVEST PKWY, 46808");
        assertThat(place.site().addressKeys())
                .isEqualTo(written("905 W Harvest Pkwy, 46808").addressKeys());
        assertThat(place.site().latitude()).isEqualTo(41.1);
        assertThat(place.site().longitude()).isEqualTo(-85.2);
    }

    @Test
    void aPointInTheCircleBelongsToTheFacilityWhichSuppliesTheAddress() {
        Site site = place(point(299), auction(YARD)).site();

        assertThat(site.facilityId()).isEqualTo("Example Auction");
        assertThat(site.address()).isEqualTo("905 W HARVEST PKWY, FT WAYNE, IN 46808");
        assertThat(site.position()).isEqualTo(north(299));
    }

    @Test
    void aCorrectedAddressStillBelongsAsAnAlias() {
        Facility corrected = auction(YARD).address(Lots.MISTYPED).aliases(List.of(ADDRESS, "Back Gate"));

        assertThat(place(written(ADDRESS), corrected).operator()).isEqualTo(YARD);
        assertThat(FacilityArea.of(corrected).nameKeys()).contains("EXAMPLE AUCTION", "BACK GATE");
    }

    @Test
    void aStreetWithoutItsTypeBelongsToAFacilityOnlyIfOneFits() {
        Facility drive = lot("drive", Lots.MISTYPED, 5000, 100);
        Site untyped = written("905 W Harvest, Fort Wayne, IN 46808");

        assertThat(place(untyped, auction(YARD)).operator()).isEqualTo(YARD);
        assertThat(place(untyped, auction(YARD), drive).area()).isNull();
        assertThat(place(untyped, auction(YARD), drive).resembled()).hasSize(2);
    }

    @Test
    void ofTwoFacilitiesWithOneAddressEachKeepsItsOwnWording() {
        Facility twin = lot("twin", ADDRESS + " 260-555-0100", 5000, 100);

        assertThat(place(written(ADDRESS), twin, auction(YARD)).operator()).isEqualTo(YARD);
        assertThat(place(written(twin.getAddress()), auction(YARD), twin).facility())
                .isEqualTo(twin);
    }

    @Test
    void aRemnantOfAnOldKeyIsTheSiteOfEveryOriginThatGaveIt() {
        Site held = new Site(null, "", null, List.of("?18 N KENT WA", "?18 N / 98032"), null);

        assertThat(List.of("18 North Dock Rd, Kent, Washington", "Sample Motors, 18 N Gate St, 98032"))
                .allMatch(origin ->
                        held.isSameAs(written(origin)) && written(origin).isSameAs(held));
        assertThat(List.of(
                        "18 N Main St, Kent, WA 98032",
                        "118 N Dock Rd, Kent, WA 98032",
                        "18 N Dock Rd, Yelm, WA 98597"))
                .noneMatch(origin -> held.isSameAs(written(origin)));
    }

    @Test
    void aNearMissNeverMovesToTheFacility() {
        Place place = place(written(Lots.MISTYPED), auction(YARD));

        assertThat(place.facility()).isNull();
        assertThat(place.site().facilityId()).isNull();
        assertThat(place.keeperFor(CARRIER)).isEqualTo(CARRIER);
    }

    @ParameterizedTest
    @CsvSource({"0, small", "25, small", "45, small", "55, neighbour", "75, neighbour", "100, neighbour"})
    void twoSmallLotsSideBySideEachKeepTheirOwn(double meters, String owner) {
        Facility small = lot("small", ADDRESS, 0, 30);
        Facility neighbour = lot("neighbour", ELSEWHERE, 100, 30);

        assertThat(place(point(meters), small, neighbour).site().facilityId()).isEqualTo(owner);
    }

    @Test
    void anAddressCountsBeforeACircleAndACircleBeforeANearerCentre() {
        Facility large = lot("large", ADDRESS, 0, 500);
        Facility small = lot("small", ELSEWHERE, 560, 30);
        Site geocodedAstray =
                new Site(null, ELSEWHERE, ELSEWHERE, written(ELSEWHERE).addressKeys(), north(10));

        assertThat(place(geocodedAstray, large, small).site().facilityId()).isEqualTo("small");
        assertThat(place(point(490), small, large).site().facilityId()).isEqualTo("large");
    }

    @ParameterizedTest
    @CsvSource({"100, false, false", "61, false, false", "59, false, true", "9000, true, true"})
    void facilitiesOverlapOnlyIfTheirCirclesMeetOrTheyShareAnAddress(
            double meters, boolean sameAddress, boolean overlap) {
        FacilityArea one = FacilityArea.of(lot("one", ADDRESS, 0, 20));
        FacilityArea two = FacilityArea.of(lot("two", sameAddress ? ADDRESS : ELSEWHERE, meters, 40));

        assertThat(one.overlaps(two)).isEqualTo(overlap);
        assertThat(two.overlaps(one)).isEqualTo(overlap);
    }

    @Test
    void theOperatorKeepsItsFacilityAndElsewhereEachOwnerKeepsItsOwn() {
        Place operated = place(auction(YARD));

        assertThat(refusalCode(() -> operated.requireKeeper(YARD, CARRIER))).isNull();
        assertThat(refusalCode(() -> operated.requireKeeper(CARRIER, CARRIER))).isEqualTo(ErrorCode.NOT_SITE_KEEPER);
        assertThat(place(auction(null)).keeperFor(CARRIER)).isEqualTo(CARRIER);
        assertThat(refusalCode(() -> driveway().requireKeeper(RIVAL, CARRIER))).isEqualTo(ErrorCode.NOT_SITE_KEEPER);
    }

    @Test
    void onlyAFacilityHasACheckUrl() {
        String url = "https://yard.example.com/releasable";

        assertThat(place(auction(YARD).releasabilityCheckUrl(url)).checkUrl()).isEqualTo(url);
        assertThat(driveway().checkUrl()).isNull();
    }

    @Test
    void aWordNeverCrossesAFacilitysFence() {
        Place inside = place(point(290), auction(null));
        Place outside = place(point(310), auction(null));

        assertThat(inside.covers(outside.site())).isFalse();
        assertThat(outside.covers(inside.site())).isFalse();
        assertThat(inside.covers(place(auction(null)).site())).isTrue();
        assertThat(inside.covers(point(-290)))
                .as("said before the facility existed")
                .isTrue();
        assertThat(outside.covers(point(400))).isTrue();
        assertThat(outside.covers(point(900))).isFalse();
    }

    @Test
    void distanceIsFromAFacilitysEdgeOrElseFromTheSite() {
        assertThat(place(auction(YARD)).metersTo(north(1000))).hasValueCloseTo(700.0, within(1.0));
        assertThat(place(point(0)).metersTo(north(1000))).hasValueCloseTo(1000.0, within(1.0));
        assertThat(driveway().metersTo(north(1000))).isEmpty();
    }

    @Test
    void sitesAreTheSameByFacilityOrElseByAddressOrNearness() {
        Site lot = place(lot("one", ADDRESS, 0, 30)).site();

        assertThat(lot.isSameAs(place(lot("two", ELSEWHERE, 100, 30)).site())).isFalse();
        assertThat(place(point(290), auction(YARD))
                        .site()
                        .isSameAs(place(point(-290), auction(YARD)).site()))
                .isTrue();
        assertThat(lot.isSameAs(written(ADDRESS))).isTrue();
        assertThat(written(ADDRESS).isSameAs(written(ELSEWHERE))).isFalse();
        assertThat(point(0).isSameAs(point(149))).isTrue();
        assertThat(point(0).isSameAs(point(160))).isFalse();
    }

    @Test
    void theCornersOfOneGeohashCellAreOneSite() {
        Site southWest = Site.at("", new Position(0.00001, 0.00001));
        Site northEast = Site.at("", new Position(0.00136, 0.00136));

        assertThat(southWest.metersTo(northEast)).isGreaterThan(200);
        assertThat(southWest.isSameAs(northEast)).isTrue();
        assertThat(southWest.key()).isEqualTo(northEast.key()).isEqualTo("s000000");
    }

    @Test
    void aSitesKeyIsItsFacilityOrElseItsAddress() {
        assertThat(place(point(10), auction(YARD)).site().key()).isEqualTo("Example Auction");
        assertThat(written("18 canal street, dayton, ohio").key())
                .isEqualTo(written(ELSEWHERE).key())
                .isNotEqualTo(written(ADDRESS).key());
    }
}
