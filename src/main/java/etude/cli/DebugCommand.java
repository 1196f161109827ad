package etude.cli;

import etude.cli.json.DebugJson;
import etude.cli.process.CleanUp;
import etude.console.DebugConsole;
import etude.console.input.Device;
import etude.debug.Recording;
import etude.engine.Cancellation;
import etude.engine.compile.Compilation;
import etude.engine.compile.Executable;
import etude.engine.compile.Submission;
import etude.figure.Tone;
import etude.judge.CompiledSolution;
import etude.judge.Judge;
import etude.problem.Problem;
import etude.problem.TestInput;
import etude.storage.HomeFolder;
import etude.text.BadInput;
import etude.text.Message;
import etude.view.CodeView;
import etude.view.Page;
import etude.view.step.StepListView;
import etude.worker.wire.RecordLog;
import java.util.ArrayList;
import java.util.List;
import org.jline.terminal.spi.SystemStream;

/** {@code etude debug}: steps through a program in a terminal, and elsewhere prints its steps. */
final class DebugCommand {
    private DebugCommand() {}

    static int run(Invocation call) {
        Problem problem = call.anyProblem();
        boolean hasInput = call.options().operands().size() > 2;
        if (hasInput && call.operand(1).equals("-") && call.operand(2).equals("-")) {
            throw new BadInput("cli.one-stdin");
        }
        Submission submission = call.submission(1);
        TestInput input = hasInput ? call.input(problem, 2) : problem.firstInput();
        try (CleanUp cleanUp = new CleanUp()) {
            Judge judge = cleanUp.later(new Judge(1), Judge::close);
            Compilation compiled = judge.compile(problem.program(), submission, new Cancellation());
            if (compiled instanceof Compilation.Failed failed) {
                Page page = call.page();
                CodeView.diagnostics(page, failed.diagnostics());
                page.lines().forEach(line -> call.host().err().println(line.render(false)));
                return Invocation.NOT_PASSED;
            }
            CompiledSolution solution = new CompiledSolution(problem, problem.program(), (Executable) compiled);
            if (!call.options().has("--json")
                    && call.host().isTerminal(SystemStream.Input)
                    && call.host().isTerminal(SystemStream.Output)) {
                Device device = cleanUp.later(
                        ConsoleCommand.open(
                                call,
                                HomeFolder.locate(call.host().environment()),
                                call.page().style(),
                                cleanUp),
                        Device::close);
                DebugConsole.run(
                        device,
                        call.page().style(),
                        cancellation -> Recording.of(judge.engine(), solution, input, cancellation));
            } else {
                Cancellation ctrlC = call.untilCtrlC();
                list(call, Recording.forListing(judge.engine(), solution, input, ctrlC), ctrlC);
            }
            return Invocation.FINE;
        }
    }

    private static void list(Invocation call, Recording recording, Cancellation cancellation) {
        Recording.StepListing listing = recording.listed(cancellation);
        List<Message> notes = new ArrayList<>(recording.skippedMethods());
        if (!recording.repeats()) {
            notes.add(Message.of("debug.unrepeatable"));
        }
        if (recording.wasStopped()) {
            notes.add(Message.of("debug.stopped", listing.total()));
        } else if (!listing.run().failure().type().isEmpty()) {
            notes.add(Message.of("debug.threw", listing.run().failure().headline()));
        }
        if (call.options().has("--json")) {
            call.printJson(DebugJson.of(recording, listing, notes));
            return;
        }
        Page page = call.page();
        long previous = 0;
        for (RecordLog.RecordedStep step : listing.steps()) {
            if (step.number() > previous + 1) {
                page.note("debug.left-out", step.number() - previous - 1);
            }
            StepListView.line(page, step, recording.placeOfLine(step.line()));
            previous = step.number();
        }
        page.gap()
                .note("debug.total", listing.total())
                .listing(listing.run().answer().head(1 << 16), Tone.PLAIN);
        notes.forEach(note -> page.say(note, Tone.STRONG));
        call.print(page);
    }
}
