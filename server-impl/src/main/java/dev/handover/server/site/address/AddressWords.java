package dev.handover.server.site.address;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The spellings of an address's words. The tables follow USPS Publication 28: Appendix C1 for suffixes, and B for directions. */
final class AddressWords {
    /** The suffixes that make a name a road's, and so show where a street ends. The others, such as Lake, are names as often. */
    private static final Set<String> ROAD_TYPES = set("""
            ALY AVE BLVD BYP CIR CRES CSWY CT CV DR EXPY FWY HWY LN LOOP MTWY PIKE PKWY PL PLZ RD RTE SKWY SQ ST STRA TER TPKE
            TRCE TRFY TRL TRWY WAY XING""");

    private static final Map<String, String> DIRECTIONS =
            table("N=NORTH S=SOUTH E=EAST W=WEST NE=NORTHEAST NW=NORTHWEST SE=SOUTHEAST SW=SOUTHWEST");

    /** What is abbreviated for people to read. */
    private static final Map<String, String> FAMILIAR = table("""
            ALY=ALLEY AVE=AVENUE/AV BLVD=BOULEVARD/BOUL BYP=BYPASS CIR=CIRCLE CRES=CRESCENT CSWY=CAUSEWAY CT=COURT CV=COVE
            DR=DRIVE EXPY=EXPRESSWAY/EXPWY FWY=FREEWAY HWY=HIGHWAY LN=LANE PKWY=PARKWAY/PKY PL=PLACE PLZ=PLAZA RD=ROAD
            RTE=ROUTE/RT SQ=SQUARE ST=STREET/STR/SAINT TER=TERRACE TPKE=TURNPIKE TRL=TRAIL WAY=WY XING=CROSSING FT=FORT MT=MOUNT
            CTR=CENTER/CENTRE EXT=EXTENSION HTS=HEIGHTS 1ST=FIRST 2ND=SECOND 3RD=THIRD 4TH=FOURTH 5TH=FIFTH 6TH=SIXTH
            7TH=SEVENTH 8TH=EIGHTH 9TH=NINTH 10TH=TENTH 11TH=ELEVENTH 12TH=TWELFTH""");

