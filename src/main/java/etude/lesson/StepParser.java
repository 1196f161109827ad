package etude.lesson;

import etude.problem.Mistake;
import etude.problem.Question;
import etude.problem.Task;
import etude.problem.TaughtProblem;
import etude.text.BadInput;
import etude.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** Reads one step, from its heading to the next. */
final class StepParser {
    static final int HINTS = 3;
    private static final List<String> DIRECTIVES =
            List.of("step", "teaches", "picture", "question", "answer", "coach", "break", "exercise");

    private final LessonParser file;
    private final TaughtProblem problem;
    private final List<String> teaches = new ArrayList<>();
    private final List<String> directives = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();
    private final List<Block> afterwards = new ArrayList<>();
    private final List<List<Block>> hints = new ArrayList<>();
    private List<Block> target = blocks;
    private String id = "";
    private @Nullable Activity activity;
    private @Nullable Node reason;

    StepParser(LessonParser file, TaughtProblem problem) {
        this.file = file;
        this.problem = problem;
    }

    Step parse(List<Node> section) {
        Node heading = section.get(0);
        for (Node node : section.subList(1, section.size())) {
            if (node instanceof HtmlBlock) {
                file.attempt(node, () -> follow(LessonParser.directive(node), node));
            } else if (node instanceof Heading hint && hint.getLevel() == 3) {
                target = new ArrayList<>();
                hints.add(target);
            } else if (!node.equals(reason)) {
                target.addAll(file.markup.blocks(node));
            }
        }
        if (id.isEmpty()) {
            file.report(heading, Message.of("lesson.no-id"));
        }
        boolean isExercise = directives.stream().anyMatch(directive -> directive.startsWith("exercise"));
        long written = hints.stream().filter(hint -> !hint.isEmpty()).count();
        if (isExercise ? written != HINTS || hints.size() != HINTS : !hints.isEmpty()) {
            file.report(
                    heading, isExercise ? Message.of("lesson.hints", written, HINTS) : Message.of("lesson.stray-hint"));
        }
        return new Step(
                id,
                file.markup.text(heading),
                LessonParser.lineOf(heading),
                teaches,
                blocks,
                Optional.ofNullable(activity),
                afterwards,
                directives);
    }

    private LessonParser.Directive follow(LessonParser.Directive directive, Node node) {
        String value = directive.value();
        directives.add((directive.name() + " " + value).strip());
        switch (LessonParser.require(DIRECTIVES, directive.name(), "lesson.unknown-directive")) {
            case "step" -> id = value.matches("[a-z0-9-]+") && node.getPrevious() instanceof Heading ? value : id;
            case "teaches" -> {
                List<String> known = Stream.concat(Mistake.COMMON.stream(), problem.mistakes().stream())
                        .toList();
                Stream.of(value.split("[\\s,]+"))
                        .forEach(name -> teaches.add(
                                known.contains(name) || file.hasWrongIdea(name)
                                        ? name
                                        : LessonParser.require(known, name, "lesson.unknown-mistake")));
            }
            case "picture" -> {
                String[] parts = value.split("\\s+on\\s+", 2);
                target.add(new Block.Picture(
                        LessonParser.require(problem.pictures(), parts[0], "lesson.unknown-picture"),
                        parts.length == 1 ? Optional.empty() : Optional.of(LessonParser.data(problem, parts[1]))));
            }
            default -> {
                if (activity != null) {
                    throw new BadInput("lesson.second-activity");
                }
                activity = activity(directive.name(), value, node);
                target = activity instanceof Activity.Coding ? blocks : afterwards;
            }
        }
        return directive;
    }

    private Activity activity(String name, String value, Node node) {
        return switch (name) {
            case "question" ->
                new Activity.ComputedQuestion(
                        LessonParser.require(problem.questions(), value, "lesson.unknown-question"));
            case "answer" -> quiz(value, node);
            case "coach" -> new Activity.TypedAnswer();
            case "break" -> new Activity.BreakProgram(file.javaFile(node, "faulty", value));
            default -> {
                LessonParser.require(problem.tasks().stream().map(Task::id).toList(), value, "lesson.unknown-exercise");
                yield new Activity.Coding(
                        problem.task(value).orElseThrow(),
                        file.javaFile(node, "starters", value),
                        file.javaFile(node, "solutions", value),
                        hints);
            }
        };
    }

    private Activity quiz(String value, Node node) {
        List<Long> answer = Question.numbersIn(value).orElseThrow(() -> new BadInput("lesson.not-numbers", value));
        if (!(node.getNext() instanceof BlockQuote quote)) {
            throw new BadInput("lesson.no-reason");
        }
        reason = quote;
        return new Activity.Quiz(
                answer,
                MarkdownBlocks.children(quote).stream()
                        .flatMap(child -> file.markup.blocks(child).stream())
                        .toList());
    }
}
