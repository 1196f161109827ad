package etude.engine.compile;

import etude.engine.diagnostic.CompilerError;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.text.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A submission that javac refuses as it stands, made into one file: loose members get a class around
 * them, and borrowed ones go into the class that has main. /export writes this same text.
 */
final class CompletedSource {

    private static final String INDENT = "    ";

    private final Submission submission;
    private final Source source;
    private final boolean isProgram;
    private final BorrowedNames borrowings;
    private final Map<Source, NavigableMap<Integer, MappedText.Edit>> edits = new HashMap<>();

    /** The program's own class that takes in what is borrowed; empty if a class of ours goes around it all. */
    private final Optional<Member> host;

    /** {@code method} is the exercise method to call, or empty for a whole program. */
    CompletedSource(Submission submission, Optional<String> method) {
        this.submission = submission;
        source = submission.source();
        isProgram = method.isEmpty();
        borrowings = new BorrowedNames(submission, isProgram ? source.members() : List.of());
        method.ifPresent(name -> source.members().stream()
                .filter(member -> member.declaresMethod(name))
                .forEach(borrowings::add));
        host = !isProgram || hasLooseMembers(source)
                ? Optional.empty()
                : source.members().stream()
                        .filter(member -> member.declaresMethod("main"))
                        .min(Comparator.comparing((Member type) -> !type.hasModifier("public")));
    }

    static boolean hasLooseMembers(Source source) {
        return source.members().stream().anyMatch(member -> isCode(member) && member.kind() != Member.Kind.TYPE);
    }

    /** All but the header, and the call of main with which one starts a program in JShell. */
    private static boolean isCode(Member member) {
        return switch (member.kind()) {
            case PACKAGE, IMPORT -> false;
            case STATEMENT -> !member.compact().matches("(?s)(\\w+\\.)?main\\(.*");
            default -> true;
        };
    }

    /** Supplies what the errors in {@code compiled} miss, and tells whether another try could go better. */
    boolean supply(List<CompilerError> errors, MappedText compiled) {
        boolean changed = false;
        String text = compiled.text();
        for (CompilerError error : errors) {
            Optional<CompilerError.MissingName> missing = error.missingName()
                    .filter(name -> !error.isAboutMember(text))
                    .or(() -> error.missingOverload().filter(name -> host.isEmpty()));
            if (missing.isPresent()) {
                changed |= borrowings.supply(missing.get());
                changed |= qualify(missing.get().name(), compiled.originOf(error.position()));
            }
        }
        return changed;
    }

    /** The program's other classes reach a borrowed member through the class that took it in. */
    private boolean qualify(String name, MappedText.Origin use) {
        return host.filter(type -> use.source() == source && (use.offset() < type.start() || use.offset() > type.end()))
                .filter(type -> source.text().startsWith(name, use.offset())
                        && borrowings.members().stream()
                                .anyMatch(member -> member.names().contains(name)))
                .map(type -> editsOf(source)
                                .put(
                                        use.offset(),
                                        new MappedText.Edit(
                                                use.offset(), type.names().get(0) + "."))
                        == null)
                .orElse(false);
    }

    MappedText text() {
        MappedText text = new MappedText(source);
        List<Member> header = source.members().stream()
                .takeWhile(member -> member.kind() == Member.Kind.PACKAGE || member.kind() == Member.Kind.IMPORT)
                .toList();
        int body = header.isEmpty() ? 0 : header.get(header.size() - 1).endWithComment();
        copy(text, source, 0, body, "").endLine();
        for (Member member :
                source.members().subList(header.size(), source.members().size())) {
            if (member.kind() == Member.Kind.IMPORT) {
                text.copy(source, member.start(), member.end(), new TreeMap<>(), "")
                        .endLine();
            }
            if (!isCode(member)) {
                editsOf(source).put(member.start(), new MappedText.Edit(member.end(), ""));
            }
        }
        borrowings.imports().forEach(line -> text.add(line + "\n"));
        text.add(text.text().isEmpty() ? "" : "\n");
        while (source.text().startsWith("\n", body)) {
            body++;
        }
        if (host.isPresent()) {
            addInto(host.get(), text, body);
        } else {
            wrap(text, body);
        }
        return text;
    }

    private void addInto(Member type, MappedText text, int body) {
        int close = type.end() - 1;
        // Borrowed variables come first, since the program's own may be set from them.
        int open = type.tokens().get(type.head()).is("enum")
                ? close
                : type.tokens().stream()
                        .skip(type.head())
                        .filter(token -> token.is("{"))
                        .findFirst()
                        .map(Token::end)
                        .orElse(close);
        copy(text, source, body, open, "");
        addBorrowed(text, true);
        copy(text, source, open, close, "");
        addBorrowed(text, false);
        copy(text, source, close, source.text().length(), "").endLine();
    }

