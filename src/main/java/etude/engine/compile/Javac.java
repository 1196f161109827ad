package etude.engine.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import etude.engine.diagnostic.CompilerError;
import etude.engine.rewrite.Bytecode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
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

/**
 * The JDK's compiler on one text in memory, with nothing but the JDK in sight. Not thread-safe.
 *
 * <p>A program of several files is one text too, so that it can be edited and rewritten like any other. It is cut into
 * files only here, and every position and line number, in errors, trees and bytecode, is that of the whole text.
 */
final class Javac {
    /** -g names the variable in a NullPointerException, and linking each concatenation would slow every run. */
    static final List<String> OPTIONS =
            List.of("-g", "-Xlint:none", "-nowarn", "-XDstringConcat=inline", "-proc:none", "-Xmaxerrs", "5000");

    /** Stands between two files. It is a comment, with a character that Unicode keeps out of all text. */
    static final String FILE_BREAK = "\n//\uffff\n";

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

    /** The tree of a text that compiles. */
    SyntaxTree analyze(String text) {
        JavacTask task = task(filesIn(text), new HashMap<>(), new ArrayList<>());
        try {
            List<CompilationUnitTree> units = new ArrayList<>();
            task.parse().forEach(units::add);
            task.analyze();
            return new SyntaxTree(text, units, Trees.instance(task), task.getTypes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** {@code stubs} declare classes of the worker's that the text calls; their bytecode is dropped. */
    Result compile(String text, String... stubs) {
        Map<String, byte[]> classes = new LinkedHashMap<>();
        List<CompilerError> errors = new ArrayList<>();
        boolean succeeded = task(
                        Stream.concat(filesIn(text).stream(), Stream.of(stubs)).toList(), classes, errors)
                .call();
        classes.keySet().removeIf(name -> stubs.length > 0 && name.startsWith("etude.worker."));
        if (!succeeded && errors.isEmpty()) {
            // javac catches its own crashes, such as a stack overflow on a very deep expression.
            errors.add(new CompilerError("", "the code is nested too deeply for the compiler", 0));
        }
        return new Result(new Bytecode(succeeded ? classes : Map.of()), errors);
    }

    /** Each file, after as many spaces and line ends as keep it in its place. */
    private static List<String> filesIn(String text) {
        List<String> parts = new ArrayList<>();
        StringBuilder blank = new StringBuilder();
        for (int end; (end = text.indexOf(FILE_BREAK, blank.length())) >= 0; ) {
            parts.add(blank + text.substring(blank.length(), end));
            while (blank.length() < end + FILE_BREAK.length()) {
                blank.append(text.charAt(blank.length()) == '\n' ? '\n' : ' ');
            }
        }
        parts.add(blank + text.substring(blank.length()));
        return parts;
    }

    private JavacTask task(List<String> texts, Map<String, byte[]> classes, List<CompilerError> errors) {
        DiagnosticListener<JavaFileObject> listener = diagnostic -> {
            if (diagnostic.getKind() == javax.tools.Diagnostic.Kind.ERROR) {
                errors.add(new CompilerError(diagnostic.getCode(), diagnostic.getMessage(Locale.ROOT), (int)
                        Math.max(0, diagnostic.getPosition())));
            }
        };
        return (JavacTask) compiler.getTask(
                Writer.nullWriter(),
                writingTo(classes),
                listener,
                OPTIONS,
                null,
                texts.stream().map(Javac::fileOf).toList());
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

    private JavaFileManager writingTo(Map<String, byte[]> classes) {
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
