package etude.engine.project;

import com.sun.source.util.JavacTask;
import etude.engine.diagnostic.CompilerError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Asks javac which files a program uses, by offering them as its source path and seeing which it opens. Words cannot
 * tell: {@code A} may be a variable, and a pupil's own {@code Stack} hides the one of {@code java.util.*}.
 */
final class SourcePath extends ForwardingJavaFileManager<StandardJavaFileManager> {
    /** Otherwise a syntax error would stop javac before it has looked any name up. */
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-Xmaxerrs", "5000", "-XDshould-stop.ifError=FLOW");

    private final Map<String, ProjectFile> offered;
    private final Set<ProjectFile> opened = new LinkedHashSet<>();

    /** {@code files} starts with the one that has main. */
    record Use(List<ProjectFile> files, long unknownNames) {}

    private SourcePath(StandardJavaFileManager jdk, Map<String, ProjectFile> offered) {
        super(jdk);
        this.offered = offered;
    }

    /** {@code offered} is by the full name of a class. */
    static Use usedBy(ProjectFile main, Map<String, ProjectFile> offered) {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        List<CompilerError> errors = new ArrayList<>();
        try (SourcePath path =
                new SourcePath(compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8), offered)) {
            path.fileManager.setLocation(StandardLocation.CLASS_PATH, List.of());
            path.fileManager.setLocation(StandardLocation.SOURCE_PATH, List.of());
            path.opened.add(main);
            JavacTask task = (JavacTask) compiler.getTask(
                    Writer.nullWriter(),
                    path,
                    said -> errors.add(new CompilerError(said.getCode(), said.getMessage(Locale.ROOT), 0)),
                    OPTIONS,
                    null,
                    List.of(path.new OfferedClass("", main)));
            try {
                task.analyze();
            } catch (IllegalStateException crashed) {
                // Broken code can do that to javac. The files opened so far hold the fault, and compiling will tell it.
            }
            return new Use(
                    List.copyOf(path.opened),
                    errors.stream()
                            .filter(error -> error.missingName().isPresent())
                            .count());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Iterable<JavaFileObject> list(
            JavaFileManager.Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
            throws IOException {
        if (location != StandardLocation.SOURCE_PATH) {
            return super.list(location, packageName, kinds, recurse);
        }
        return offered.entrySet().stream()
                .filter(type ->
                        type.getValue().source().packagePrefix().equals(packageName.isEmpty() ? "" : packageName + "."))
                .<JavaFileObject>map(type -> new OfferedClass(type.getKey(), type.getValue()))
                .toList();
    }

    @Override
    public String inferBinaryName(JavaFileManager.Location location, JavaFileObject file) {
        return file instanceof OfferedClass type ? type.className : super.inferBinaryName(location, file);
    }

    private final class OfferedClass extends SimpleJavaFileObject {
        private final String className;
        private final ProjectFile file;

        OfferedClass(String className, ProjectFile file) {
            super(URI.create("memory:/Main.java"), Kind.SOURCE);
            this.className = className;
            this.file = file;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            opened.add(file);
            return file.source().text();
        }

        @Override
        public boolean isNameCompatible(String simpleName, Kind fileKind) {
            return !simpleName.endsWith("-info");
        }
    }
}
