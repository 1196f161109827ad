package etude.worker;

import etude.worker.wire.Request;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Defines the learner's classes. Of Étude they can see only the worker's classes named *Hooks, and none of its libraries. */
final class LearnerLoader extends ClassLoader {
    private final Map<String, byte[]> classes = new ConcurrentHashMap<>();

    LearnerLoader() {
        super(getPlatformClassLoader());
    }

    LearnerLoader add(List<Request.ClassFile> files) {
        for (Request.ClassFile file : files) {
            classes.put(file.name(), file.bytes());
        }
        return this;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes != null) {
            return defineClass(name, bytes, 0, bytes.length);
        }
        if (name.startsWith("etude.worker.") && name.endsWith("Hooks")) {
            return Class.forName(name);
        }
        throw new ClassNotFoundException(name);
    }
}
