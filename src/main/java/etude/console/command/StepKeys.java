package etude.console.command;

import etude.console.input.Device;
import etude.figure.Tone;
import etude.view.Page;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The keys that move through the learner's program. A letter is no key if an expression may start with it. */
final class StepKeys {
    /** The parts of the footer, in the order in which a narrow window gives them up. */
    private static final List<String> SPARED = List.of("debug.key-origin", "debug.key-over", "debug.key-turn");

    private final Map<Device.Key, String> commands = new EnumMap<>(Map.of(
            Device.Key.RIGHT, "/step",
            Device.Key.LEFT, "/back",
            Device.Key.DOWN, "/step loop",
            Device.Key.TAB, "/step over",
            Device.Key.END, "/step end",
            Device.Key.HOME, "/back start"));

    /** {@code names} are those in the program. */
    StepKeys(Set<String> names) {
        if (names.stream().noneMatch(name -> name.startsWith("o"))) {
            commands.put(Device.Key.O, "/origin ");
        }
        if (names.stream().noneMatch(name -> name.startsWith("q"))) {
            commands.put(Device.Key.Q, "/debug off");
        }
    }

    Map<Device.Key, String> commands() {
        return commands;
    }

    /** On one line. */
    void addFooter(Page page) {
        List<String> parts = new ArrayList<>(List.of(
                "debug.key-step",
                "debug.key-turn",
                "debug.key-over",
                "debug.key-expression",
                commands.containsKey(Device.Key.O) ? "debug.key-origin" : "debug.key-origin-command",
                commands.containsKey(Device.Key.Q) ? "debug.key-leave" : "debug.key-enter"));
        int room = page.right() - Page.MARGIN;
        for (String spared : SPARED) {
            if (textOf(parts, page).length() > room) {
                parts.removeIf(part -> part.startsWith(spared));
            }
        }
        page.line().add(page.cut(textOf(parts, page), room), Tone.FAINT);
    }

    private static String textOf(List<String> parts, Page page) {
        return parts.stream()
                .map(page.style()::text)
                .collect(Collectors.joining(page.style().own(" · ")));
    }
}
