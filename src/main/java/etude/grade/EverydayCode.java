package etude.grade;

import etude.engine.compile.Executable;
import etude.worker.wire.Request;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/**
 * Tells the programs that may share a worker with other pupils', which halves the time for a class. They use only
 * parts of the JDK through which nothing can be left for a later program, or learnt of an earlier one.
 */
final class EverydayCode {
    private static final Pattern HARMLESS_MEMBER = Pattern.compile(String.join(
            "|",
            "java/lang/(Object|String|StringBuilder|StringBuffer|CharSequence|Math|StrictMath|Number|Byte|Short|Integer"
                    + "|Long|Float|Double|Character|Boolean|Comparable|Iterable|Runnable|AutoCloseable|Enum|Record|IO"
                    + "|Throwable|\\w*Exception|\\w*Error|runtime/\\w+|invoke/(LambdaMetafactory|StringConcatFactory))\\..*",
            "java/lang/System\\.(in|out|err|arraycopy|lineSeparator|nanoTime|currentTimeMillis|getProperty)",
            "java/lang/Class\\.desiredAssertionStatus",
            "java/util/(?!ServiceLoader|\\w*ResourceBundle|Currency)(function/|stream/|regex/)?[\\w$]+\\..*",
            "java/io/(Buffered\\w+|(Data)?(In|Out)putStream(Reader|Writer)?|Print\\w+|(String)?(Reader|Writer)"
                    + "|StreamTokenizer|\\w*Exception)\\..*",
            "java/(math/\\w+|text/(Decimal|Number)Format\\w*|nio/charset/StandardCharsets)\\..*",
            "\\[.*\\.clone",
            // Only our own rewriting can call these.
            "etude/worker/\\w+Hooks\\..*"));

    /** The tags of references to a field, a method and an interface's method in a class's constant pool. */
    private static final Set<Integer> MEMBER_TAGS = Set.of(9, 10, 11);

    private EverydayCode() {}

    static boolean isAllOf(Executable code) {
        List<ClassReader> classes = code.forWorker().classes().stream()
                .map(Request.ClassFile::bytes)
                .map(ClassReader::new)
                .toList();
        Set<String> own = classes.stream().map(ClassReader::getClassName).collect(Collectors.toSet());
        return !code.mayLeaveTraces()
                && classes.stream().allMatch(type -> usesOnlyHarmless(type, own) && !hasFinalizer(type));
    }

    private static boolean usesOnlyHarmless(ClassReader type, Set<String> own) {
        char[] buffer = new char[type.getMaxStringLength()];
        for (int item = 1; item < type.getItemCount(); item++) {
            int at = type.getItem(item);
            if (at > 0 && MEMBER_TAGS.contains(type.readByte(at - 1))) {
                String owner = type.readClass(at, buffer);
                String member = type.readUTF8(type.getItem(type.readUnsignedShort(at + 2)), buffer);
                if (!own.contains(owner)
                        && !HARMLESS_MEMBER.matcher(owner + "." + member).matches()) {
                    return false;
                }
            }
        }
        return true;
    }

    /** It would run at some later collection, in the middle of another's program. */
    private static boolean hasFinalizer(ClassReader type) {
        ClassNode outline = new ClassNode();
        type.accept(outline, ClassReader.SKIP_CODE);
        return outline.methods.stream().anyMatch(method -> method.name.equals("finalize"));
    }
}
