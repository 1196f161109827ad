package etude.engine.compile;

import com.sun.source.util.JavacTask;
import etude.engine.rewrite.Bytecode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.DiagnosticListener;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The JDK's compiler on one text in memory, with nothing but the JDK in sight. Not thread-safe. */
final class Javac {
    /** -g names the variable in a NullPointerException, and linking each concatenation would slow every run. */
    static final List<String> OPTIONS = List.of("-g", "-Xlint:none", "-nowarn", "-XDstringConcat=inline", "-proc:none");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files =
            compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);

    /** There are no classes if there are errors. */
    record Result(Bytecode bytecode, List<CompilerError> errors) {}

    Javac() {
        try {
            files.setLocation(StandardLocation.CLASS_PATH, List.of());
            files.setLocation(StandardLocation.SOURCE_PATH, List.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Result compile(String text) {
        Map<String, byte[]> classes = new LinkedHashMap<>();
        List<CompilerError> errors = new ArrayList<>();
        boolean done = task(text, classes, errors).call();
        if (!done && errors.isEmpty()) {
            // javac catches its own crashes, such as a stack overflow on a very deep expression.
            errors.add(new CompilerError("", "the code is nested too deeply for the compiler", 0));
        }
        return new Result(new Bytecode(done ? classes : Map.of()), errors);
    }

    private JavacTask task(String text, Map<String, byte[]> classes, List<CompilerError> errors) {
        DiagnosticListener<JavaFileObject> listener = said -> {
            if (said.getKind() == javax.tools.Diagnostic.Kind.ERROR) {
                errors.add(new CompilerError(
                        said.getCode(), said.getMessage(Locale.ROOT), (int) Math.max(0, said.getPosition())));
            }
        };
        return (JavacTask)
                compiler.getTask(Writer.nullWriter(), into(classes), listener, OPTIONS, null, List.of(fileOf(text)));
    }

    private static JavaFileObject fileOf(String text) {
        return new SimpleJavaFileObject(URI.create("memory:/Main.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            /** A cell has no file name, so its public class may have any. */
            @Override
            public boolean isNameCompatible(String simpleName, Kind fileKind) {
                return !simpleName.endsWith("-info");
            }
        };
    }

    private JavaFileManager into(Map<String, byte[]> classes) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    Location location, String name, JavaFileObject.Kind fileKind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:/out.class"), fileKind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return new ByteArrayOutputStream() {
                            @Override
                            public void close() {
                                classes.put(name, toByteArray());
                            }
                        };
                    }
                };
            }
        };
    }
}
