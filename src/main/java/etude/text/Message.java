package etude.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A sentence whose language is chosen when it is shown.
 *
 * <p>The part of the key before the first dot names the bundle. In a template, {@code {0}} is an
 * argument as it is, {@code {0#}} a number with its digits grouped, {@code {0:card|cards}} such a
 * number followed by the right plural form, and {@code {0?is|are}} the form alone. An argument may
 * be another message.
 */
public record Message(String key, List<Object> arguments) {
    private static final String VERBATIM = "";
    private static final String AND = "text.and";
    private static final Map<String, Properties> BUNDLES = new ConcurrentHashMap<>();

    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** Text that is the same in every language, such as a formula. */
    public static Message verbatim(Object text) {
        return new Message(VERBATIM, List.of(text));
    }

    /** A sentence from a lesson's own files. */
    public static Message translated(String english, String russian) {
        return of("text.translated", english, russian);
    }

    /** This sentence, then a remark on it. */
    public Message and(Message remark) {
        return of(AND, this, remark);
    }

    public String in(Language language) {
        String template = key.equals(VERBATIM) ? "{0}" : template(language);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < template.length(); i++) {
            if (template.charAt(i) == '{' && Character.isDigit(template.charAt(i + 1))) {
                int end = template.indexOf('}', i);
                Object argument = arguments.get(template.charAt(i + 1) - '0');
                text.append(format(argument, template.substring(i + 2, end), language));
                i = end;
            } else {
                text.append(template.charAt(i));
            }
        }
        return text.toString();
    }

    private static String format(Object argument, String style, Language language) {
        if (style.isEmpty()) {
            return argument instanceof Message message ? message.in(language) : argument.toString();
        }
        long number = ((Number) argument).longValue();
        if (style.equals("#")) {
            return Numerals.grouped(number);
        }
        String word = style.substring(1).split("\\|", -1)[language.pluralForm(number)];
        return style.charAt(0) == ':' ? Numerals.grouped(number) + " " + word : word;
    }

    private String template(Language language) {
        String name = key.substring(0, key.indexOf('.')) + "_" + language.code() + ".properties";
        return Objects.requireNonNull(
                BUNDLES.computeIfAbsent(name, Message::load).getProperty(key), key);
    }

    private static Properties load(String name) {
        try (InputStream in = Objects.requireNonNull(Message.class.getResourceAsStream(name), name)) {
            Properties bundle = new Properties();
            bundle.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            return bundle;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
