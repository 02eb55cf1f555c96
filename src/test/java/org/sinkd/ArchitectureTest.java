package org.sinkd;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<Set<String>> ROWS = List.of(
            Set.of("cli"),
            Set.of("demo"),
            Set.of("gateway"),
            Set.of("mqtt", "web"),
            Set.of("calibration"),
            Set.of("evaluation"),
            Set.of("simulation"),
            Set.of("radio", "recording", "tracking", "zones"),
            Set.of("measurement"),
            Set.of("site"),
            Set.of("io"),
            Set.of("core"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.sinkd");

    @Test
    void aPackageImportsOnlyFromTheRowsBelowIt() {
        List<String> violations = PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.sinkd."))
                .filter(use -> !top(use.getOriginClass()).equals(top(use.getTargetClass())))
                .filter(use -> row(use.getOriginClass()) >= row(use.getTargetClass()))
                .map(Dependency::getDescription)
                .toList();
        assertEquals(List.of(), violations);
    }

    @Test
    void theEngineReadsNoClockAndDoesNoIo() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage("org.sinkd.tracking..", "org.sinkd.zones..", "org.sinkd.measurement..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.net..", "java.time..", "org.slf4j..")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Math.class, "random")
                .check(PRODUCT);
    }

    private static String top(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[2];
    }

    private static int row(JavaClass type) {
        return IntStream.range(0, ROWS.size())
                .filter(row -> ROWS.get(row).contains(top(type)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getName() + " is in no row"));
    }
}
