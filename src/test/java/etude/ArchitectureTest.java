package etude;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import etude.engine.BackgroundThread;
import etude.engine.Cancellation;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import etude.problem.folder.FolderProblem;
import etude.text.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("etude");
    private static final List<String> PACKAGES = List.of(
            "text",
            "figure",
            "problem",
            "worker",
            "engine",
            "judge",
            "explain",
            "debug",
            "locate",
            "handin",
            "grade",
            "generated",
            "lesson",
            "storage",
            "view",
            "console",
            "cli");

    @ParameterizedTest
    @CsvSource({
        "text, ''",
        "figure, text",
        "problem, text figure",
        "worker, ''",
        "engine, worker text",
        "judge, problem engine text",
        "explain, judge problem engine figure text",
        "generated, lesson explain judge problem engine text",
        "lesson, problem text",
        "storage, text",
        "debug, judge problem engine text",
        "handin, engine worker text",
        "grade, handin locate explain judge problem engine text",
        "locate, debug explain judge problem engine text",
        "view, text figure problem engine judge explain debug locate grade lesson",
        "console, handin text figure problem engine judge explain debug locate generated lesson storage view"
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

    /** The exceptions: the registry names each problem, and all of the engine can be cancelled. */
    @Test
    void noPackageOrSubpackageIsInACycle() {
        slices().matching("etude.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(belongToAnyOf(Problems.class), alwaysTrue())
                .ignoreDependency(alwaysTrue(), belongToAnyOf(Cancellation.class, BackgroundThread.class))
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
                .resideInAnyPackage("etude.problem.hockey", "etude.problem.hypercheckers")
                .check(CLASSES);
    }

    @Test
    void noTwoClassesOfTheConsoleDependOnEachOther() {
        slices().assignedFrom(new SliceAssignment() {
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().startsWith("etude.console")
                                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the console's classes";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void onlyMessageLooksAtItsKey() {
        noClasses()
                .that()
                .resideOutsideOfPackage("etude.text")
                .should()
                .callMethod(Message.class, "key")
                .check(CLASSES);
    }

    /** A nested Kind is always read with the name of its class before it. */
    @Test
    void noNameHasTwoMeanings() {
        assertThat(CLASSES.stream()
                        .filter(type -> !type.getModifiers().contains(JavaModifier.PRIVATE))
                        .map(JavaClass::getSimpleName)
                        .filter(name -> !Set.of("", "package-info", "Kind").contains(name)))
                .doesNotHaveDuplicates();
    }

    @Test
    void noFolderHoldsMoreThanTwentyFiles() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile)
                            .collect(Collectors.groupingBy(Path::getParent, Collectors.counting())))
                    .allSatisfy((folder, count) ->
                            assertThat(count).as("%s", folder).isLessThanOrEqualTo(20));
        }
    }

    @Test
    void judgingNeedsNoLesson() {
        noClasses()
                .that()
                .resideInAPackage("etude.judge..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(TaughtProblem.class, Problems.class, FolderProblem.class)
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
