package etude.storage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import etude.text.Language;
import etude.text.TextKind;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Progress as JSON. It is written out by hand, so that renaming a field in Java cannot change the format. */
final class ProgressFormat {
    static final int VERSION = 1;

    /** A cell with a number that cannot be gets the next one, since numbers from zero down stand for files. */
    private static final int MOST_CELLS = 1_000_000_000;

    private ProgressFormat() {}

    /** What a file turned out to hold. */
    sealed interface Reading {}

    record Whole(Progress progress) implements Reading {}

    record Newer(int version) implements Reading {}

    record Damaged() implements Reading {}

    static Reading read(String text) {
        try {
            JsonObject root = JsonParser.parseString(text).getAsJsonObject();
            int version = field(root, "format").getAsInt();
            return version > VERSION ? new Newer(version) : version < 1 ? new Damaged() : new Whole(progress(root));
        } catch (JsonParseException
                | IllegalStateException
                | IllegalArgumentException
                | UnsupportedOperationException e) {
            return new Damaged();
        }
    }

    private static Progress progress(JsonObject root) {
        Map<String, String> steps = new TreeMap<>();
        field(root, "steps").getAsJsonObject().asMap().forEach((lesson, step) -> steps.put(lesson, step.getAsString()));
        Map<String, Progress.Standing> exercises = new TreeMap<>();
        field(root, "exercises").getAsJsonObject().asMap().forEach((key, value) -> {
            Set<Progress.Mark> marks = EnumSet.allOf(Progress.Mark.class);
            marks.removeIf(mark -> !field(value, nameOf(mark)).getAsBoolean());
            exercises.put(
                    key,
                    new Progress.Standing(
                            marks, Math.max(0, field(value, "hints").getAsInt())));
        });
        List<Progress.SavedCell> cells = new ArrayList<>();
        for (JsonElement cell : field(root, "cells").getAsJsonArray()) {
            int number = field(cell, "number").getAsInt();
            if (TextKind.SOURCE.isExceededBy(field(cell, "text").getAsString())) {
                throw new JsonParseException("cell " + number + " is too long");
            }
            cells.add(new Progress.SavedCell(
                    number > 0 && number < MOST_CELLS
                            ? number
                            : cells.isEmpty() ? 1 : cells.get(cells.size() - 1).number() + 1,
                    field(cell, "lesson").getAsString(),
                    field(cell, "text").getAsString(),
                    field(cell, "supplied").getAsBoolean()));
        }
        return new Progress(
                Language.of(field(root, "language").getAsString()),
                field(root, "lesson").getAsString(),
                steps,
                exercises,
                cells);
    }

    private static JsonElement field(JsonElement object, String name) {
        JsonElement value = object.getAsJsonObject().get(name);
        if (value == null) {
            throw new JsonParseException("no " + name);
        }
        return value;
    }

    static String write(Progress progress) throws IOException {
        StringWriter text = new StringWriter();
        JsonWriter json = new JsonWriter(text);
        json.setIndent("  ");
        json.beginObject().name("format").value(VERSION);
        json.name("language").value(progress.language().map(Language::code).orElse(""));
        json.name("lesson").value(progress.lesson());
        json.name("steps").beginObject();
        for (Map.Entry<String, String> step : progress.steps().entrySet()) {
            json.name(step.getKey()).value(step.getValue());
        }
        json.endObject().name("exercises").beginObject();
        for (Map.Entry<String, Progress.Standing> exercise :
                progress.exercises().entrySet()) {
            json.name(exercise.getKey()).beginObject();
            for (Progress.Mark mark : Progress.Mark.values()) {
                json.name(nameOf(mark)).value(exercise.getValue().has(mark));
            }
            json.name("hints").value(exercise.getValue().hints()).endObject();
        }
        json.endObject().name("cells").beginArray();
        for (Progress.SavedCell cell : progress.cells()) {
            json.beginObject()
                    .name("number")
                    .value(cell.number())
                    .name("lesson")
                    .value(cell.lesson());
            json.name("supplied")
                    .value(cell.supplied())
                    .name("text")
                    .value(cell.text())
                    .endObject();
        }
        json.endArray().endObject();
        return text + "\n";
    }

    private static String nameOf(Progress.Mark mark) {
        return switch (mark) {
            case SOLVED -> "solved";
            case SKIPPED -> "skipped";
            case SOLUTION_SEEN -> "solutionSeen";
        };
    }
}
