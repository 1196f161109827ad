package etude.handin;

import etude.engine.compile.Submission;
import etude.engine.project.ProgramOnDisk;
import etude.engine.project.SourceFile;
import etude.engine.project.SourceFolder;
import etude.text.BadInput;
import etude.text.Message;
import etude.text.TextKind;
import etude.text.UserFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The Java of one person's work, gathered from files, folders and zips, with the zips that are inside those. */
public final class WorkFiles {
    private static final int DEEPEST_ZIP = 3;
    private static final int MOST_ZIPS = 100;

    private final String holder;
    private final ZipAllowance allowance = new ZipAllowance(ZipKind.WORK);
    private final List<SourceFile> sources = new ArrayList<>();
    private final List<String> otherFiles = new ArrayList<>();
    private final List<Message> unread = new ArrayList<>();
    private long javaLength;
    private int zips;

    /** {@code holder} names the whole work in messages. */
    public WorkFiles(String holder) {
        this.holder = holder;
    }

    /** The one program in a zip. */
    public static Submission programIn(Path zip) {
        WorkFiles files = new WorkFiles(UserFiles.name(zip));
        files.add(zip, "", files.holder);
        if (files.sources.isEmpty() && !files.unread.isEmpty()) {
            throw new BadInput(files.unread.get(0));
        }
        return ProgramOnDisk.onlyOne(files.sources, files.holder);
    }

    /**
     * Adds a file, a folder or a zip. What cannot be read is only noted, since the program may not need it.
     *
     * @param prefix what stands before the paths inside a folder or a zip
     * @param name the path of the thing itself
     */
    public void add(Path file, String prefix, String name) {
        if (Files.isDirectory(file)) {
            addFolder(file, prefix, 0);
        } else {
            addFile(file, prefix, name, 0);
        }
    }

    private void addFolder(Path folder, String prefix, int depth) {
        SourceFolder.forEachFile(folder, (path, file) -> {
            if (Files.isSymbolicLink(file)) {
                unread.add(Message.of("handin.link", prefix + path));
            } else {
                addFile(file, prefix + path + "/", prefix + path, depth);
            }
        });
    }

    private void addFile(Path file, String prefix, String name, int depth) {
        if (!SourceFolder.isJava(name) && !UnpackedZip.isZipName(name)) {
            otherFiles.add(name);
        } else if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A named pipe would never end.
            unread.add(Message.of("text.cannot-read", name, Message.of("handin.not-a-file")));
        } else if (SourceFolder.isJava(name)) {
            addJava(file, name);
        } else if (depth == DEEPEST_ZIP) {
            unread.add(Message.of("handin.too-deep", name, DEEPEST_ZIP));
        } else {
            addZip(file, prefix, name, depth);
        }
    }

    private void addZip(Path file, String prefix, String name, int depth) {
        if (++zips > MOST_ZIPS) {
            throw new BadInput("handin.too-many-zips", holder, MOST_ZIPS);
        }
        UnpackedZip zip;
        try {
            zip = UnpackedZip.of(file, name, allowance);
        } catch (BadInput refusal) {
            unread.add(refusal.reason());
            return;
        }
        try (zip) {
            unread.addAll(zip.leftOut());
            addFolder(zip.folder(), prefix, depth + 1);
        }
    }

    private void addJava(Path file, String name) {
        String text;
        try {
            text = TextKind.SOURCE.read(file);
        } catch (BadInput refusal) {
            unread.add(Message.of("handin.about", name, refusal.reason()));
            return;
        }
        addText(name, text);
    }

    /** Adds Java that is no file of its own. */
    public void addText(String name, String text) {
        if (text.indexOf('\0') >= 0) {
            unread.add(Message.of("text.cannot-read", name, Message.of("handin.not-text")));
        } else if (TextKind.SOURCE.isExceededBy(text)) {
            unread.add(Message.of("handin.about", name, TextKind.SOURCE.tooLarge()));
        } else {
            sources.add(new SourceFile(name, text));
            javaLength += text.length();
        }
        if (sources.size() > SourceFolder.MOST_FILES || javaLength > SourceFolder.MOST_MEGABYTES << 20) {
            throw new BadInput("handin.too-much-java", holder, SourceFolder.MOST_FILES, SourceFolder.MOST_MEGABYTES);
        }
    }

    public void addOther(String name) {
        otherFiles.add(name);
    }

    public List<SourceFile> sources() {
        return sources;
    }

    /** The paths of what is neither Java nor a zip. */
    public List<String> otherFiles() {
        return otherFiles;
    }

    /** A sentence for each thing that may have held Java, and was not read. */
    public List<Message> unread() {
        return unread;
    }
}
