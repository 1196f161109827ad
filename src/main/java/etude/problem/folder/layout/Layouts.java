package etude.problem.folder.layout;

import etude.problem.folder.check.CheckerSearch;
import etude.problem.folder.check.Checkers;
import etude.problem.folder.check.OutputChecker;
import etude.problem.folder.files.PackageFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Tells which layout a folder has. */
public final class Layouts {
    private Layouts() {}

    /** Reads the settings and lists the tests. Checkers are built only when they are needed. */
    public static PackageContents read(Path root, Checkers checkers) {
        if (!Files.isDirectory(root)) {
            throw PackageFiles.fault("folder.not-a-folder", root);
        }
        return read(root, checkers, KattisLayout.fits(root));
    }

    /** Beside a generator, {@code problem.yaml} alone does not make a Kattis package. */
    public static PackageContents readBesideGenerator(Path root, Checkers checkers) {
        return read(root, checkers, hasKattisTests(root));
    }

    private static PackageContents read(Path root, Checkers checkers, boolean isKattis) {
        if (isKattis) {
            return new KattisLayout(root, checkers).read();
        }
        Optional<XmlSettings> descriptor =
                PackageFiles.find(root, "problem", ".xml").map(XmlSettings::read);
        return descriptor
                .filter(PolygonLayout::fits)
                .map(problem -> new PolygonLayout(root, problem, checkers).read())
                .orElseGet(() -> new JuryLayout(
                                root,
                                checkers,
                                descriptor.filter(PcmsDescriptor::fits).map(PcmsDescriptor::new))
                        .read());
    }

    public static boolean hasKattisTests(Path root) {
        return Files.isDirectory(root.resolve("data/secret")) || Files.isDirectory(root.resolve("data/sample"));
    }

    /** The checker of a folder that has no tests to carry one. */
    public static OutputChecker checkerIn(Path root, Checkers checkers) {
        return checkers.chosenOr(() -> new CheckerSearch(root).findOrWords(checkers));
    }
}
