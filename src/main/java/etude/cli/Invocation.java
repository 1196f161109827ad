package etude.cli;

import etude.cli.json.JsonOutput;
import etude.cli.process.CleanUp;
import etude.cli.process.ProcessContext;
import etude.engine.Cancellation;
import etude.engine.compile.Submission;
import etude.engine.project.ProgramOnDisk;
import etude.engine.source.Source;
import etude.generated.Practice;
import etude.generated.ProblemFolders;
import etude.handin.UnpackedZip;
import etude.handin.WorkFiles;
import etude.judge.RetimedProblem;
import etude.problem.Instance;
import etude.problem.Problem;
import etude.problem.Problems;
import etude.problem.TaughtProblem;
import etude.problem.TestInput;
import etude.problem.UnansweredInput;
import etude.problem.folder.StatedProblem;
import etude.storage.HomeFolder;
import etude.text.BadInput;
import etude.text.Language;
import etude.text.Message;
import etude.text.NumberReader;
import etude.text.Printable;
import etude.text.TextKind;
import etude.text.UserFiles;
import etude.view.Page;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.jline.utils.Signals;

/** One command being run: its operands, where its results go, and what it has opened. */
record Invocation(ProcessContext host, Options options, Language language, CleanUp opened) {
    static final int FINE = 0;
    static final int NOT_PASSED = 1;
    static final int BAD_CALL = 2;
    static final int OWN_FAILURE = 3;
    static final int INTERRUPTED = 130;

    /** Counted from 0, after the command's name; a missing one is {@code -}. */
    String operand(int index) {
        return index < options.operands().size() ? options.operands().get(index) : "-";
    }

    TaughtProblem taughtProblem() {
        if (isFolder()) {
            throw new BadInput("cli.needs-model", options.command().id());
        }
        TaughtProblem problem = Problems.named(operand(0));
        if (options.has("--checker")) {
            throw new BadInput("folder.checker-not-for", problem.id());
        }
        return problem;
    }

    /** The two names win over folders of the same name. */
    boolean isFolder() {
        return Problems.all().stream().noneMatch(problem -> problem.id().equals(operand(0)))
                && folderOrZip().isPresent();
    }

    /** The folder that the first operand names, or that is in the zip which it names. */
    Path folder() {
        return UnpackedZip.problemFolder(folderOrZip().orElseThrow());
    }

    /** A real one wins over a practice problem. */
    private Optional<Path> folderOrZip() {
        return Optional.of(UserFiles.path(operand(0)))
                .filter(path -> Files.isDirectory(path) || UnpackedZip.isZip(path))
                .or(() -> Practice.folderOf(operand(0)));
    }

    /** It is closed when the command ends. */
    StatedProblem openFolder() {
        return opened.later(
                ProblemFolders.open(
                        folder(),
                        options.forFolders(),
                        HomeFolder.locate(host.environment()).checkers(),
                        Cancellation::new),
                StatedProblem::close);
    }

    /** One of ours, or a folder whose checker is ready.  */
    Problem anyProblem() {
        OptionalInt limit = options.timeLimitMillis();
        if (!isFolder()) {
            if (options.has("--points-per-test")) {
                host.err().println(plainText(Message.of("folder.own-points")));
            }
            return limit.isEmpty() ? taughtProblem() : new RetimedProblem(taughtProblem(), limit.getAsInt());
        }
        StatedProblem folder = openFolder();
        // A class is not begun with a broken folder. One program is compiled while the tests are being made.
        if (folder.hasTestsAtHand() || options.command() == Subcommand.GRADE) {
            folder.prepare();
        } else if (options.command() != Subcommand.VERIFY) {
            folder.warmUp();
        }
        return folder;
    }

    TestInput input(Problem problem, int operand) {
        if (problem.model().isPresent()) {
            return instance(operand);
        }
        String text = text(operand, TextKind.DATA);
        return problem.testWith(text).orElseGet(() -> new UnansweredInput(text));
    }

    Submission submission(int operand) {
        if (operand(operand).equals("-")) {
            return Submission.alone(new Source(Source.FILE, text(operand, TextKind.SOURCE)));
        }
        Path path = UserFiles.path(operand(operand));
        return UnpackedZip.isZip(path) ? WorkFiles.programIn(path) : ProgramOnDisk.at(path);
    }

    /** From now on Ctrl-C asks the command to stop with what it has, and a second one ends it. */
    Cancellation untilCtrlC() {
        Cancellation cancellation = new Cancellation();
        if (host.isSystem()) {
            Signals.register("INT", () -> {
                if (cancellation.isRequested()) {
                    System.exit(INTERRUPTED);
                }
                cancellation.request();
            });
        }
        return cancellation;
    }

    void printJson(Record value) {
        JsonOutput.print(value, language, host.json());
    }

    String plainText(Message message) {
        return Printable.plain(message, language);
    }

    Instance instance(int operand) {
        TaughtProblem problem = taughtProblem();
        String name = operand(operand);
        try (NumberReader numbers = new NumberReader(
                name.equals("-") ? TextKind.DATA.open(host.in()) : TextKind.DATA.open(UserFiles.path(name)))) {
            return problem.read(numbers);
        }
    }

    String text(int operand, TextKind kind) {
        return operand(operand).equals("-") ? kind.read(host.in()) : kind.read(UserFiles.path(operand(operand)));
    }

    Page page() {
        return new Page(options.style(host, language));
    }

    void print(Page page) {
        page.lines().forEach(line -> host.out().println(line.render(page.style().color())));
        host.out().flush();
    }
}
