package etude.engine.compile;

import etude.engine.diagnostic.CompilerError;
import etude.engine.source.Declarations;
import etude.engine.source.JdkNames;
import etude.engine.source.Member;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What a submission takes from outside its own text: imports, and declarations from other cells. It
 * takes only what the compiler misses, so that an old experiment can never change a verdict.
 */
final class BorrowedNames {
    private final Submission submission;
    private final List<Member> notebook;
    private final List<Member> alwaysCompiled;
    private final List<Member> members = new ArrayList<>();
    private final Set<String> imports = new TreeSet<>();

    BorrowedNames(Submission submission, List<Member> alwaysCompiled) {
        this.submission = submission;
        this.alwaysCompiled = alwaysCompiled;
        notebook = Declarations.current(submission.notebook());
    }

    /** Variables come in the order in which they were declared, as one may be set from another. */
    List<Member> members() {
        return members.stream()
                .sorted(Comparator.comparingInt(
                                (Member member) -> submission.notebook().indexOf(member.source()))
                        .thenComparingInt(Member::start))
                .toList();
    }

    /** Whole import lines. */
    Set<String> imports() {
        return imports;
    }

    /** Takes what there is for a missing name, and tells whether that was anything new. */
    boolean supply(CompilerError.MissingName missing) {
        int before = members.size() + imports.size();
        List<Member> declared = notebook.stream()
                .filter(member -> member.names().contains(missing.name())
                        && missing.isMethod() == (member.kind() == Member.Kind.METHOD)
                        && isLearnersOwn(member))
                .toList();
        Optional<String> imported = importFor(missing.name());
        // An old program's own Scanner is not what a new one means by the name.
        if (imported.isPresent()
                && declared.stream()
                        .allMatch(member -> member.source().isProgram() && member.source() != submission.source())) {
            imports.add(imported.get());
        } else {
            declared.forEach(this::add);
        }
        return members.size() + imports.size() > before;
    }

    /** The latest import by name comes first, then the usual packages, then an import with a star. */
    private Optional<String> importFor(String name) {
        List<Member> written = notebook.stream()
                .filter(member -> member.kind() == Member.Kind.IMPORT
                        && JdkNames.isImportedBy(member, name)
                        && !member.isFromOwnPackage())
                .toList();
        boolean importsJavaBase = Runtime.version().feature() >= 25
                && submission.source().members().stream().anyMatch(member -> member.kind() == Member.Kind.METHOD);
        Function<Member, String> singleImportFrom = member -> "import " + (member.mentions("static") ? "static " : "")
                + member.path().replace("*", name) + ";";
        Function<Class<?>, String> importOf = type -> "import " + type.getName() + ";";
        return written.stream()
                .filter(member -> !member.mentions("*"))
                .reduce((first, last) -> last)
                .map(singleImportFrom)
                .or(() -> JdkNames.classIn(JdkNames.USUAL_PACKAGES, name).map(importOf))
                .or(() -> written.stream().findFirst().map(singleImportFrom))
                .or(() -> JdkNames.classIn(importsJavaBase ? JdkNames.basePackages() : List.of(), name)
                        .map(importOf));
    }

    /** A lesson variable that was given another value in some cell is still the lesson's. */
    private boolean isLearnersOwn(Member member) {
        return member.kind() != Member.Kind.VARIABLE
                || Collections.disjoint(member.names(), submission.lessonVariables())
                || !member.mentions("=")
                || member.source() == submission.source();
    }

    /** Borrows a member, unless its name is taken, together with the classes that it mentions. */
    void add(Member member) {
        boolean isNameTaken = Stream.concat(alwaysCompiled.stream(), members.stream())
                .anyMatch(other -> other.key().equals(member.key())
                        || (other.kind() == Member.Kind.VARIABLE
                                && member.kind() == Member.Kind.VARIABLE
                                && !Collections.disjoint(other.names(), member.names())));
        if (isNameTaken) {
            return;
        }
        members.add(member);
        // The compiler would not miss a class of the learner's that has the name of a JDK one.
        for (Member type : notebook) {
            boolean isVisible =
                    type.source() == member.source() || !type.source().isProgram();
            if (type.kind() == Member.Kind.TYPE
                    && isVisible
                    && member.mentions(type.names().get(0))) {
                add(type);
            }
        }
    }
}
