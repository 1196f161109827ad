package etude.worker.wire;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One message between the console and a worker. A field is an {@code Integer}, {@code Long},
 * {@code String}, {@code byte[]}, {@code int[]}, {@code int[][]} or a list of fields. Java
 * serialization would do, but adds a third to a worker's start.
 */
public record Packet(Kind kind, List<?> fields) {
    public enum Kind {
        /** Class names, their bytes, the entry class and the entry method. */
        SUBMISSION,
        /** The fields of a {@link RunRequest}; answered by a report. */
        RUN,
        /** Class names and their bytes. */
        DEFINE,
        /** A class and a method; answered by any printed text, then a report. */
        INVOKE,
        /** A class and a field; answered by a report. */
        READ,
        /** A class, a field and its value. */
        ASSIGN,
        /** Ends the running code. */
        STOP,
        PRINTED,
        /** The fields of a {@link Report}. */
        REPORT
    }

    public static Packet of(Kind kind, Object... fields) {
        return new Packet(kind, List.of(fields));
    }

    public String text(int index) {
        return (String) fields.get(index);
    }

    public void write(DataOutputStream out) throws IOException {
        write(out, kind.name());
        write(out, fields);
        out.flush();
    }

    public static Packet read(DataInputStream in) throws IOException {
        if (!(readField(in) instanceof String kind) || !(readField(in) instanceof List<?> fields)) {
            throw new IOException("not a packet");
        }
        return new Packet(Kind.valueOf(kind), fields);
    }

    /** A field that is a list, with its items' type checked. */
    public static <T> List<T> listOf(Class<T> type, Object field) {
        List<T> items = new ArrayList<>();
        for (Object item : (List<?>) field) {
            items.add(type.cast(item));
        }
        return items;
    }

    private static void write(DataOutputStream out, Object field) throws IOException {
        if (field instanceof Integer number) {
            header(out, 'I', number);
        } else if (field instanceof Long number) {
            header(out, 'J', 0);
            out.writeLong(number);
        } else if (field instanceof String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            header(out, 'S', bytes.length);
            out.write(bytes);
        } else if (field instanceof byte[] bytes) {
            header(out, 'B', bytes.length);
            out.write(bytes);
        } else if (field instanceof int[] numbers) {
            header(out, 'A', numbers.length);
            ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * numbers.length);
            for (int number : numbers) {
                bytes.putInt(number);
            }
            out.write(bytes.array());
        } else {
            List<?> items = field instanceof int[][] rows ? Arrays.asList(rows) : (List<?>) field;
            header(out, field instanceof int[][] ? 'G' : 'L', items.size());
            for (Object item : items) {
                write(out, item);
            }
        }
    }

    private static void header(DataOutputStream out, char tag, int number) throws IOException {
        out.writeByte(tag);
        out.writeInt(number);
    }

    private static Object readField(DataInputStream in) throws IOException {
        int tag = in.readUnsignedByte();
        int number = in.readInt();
        return switch (tag) {
            case 'I' -> number;
            case 'J' -> in.readLong();
            case 'S' -> new String(readBytes(in, number), StandardCharsets.UTF_8);
            case 'B' -> readBytes(in, number);
            case 'A' -> {
                int[] numbers = new int[number];
                ByteBuffer.wrap(readBytes(in, Integer.BYTES * number))
                        .asIntBuffer()
                        .get(numbers);
                yield numbers;
            }
            case 'G' -> readItems(in, number).toArray(new int[0][]);
            case 'L' -> readItems(in, number);
            default -> throw new IOException("not a packet");
        };
    }

    private static byte[] readBytes(DataInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    private static List<Object> readItems(DataInputStream in, int count) throws IOException {
        List<Object> items = new ArrayList<>();
        while (items.size() < count) {
            items.add(readField(in));
        }
        return items;
    }
}
