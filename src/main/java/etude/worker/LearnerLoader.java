package etude.worker;

import etude.worker.wire.Packet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Defines the learner's classes. Of Étude they can see only the hooks, and none of its libraries. */
final class LearnerLoader extends ClassLoader {
    private final Map<String, byte[]> classes = new ConcurrentHashMap<>();

    LearnerLoader() {
        super(getPlatformClassLoader());
    }

    /** The packet starts with class names and their bytes. */
    LearnerLoader add(Packet packet) {
        List<String> names = Packet.listOf(String.class, packet.fields().get(0));
        List<byte[]> bytes = Packet.listOf(byte[].class, packet.fields().get(1));
        for (int i = 0; i < names.size(); i++) {
            classes.put(names.get(i), bytes.get(i));
        }
        return this;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes != null) {
            return defineClass(name, bytes, 0, bytes.length);
        }
        for (Class<?> hook : List.of(Hooks.class, Overflows.class, Reads.class)) {
            if (hook.getName().equals(name)) {
                return hook;
            }
        }
        throw new ClassNotFoundException(name);
    }
}
