package etude.engine.run;

import etude.worker.ScratchFolder;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes scratch folders, for workers and for unpacked zips, in a temporary folder that other users share, and removes the abandoned ones. */
public final class SharedTempFolder {
    private static final String PREFIX = "etude-worker-";
    private static final Pattern NAME = Pattern.compile(PREFIX + "([0-9]{1,10})-[0-9]+");

    private final Path shared;

    SharedTempFolder(Path shared) {
        this.shared = shared;
    }

    public static SharedTempFolder system() {
        return new SharedTempFolder(Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** A new folder that only this user can enter. */
    public Path create() throws IOException {
        return Files.createTempDirectory(
                shared, PREFIX + ProcessHandle.current().pid() + "-");
    }

    /** Removes this user's folders of workers that were killed together with their console. */
    public void sweep() {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(shared, PREFIX + "*")) {
            UserPrincipal user = currentUser();
            for (Path folder : folders) {
                if (isAbandonedBy(user, folder)) {
                    ScratchFolder.remove(folder.toFile());
                }
            }
        } catch (IOException | DirectoryIteratorException | UnsupportedOperationException e) {
            // What cannot be shown to be ours is left alone.
        }
    }

    private static boolean isAbandonedBy(UserPrincipal user, Path folder) {
        Matcher name = NAME.matcher(folder.getFileName().toString());
        try {
            return name.matches()
                    && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
                    && Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(user)
                    && new ScratchFolder(folder.toFile()).hasOnlyWorkerFiles();
        } catch (IOException gone) {
            return false;
        }
    }

    /** The property user.name can be set to anything, and is "?" in some containers. */
    private UserPrincipal currentUser() throws IOException {
        Path own = create();
        try {
            return Files.getOwner(own);
        } finally {
            Files.delete(own);
        }
    }
}
