package etude.engine.cell;

import etude.engine.rewrite.Bytecode;
import etude.engine.source.JdkNames;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import jdk.jshell.JShell;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/**
 * The base of our execution engine for JShell. Its default one listens on a TCP port, gives up
 * after five seconds under load, and dies when a snippet closes {@code System.out}.
 */
abstract class JShellAdapter implements ExecutionControl {

    /** A JShell with the usual imports, whose classes come to this engine. */
    final JShell open() {
        JShell shell = JShell.builder()
                .executionEngine(
                        new ExecutionControlProvider() {
                            @Override
                            public String name() {
                                return "etude";
                            }

                            @Override
                            public ExecutionControl generate(ExecutionEnv env, Map<String, String> parameters) {
                                return JShellAdapter.this;
                            }
                        },
                        Map.of())
                // An empty class path keeps Étude's libraries out of sight, and -g names the variable in a
                // NullPointerException.
                .compilerOptions(
                        "-g",
                        "-Xlint:none",
                        "-nowarn",
                        "-XDstringConcat=inline",
                        "--class-path",
                        new File(System.getProperty("java.home"), "no-such-folder").getPath())
                .build();
        JdkNames.USUAL_PACKAGES.forEach(name -> shell.eval("import " + name + ".*;"));
        return shell;
    }

    /** Called with every class that JShell compiles. */
    abstract void receive(Bytecode classes);

    /** Called with new code for classes that it has, and tells whether they took it. */
    abstract boolean redefine(Bytecode classes);

    @Override
    public final void load(ClassBytecodes[] classes) {
        receive(bytecodeOf(classes));
    }

    /** Refusing makes JShell compile the class again under a new name, and all that depends on it. */
    @Override
    public final void redefine(ClassBytecodes[] classes) throws ClassInstallException {
        if (!redefine(bytecodeOf(classes))) {
            throw new ClassInstallException("not redefined", new boolean[classes.length]);
        }
    }

    private static Bytecode bytecodeOf(ClassBytecodes[] classes) {
        Map<String, byte[]> byName = new LinkedHashMap<>();
        for (ClassBytecodes compiled : classes) {
            byName.put(compiled.name(), compiled.bytecodes());
        }
        return new Bytecode(byName);
    }

    @Override
    public String invoke(String className, String methodName) throws RunException {
        return "";
    }

    @Override
    public final String varValue(String className, String varName) {
        return "";
    }

    @Override
    public final void addToClasspath(String path) {}

    @Override
    public final void stop() {}

    @Override
    public final Object extensionCommand(String command, Object argument) throws NotImplementedException {
        throw new NotImplementedException(command);
    }

    @Override
    public final void close() {}
}
