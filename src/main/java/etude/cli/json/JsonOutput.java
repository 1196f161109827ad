package etude.cli.json;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonNull;
import com.google.gson.JsonSerializer;
import etude.text.Language;
import etude.text.Message;
import etude.text.Printable;
import java.io.PrintWriter;
import java.util.Optional;

/** Prints a record as JSON. An empty {@link Optional} in it is null, and a {@link Message} is its text. */
public final class JsonOutput {
    private JsonOutput() {}

    public static void print(Record value, Language language, PrintWriter out) {
        JsonSerializer<Optional<?>> optional =
                (maybe, type, json) -> maybe.isPresent() ? json.serialize(maybe.get()) : JsonNull.INSTANCE;
        JsonSerializer<Message> message = (text, type, json) -> json.serialize(Printable.plain(text, language));
        new GsonBuilder()
                .registerTypeAdapter(Optional.class, optional)
                .registerTypeAdapter(Message.class, message)
                .serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .create()
                .toJson(value, out);
        out.println();
        out.flush();
    }
}