    /** The rest of Appendix C1, without the suffixes that have one spelling. */
    private static final Map<String, String> SUFFIXES = table("""
            ALY=ALLEE/ALLY ANX=ANEX/ANNEX/ANNX ARC=ARCADE AVE=AVEN/AVENU/AVN/AVNUE BYU=BAYOO/BAYOU BCH=BEACH BND=BEND
            BLF=BLUF/BLUFF BLFS=BLUFFS BTM=BOT/BOTTM/BOTTOM BLVD=BOULV BR=BRANCH/BRNCH BRG=BRDGE/BRIDGE BRK=BROOK BRKS=BROOKS
            BG=BURG BGS=BURGS BYP=BYPA/BYPAS/BYPS CP=CAMP/CMP CYN=CANYN/CANYON/CNYN CPE=CAPE CSWY=CAUSWA
            CTR=CEN/CENT/CENTR/CNTER/CNTR CTRS=CENTERS CIR=CIRC/CIRCL/CRCL/CRCLE CIRS=CIRCLES CLF=CLIFF CLFS=CLIFFS CLB=CLUB
            CMN=COMMON CMNS=COMMONS COR=CORNER CORS=CORNERS CRSE=COURSE CTS=COURTS CVS=COVES CRK=CREEK CRES=CRSENT/CRSNT
            CRST=CREST XING=CRSSNG XRD=CROSSROAD XRDS=CROSSROADS CURV=CURVE DL=DALE DM=DAM DV=DIV/DIVIDE/DVD DR=DRIV/DRV
            DRS=DRIVES EST=ESTATE ESTS=ESTATES EXPY=EXP/EXPR/EXPRESS/EXPW EXT=EXTN/EXTNSN EXTS=EXTENSIONS FLS=FALLS
            FRY=FERRY/FRRY FLD=FIELD FLDS=FIELDS FLT=FLAT FLTS=FLATS FRD=FORD FRDS=FORDS FRST=FOREST FRG=FORG/FORGE
            FRGS=FORGES FRK=FORK FRKS=FORKS FT=FRT FWY=FREEWY/FRWAY/FRWY GDN=GARDEN/GARDN/GRDEN/GRDN GDNS=GARDENS/GRDNS
            GTWY=GATEWAY/GATEWY/GATWAY/GTWAY GLN=GLEN GLNS=GLENS GRN=GREEN GRNS=GREENS GRV=GROV/GROVE GRVS=GROVES
            HBR=HARB/HARBOR/HARBR/HRBOR HBRS=HARBORS HVN=HAVEN HTS=HT HWY=HIGHWY/HIWAY/HIWY/HWAY HL=HILL HLS=HILLS
            HOLW=HLLW/HOLLOW INLT=INLET IS=ISLAND/ISLND ISS=ISLANDS/ISLNDS JCT=JCTION/JCTN/JUNCTION/JUNCTN/JUNCTON
            JCTS=JCTNS/JUNCTIONS KY=KEY KYS=KEYS KNL=KNOL/KNOLL KNLS=KNOLLS LK=LAKE LKS=LAKES LNDG=LANDING/LNDNG LGT=LIGHT
            LGTS=LIGHTS LF=LOAF LCK=LOCK LCKS=LOCKS LDG=LDGE/LODG/LODGE MNR=MANOR MNRS=MANORS MDW=MEADOW MDWS=MEADOWS/MEDOWS
            ML=MILL MLS=MILLS MSN=MISSION/MISSN/MSSN MTWY=MOTORWAY MT=MNT MTN=MNTAIN/MNTN/MOUNTAIN/MOUNTIN/MTIN
            MTNS=MNTNS/MOUNTAINS NCK=NECK ORCH=ORCHARD/ORCHRD OVAL=OVL OPAS=OVERPASS PARK=PRK PKWY=PARKWY/PKWAY PSGE=PASSAGE
            PNE=PINE PNES=PINES PLN=PLAIN PLNS=PLAINS PLZ=PLZA PT=POINT PTS=POINTS PRT=PORT PRTS=PORTS PR=PRAIRIE/PRR
            RADL=RAD/RADIAL/RADIEL RNCH=RANCH RPD=RAPID RPDS=RAPIDS RST=REST RDG=RDGE/RIDGE RDGS=RIDGES RIV=RIVER/RIVR/RVR
            RDS=ROADS SHL=SHOAL SHLS=SHOALS SHR=SHOAR/SHORE SHRS=SHOARS/SHORES SKWY=SKYWAY SPG=SPNG/SPRING/SPRNG
            SPGS=SPNGS/SPRINGS/SPRNGS SQ=SQR/SQRE/SQU SQS=SQRS/SQUARES STA=STATION/STATN/STN
            STRA=STRAV/STRAVEN/STRAVENUE/STRAVN/STRVN/STRVNUE STRM=STREAM/STREME ST=STRT STS=STREETS SMT=SUMIT/SUMITT/SUMMIT
            TER=TERR TRWY=THROUGHWAY TRCE=TRACE TRAK=TRACK/TRK TRFY=TRAFFICWAY TRLR=TRAILER TUNL=TUNEL/TUNNEL/TUNNL
            TPKE=TRNPK/TURNPK UPAS=UNDERPASS UN=UNION UNS=UNIONS VLY=VALLEY/VALLY/VLLY VLYS=VALLEYS VIA=VDCT/VIADCT/VIADUCT
            VW=VIEW VWS=VIEWS VLG=VILL/VILLAG/VILLAGE/VILLG/VILLIAGE VLGS=VILLAGES VL=VILLE VIS=VIST/VISTA/VST/VSTA WL=WELL
            WLS=WELLS""");

    /** C1 gives these the singular's abbreviation. That holds only for a suffix: Parks Road is not Park Road. */
    private static final Map<String, String> PLURAL_SUFFIXES = table("""
            FRST=FORESTS HOLW=HOLLOWS/HOLWS ISLE=ISLES LOOP=LOOPS PARK=PARKS PATH=PATHS PIKE=PIKES PKWY=PARKWAYS/PKWYS
            RNCH=RANCHES/RNCHS SPUR=SPURS TRAK=TRACKS/TRKS TRCE=TRACES TRL=TRAILS/TRLS TRLR=TRLRS TUNL=TUNLS/TUNNELS WALK=WALKS""");

