package etude.engine.project;

import etude.engine.source.Lexer;
import etude.engine.source.Source;
import etude.engine.source.Token;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A file among others, with what its path and its text say of where it belongs. */
record ProjectFile(Source source) {
    String path() {
        return source.file().orElseThrow();
    }

    /** With a slash at its end, or empty. */
    String folder() {
        return path().substring(0, path().lastIndexOf('/') + 1);
    }

    /** The name of the class that javac would look for in this file. */
    String stem() {
        return path().substring(folder().length()).replaceFirst("\\.[^.]*$", "");
    }

    /** The folder from which its package's folders start, such as {@code src/main/java/}; failing that, its own. */
    String root() {
        String packageFolders = source.packagePrefix().replace('.', '/');
        return ("/" + folder()).endsWith("/" + packageFolders)
                ? folder().substring(0, folder().length() - packageFolders.length())
                : folder();
    }

    /** The full names of its classes. A file too broken to show any is taken to hold the one that it is named after. */
    List<String> classNames() {
        return (source.typeNames().isEmpty() && !source.isProgram() ? List.of(stem()) : source.typeNames())
                .stream().map(name -> source.packagePrefix() + name).toList();
    }

    /** Every word of its code. */
    Set<String> words() {
        return source.members().stream()
                .flatMap(member -> member.tokens().stream())
                .map(Token::text)
                .collect(Collectors.toSet());
    }

    boolean readsInput() {
        List<String> code = Lexer.code(source.text()).stream().map(Token::text).toList();
        return Collections.indexOfSubList(code, List.of("System", ".", "in")) >= 0;
    }

    /** How many folders, from the top, lead to both files. */
    long foldersSharedWith(ProjectFile other) {
        return IntStream.range(0, folder().length())
                .filter(at -> folder().charAt(at) == '/' && other.folder().startsWith(folder().substring(0, at + 1)))
                .count();
    }
}
