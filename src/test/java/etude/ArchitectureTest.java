package etude;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("etude");
    private static final List<String> PACKAGES = List.of(
            "text", "figure", "problem", "worker", "engine", "judge", "lesson", "notebook", "view", "console", "cli");

    @ParameterizedTest
    @CsvSource({
        "text, ''",
        "figure, text",
        "problem, text figure",
        "worker, ''",
        "engine, worker text",
        "judge, problem engine figure text",
        "lesson, problem text",
        "notebook, text",
        "view, text figure problem engine judge lesson",
        "console, text figure problem engine judge lesson notebook view"
    })
    void packageUsesOnlyThoseBelowIt(String name, String allowed) {
        List<String> reachable = List.of((name + " " + allowed).split(" "));
        String[] forbidden = PACKAGES.stream()
                .filter(other -> !reachable.contains(other))
                .map(other -> "etude." + other + "..")
                .toArray(String[]::new);
        // What a worker reports is plain values, which the engine's users may read.
        String wire = reachable.contains("engine") ? "etude.worker.wire" : "none";
        noClasses()
                .that()
                .resideInAPackage("etude." + name + "..")
                .should()
                .dependOnClassesThat(resideInAnyPackage(forbidden).and(resideOutsideOfPackage(wire)))
                .check(CLASSES);
    }

    @Test
    void everyClassIsInAKnownPackage() {
        classes()
                .should()
                .resideInAnyPackage(
                        PACKAGES.stream().map(name -> "etude." + name + "..").toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void workerUsesTheJdkAlone() {
        classes()
                .that()
                .resideInAPackage("etude.worker..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("etude.worker..", "java..", "jdk..", "org.jspecify..")
                .check(CLASSES);
    }

    @Test
    void onlyTheRegistryNamesAProblem() {
        noClasses()
                .that()
                .resideOutsideOfPackages("etude.problem.*")
                .and()
                .doNotHaveSimpleName("Problems")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("etude.problem.*")
                .check(CLASSES);
    }

    @Test
    void problemsPrintNothing() {
        noClasses()
                .that()
                .resideInAPackage("etude.problem..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(CLASSES);
    }
}