    /** What people write besides, here and abroad. */
    private static final Map<String, String> CUSTOMARY = table("""
            S=SO/STH/SUD N=NTH/NORD W=OUEST &=AND/@ AVE=AVENIDA/AVDA BLVD=BLV/BD/BULEVAR CT=CRT PKWY=PKW/PWY TPKE=TPK/TNPK
            TRWY=THRUWAY HBR=HARBOUR HTS=HGTS PT=POINTE STE=SAINTE DR=DOCTOR JR=JUNIOR TWP=TOWNSHIP/TSP/TWNSHP
            COUNTY=CNTY BUS=BUSINESS ALT=ALTERNATE SVC=SERVICE FRONTAGE=FRNTG IND=INDUSTRIAL/INDL/INDUSTRL INTL=INTERNATIONAL
            MKT=MARKET CL=CLOSE CH=CHEMIN IMP=IMPASSE CARR=CARRETERA/CTRA CALZ=CALZADA COL=COLONIA URB=URBANIZACION
            VLE=VIALE PZA=PIAZZA CSO=CORSO UL=ULICA 13TH=THIRTEENTH 14TH=FOURTEENTH 15TH=FIFTEENTH 16TH=SIXTEENTH
            17TH=SEVENTEENTH 18TH=EIGHTEENTH 19TH=NINETEENTH 20TH=TWENTIETH 30TH=THIRTIETH 40TH=FORTIETH 50TH=FIFTIETH
            60TH=SIXTIETH 70TH=SEVENTIETH 80TH=EIGHTIETH 90TH=NINETIETH""");

    private static final Map<String, String> NUMBERS = table("""
            1=ONE 2=TWO 3=THREE 4=FOUR 5=FIVE 6=SIX 7=SEVEN 8=EIGHT 9=NINE 10=TEN 11=ELEVEN 12=TWELVE 13=THIRTEEN 14=FOURTEEN
            15=FIFTEEN 16=SIXTEEN 17=SEVENTEEN 18=EIGHTEEN 19=NINETEEN 20=TWENTY 30=THIRTY 40=FORTY 50=FIFTY 60=SIXTY
            70=SEVENTY 80=EIGHTY 90=NINETY""");

    private static final Set<String> FOREIGN_TYPES =
            set("RUE CH IMP QUAI CALLE CAMINO CARR CALZ CARRERA PASEO RUA VIA VLE PZA CSO UL STRASSE");
    private static final Pattern FOREIGN_ENDING =
            Pattern.compile(".{2,}(STRASSE|STR|WEG|PLATZ|ALLEE|GASSE|DAMM|STRAAT|LAAN|KAAI|GATAN|VAGEN|GADE|VEJ)");

    private static final Set<String> BUSINESSES = set("""
            AUTO AUTOS AUTOHAUS AUTOMOTIVE MOTORS SALES AUCTION AUCTIONS TOWING TRANSPORT TRUCKING LOGISTICS CARS TRUCKS SALVAGE
            STORAGE RECOVERY WRECKER DEALERSHIP GROUP INC LLC LTD CORP COMPANY GMBH""");

    private AddressWords() {}

    /** A word as it is shown. */
    static String abbreviate(String word) {
        return FAMILIAR.getOrDefault(word, DIRECTIONS.getOrDefault(word, word));
    }

    /** One spelling for all of a word's, by which it is compared. */
    static String standard(String word) {
        String familiar = abbreviate(word);
        return SUFFIXES.getOrDefault(familiar, CUSTOMARY.getOrDefault(familiar, familiar));
    }

    static String asSuffix(String standard) {
        return PLURAL_SUFFIXES.getOrDefault(standard, standard);
    }

    /** "2" for "TWO", and any other word as it is. */
    static String inDigits(String word) {
        return NUMBERS.getOrDefault(word, word);
    }

    static boolean isRoadType(String standard) {
        return ROAD_TYPES.contains(standard);
    }

    static boolean isSuffix(String standard) {
        return SUFFIXES.containsKey(standard);
    }

    static boolean isForeignType(String standard) {
        return FOREIGN_TYPES.contains(standard)
                || FOREIGN_ENDING.matcher(standard).matches();
    }

    static boolean isDirection(String standard) {
        return DIRECTIONS.containsKey(standard);
    }

    static boolean isBusiness(String word) {
        return BUSINESSES.contains(word);
    }

    static boolean hasDigit(String word) {
        return word.chars().anyMatch(Character::isDigit);
    }

    static Set<String> set(String words) {
        return Set.of(words.split("\\s+", -1));
    }

    /** Maps each spelling, and the abbreviation itself, to the abbreviation. An underscore stands for a space. */
    static Map<String, String> table(String entries) {
        var table = new HashMap<String, String>();
        for (String entry : entries.split("\\s+", -1)) {
            String[] spellings = entry.split("[=/]", -1);
            for (String spelling : spellings) table.put(spelling.replace('_', ' '), spellings[0]);
        }
        return Map.copyOf(table);
    }
}
