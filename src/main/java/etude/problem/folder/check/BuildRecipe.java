package etude.problem.folder.check;

import etude.text.Platform;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The commands for a checker in its language.
 *
 * @param build run in a folder with the sources; empty if there is nothing to do
 * @param launch the command that runs the checker, given the folder in which it was built
 * @param standIns texts by file name, which are added where the checker has no such file
 */
record BuildRecipe(List<String> build, Function<Path, List<String>> launch, Map<String, String> standIns) {
    private static final Pattern PASCAL_UNIT = Pattern.compile("(?im)^\\s*unit\\s+[\\w.]+\\s*;");
    private static final Pattern JAVA_MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");
    private static final Pattern JAVA_PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

    /** Pascal's testlib uses the unit Windows, but only to colour its verdict. */
    private static final String WINDOWS_UNIT = """
            unit windows;
            interface
            const STD_OUTPUT_HANDLE = -11; STD_ERROR_HANDLE = -12;
            function GetStdHandle(stream: longint): THandle;
            function SetConsoleTextAttribute(console: THandle; colour: word): boolean;
            implementation
            function GetStdHandle(stream: longint): THandle; begin GetStdHandle := 0 end;
            function SetConsoleTextAttribute(console: THandle; colour: word): boolean;
            begin SetConsoleTextAttribute := true end;
            end.
            """;

    BuildRecipe(List<String> build, Function<Path, List<String>> launch) {
        this(build, launch, Map.of());
    }

    static BuildRecipe of(CheckerSource source) {
        if (source.files().containsKey("build") || source.files().containsKey("run")) {
            return new BuildRecipe(
                    source.files().containsKey("build") ? List.of("sh", "-c", "./build") : List.of(),
                    built -> List.of(built.resolve("run").toString()));
        }
        List<String> cpp = source.named(".cpp", ".cc", ".cxx", ".c++");
        if (!cpp.isEmpty()) {
            boolean needs20 = cpp.stream()
                    .map(source::text)
                    .anyMatch(Pattern.compile(
                                    "ranges::|views::|<(ranges|span|bit|concepts|numbers)>|<=>|\\.(contains|starts_with|ends_with)\\(|\\bssize\\(")
                            .asPredicate());
            // Older checkers use what C++20 removed, so it is not the default.
            return compiled(List.of("g++", needs20 ? "-std=gnu++2a" : "-std=gnu++17"), cpp);
        }
        if (!source.named(".c").isEmpty()) {
            return compiled(List.of("gcc"), source.named(".c"));
        }
        if (!source.named(".java").isEmpty()) {
            return java(source);
        }
        if (!source.named(".py", ".py3").isEmpty()) {
            return python(source);
        }
        if (!source.named(".dpr", ".pas", ".pp").isEmpty()) {
            return pascal(source);
        }
        if (!source.named(".jar").isEmpty()) {
            String jar = only(source.named(".jar"), "check.jar", source);
            return new BuildRecipe(
                    List.of(), built -> javaWith("-jar", built.resolve(jar).toString()));
        }
        throw Checkers.fault("folder.checker-language", source.origin());
    }

    private static String program() {
        return Platform.current().isPosix() ? "checker.run" : "checker.exe";
    }

    private static BuildRecipe pascal(CheckerSource source) {
        List<String> sources = source.named(".dpr", ".pas", ".pp");
        String main = only(
                sources.stream()
                        .filter(name -> !PASCAL_UNIT.matcher(source.text(name)).find())
                        .toList(),
                "check.dpr",
                source);
        // Juries write for Delphi, whose integers and strings are longer than Free Pascal's usual ones.
        return new BuildRecipe(
                List.of("fpc", "-Mdelphi", "-O1", "-l-", "-v0", "-ve", "-Fu.", "-o./" + program(), "./" + main),
                built -> List.of(built.resolve(program()).toString()),
                Platform.current().isPosix() ? Map.of("windows.pas", WINDOWS_UNIT) : Map.of());
    }

    private static BuildRecipe compiled(List<String> compiler, List<String> sources) {
        return new BuildRecipe(
                command(compiler, List.of("-O1", "-w", "-I.", "-o", program()), local(sources), List.of("-lm")),
                built -> List.of(built.resolve(program()).toString()));
    }

    private static BuildRecipe java(CheckerSource source) {
        List<String> sources = source.named(".java");
        List<String> jars = source.files().keySet().stream()
                .filter(name -> name.endsWith(".jar"))
                .toList();
        List<String> mains = sources.stream()
                .filter(name -> JAVA_MAIN.matcher(source.text(name)).find())
                .toList();
        List<String> forTestlib = sources.stream()
                .filter(name -> source.text(name).contains(CheckerSource.TESTLIB4J))
                .toList();
        if (!forTestlib.isEmpty() && jars.isEmpty()) {
            throw Checkers.fault("folder.no-testlib4j", source.origin());
        }
        // A checker for testlib4j has no main method: the library's takes the name of its class.
        boolean isCalled = mains.isEmpty() && !forTestlib.isEmpty();
        String main = only(isCalled ? forTestlib : mains, "Main.java", source);
        Matcher declared = JAVA_PACKAGE.matcher(source.text(main));
        String mainClass = (declared.find() ? declared.group(1) + "." : "") + main.replaceAll(".*/|\\.java$", "");
        List<String> start =
                isCalled ? List.of(CheckerSource.TESTLIB4J + ".CheckerFramework", mainClass) : List.of(mainClass);
        return new BuildRecipe(
                command(
                        List.of(tool("javac"), "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"),
                        List.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath(Path.of("."), jars), "-d", "."),
                        local(sources)),
                built -> command(javaWith("-cp", classPath(built, jars)), start));
    }

    private static String classPath(Path folder, List<String> jars) {
        return Stream.concat(Stream.of(folder), jars.stream().map(folder::resolve))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    private static List<String> javaWith(String option, String code) {
        return List.of(
                tool("java"),
                "-XX:+UseSerialGC",
                "-Xss64m",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "-Duser.language=en",
                "-Duser.country=US",
                option,
                code);
    }

    private static BuildRecipe python(CheckerSource source) {
        List<String> sources = source.named(".py", ".py3");
        String main = only(sources, sources.contains("main.py") ? "main.py" : "__main__.py", source);
        boolean isOld = source.text(main).matches("(?s)#![^\n]*python2.*");
        String python = isOld ? "python2" : Platform.current().isPosix() ? "python3" : "python";
        return new BuildRecipe(
                command(List.of(python, "-m", "py_compile"), local(sources)),
                built -> List.of(python, "-B", built.resolve(main).toString()));
    }

    private static String only(List<String> candidates, String usual, CheckerSource source) {
        if (candidates.size() != 1 && !candidates.contains(usual)) {
            throw Checkers.fault("folder.checker-entry", source.origin(), usual);
        }
        return candidates.size() == 1 ? candidates.get(0) : usual;
    }

    /** So that no file's name is taken for an option. */
    private static List<String> local(List<String> names) {
        return names.stream().map(name -> "./" + name).toList();
    }

    @SafeVarargs
    private static List<String> command(List<String>... parts) {
        List<String> command = new ArrayList<>();
        for (List<String> part : parts) {
            command.addAll(part);
        }
        return command;
    }
}
