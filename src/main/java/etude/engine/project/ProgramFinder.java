package etude.engine.project;

import etude.engine.compile.Submission;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.text.BadInput;
import etude.text.TextKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the programs among some files: each file that has a main, with the files that javac would compile for it. */
public final class ProgramFinder {
    private final List<ProjectFile> files;

    private ProgramFinder(List<SourceFile> handedIn) {
        files = IntStream.range(0, handedIn.size())
                .mapToObj(index -> new ProjectFile(Source.inFolder(
                        index, handedIn.get(index).path(), handedIn.get(index).text())))
                .toList();
    }

    /**
     * Both in the order of their files. Copies of a program count once.
     *
     * @param trials those whose main seems only to try something out: a class that another program uses, unless it is
     *     called Main, and a test of another program
     */
    public record FoundPrograms(List<Submission> programs, List<Submission> trials) {}

    public static FoundPrograms among(List<SourceFile> files) {
        ProgramFinder finder = new ProgramFinder(files);
        Set<Set<String>> texts = new HashSet<>();
        List<List<ProjectFile>> all = finder.files.stream()
                .filter(file -> file.source().isProgram())
                .map(finder::filesUsedBy)
                .toList();
        List<List<ProjectFile>> programs =
                all.stream().filter(program -> !testsAnother(program)).toList();
        Predicate<List<ProjectFile>> isTrial = program -> testsAnother(program) || isPartOfAnother(program, programs);
        Map<Boolean, List<Submission>> byTrial = Stream.concat(
                        all.stream().filter(isTrial.negate()), all.stream().filter(isTrial))
                .filter(program -> texts.add(
                        program.stream().map(file -> file.source().typed()).collect(Collectors.toSet())))
                .collect(Collectors.partitioningBy(
                        isTrial, Collectors.mapping(finder::submissionOf, Collectors.toList())));
        return new FoundPrograms(byTrial.getOrDefault(false, List.of()), byTrial.getOrDefault(true, List.of()));
    }

    /** The program that starts in the first of these files. */
    public static Submission startingInFirst(List<SourceFile> files) {
        ProgramFinder finder = new ProgramFinder(files);
        return finder.submissionOf(finder.filesUsedBy(finder.files.get(0)));
    }

    /** The name alone cannot tell, as a beginner may call the program itself Test. */
    private static boolean testsAnother(List<ProjectFile> program) {
        ProjectFile main = program.get(0);
        return main.source().typeNames().stream().anyMatch(name -> name.matches("Test.*|.*Test(s|er)?"))
                && !isCalledMain(main)
                && !main.readsInput()
                && program.stream().anyMatch(file -> file.source().isProgram() && file.readsInput());
    }

    private static boolean isPartOfAnother(List<ProjectFile> program, List<List<ProjectFile>> programs) {
        ProjectFile main = program.get(0);
        return !isCalledMain(main)
                && programs.stream()
                        .filter(other -> !other.equals(program) && other.contains(main))
                        .anyMatch(other -> !program.contains(other.get(0)) || isCalledMain(other.get(0)));
    }

    private static boolean isCalledMain(ProjectFile file) {
        return file.source().typeNames().contains("Main");
    }

    /** Files under another root may be another project's, so they are taken only for names that are unknown without them. */
    private List<ProjectFile> filesUsedBy(ProjectFile main) {
        Map<String, ProjectFile> near = classesFor(main, file -> file.root().equals(main.root()));
        Map<String, ProjectFile> all = classesFor(main, file -> true);
        if (!mentionsAny(main, all)) {
            return List.of(main);
        }
        SourcePath.Use use = SourcePath.usedBy(main, near);
        if (use.unknownNames() == 0 || all.equals(near)) {
            return use.files();
        }
        SourcePath.Use wider = SourcePath.usedBy(main, all);
        return (wider.unknownNames() < use.unknownNames() ? wider : use).files();
    }

    /** Of several files with a class of one name, the nearest is offered, and then the one that is named after it. */
    private Map<String, ProjectFile> classesFor(ProjectFile main, Predicate<ProjectFile> isInReach) {
        Map<String, ProjectFile> classes = new HashMap<>();
        for (ProjectFile file : files) {
            // A program with a class of the same name as one of main's is another attempt, and cannot be compiled with
            // it.
            if (!file.equals(main) && isInReach.test(file) && !isRival(file, main)) {
                for (String name : file.classNames()) {
                    Comparator<ProjectFile> fitness = Comparator.comparing(
                                    (ProjectFile it) -> it.root().equals(main.root()))
                            .thenComparing(main::foldersSharedWith)
                            .thenComparing(it -> simpleName(name).equals(it.stem()))
                            .thenComparing(it -> !it.source().isProgram());
                    classes.merge(name, file, (first, second) -> fitness.compare(first, second) >= 0 ? first : second);
                }
            }
        }
        classes.keySet().removeAll(main.classNames());
        return classes;
    }

    private static boolean isRival(ProjectFile file, ProjectFile main) {
        return file.source().isProgram() && !Collections.disjoint(file.classNames(), main.classNames());
    }

    private static boolean mentionsAny(ProjectFile main, Map<String, ProjectFile> classes) {
        Set<String> words = main.words();
        return classes.keySet().stream().map(ProgramFinder::simpleName).anyMatch(words::contains);
    }

    private static String simpleName(String className) {
        return className.substring(className.lastIndexOf('.') + 1);
    }

    private Submission submissionOf(List<ProjectFile> program) {
        List<Source> sources =
                new ArrayList<>(program.stream().map(ProjectFile::source).toList());
        if (sources.stream().mapToLong(source -> source.typed().length()).sum() > TextKind.SOURCE.limit()) {
            throw new BadInput(TextKind.SOURCE.tooLarge());
        }
        sources.addAll(standInsForIdleImports(sources));
        return Submission.among(sources.get(0), List.copyOf(sources));
    }

    /** {@code import tools.*;} compiles only if that package has a class, though the program may use none of them. */
    private List<Source> standInsForIdleImports(List<Source> used) {
        Set<String> imported = used.stream()
                .flatMap(source -> source.members().stream())
                .filter(member -> member.kind() == Member.Kind.IMPORT)
                .map(Member::path)
                .collect(Collectors.toCollection(HashSet::new));
        used.forEach(source -> imported.remove(source.packagePrefix() + "*"));
        return files.stream()
                .map(ProjectFile::source)
                .filter(source -> imported.remove(source.packagePrefix() + "*"))
                .map(source -> source.withText(
                        "package " + source.packagePrefix().replaceFirst("\\.$", ";") + " interface $Unused {}"))
                .toList();
    }
}
