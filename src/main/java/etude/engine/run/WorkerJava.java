package etude.engine.run;

import etude.worker.Worker;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Optional;

/** The files that a worker's JVM is started from. */
final class WorkerJava {
    private WorkerJava() {}

    static Path home() {
        return Path.of(System.getProperty("java.home"));
    }

    static Path launcher() {
        return home().resolve("bin/java");
    }

    static Path classPath() {
        try {
            return Path.of(Worker.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The launcher's class-data archive, which holds a worker's classes too. */
    static Optional<Path> archive() {
        return Optional.ofNullable(System.getProperty("etude.archive")).map(Path::of);
    }
}
