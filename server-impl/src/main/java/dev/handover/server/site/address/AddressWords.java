package dev.handover.server.site.address;

import java.util.HashMap;
import java.util.Map;

/** The spellings of an address's words, with the abbreviations of the US Postal Service. */
final class AddressWords {
    static final Map<String, String> STREET_TYPES = table("""
            ALY=ALLEY AVE=AVENUE/AV BLVD=BOULEVARD/BOUL BYP=BYPASS CIR=CIRCLE CRES=CRESCENT CSWY=CAUSEWAY CT=COURT CV=COVE
            DR=DRIVE EXPY=EXPRESSWAY/EXPWY FWY=FREEWAY HWY=HIGHWAY LN=LANE LOOP=LOOP PIKE=PIKE PKWY=PARKWAY/PKY PL=PLACE
            PLZ=PLAZA RD=ROAD RTE=ROUTE/RT SQ=SQUARE ST=STREET/STR TER=TERRACE TPKE=TURNPIKE TRL=TRAIL WAY=WY XING=CROSSING""");

    static final Map<String, String> DIRECTIONS =
            table("N=NORTH S=SOUTH E=EAST W=WEST NE=NORTHEAST NW=NORTHWEST SE=SOUTHEAST SW=SOUTHWEST");

    static final Map<String, String> STATES = table("""
            AL=ALABAMA AK=ALASKA AZ=ARIZONA AR=ARKANSAS CA=CALIFORNIA CO=COLORADO CT=CONNECTICUT DE=DELAWARE
            DC=DISTRICT_OF_COLUMBIA FL=FLORIDA GA=GEORGIA HI=HAWAII ID=IDAHO IL=ILLINOIS IN=INDIANA IA=IOWA KS=KANSAS
            KY=KENTUCKY LA=LOUISIANA ME=MAINE MD=MARYLAND MA=MASSACHUSETTS MI=MICHIGAN MN=MINNESOTA MS=MISSISSIPPI
            MO=MISSOURI MT=MONTANA NE=NEBRASKA NV=NEVADA NH=NEW_HAMPSHIRE NJ=NEW_JERSEY NM=NEW_MEXICO NY=NEW_YORK
            NC=NORTH_CAROLINA ND=NORTH_DAKOTA OH=OHIO OK=OKLAHOMA OR=OREGON PA=PENNSYLVANIA PR=PUERTO_RICO
            RI=RHODE_ISLAND SC=SOUTH_CAROLINA SD=SOUTH_DAKOTA TN=TENNESSEE TX=TEXAS UT=UTAH VT=VERMONT VA=VIRGINIA
            WA=WASHINGTON WV=WEST_VIRGINIA WI=WISCONSIN WY=WYOMING""");

    private static final Map<String, String> OTHERS = table("""
            ST=SAINT FT=FORT MT=MOUNT CTR=CENTER/CENTRE EXT=EXTENSION HTS=HEIGHTS 1ST=FIRST 2ND=SECOND 3RD=THIRD 4TH=FOURTH
            5TH=FIFTH 6TH=SIXTH 7TH=SEVENTH 8TH=EIGHTH 9TH=NINTH 10TH=TENTH 11TH=ELEVENTH 12TH=TWELFTH""");

    private AddressWords() {}

    static String abbreviate(String word) {
        return STREET_TYPES.getOrDefault(word, DIRECTIONS.getOrDefault(word, OTHERS.getOrDefault(word, word)));
    }

    /** Maps each spelling, and the abbreviation itself, to the abbreviation. */
    private static Map<String, String> table(String entries) {
        var table = new HashMap<String, String>();
        for (String entry : entries.split("\\s+", -1)) {
            String[] spellings = entry.split("[=/]", -1);
            for (String spelling : spellings) table.put(spelling.replace('_', ' '), spellings[0]);
        }
        return Map.copyOf(table);
    }
}
