package etude.storage;

import etude.text.BadInput;
import etude.text.Language;
import etude.text.Markdown;
import etude.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;

/** Transcripts as Markdown. All that was typed or shown stands in fenced blocks, so none of it is read as markup. */
public final class TranscriptFormat {
    private static final int VERSION = 1;
    private static final Pattern HEADER = Pattern.compile("<!-- etude-transcript format=([0-9]{1,9})(.*)-->");
    private static final Pattern SETTINGS = Pattern.compile(" language=(en|ru) plain=(true|false) seed=([0-9]{1,18}) ");
    private static final Pattern ENTRY = Pattern.compile("<!-- entry width=([0-9]{1,4}) prompt=(.*) -->");

    private TranscriptFormat() {}

    public static String write(Transcript transcript) {
        StringBuilder text =
                new StringBuilder("# " + Message.of("storage.transcript").in(transcript.language()) + "\n\n");
        text.append("<!-- etude-transcript format=%s language=%s plain=%s seed=%s -->\n"
                .formatted(VERSION, transcript.language().code(), transcript.plain(), transcript.seed()));
        for (Transcript.Exchange exchange : transcript.exchanges()) {
            text.append("\n<!-- entry width=" + exchange.width() + " prompt=" + exchange.prompt() + " -->\n");
            if (!exchange.prompt().isEmpty()) {
                text.append("`" + exchange.prompt() + "`" + (exchange.typed().isEmpty() ? " *Enter*\n" : "\n"));
            }
            if (!exchange.typed().isEmpty()) {
                Markdown.fence(text, exchange.typed().startsWith("/") ? "text typed" : "java typed", exchange.typed());
            }
            for (Transcript.Shown shown : exchange.shown()) {
                if (!shown.text().isBlank()) {
                    Markdown.fence(
                            text,
                            shown.timing() ? "text timing" : "text",
                            shown.text().replaceAll("^\n+", "").stripTrailing());
                }
            }
        }
        return text.toString();
    }

    public static Transcript read(String text) {
        List<Transcript.Exchange> exchanges = new ArrayList<>();
        Transcript transcript = null;
        for (Node node = Parser.builder().build().parse(text).getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof HtmlBlock comment) {
                Matcher header = HEADER.matcher(comment.getLiteral().strip());
                Matcher entry = ENTRY.matcher(comment.getLiteral().strip());
                if (header.matches()) {
                    transcript = start(header, exchanges);
                } else if (entry.matches()) {
                    exchanges.add(new Transcript.Exchange(
                            entry.group(2), Integer.parseInt(entry.group(1)), "", new ArrayList<>()));
                }
            } else if (node instanceof FencedCodeBlock block && !exchanges.isEmpty()) {
                add(exchanges, block.getInfo(), block.getLiteral().stripTrailing());
            }
        }
        if (transcript == null || exchanges.isEmpty()) {
            throw new BadInput("storage.not-a-transcript");
        }
        return transcript;
    }

    private static Transcript start(Matcher header, List<Transcript.Exchange> exchanges) {
        if (Integer.parseInt(header.group(1)) > VERSION) {
            throw new BadInput("storage.newer-transcript", header.group(1));
        }
        Matcher settings = SETTINGS.matcher(header.group(2));
        if (!settings.matches()) {
            throw new BadInput("storage.not-a-transcript");
        }
        return new Transcript(
                Language.of(settings.group(1)).orElseThrow(),
                settings.group(2).equals("true"),
                Long.parseLong(settings.group(3)),
                exchanges);
    }

    private static void add(List<Transcript.Exchange> exchanges, String info, String content) {
        Transcript.Exchange last = exchanges.get(exchanges.size() - 1);
        if (info.endsWith(" typed")) {
            exchanges.set(
                    exchanges.size() - 1, new Transcript.Exchange(last.prompt(), last.width(), content, last.shown()));
        } else {
            last.shown().add(new Transcript.Shown(content, info.endsWith(" timing")));
        }
    }
}
