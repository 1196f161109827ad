package etude.handin;

import etude.engine.project.SourceFolder;
import etude.engine.run.SharedTempFolder;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.UserFiles;
import etude.worker.ScratchFolder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * A zip's contents in a temporary folder that only this user can enter. It is removed on closing or when
 * the JVM ends, and if that is killed, by a later sweep.
 */
public final class UnpackedZip implements AutoCloseable {
    private static final Set<UnpackedZip> OPEN = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(UnpackedZip::close), "zips"));
    }

    private final ScratchFolder scratch;
    private final Path folder;
    private List<Message> leftOut = List.of();

    private UnpackedZip(ScratchFolder scratch, String zipName) {
        this.scratch = scratch;
        // Named after the zip, since a problem takes its name from its folder.
        folder = UserFiles.path(scratch.folder() + "/" + zipName.replaceFirst("(?i)(?<=[^.])\\.zip$", ""));
    }

    public static boolean isZipName(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    public static boolean isZip(Path file) {
        return isZipName(file.toString()) && Files.isRegularFile(file);
    }

    public static UnpackedZip ofClass(Path zip) {
        return of(zip, UserFiles.name(zip), new ZipAllowance(ZipKind.CLASS));
    }

    /** A folder as it is, or the folder in a zip, which then stays until the JVM ends. */
    public static Path problemFolder(Path folderOrZip) {
        if (!isZip(folderOrZip)) {
            return folderOrZip;
        }
        UnpackedZip unpacked = of(folderOrZip, UserFiles.name(folderOrZip), new ZipAllowance(ZipKind.PROBLEM));
        if (!unpacked.leftOut.isEmpty()) {
            // What is missing may be a test, and no verdict could be trusted without it.
            unpacked.close();
            throw new BadInput("handin.not-whole", UserFiles.name(folderOrZip), unpacked.leftOut.get(0));
        }
        UserFiles.showInside(folderOrZip, unpacked.folder);
        return unwrapped(unpacked.folder);
    }

    static UnpackedZip of(Path zip, String shownName, ZipAllowance allowance) {
        try {
            if (Files.size(zip) > allowance.kind.mostBytes()) {
                throw allowance.tooLarge(shownName);
            }
            UnpackedZip unpacked = new UnpackedZip(
                    new ScratchFolder(SharedTempFolder.system().create().toFile()), SourceFolder.nameOf(zip));
            OPEN.add(unpacked);
            unpacked.fill(zip, shownName, allowance);
            return unpacked;
        } catch (IOException e) {
            throw new BadInput("handin.cannot-unpack", shownName, UserFiles.cause(e));
        }
    }

    private void fill(Path zip, String shownName, ZipAllowance allowance) throws IOException {
        try {
            Files.createDirectories(folder);
            // In the C locale a File cannot spell every name that a Path can.
            File file = zip.toFile().isFile()
                    ? zip.toFile()
                    : Files.copy(zip, folder.resolveSibling(".copy")).toFile();
            leftOut = new ZipExtraction(shownName, folder, allowance).extract(file);
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    public Path folder() {
        return folder;
    }

    /** Goes into a folder for as long as it is all that there is, and is not itself a part of a problem. */
    private static Path unwrapped(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> top = entries.limit(2).toList();
            return top.size() == 1
                            && Files.isDirectory(top.get(0))
                            && !SourceFolder.nameOf(top.get(0)).matches("data|tests")
                    ? unwrapped(top.get(0))
                    : folder;
        } catch (IOException e) {
            throw new BadInput("text.cannot-read", UserFiles.name(folder), UserFiles.cause(e));
        }
    }

    /** A sentence for each entry that was not unpacked, such as a link. */
    public List<Message> leftOut() {
        return leftOut;
    }

    @Override
    public void close() {
        ScratchFolder.remove(scratch.root());
        OPEN.remove(this);
    }
}
