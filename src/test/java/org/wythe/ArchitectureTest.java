package org.wythe;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.wythe");
    private static final List<String> PACKAGES = List.of(
            "units",
            "calc",
            "grid",
            "schedule",
            "results",
            "reading",
            "method.shared",
            "method.standard",
            "method.kind",
            "workbook.read",
            "workbook.tabs",
            "workbook.xlsx",
            "pdf",
            "report",
            "archive",
            "engine",
            "host",
            "libreoffice",
            "server",
            "cli");

    @ParameterizedTest
    @CsvSource({
        "units, ''",
        "calc, units",
        "grid, ''",
        "schedule, units calc grid",
        "results, units calc grid schedule",
        "reading, units calc grid schedule results",
        "method.shared, units calc grid schedule",
        "method.standard, units calc grid schedule method.shared",
        "method.kind, units calc grid schedule method.shared method.standard",
        "workbook.read, units grid",
        "workbook.tabs, units calc grid schedule results workbook.read",
        "workbook.xlsx, units calc grid schedule results workbook.read workbook.tabs",
        "pdf, ''",
        "report, units calc grid schedule results pdf",
        "archive, units calc grid schedule results pdf",
        "engine, units calc grid schedule results reading method.kind workbook.read workbook.tabs workbook.xlsx pdf"
                + " report archive",
        "host, units calc grid schedule results reading workbook.read workbook.tabs report engine",
        "libreoffice, units calc grid schedule results workbook.read workbook.tabs report engine host",
        "server, units calc grid schedule results workbook.read workbook.tabs workbook.xlsx"
                + " libreoffice report archive engine host",
        "cli, units calc grid schedule results workbook.read workbook.tabs workbook.xlsx report archive"
                + " engine host server"
    })
    void dataFlowsOneWay(String user, String allowed) {
        String[] barred = PACKAGES.stream()
                .filter(other ->
                        !other.equals(user) && !List.of(allowed.split(" ")).contains(other))
                .map(other -> "org.wythe." + other + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage("org.wythe." + user + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(barred)
                .check(SOURCE);
    }

    @ParameterizedTest
    @CsvSource({
        "org.apache.poi.., workbook.read workbook.xlsx",
        "org.apache.commons.., workbook archive engine",
        "org.apache.pdfbox.., pdf report archive",
        "org.bouncycastle.., archive server",
        "org.eclipse.jetty.., server",
        "com.sun.star.., libreoffice",
        "freemarker.., report",
        "picocli.., cli",
        "com.google.ortools.., method.shared.yieldline"
    })
    void eachLibraryStaysInItsPackages(String library, String homes) {
        String[] packages = Arrays.stream(homes.split(" "))
                .map(home -> "org.wythe." + home + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideOutsideOfPackages(packages)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(SOURCE);
    }

    @Test
    void methodsHaveNoCycles() {
        slices().matching("org.wythe.method.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void noKindKnowsAnother() {
        slices().matching("org.wythe.method.kind.(*)..")
                .should()
                .notDependOnEachOther()
                .check(SOURCE);
    }
}
