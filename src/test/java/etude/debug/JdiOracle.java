package etude.debug;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.IntegerValue;
import com.sun.jdi.Location;
import com.sun.jdi.LongValue;
import com.sun.jdi.StackFrame;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.VMDeathEvent;
import com.sun.jdi.event.VMDisconnectEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import etude.ShellScript;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs a program under the JDK's own debugger, for the truth about its lines and its local variables. */
final class JdiOracle {
    /** A line about to run, with the whole-number locals as they then are. */
    record Stop(int line, Map<String, String> locals) {}

    private JdiOracle() {}

    /** The classes are in {@code folder}, and the input in its input.txt. */
    static List<Stop> stops(Path folder, String mainClass, int most) throws Exception {
        ListeningConnector connector = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(it -> it.name().endsWith("SocketListen"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        arguments.get("localAddress").setValue("127.0.0.1");
        arguments.get("port").setValue("0");
        String port = connector.startListening(arguments).replaceAll(".*:", "");
        Process process = new ProcessBuilder(
                        ShellScript.JAVA,
                        "-Xint",
                        "-XX:+UseSerialGC",
                        "-DONLINE_JUDGE=true",
                        "-agentlib:jdwp=transport=dt_socket,address=127.0.0.1:" + port,
                        "-cp",
                        ".",
                        mainClass)
                .directory(folder.toFile())
                .redirectInput(folder.resolve("input.txt").toFile())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return follow(connector.accept(arguments), most);
        } finally {
            process.destroyForcibly().waitFor();
            connector.stopListening(arguments);
        }
    }

    /** Breakpoints on every line, since single steps would crawl through the JDK too. */
    private static List<Stop> follow(VirtualMachine machine, int most) throws Exception {
        ClassPrepareRequest prepared = machine.eventRequestManager().createClassPrepareRequest();
        Stream.of("java.*", "jdk.*", "sun.*").forEach(prepared::addClassExclusionFilter);
        prepared.enable();
        List<Stop> stops = new ArrayList<>();
        while (stops.size() < most) {
            EventSet events = machine.eventQueue().remove();
            for (Event event : events) {
                if (event instanceof ClassPrepareEvent loaded
                        && !loaded.referenceType().name().contains("$Lambda")
                        && (loaded.referenceType().modifiers() & 0x1000) == 0) {
                    for (Location place : loaded.referenceType().allLineLocations()) {
                        if (!place.method().isSynthetic()
                                || place.method().name().startsWith("lambda$")) {
                            machine.eventRequestManager()
                                    .createBreakpointRequest(place)
                                    .enable();
                        }
                    }
                } else if (event instanceof BreakpointEvent hit) {
                    StackFrame frame = hit.thread().frame(0);
                    Map<String, String> locals = new TreeMap<>();
                    frame.getValues(frame.visibleVariables()).forEach((variable, value) -> {
                        if (value instanceof IntegerValue || value instanceof LongValue) {
                            locals.put(variable.name(), value.toString());
                        }
                    });
                    stops.add(new Stop(hit.location().lineNumber(), locals));
                } else if (event instanceof VMDeathEvent || event instanceof VMDisconnectEvent) {
                    return stops;
                }
            }
            events.resume();
        }
        return stops;
    }
}
