package etude.engine;

import etude.engine.source.Declarations;
import etude.engine.source.Member;
import etude.engine.source.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The members that go into a submission. It starts with the entry alone and takes from the notebook
 * only what the compiler misses, so that an old experiment can never change a verdict.
 */
final class Selection {
    private final Submission submission;
    private final List<Member> notebook;
    private final List<Member> chosen = new ArrayList<>();
    private final List<Member> newImports = new ArrayList<>();
    private boolean usesNotebookImports;

    Selection(Submission submission, Optional<Signature> wanted) {
        this.submission = submission;
        Source source = submission.source();
        notebook = Declarations.current(submission.notebook());
        newImports.addAll(importsOf(source.members()));
        if (wanted.isPresent()) {
            source.members().stream()
                    .filter(member -> member.declaresMethod(wanted.get().name()))
                    .forEach(this::add);
        } else if (source.isProgram()) {
            source.members().stream().filter(Selection::belongsToProgram).forEach(chosen::add);
        }
    }

    /** All but the call of main with which one starts a program in JShell. */
    private static boolean belongsToProgram(Member member) {
        return switch (member.kind()) {
            case PACKAGE, IMPORT -> false;
            case STATEMENT -> !member.compact().matches("(?s)(\\w+\\.)?main\\(.*");
            default -> true;
        };
    }

    /** An import from the source's own package names a class that is already in the wrapper. */
    private static List<Member> importsOf(List<Member> members) {
        return members.stream()
                .filter(member -> member.kind() == Member.Kind.IMPORT)
                .filter(imported -> !OwnPackage.holds(imported))
                .toList();
    }

    /** Variables come in the order in which they were declared, as one may be set from another. */
    List<Member> members() {
        return chosen.stream()
                .sorted(Comparator.comparingInt(
                                (Member member) -> submission.notebook().indexOf(member.source()))
                        .thenComparingInt(Member::start))
                .toList();
    }

    List<Member> takeNewImports() {
        List<Member> taken = List.copyOf(newImports);
        newImports.clear();
        return taken;
    }

    /** Adds what the notebook has for names such as "method f(int)", and tells whether that was anything. */
    boolean supply(List<String> unresolved) {
        int before = chosen.size();
        for (String description : unresolved) {
            String name = description.replaceAll("^\\w+ (<.*?>)?|[(<].*", "");
            boolean isMethod = description.startsWith("method");
            for (Member member : notebook) {
                if (member.names().contains(name)
                        && isMethod == (member.kind() == Member.Kind.METHOD)
                        && isOwn(member)) {
                    add(member);
                }
            }
        }
        if (!unresolved.isEmpty() && !usesNotebookImports) {
            usesNotebookImports = true;
            importsOf(notebook).stream()
                    .filter(member -> member.source() != submission.source())
                    .forEach(newImports::add);
            // A file with no class of its own imports all of java.base, since Java 25.
            if (Runtime.version().feature() >= 25
                    && submission.source().members().stream().anyMatch(member -> member.kind() == Member.Kind.METHOD)) {
                newImports.addAll(new Source(Source.FILE, "import module java.base;").members());
            }
        }
        return chosen.size() > before || !newImports.isEmpty();
    }

    /** A lesson variable that was given another value in some cell is still the lesson's. */
    private boolean isOwn(Member member) {
        return member.kind() != Member.Kind.VARIABLE
                || Collections.disjoint(member.names(), submission.lessonVariables())
                || !member.mentions("=")
                || member.source() == submission.source();
    }

    private void add(Member member) {
        boolean taken = chosen.stream()
                .anyMatch(other -> other.key().equals(member.key())
                        || (other.kind() == Member.Kind.VARIABLE
                                && member.kind() == Member.Kind.VARIABLE
                                && !Collections.disjoint(other.names(), member.names())));
        if (taken) {
            return;
        }
        chosen.add(member);
        // The compiler would not miss a class of the learner's that has the name of a JDK one.
        for (Member type : notebook) {
            boolean inReach = type.source() == member.source() || !type.source().isProgram();
            if (type.kind() == Member.Kind.TYPE
                    && inReach
                    && member.mentions(type.names().get(0))) {
                add(type);
            }
        }
    }
}
