package etude.worker.wire;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Sends this package's records between the console and a worker. Java serialization would do, but adds
 * a third to a worker's start.
 *
 * <p>A component may be an int, long, boolean, String, byte[], int[], int[][], List or Optional, or an enum
 * or a record of this package.
 */
public final class Wire {
    private static final String PACKAGE = Wire.class.getPackageName() + ".";
    private static final Map<String, RecordShape> SHAPES = new ConcurrentHashMap<>();

    private Wire() {}

    /** Reflection is slow the first time, so what it finds is kept. */
    private record RecordShape(Constructor<?> constructor, List<Method> accessors) {}

    public static void send(DataOutputStream out, Object message) throws IOException {
        try {
            write(out, message);
            out.flush();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    public static <T> T receive(DataInputStream in, Class<T> type) throws IOException {
        try {
            return type.cast(read(in));
        } catch (ReflectiveOperationException | RuntimeException e) {
            throw new IOException("not a message", e);
        }
    }

    private static void write(DataOutputStream out, Object value) throws IOException, ReflectiveOperationException {
        if (value instanceof Integer number) {
            header(out, 'I', number);
        } else if (value instanceof Long number) {
            header(out, 'J', 0).writeLong(number);
        } else if (value instanceof Boolean truth) {
            header(out, 'Z', truth ? 1 : 0);
        } else if (value instanceof String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            header(out, 'S', bytes.length).write(bytes);
        } else if (value instanceof byte[] bytes) {
            header(out, 'B', bytes.length).write(bytes);
        } else if (value instanceof int[] numbers) {
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * numbers.length);
            bytes.asIntBuffer().put(numbers);
            header(out, 'A', numbers.length).write(bytes.array());
        } else if (value instanceof int[][] rows) {
            // Half a million short rows go as two arrays: their lengths, and all their numbers.
            int[] lengths = new int[rows.length];
            IntBuffer all = IntBuffer.allocate(
                    Stream.of(rows).mapToInt(row -> row.length).sum());
            for (int i = 0; i < rows.length; i++) {
                lengths[i] = rows[i].length;
                all.put(rows[i]);
            }
            write(header(out, 'G', 0), lengths);
            write(out, all.array());
        } else if (value instanceof Enum<?> constant) {
            header(
                            out,
                            'E',
                            List.of(constant.getDeclaringClass().getEnumConstants())
                                    .indexOf(constant))
                    .writeUTF(nameOf(constant.getDeclaringClass()));
        } else if (value instanceof Record) {
            header(out, 'R', 0).writeUTF(nameOf(value.getClass()));
            for (Method accessor : shapeOf(nameOf(value.getClass())).accessors) {
                write(out, accessor.invoke(value));
            }
        } else {
            List<?> items = value instanceof Optional<?> optional
                    ? optional.isPresent() ? List.of(optional.get()) : List.of()
                    : (List<?>) value;
            header(out, value instanceof Optional ? 'O' : 'L', items.size());
            for (Object item : items) {
                write(out, item);
            }
        }
    }

    private static DataOutputStream header(DataOutputStream out, char tag, int number) throws IOException {
        out.writeByte(tag);
        out.writeInt(number);
        return out;
    }

    private static Object read(DataInputStream in) throws IOException, ReflectiveOperationException {
        int tag = in.readUnsignedByte();
        int number = in.readInt();
        return switch (tag) {
            case 'I' -> number;
            case 'J' -> in.readLong();
            case 'Z' -> number == 1;
            case 'S' -> new String(readBytes(in, number), StandardCharsets.UTF_8);
            case 'B' -> readBytes(in, number);
            case 'A' -> {
                int[] numbers = new int[number];
                ByteBuffer.wrap(readBytes(in, Integer.BYTES * number))
                        .asIntBuffer()
                        .get(numbers);
                yield numbers;
            }
            case 'E' -> Class.forName(PACKAGE + in.readUTF()).getEnumConstants()[number];
            case 'R' -> {
                RecordShape shape = shapeOf(in.readUTF());
                yield shape.constructor.newInstance(
                        readItems(in, shape.accessors.size()).toArray());
            }
            case 'G' -> rowsOf((int[]) read(in), IntBuffer.wrap((int[]) read(in)));
            case 'O' -> number == 0 ? Optional.empty() : Optional.of(read(in));
            case 'L' -> readItems(in, number);
            default -> throw new IOException("not a message");
        };
    }

    private static int[][] rowsOf(int[] lengths, IntBuffer all) {
        int[][] rows = new int[lengths.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = new int[lengths[i]];
            all.get(rows[i]);
        }
        return rows;
    }

    private static byte[] readBytes(DataInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    private static List<Object> readItems(DataInputStream in, int count)
            throws IOException, ReflectiveOperationException {
        List<Object> items = new ArrayList<>();
        while (items.size() < count) {
            items.add(read(in));
        }
        return items;
    }

    private static String nameOf(Class<?> type) {
        return type.getName().substring(PACKAGE.length());
    }

    private static RecordShape shapeOf(String name) throws ReflectiveOperationException {
        RecordShape shape = SHAPES.get(name);
        if (shape == null) {
            Class<?> type = Class.forName(PACKAGE + name);
            List<Method> accessors = new ArrayList<>();
            List<Class<?>> types = new ArrayList<>();
            for (RecordComponent component : type.getRecordComponents()) {
                accessors.add(component.getAccessor());
                types.add(component.getType());
            }
            shape = new RecordShape(type.getConstructor(types.toArray(new Class<?>[0])), accessors);
            SHAPES.put(name, shape);
        }
        return shape;
    }
}
