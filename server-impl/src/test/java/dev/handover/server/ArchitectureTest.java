package dev.handover.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.RestController;

class ArchitectureTest {
    private static final String ROOT = "dev.handover.server.";
    /** A package may use only those before it. One that is not listed counts as a part of the package around it. */
    private static final List<String> LAYERS = List.of(
            "platform",
            "access",
            "vehicle",
            "audit",
            "event",
            "relay.subscription",
            "relay.delivery",
            "relay.dispatch.http",
            "relay.dispatch",
            "ledger",
            "site.address",
            "site",
            "yard",
            "credential",
            "messaging",
            "driver",
            "permit",
            "release",
            "journey",
            "wallet",
            "licence",
            "gate",
            "expected",
            "barcode",
            "load",
            "user",
            "pairing",
            "signin",
            "receiver",
            "report",
            "erasure",
            "imports.sheet",
            "imports",
            "kafka",
            "operations",
            "pages",
            "docs",
            "stage",
            "demo");

    private static final int MOST_FILES = 26;
    private static final int MOST_COLLABORATORS = 8;

    private static final JavaClasses SERVER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            // What an earlier build generated for Spring.
            .withImportOption(
                    location -> !location.asURI().getSchemeSpecificPart().matches(".*__[^/]*"))
            .importPackages("dev.handover.server");

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertThat(sources()
                        .filter(type -> type.getPackageName().startsWith(ROOT))
                        .map(ArchitectureTest::layerOf)
                        .distinct())
                .hasSameElementsAs(LAYERS);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        assertThat(SERVER.stream()
                        .filter(type -> type.getPackageName().startsWith(ROOT))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> LAYERS.indexOf(layerOf(use.getTargetClass()))
                                > LAYERS.indexOf(layerOf(use.getOriginClass())))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    @Test
    void noPackageOutgrowsOneJob() {
        assertThat(sources().collect(groupingBy(JavaClass::getPackageName, counting())))
                .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(MOST_FILES));
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(SERVER.stream()
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !name.isEmpty() && !name.equals("package-info")))
                .doesNotHaveDuplicates();
    }

    @Test
    void aLongConstructorIsASecondJob() {
        assertThat(sources()
                        .filter(type -> type.isMetaAnnotatedWith(Component.class))
                        .flatMap(type -> type.getConstructors().stream())
                        .filter(constructor -> constructor.getParameters().size() > MOST_COLLABORATORS)
                        .map(constructor -> constructor.getOwner().getSimpleName()))
                .isEmpty();
    }

    @Test
    void aFeaturesSqlIsInItsStores() {
        // RelayDatabase lends the stores a connection, and Signals sends NOTIFY. Neither touches a table.
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + "platform..", ROOT + "operations")
                .and()
                .haveNameNotMatching(".*(Store|Locks|RelayDatabase|Signals)(\\$.*)?")
                .should()
                .callMethod(JdbcClient.class, "sql", String.class)
                .check(SERVER);
    }

    @Test
    void timeComesFromTheInjectedClock() {
        // The demo data is made through the API, as by any caller.
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + "demo")
                .should()
                .callMethod(Instant.class, "now")
                .orShould()
                .callMethod(OffsetDateTime.class, "now")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .check(SERVER);
    }

    @Test
    void theRulesArePlainJava() {
        noClasses()
                .that()
                .haveNameMatching(
                        ".*\\.(Permit|Roster|Offer|Terms|Word|Words|Report|ReportOrder|Standing|Site|Place|FacilityArea|Marks|\\w+Rules|ReleaseRecord|Custodian|Doubts|Address\\w*|StreetLine|Session|Chain)|.*\\.imports\\.sheet\\..*")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.springframework..")
                .check(SERVER);
    }

    @Test
    void controllersAreNoPartOfAPackagesFront() {
        noClasses()
                .that()
                .areAnnotatedWith(RestController.class)
                .should()
                .bePublic()
                .check(SERVER);
    }

    private static Stream<JavaClass> sources() {
        return SERVER.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"));
    }

    /** The longest layer that holds the class, or else its package. */
    private static String layerOf(JavaClass type) {
        return LAYERS.stream()
                .filter(layer -> (type.getPackageName() + ".").startsWith(ROOT + layer + "."))
                .max(Comparator.comparing(String::length))
                .orElse(type.getPackageName());
    }
}
