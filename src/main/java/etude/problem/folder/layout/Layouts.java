package etude.problem.folder.layout;

import etude.problem.folder.check.Checkers;
import etude.problem.folder.files.PackageFiles;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells which layout a folder has. */
public final class Layouts {
    private Layouts() {}

    /** Reads the settings and lists the tests. Checkers are built only when they are needed. */
    public static PackageContents read(Path root, Checkers checkers) {
        if (!Files.isDirectory(root)) {
            throw PackageFiles.fault("folder.not-a-folder", root);
        }
        if (KattisLayout.fits(root)) {
            return new KattisLayout(root, checkers).read();
        }
        return PackageFiles.find(root, "problem", ".xml")
                .map(descriptor -> new PolygonLayout(root, descriptor, checkers).read())
                .orElseGet(() -> new JuryLayout(root, checkers).read());
    }
}
