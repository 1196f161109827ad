package etude.engine.record;

import etude.engine.compile.Executable;

/** Code that is ready to be recorded, with the map of its probes. */
public record ProbedProgram(Executable code, StepRecording probes) {
    public static ProbedProgram of(Executable code, boolean withReads) {
        StepRecording probes = new StepRecording(withReads);
        return new ProbedProgram(code.with(probes), probes);
    }
}
