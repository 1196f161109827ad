package etude.worker.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ValueTextTest {
    private static final class Node {
        final int key = 4;
        Object next = this;
    }

    @Test
    void valueIsReadFromItsFieldsAndCutWhereItIsLongOrEndless() {
        assertThat(ValueText.of(Map.of("a\n", new char[] {'x'}))).isEqualTo("{\"a\\n\"=['x']}");
        assertThat(ValueText.of(new int[1000]))
                .startsWith("[0, 0")
                .endsWith(", …]")
                .hasSizeLessThan(70);
        assertThat(ValueText.of(new Node()))
                .startsWith("Node {key = 4, next = Node {")
                .hasSizeLessThan(82);
    }

    @Test
    void walkGivesEachPartOnceWithItsPath() {
        Node node = new Node();
        node.next = Map.of("k", List.of(new int[1], node));
        assertThat(ValueParts.slotOf(node, "key")).contains(new ValueParts.Slot(node.key));
        assertThat(ValueParts.slotOf(node, "next")).contains(new ValueParts.Slot(node.next));
        List<String> paths = new ArrayList<>();
        ValueParts.walk(node, (part, path) -> paths.add(path));
        assertThat(paths).containsExactly("", ".next", ".next[\"k\"]", ".next[\"k\"][0]");
    }

    @Test
    void lookingIntoAMapLeavesItsOrder() {
        Map<Integer, String> byUse = new LinkedHashMap<>(4, 1, true);
        byUse.put(1, "a");
        byUse.put(2, "b");
        assertThat(ValueParts.slotOf(byUse, "1")).contains(new ValueParts.Slot("a"));
        assertThat(byUse.keySet()).containsExactly(1, 2);
    }
}
