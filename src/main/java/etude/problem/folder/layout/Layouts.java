package etude.problem.folder.layout;

import etude.problem.folder.files.PackageFiles;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells which layout a folder has. */
public final class Layouts {
    private Layouts() {}

    /** Reads the settings and lists the tests. Checkers are built in {@code cache}, but only when they are needed. */
    public static PackageContents read(Path root, Path cache) {
        if (!Files.isDirectory(root)) {
            throw PackageFiles.fault("folder.not-a-folder", root);
        }
        if (KattisLayout.fits(root)) {
            return new KattisLayout(root, cache).read();
        }
        return PackageFiles.find(root, "problem", ".xml")
                .map(descriptor -> new PolygonLayout(root, descriptor, cache).read())
                .orElseGet(() -> new JuryLayout(root, cache).read());
    }
}
