package etude.locate;

import etude.judge.JudgedRun;
import java.util.Optional;
import java.util.function.Consumer;

/** Has changes proved, and keeps the best of them. What it holds outlives a Ctrl-C. */
final class BestRepair {
    private static final int MOST_FAILED_PROOFS = 12;

    /** Changes that make the answers right, and how far they can be believed. */
    record Found(Suspects.Certainty certainty, Suspects.ProvedRepair proved, Optional<String> focus) {}

    /** Changes that mend a part, with an input that they still fail if one is known. */
    record PartialRepair(Repair changes, Optional<JudgedRun> failure) {}

    private final RepairProver prover;
    private Optional<Found> best = Optional.empty();
    private int failedProofs;

    BestRepair(Workbench bench) {
        prover = new RepairProver(bench);
    }

    Optional<Found> found() {
        return best;
    }

    boolean mayProveMore() {
        return failedProofs < MOST_FAILED_PROOFS;
    }

    /** True if the search need not go on. Changes that some input refutes go to {@code refuted}. */
    boolean offer(Repair changes, Optional<String> focus, Consumer<PartialRepair> refuted) {
        RepairProver.Proof proof = prover.prove(changes);
        if (proof instanceof RepairProver.Proof.Holds holds) {
            keep(Suspects.Certainty.MENDED, new Suspects.ProvedRepair(holds.repair(), holds.freshInputs(), 0), focus);
            return true;
        }
        if (proof instanceof RepairProver.Proof.TooSlow slow) {
            // Such a proof takes seconds, so another is tried only once, and only if the change is to blame.
            if (best.isPresent()) {
                return true;
            }
            keep(Suspects.Certainty.RIGHT_BUT_SLOW, new Suspects.ProvedRepair(slow.repair(), 0, 0), focus);
            return prover.wasSlowOn(slow.input());
        }
        failedProofs++;
        ((RepairProver.Proof.Fails) proof)
                .run()
                .ifPresent(run -> refuted.accept(new PartialRepair(changes, Optional.of(run))));
        return false;
    }

    /** The same for a problem of few tests, where passing them is not enough. */
    boolean offer(Repair changes, Optional<String> focus, LuckCheck.Ruling ruling, Consumer<PartialRepair> refuted) {
        Optional<Found> before = best;
        if (!offer(changes, focus, refuted)) {
            return false;
        }
        Found found = best.orElseThrow();
        if (found.certainty != Suspects.Certainty.MENDED) {
            return true;
        }
        if (ruling instanceof LuckCheck.Ruling.Settled settled) {
            keep(
                    found.certainty,
                    new Suspects.ProvedRepair(found.proved.repair(), settled.freshInputs(), settled.rearrangedInputs()),
                    focus);
        } else {
            best = before.or(() -> Optional.of(new Found(Suspects.Certainty.UNSETTLED, found.proved, focus)));
        }
        return !(ruling instanceof LuckCheck.Ruling.AllMisbehave);
    }

    private void keep(Suspects.Certainty certainty, Suspects.ProvedRepair proved, Optional<String> focus) {
        best = Optional.of(new Found(certainty, proved, focus));
    }
}
