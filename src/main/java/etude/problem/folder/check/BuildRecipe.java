package etude.problem.folder.check;

import etude.problem.folder.files.PackageFiles;
import etude.text.Platform;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The commands for a checker in its language.
 *
 * @param build run in a folder with the sources; empty if there is nothing to do
 * @param launch the command that runs the checker, given the folder in which it was built
 */
record BuildRecipe(List<String> build, Function<Path, List<String>> launch) {
    private static final Pattern JAVA_MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");
    private static final Pattern JAVA_PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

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
        throw PackageFiles.fault("folder.checker-language", source.origin());
    }

    private static BuildRecipe compiled(List<String> compiler, List<String> sources) {
        String program = Platform.current().isPosix() ? "checker.run" : "checker.exe";
        return new BuildRecipe(
                command(compiler, List.of("-O1", "-w", "-I.", "-o", program), local(sources), List.of("-lm")),
                built -> List.of(built.resolve(program).toString()));
    }

    private static BuildRecipe java(CheckerSource source) {
        List<String> sources = source.named(".java");
        String main = only(
                sources.stream()
                        .filter(name -> JAVA_MAIN.matcher(source.text(name)).find())
                        .toList(),
                "Main.java",
                source);
        Matcher declared = JAVA_PACKAGE.matcher(source.text(main));
        String mainClass = (declared.find() ? declared.group(1) + "." : "") + main.replaceAll(".*/|\\.java$", "");
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        return new BuildRecipe(
                command(
                        List.of(tools.resolve("javac").toString(), "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"),
                        List.of("-proc:none", "-encoding", "UTF-8", "-cp", ".", "-d", "."),
                        local(sources)),
                built -> List.of(
                        tools.resolve("java").toString(),
                        "-XX:+UseSerialGC",
                        "-Xss64m",
                        "-Dfile.encoding=UTF-8",
                        "-Dstdout.encoding=UTF-8",
                        "-Dstderr.encoding=UTF-8",
                        "-Duser.language=en",
                        "-Duser.country=US",
                        "-cp",
                        built.toString(),
                        mainClass));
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
            throw PackageFiles.fault("folder.checker-entry", source.origin(), usual);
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
