package etude.engine.project;

/** A Java file that was handed in. Its path is within what was handed in, with {@code /} between the parts. */
public record SourceFile(String path, String text) {}
