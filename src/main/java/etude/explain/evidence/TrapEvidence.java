package etude.explain.evidence;

import etude.engine.rewrite.FileGuard;
import etude.explain.site.ProgramTree;
import etude.explain.site.Trap;
import etude.explain.site.TrapSite;
import etude.explain.slip.EarlyExit;
import etude.explain.slip.EqualCase;
import etude.explain.slip.IfForWhile;
import etude.explain.slip.IndexFromOne;
import etude.explain.slip.LoopBound;
import etude.explain.slip.MisplacedReset;
import etude.explain.slip.MissingElse;
import etude.explain.slip.NeedlessElse;
import etude.explain.slip.OverwrittenSum;
import etude.explain.slip.ValueAsIndex;
import etude.explain.slip.WordForLine;
import etude.explain.trap.ArrayAsOneItem;
import etude.explain.trap.CaretForPower;
import etude.explain.trap.ChangedCopy;
import etude.explain.trap.ConditionalPrecedence;
import etude.explain.trap.DiscardedResult;
import etude.explain.trap.EagerOperator;
import etude.explain.trap.FallThrough;
import etude.explain.trap.HashOrder;
import etude.explain.trap.ImpreciseNumber;
import etude.explain.trap.IntegerDivision;
import etude.explain.trap.LateBoundTest;
import etude.explain.trap.MissingBraces;
import etude.explain.trap.MisspeltAssignment;
import etude.explain.trap.RemovalByIndex;
import etude.explain.trap.SameObjectTest;
import etude.explain.trap.ShadowedField;
import etude.explain.trap.SharedArray;
import etude.explain.trap.StraySemicolon;
import etude.explain.trap.TextArithmetic;
import etude.judge.CompiledSolution;
import etude.judge.JudgedRun;
import etude.problem.Task;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Traps and slips that the tree shows, on a line that the failing input runs. One that nobody writes on purpose is
 * believed if mending it changes the result for the better, or at least not for the worse. One that may be meant is
 * believed only if mending it makes every small input pass, and that cannot be luck.
 */
public record TrapEvidence(List<Trap> traps, boolean mayBeMeant) implements EvidenceSource {

    public static final EvidenceSource NEVER_MEANT = new TrapEvidence(
            List.of(
                    new StraySemicolon(),
                    DiscardedResult.OF_THE_JDK,
                    new SameObjectTest(),
                    new EagerOperator(),
                    new LateBoundTest(),
                    new MisspeltAssignment(),
                    new ChangedCopy(),
                    new TextArithmetic(),
                    new ArrayAsOneItem()),
            false);

    /** A careless indent, or a call made for its effect, looks just like these. Once proved, they say more than any idea. */
    public static final EvidenceSource LOOK_ALIKES =
            new TrapEvidence(List.of(new MissingBraces(), DiscardedResult.OF_OWN_METHOD), true);

    public static final EvidenceSource MAYBE_MEANT = new TrapEvidence(
            List.of(
                    new SharedArray(),
                    new HashOrder(),
                    new IntegerDivision(),
                    new ConditionalPrecedence(),
                    new CaretForPower(),
                    new RemovalByIndex(),
                    new ShadowedField(),
                    new FallThrough(),
                    new WordForLine(),
                    new ImpreciseNumber(),
                    new ValueAsIndex()),
            true);

    public static final EvidenceSource SLIPS = new TrapEvidence(
            List.of(
                    new EarlyExit(),
                    new OverwrittenSum(),
                    new MisplacedReset(),
                    new MissingElse(),
                    new NeedlessElse(),
                    new IfForWhile(),
                    new IndexFromOne()),
            true);

    public static final EvidenceSource LOOP_BOUNDS = new TrapEvidence(List.of(new LoopBound()), true);

    /** Apart from the slips, since a problem's own rule says more about its bounds. */
    public static final EvidenceSource EQUAL_CASES = new TrapEvidence(List.of(new EqualCase()), true);

    /** Each costs a compilation. */
    private static final int MOST_TRIED = 12;

    @Override
    public Optional<Finding> find(Investigation attempt) {
        ProgramTree tree = attempt.tree();
        List<TrapSite> sites = attempt.runs.withCompiler(
                compiler -> traps.stream().flatMap(trap -> trap.sitesIn(tree)).toList());
        return sites.stream()
                .filter(site -> tree.linesOfStatement(site.at()).anyMatch(attempt::reaches))
                .limit(MOST_TRIED)
                .takeWhile(site -> !attempt.runs.isSpent())
                .flatMap(
                        site -> believed(site, mayBeMeant, attempt)
                                .map(finding -> withRepeatsMended(finding, site, sites, attempt))
                                .stream())
                .findFirst();
    }

    /** The mend that /where starts from is the wider one, if that makes every small input pass. */
    private Finding withRepeatsMended(Finding finding, TrapSite site, List<TrapSite> sites, Investigation attempt) {
        TrapSite all = mayBeMeant ? site : site.withRepeats(sites);
        return all.equals(site) ? finding : believed(all, true, attempt).orElse(finding);
    }

    private static Optional<Finding> believed(TrapSite site, boolean needsProof, Investigation attempt) {
        CompiledSolution solution = attempt.runs.solution;
        Finding seen = Finding.at(
                solution.code().placeOf(attempt.tree().start(site.at())),
                site.id(),
                site.details().toArray());
        if (site.mend().isEmpty()) {
            return Optional.of(seen);
        }
        if (needsProof && !attempt.hasGenerator() && !attempt.isBeyondLuck()) {
            return Optional.empty();
        }
        String text = site.mended(attempt.tree().text());
        return attempt.runs
                .withCompiler(
                        compiler -> compiler.recompile(solution.code(), text).code())
                // A mend is code that the learner did not write, so it may touch no file but the problem's.
                .map(code -> new CompiledSolution(
                        solution.problem(),
                        solution.task(),
                        code.with(new FileGuard()).restartable()))
                .filter(mended -> helps(mended, needsProof, attempt))
                .map(mended ->
                        new Finding(seen.mistake(), seen.place(), List.of(), Optional.of(text), Optional.empty()));
    }

    private static boolean helps(CompiledSolution mended, boolean needsProof, Investigation attempt) {
        UnaryOperator<JudgedRun> again = run -> attempt.runs.run(mended, run.input(), attempt.limitsFor(run));
        JudgedRun first = again.apply(attempt.failing);
        if (needsProof) {
            return first.passed()
                    && attempt.smallRuns().stream()
                            .skip(1)
                            .allMatch(run -> again.apply(run).passed());
        }
        Task task = attempt.task();
        return first.passed()
                || (first.run().finished()
                        && !Investigation.behaviour(task, first).equals(Investigation.behaviour(task, attempt.failing))
                        && attempt.smallRuns().stream()
                                .filter(JudgedRun::passed)
                                .allMatch(run -> again.apply(run).passed()));
    }
}
