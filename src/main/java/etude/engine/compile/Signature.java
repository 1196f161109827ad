package etude.engine.compile;

import java.util.List;
import java.util.stream.Collectors;

/** The header of an exercise method, such as {@code long sum(int[] cards)}. Its types are int, long and arrays of them. */
record Signature(String text) {
    String name() {
        return text.substring(text.indexOf(' ') + 1, text.indexOf('('));
    }

    private List<String> parameters() {
        return List.of(text.substring(text.indexOf('(') + 1, text.indexOf(')')).split(", "));
    }

    /** Such as {@code ([I)J}. */
    String descriptor() {
        return parameters().stream().map(Signature::descriptorOfType).collect(Collectors.joining("", "(", ")"))
                + descriptorOfType(text);
    }

    /** The JVM's name for the type with which a declaration starts. */
    private static String descriptorOfType(String declaration) {
        String type = declaration.substring(0, declaration.indexOf(' '));
        return type.replaceAll("[^\\[]", "") + (type.startsWith("long") ? "J" : "I");
    }
}
