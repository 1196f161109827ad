package etude.console.command;

import etude.console.session.Dialogue;
import etude.figure.Tone;
import etude.text.BadInput;
import etude.text.Message;
import etude.view.DisplayStyle;
import etude.view.Page;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** All the commands by name, with their help, their completion, and a guess at a mistyped one. */
public final class CommandTable {

    private static final List<String> HELP_TOPICS = List.of("fault", "look", "data", "write", "move", "rest", "keys");
    private static final List<String> FIRST_COMMANDS = List.of("Enter", "/run", "/check", "/hint", "/exit");

    private final Map<String, Command> commands = new LinkedHashMap<>();
    public final CommandGuesser guesser = new CommandGuesser(commands.keySet());
    private final Dialogue dialogue;

    public CommandTable(Dialogue dialogue, Stream<Command> all) {
        this.dialogue = dialogue;
        all.forEach(command -> commands.put(command.name(), command));
        commands.put("help", new Command("help", this::help, prefix -> List.copyOf(commands.keySet())));
    }

    public void run(String line) {
        String[] parts = line.strip().substring(1).split("\\s+", 2);
        named(parts[0]).action().accept(parts.length > 1 ? parts[1] : "");
    }

    public List<String> complete(String line) {
        int space = line.indexOf(' ');
        if (space < 0) {
            return commands.keySet().stream().map(name -> "/" + name).toList();
        }
        Command command = commands.get(line.substring(1, space));
        return command == null ? List.of() : command.completions().apply(line.substring(space + 1));
    }

    private Command named(String name) {
        Command command = commands.get(name.toLowerCase(Locale.ROOT));
        if (command == null) {
            throw guesser.nearest(name)
                    .map(other -> new BadInput("console.did-you-mean", name, other))
                    .orElseGet(() -> new BadInput("console.no-command", name));
        }
        return command;
    }

    private void help(String topic) {
        Page page = dialogue.page();
        DisplayStyle style = page.style();
        if (topic.isEmpty()) {
            page.say(Message.of("help.first"), Tone.STRONG)
                    .glossary(FIRST_COMMANDS.stream()
                            .map(name -> Map.entry(
                                    name,
                                    style.text("help.first-"
                                            + name.replace("/", "").toLowerCase(Locale.ROOT))))
                            .toList());
            page.gap()
                    .say(Message.of("help.then"), Tone.STRONG)
                    .glossary(HELP_TOPICS.stream()
                            .map(name -> Map.entry(style.text("help.topic-" + name), style.text("help.about-" + name)))
                            .toList());
            page.gap().note("help.more");
        } else {
            page.say("help." + named(topic.replaceFirst("^/", "")).name());
        }
        dialogue.show(page);
    }
}
