package etude.engine.compile;

import etude.engine.diagnostic.CompilerError;
import etude.engine.source.Member;
import etude.engine.source.Source;
import etude.engine.source.Token;
import etude.engine.source.WrapperNames;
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
 *
 * <pre>{@code
 * // cell 1                                 import java.util.Scanner;
 * var base = 10L
 *                                           public class Main {
 * // cell 2                          →          static long base = 10L;
 * void main() {                                 static void main() {
 *     new Scanner(System.in)…base…                  new Scanner(System.in)…base…
 * }                                             }
 * main()                                    }
 * }</pre>
 */
final class CompletedSource {

    private static final String INDENT = "    ";

    private final Submission submission;
    private final Source source;
    private final boolean isProgram;
    private final BorrowedNames borrowed;

    /** For each cell, the changes to its text by where they start. */
    private final Map<Source, NavigableMap<Integer, MappedText.Edit>> edits = new HashMap<>();

    /** The program's own class that takes in what is borrowed; empty if a class of ours goes around it all. */
    private final Optional<Member> mainClass;

    /** {@code method} is the exercise method to call, or empty for a whole program. */
    CompletedSource(Submission submission, Optional<String> method) {
        this.submission = submission;
        source = submission.source();
        isProgram = method.isEmpty();
        borrowed = new BorrowedNames(submission, isProgram ? source.members() : List.of());
        method.ifPresent(name -> source.members().stream()
                .filter(member -> member.declaresMethod(name))
                .forEach(borrowed::add));
        mainClass = !isProgram || hasLooseMembers(source)
                ? Optional.empty()
                : source.members().stream()
                        .filter(member -> member.declaresMethod("main"))
                        .min(Comparator.comparing((Member type) -> !type.hasModifier("public")));
    }

    static boolean hasLooseMembers(Source source) {
        return source.members().stream()
                .anyMatch(member -> belongsInClass(member) && member.kind() != Member.Kind.TYPE);
    }

    /** False for the package line, imports, and the call of main with which one starts a program in JShell. */
    private static boolean belongsInClass(Member member) {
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
                    .or(() -> error.missingOverload().filter(name -> mainClass.isEmpty()));
            if (missing.isPresent()) {
                changed |= borrowed.supply(missing.get());
                changed |= qualifyWithMainClass(missing.get().name(), compiled.originOf(error.position()));
            }
        }
        return changed;
    }

    /** Turns a borrowed {@code f} into {@code Main.f} where another class uses it, and tells whether that is new. */
    private boolean qualifyWithMainClass(String name, MappedText.Origin use) {
        if (mainClass.isEmpty() || use.source() != source) {
            return false;
        }
        Member type = mainClass.get();
        boolean isOutside = use.offset() < type.start() || use.offset() > type.end();
        boolean isBorrowed = source.text().startsWith(name, use.offset())
                && borrowed.members().stream().anyMatch(member -> member.names().contains(name));
        MappedText.Edit prefix = new MappedText.Edit(use.offset(), type.names().get(0) + ".");
        return isOutside && isBorrowed && editsOf(source).put(use.offset(), prefix) == null;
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
            if (!belongsInClass(member)) {
                editsOf(source).put(member.start(), new MappedText.Edit(member.end(), ""));
            }
        }
        borrowed.imports().forEach(line -> text.add(line + "\n"));
        text.add(text.text().isEmpty() ? "" : "\n");
        while (source.text().startsWith("\n", body)) {
            body++;
        }
        if (mainClass.isPresent()) {
            addToMainClass(mainClass.get(), text, body);
        } else {
            wrapInClass(text, body);
        }
        return text;
    }

    private void addToMainClass(Member type, MappedText text, int body) {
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

    private void wrapInClass(MappedText text, int body) {
        boolean isMainTaken =
                source.members().stream().anyMatch(member -> member.names().contains("Main"));
        text.add("public class " + (!isProgram ? WrapperNames.EXERCISE_CLASS : isMainTaken ? "MainFile" : "Main")
                + " {\n");
        addBorrowed(text, true);
        if (isProgram) {
            source.members().stream()
                    .filter(CompletedSource::belongsInClass)
                    .forEach(member -> editIntoMember(member, !usesThis()));
            copy(text, source, body, source.text().length(), INDENT);
        }
        addBorrowed(text, false);
        text.endLine().add("}\n");
    }

    /** Loose members are static, as in JShell, unless they are the body of a Java 25 file that uses its object. */
    private boolean usesThis() {
        return source.members().stream()
                        .anyMatch(it -> it.kind() == Member.Kind.METHOD
                                && it.names().contains("main")
                                && !it.hasModifier("static"))
                && source.members().stream()
                        .anyMatch(it -> it.kind() == Member.Kind.METHOD
                                ? it.mentions("this")
                                : it.tokens().get(0).is("{"));
    }

    /** Adds either the borrowed variables, or all else that is borrowed. */
    private void addBorrowed(MappedText text, boolean variables) {
        for (Member member : borrowed.members()) {
            if (variables == (member.kind() == Member.Kind.VARIABLE)) {
                editIntoMember(member, true);
                member.tokens().stream()
                        .limit(member.head())
                        .filter(token -> token.is("private"))
                        .forEach(token ->
                                editsOf(member.source()).put(token.start(), new MappedText.Edit(token.end(), "")));
                text.endLine().add(variables ? "" : "\n");
                copy(text, member.source(), member.startWithComments(), member.endWithComment(), INDENT)
                        .endLine();
            }
        }
    }

    /** {@code var x = 1} becomes {@code static int x = 1;} */
    private void editIntoMember(Member member, boolean isStatic) {
        Token head = member.tokens().get(member.head());
        String prefix = isStatic && member.isDeclaration() && !member.hasModifier("static") ? "static " : "";
        NavigableMap<Integer, MappedText.Edit> changes = editsOf(member.source());
        if (member.kind() == Member.Kind.VARIABLE && head.is("var")) {
            // A field cannot be declared with var.
            String type = submission.inferredType().apply(member.names().get(0)).orElse("var");
            changes.put(head.start(), new MappedText.Edit(head.end(), prefix + type));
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
        return Stream.concat(Stream.of(source), borrowed.members().stream().map(Member::source))
                .distinct();
    }

    /** What a contest judge would refuse in the program as it was handed in. */
    List<Message> refusals() {
        List<Message> reasons = new ArrayList<>();
        if (!source.text().equals(source.typed())) {
            reasons.add(Message.of("engine.lenient-paste"));
        }
        if (mainClass.isEmpty()
                || source.members().stream().anyMatch(member -> member.kind() == Member.Kind.STATEMENT)) {
            reasons.add(Message.of("engine.lenient-loose"));
        }
        if (!borrowed.imports().isEmpty()) {
            reasons.add(Message.of(
                    "engine.lenient-imports",
                    borrowed.imports().stream()
                            .map(line -> line.replaceAll("import (static )?|;", ""))
                            .collect(Collectors.joining(", "))));
        }
        if (!borrowed.members().isEmpty()) {
            reasons.add(Message.of(
                    "engine.lenient-cells",
                    borrowed.members().stream()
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
