package etude.console;

import etude.engine.Submission;
import etude.engine.source.Source;
import etude.figure.Tone;
import etude.judge.Feedback;
import etude.judge.Trial;
import etude.lesson.Activity;
import etude.lesson.Lesson;
import etude.lesson.Step;
import etude.notebook.Progress;
import etude.problem.AnswerReader;
import etude.problem.Instance;
import etude.problem.Question;
import etude.problem.Ruling;
import etude.problem.Task;
import etude.text.Message;
import etude.text.Output;
import etude.view.CodeView;
import etude.view.Look;
import etude.view.Page;
import etude.view.ProseView;
import etude.view.VerdictView;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/** Shows the open step, and conducts its question, coaching or program to break. */
final class Stage {
    private final Session session;
    private final Dialogue dialogue;
    private final Position position;
    private boolean open;

    Stage(Session session) {
        this.session = session;
        dialogue = session.dialogue;
        position = session.position;
    }

    /** Whether the step waits for numbers. */
    boolean isAsking() {
        return open;
    }

    void show() {
        show(dialogue.page());
    }

    void show(Page page) {
        Step step = position.step();
        Lesson lesson = position.lesson();
        Look look = page.look();
        page.heading(
                        look.text(
                                "console.step-title",
                                lesson.title(),
                                position.index() + 1,
                                lesson.steps().size(),
                                step.title()),
                        look.text(position.data().summary()))
                .gap();
        ProseView.draw(page, step.blocks(), position::trace);
        Activity activity = step.activity().orElse(null);
        open = activity != null && !(activity instanceof Activity.Exercise);
        if (activity instanceof Activity.Computed computed) {
            page.gap().say(position.trace().question(computed.question()).prompt(), Tone.STRONG);
        } else if (activity instanceof Activity.Break broken) {
            CodeView.java(page.gap(), broken.program().text());
        } else if (activity instanceof Activity.Exercise exercise) {
            CodeView.java(page.gap(), exercise.starter().text());
        }
        dialogue.show(withFooter(page));
    }

    private Page withFooter(Page page) {
        Activity activity = position.step().activity().orElse(null);
        String kind;
        if (activity instanceof Activity.Exercise exercise) {
            kind = session.standingOf(exercise.task()).has(Progress.Mark.SOLVED) ? "solved" : "exercise";
        } else if (open) {
            kind = activity instanceof Activity.Coach
                    ? "coach"
                    : activity instanceof Activity.Break ? "break" : "question";
        } else {
            kind = position.step().livePictures().isEmpty() ? "text" : "picture";
        }
        return page.gap().note("console.footer-" + kind);
    }

    /** Draws the step again if the data is in it, and tells whether it did. */
    boolean refresh() {
        Step step = position.step();
        boolean live = !step.livePictures().isEmpty()
                || step.activity()
                        .filter(activity -> activity instanceof Activity.Computed || activity instanceof Activity.Coach)
                        .isPresent();
        if (live) {
            show();
        }
        return live;
    }

    /** Takes a line that starts like numbers as the answer, and tells whether it was one. */
    boolean answer(String typed) {
        Activity activity = position.step().activity().orElse(null);
        if (!open || !typed.strip().matches("(?s)-?[0-9][-0-9\\s,;.\\u00a0]*")) {
            return false;
        }
        if (activity instanceof Activity.Coach) {
            verify(typed);
        } else if (activity instanceof Activity.Break broken) {
            tryToBreak(broken, DataCommands.readInput(session, typed));
        } else {
            reveal(Optional.of(typed));
        }
        return true;
    }

    void hint() {
        Activity activity = position.step().activity().orElse(null);
        String problem = position.problem().id();
        if (activity instanceof Activity.Break) {
            dialogue.say("console.hint-break", Message.of(problem + ".format"));
        } else if (activity instanceof Activity.Coach) {
            dialogue.say("console.hint-coach", Message.of(problem + ".answer-format"));
        } else {
            dialogue.say("console.hint-question");
        }
    }

    /** Enter at an open activity: shows what the learner did not find. */
    void giveUp() {
        Activity activity = position.step().activity().orElse(null);
        if (activity instanceof Activity.Coach) {
            close(dialogue.page()
                    .say("console.one-answer")
                    .listing(position.data().answer(), Tone.PLAIN));
        } else if (activity instanceof Activity.Break broken) {
            Task program = position.problem().program();
            Feedback feedback =
                    session.judge.explain(session.check(program, submissionOf(broken)), dialogue.cancellation());
            Page page = dialogue.page();
            feedback.counterexample().ifPresent(trial -> showTrial(page, trial, "view.small-input"));
            close(page);
        } else {
            reveal(Optional.empty());
        }
    }

    private void reveal(Optional<String> typed) {
        Activity activity = position.step().activity().orElseThrow();
        Optional<Question> question = activity instanceof Activity.Computed computed
                ? Optional.of(position.trace().question(computed.question()))
                : Optional.empty();
        List<Long> answer = question.map(Question::answer).orElseGet(() -> ((Activity.Quiz) activity).answer());
        String text = answer.stream().map(String::valueOf).collect(Collectors.joining(" "));
        Page page = dialogue.page();
        if (typed.isEmpty()) {
            page.say(Message.of("console.answer-is", text), Tone.STRONG);
        } else {
            boolean right = Question.isAnswer(answer, typed.get());
            page.outcome(right, Message.of(right ? "console.right" : "console.not-quite", text));
        }
        question.ifPresent(asked -> page.say(asked.reason(), Tone.PLAIN));
        if (activity instanceof Activity.Quiz quiz) {
            ProseView.draw(page, quiz.reason(), position::trace);
        }
        close(page);
    }

    /** Checks a typed answer to the current data, reading on until it is whole. */
    void verify(String first) {
        Instance data = position.data();
        String text = dialogue.readNumbers(
                first, typed -> data.check(Output.of(typed)).objection().flatMap(AnswerReader::awaited));
        if (text.isBlank()) {
            throw new CancellationException();
        }
        Ruling ruling = data.check(Output.of(text));
        Page page =
                dialogue.page().figures(ruling instanceof Ruling.Malformed ? List.of() : data.compare(Output.of(text)));
        VerdictView.ruling(page.gap(), ruling);
        if (!open || !(position.step().activity().orElse(null) instanceof Activity.Coach)) {
            dialogue.show(page);
        } else if (ruling.isRight()) {
            close(page);
        } else {
            dialogue.show(page.gap().note("console.try-again"));
        }
    }

    private void tryToBreak(Activity.Break broken, Instance input) {
        session.compile(position.problem().program(), submissionOf(broken)).ifPresent(candidate -> {
            Trial trial = session.judge.run(candidate, input, dialogue.cancellation());
            Page page = dialogue.page()
                    .outcome(!trial.passed(), Message.of(trial.passed() ? "console.not-broken" : "console.broken"));
            showTrial(page, trial, "console.your-input");
            if (trial.passed()) {
                dialogue.show(page.gap().note("console.try-again"));
            } else {
                close(page);
            }
        });
    }

    private void showTrial(Page page, Trial trial, String headingKey) {
        VerdictView.comparison(
                page, position.problem().program(), trial, Message.of(headingKey), Message.of("console.its-output"));
        VerdictView.complaint(page, trial);
    }

    private static Submission submissionOf(Activity.Break broken) {
        return Submission.alone(new Source(Source.FILE, broken.program().text()));
    }

    private void close(Page page) {
        open = false;
        ProseView.draw(page.gap(), position.step().afterwards(), position::trace);
        dialogue.show(withFooter(page));
    }
}
