package etude.engine.run;

import etude.worker.ScratchFolder;
import java.io.IOException;

/** How a worker's process is started and ended, and so what the code in it can reach. */
public interface Confinement {
    /** An ordinary process, with the user's rights. */
    Confinement NONE = new Confinement() {
        @Override
        public Process start(ProcessBuilder worker, ScratchFolder scratch) throws IOException {
            return worker.start();
        }

        @Override
        public void end(Process process) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
    };

    Process start(ProcessBuilder worker, ScratchFolder scratch) throws IOException;

    /** Ends the process and whatever it started, and waits for that. */
    void end(Process process);
}