    private void wrap(MappedText text, int body) {
        boolean hasOwnMain =
                source.members().stream().anyMatch(member -> member.names().contains("Main"));
        text.add("public class " + (!isProgram ? WrapperNames.EXERCISE_CLASS : hasOwnMain ? "MainFile" : "Main")
                + " {\n");
        addBorrowed(text, true);
        if (isProgram) {
            source.members().stream()
                    .filter(CompletedSource::isCode)
                    .forEach(member -> makeMember(member, !needsObject()));
            copy(text, source, body, source.text().length(), INDENT);
        }
        addBorrowed(text, false);
        text.endLine().add("}\n");
    }

    /** Loose members are static, as in JShell, unless they are the body of a Java 25 file that uses its object. */
    private boolean needsObject() {
        return source.members().stream()
                        .anyMatch(it -> it.kind() == Member.Kind.METHOD
                                && it.names().contains("main")
                                && !it.hasModifier("static"))
                && source.members().stream()
                        .anyMatch(it -> it.kind() == Member.Kind.METHOD
                                ? it.mentions("this")
                                : it.tokens().get(0).is("{"));
    }

    private void addBorrowed(MappedText text, boolean variables) {
        for (Member member : borrowings.members()) {
            if (variables == (member.kind() == Member.Kind.VARIABLE)) {
                makeMember(member, true);
                member.tokens().stream()
                        .limit(member.head())
                        .filter(token -> token.is("private"))
                        .forEach(token ->
                                editsOf(member.source()).put(token.start(), new MappedText.Edit(token.end(), "")));
                copy(
                                text.endLine().add(variables ? "" : "\n"),
                                member.source(),
                                member.startWithComments(),
                                member.endWithComment(),
                                INDENT)
                        .endLine();
            }
        }
    }

    private void makeMember(Member member, boolean isStatic) {
        Token head = member.tokens().get(member.head());
        String prefix = isStatic && member.isDeclaration() && !member.hasModifier("static") ? "static " : "";
        NavigableMap<Integer, MappedText.Edit> changes = editsOf(member.source());
        if (member.kind() == Member.Kind.VARIABLE && head.is("var")) {
            // A field cannot be declared with var.
            changes.put(
                    head.start(),
                    new MappedText.Edit(
                            head.end(),
                            prefix
                                    + submission
                                            .inferredType()
                                            .apply(member.names().get(0))
                                            .orElse("var")));
        } else {
            changes.put(head.start(), new MappedText.Edit(head.start(), prefix));
        }
        Token last = member.tokens().get(member.tokens().size() - 1);
        if (member.kind() == Member.Kind.VARIABLE && !last.is(";")) {
            changes.put(last.start(), new MappedText.Edit(last.end(), last.text() + ";"));
        }
    }

    private MappedText copy(MappedText text, Source from, int start, int end, String indent) {
        return text.copy(from, start, end, editsOf(from), indent);
    }

    private NavigableMap<Integer, MappedText.Edit> editsOf(Source of) {
        return edits.computeIfAbsent(of, any -> new TreeMap<>());
    }

    /** The cells that have a part in the text. */
    Stream<Source> sources() {
        return Stream.concat(Stream.of(source), borrowings.members().stream().map(Member::source))
                .distinct();
    }

    /** What a contest judge would refuse in the program as it was handed in. */
    List<Message> refusals() {
        List<Message> reasons = new ArrayList<>();
        if (!source.text().equals(source.typed())) {
            reasons.add(Message.of("engine.lenient-paste"));
        }
        if (host.isEmpty() || source.members().stream().anyMatch(member -> member.kind() == Member.Kind.STATEMENT)) {
            reasons.add(Message.of("engine.lenient-loose"));
        }
        if (!borrowings.imports().isEmpty()) {
            reasons.add(Message.of(
                    "engine.lenient-imports",
                    borrowings.imports().stream()
                            .map(line -> line.replaceAll("import (static )?|;", ""))
                            .collect(Collectors.joining(", "))));
        }
        if (!borrowings.members().isEmpty()) {
            reasons.add(Message.of(
                    "engine.lenient-cells",
                    borrowings.members().stream()
                            .flatMap(member -> member.names().stream())
                            .distinct()
                            .collect(Collectors.joining(", "))));
        }
        if (reasons.isEmpty()) {
            reasons.add(Message.of("engine.lenient-order"));
        }
        return reasons;
    }
}
