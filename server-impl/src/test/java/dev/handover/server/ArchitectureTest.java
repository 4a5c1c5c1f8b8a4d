package dev.handover.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RestController;

class ArchitectureTest {
    private static final String ROOT = "dev.handover.server.";
    /** A package may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "platform",
            "access",
            "vehicle",
            "event",
            "relay",
            "site",
            "yard",
            "credential",
            "permit",
            "ledger",
            "journey",
            "wallet",
            "gate",
            "kafka",
            "operations",
            "pages",
            "docs",
            "demo");

    private static final JavaClasses SERVER = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.handover.server");

    @Test
    void everyPackageHasItsPlaceInTheOrder() {
        assertThat(SERVER.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(ROOT))
                        .map(name -> name.substring(ROOT.length()).replaceFirst("\\..*", "")))
                .hasSameElementsAs(LAYERS);
    }

    @Test
    void aPackageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            String[] later = LAYERS.stream()
                    .skip(i + 1L)
                    .map(layer -> ROOT + layer + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(ROOT + LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(SERVER);
        }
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
                .haveNameMatching(".*\\.(Permit|Roster|Offer|Terms|Clearance|Site|Address|Session|Chain)")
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
}
