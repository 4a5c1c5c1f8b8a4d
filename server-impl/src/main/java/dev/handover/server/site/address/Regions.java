package dev.handover.server.site.address;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** States and territories as in Appendix B of USPS Publication 28, Canada's provinces, and countries. */
public final class Regions {
    static final Map<String, String> STATES = AddressWords.table("""
            AL=ALABAMA AK=ALASKA AS=AMERICAN_SAMOA AZ=ARIZONA AR=ARKANSAS CA=CALIFORNIA CO=COLORADO CT=CONNECTICUT DE=DELAWARE
            DC=DISTRICT_OF_COLUMBIA FL=FLORIDA GA=GEORGIA GU=GUAM HI=HAWAII ID=IDAHO IL=ILLINOIS IN=INDIANA IA=IOWA KS=KANSAS
            KY=KENTUCKY LA=LOUISIANA ME=MAINE MD=MARYLAND MA=MASSACHUSETTS MI=MICHIGAN MN=MINNESOTA MS=MISSISSIPPI MO=MISSOURI
            MT=MONTANA NE=NEBRASKA NV=NEVADA NH=NEW_HAMPSHIRE NJ=NEW_JERSEY NM=NEW_MEXICO NY=NEW_YORK NC=NORTH_CAROLINA
            ND=NORTH_DAKOTA MP=NORTHERN_MARIANA_ISLANDS OH=OHIO OK=OKLAHOMA OR=OREGON PA=PENNSYLVANIA PR=PUERTO_RICO
            RI=RHODE_ISLAND SC=SOUTH_CAROLINA SD=SOUTH_DAKOTA TN=TENNESSEE TX=TEXAS UT=UTAH VT=VERMONT VI=VIRGIN_ISLANDS
            VA=VIRGINIA WA=WASHINGTON WV=WEST_VIRGINIA WI=WISCONSIN WY=WYOMING""");

    private static final Map<String, String> OLDER_ABBREVIATIONS = AddressWords.table("""
            AL=ALA AZ=ARIZ AR=ARK CA=CALIF CO=COLO CT=CONN FL=FLA IL=ILL IN=IND KS=KANS MA=MASS MI=MICH MN=MINN MS=MISS MT=MONT
            NE=NEBR/NEB NV=NEV NC=N_CAROLINA ND=N_DAKOTA OK=OKLA OR=ORE PA=PENN/PENNA SC=S_CAROLINA SD=S_DAKOTA TN=TENN TX=TEX
            WA=WASH WV=W_VIRGINIA WI=WIS/WISC WY=WYO""");

    static final Map<String, String> PROVINCES = AddressWords.table("""
            AB=ALBERTA/ALTA BC=BRITISH_COLUMBIA MB=MANITOBA NB=NEW_BRUNSWICK NL=NEWFOUNDLAND/NEWFOUNDLAND_AND_LABRADOR
            NS=NOVA_SCOTIA NT=NORTHWEST_TERRITORIES NU=NUNAVUT ON=ONTARIO/ONT PE=PRINCE_EDWARD_ISLAND/PEI QC=QUEBEC/QUE/PQ
            SK=SASKATCHEWAN/SASK YT=YUKON""");

    /** The states whose ZIP codes start with a zero, which a spreadsheet drops. */
    static final Set<String> LEADING_ZERO = AddressWords.set("CT MA ME NH NJ PR RI VI VT");

    private static final Map<String, String> COUNTRIES = countries();

    private Regions() {}

    /** The code of a state or a province, or empty. */
    static String code(String name) {
        return STATES.getOrDefault(name, PROVINCES.getOrDefault(name, OLDER_ABBREVIATIONS.getOrDefault(name, "")));
    }

    /** The code of a state or a province, however its code or name is written. */
    public static Optional<String> codeOf(String written) {
        String words = Token.texts(PastedText.everyWord(written));
        return Stream.of(code(words), code(words.replace(" ", "")))
                .filter(code -> !code.isEmpty())
                .findFirst();
    }

    /** The ISO code of a country, or empty. */
    static String country(String name) {
        return COUNTRIES.getOrDefault(name, "");
    }

    /** Where the longest name that ends before {@code end} starts, or -1. */
    static int startOfName(List<Token> tokens, int end, Function<String, String> lookUp) {
        for (int start = Math.max(0, end - 4); start < end; start++) {
            List<Token> name = tokens.subList(start, end);
            if (name.stream().skip(1).noneMatch(Token::startsPart)
                    && !lookUp.apply(Token.texts(name)).isEmpty()) return start;
        }
        return -1;
    }

    private static Map<String, String> countries() {
        var names = new HashMap<String, String>();
        for (String code : Locale.getISOCountries()) {
            String name = new Locale.Builder().setRegion(code).build().getDisplayCountry(Locale.ENGLISH);
            names.put(Token.texts(PastedText.everyWord(name)), code);
        }
        names.keySet().removeAll(STATES.keySet());
        names.putAll(AddressWords.table("""
                US=USA/UNITED_STATES_OF_AMERICA GB=UK/GREAT_BRITAIN/ENGLAND/SCOTLAND/WALES/NORTHERN_IRELAND DE=DEUTSCHLAND
                NL=NEDERLAND/THE_NETHERLANDS BE=BELGIE/BELGIQUE ES=ESPANA IT=ITALIA AT=OSTERREICH CH=SCHWEIZ/SUISSE PL=POLSKA
                SE=SVERIGE BR=BRASIL AE=UAE MX=MEXICO FR=FRANCE"""));
        // These codes are also states, directions or common words.
        names.keySet().removeAll(AddressWords.set("DE NL BE ES IT AT CH PL SE BR AE"));
        return Map.copyOf(names);
    }
}
