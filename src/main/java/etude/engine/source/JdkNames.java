package etude.engine.source;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the JDK's classes and their members by name, without initialising any. */
public final class JdkNames {
    /** What cells import without being asked, as {@code jshell} does. */
    public static final List<String> USUAL_PACKAGES = List.of(
            "java.io",
            "java.math",
            "java.net",
            "java.nio.file",
            "java.util",
            "java.util.concurrent",
            "java.util.function",
            "java.util.prefs",
            "java.util.regex",
            "java.util.stream");

    private JdkNames() {}

    /** The public class with this dotted name, which may be a nested one. */
    public static Optional<Class<?>> classNamed(String dotted) {
        try {
            Class<?> found = Class.forName(
                    dotted.replaceAll("(?<=\\.[A-Z]\\w{0,60})\\.", "\\$"), false, ClassLoader.getPlatformClassLoader());
            return Modifier.isPublic(found.getModifiers()) ? Optional.of(found) : Optional.empty();
        } catch (ClassNotFoundException | LinkageError missing) {
            return Optional.empty();
        }
    }

    /** From the first of these packages that has one of this name. */
    public static Optional<Class<?>> classIn(List<String> packages, String simpleName) {
        return packages.stream()
                .<Class<?>>flatMap(name -> classNamed(name + "." + simpleName).stream())
                .findFirst();
    }

    /** A class that a cell can name without an import. */
    public static Optional<Class<?>> usualClass(String simpleName) {
        return classNamed("java.lang." + simpleName).or(() -> classIn(USUAL_PACKAGES, simpleName));
    }

    public static List<String> membersOf(Class<?> type) {
        return Stream.of(
                        Stream.of(type.getMethods()).map(Method::getName),
                        Stream.of(type.getFields()).map(Field::getName),
                        Stream.of(type.getClasses()).map(Class::getSimpleName))
                .flatMap(Function.identity())
                .distinct()
                .sorted()
                .toList();
    }

    /** Whether an import brings in this simple name. */
    public static boolean isImportedBy(Member imported, String name) {
        String path = imported.path();
        if (!path.endsWith(".*")) {
            return path.endsWith("." + name);
        }
        String holder = path.substring(0, path.length() - 2);
        return classNamed(holder + "." + name).isPresent()
                || (imported.mentions("static")
                        && classNamed(holder)
                                .filter(type -> membersOf(type).contains(name))
                                .isPresent());
    }

    /** What a file with no class of its own imports, since Java 25. */
    public static List<String> basePackages() {
        return Object.class.getModule().getPackages().stream()
                .filter(Object.class.getModule()::isExported)
                .sorted()
                .toList();
    }
}
