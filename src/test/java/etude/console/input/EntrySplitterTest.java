package etude.console.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EntrySplitterTest {
    /** A tilde is a line end, and a hash parts the expected entries. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 + 1#2 + 2##/show",
                "int x = 1;#int y = 2;#x++#y",
                "if (true) { }~else { }#Stream.of(1)~  .count()#/check",
                "try { }~catch (Error e) { }~finally { }#do { }~while (false);",
                "package a;~~import java.util.*;~~class A~{~}~~@Deprecated~class B { }##/check",
                "// note~static int n;~~void main() {~~~~}#main()",
                "int f() { return 1; }#int f() { return 2; }",
                "int x = 8~/2;#/vars",
                "int f() {~  /*~/check~  */~}#/check",
                "int f() {#/check",
                "```java~int x = 1;~int y = 2;~```#x",
                "/data 3 2~1 2 3#/data 3 2 1 2 3#9"
            })
    void scriptSplitsIntoEntries(String script) {
        EntrySplitter entries = new EntrySplitter();
        Stream.of(script.split("[~#]", -1)).forEach(entries::add);
        List<String> taken = new ArrayList<>();
        while (!entries.isEmpty()) {
            taken.add(entries.take(Device.Expecting.ANYTHING, false).replace('\n', '~'));
        }

        assertThat(taken).containsExactly(script.split("#", -1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int f(int x)",
                "public class Main",
                "@Override",
                "for (;;)",
                "x = 1 +",
                "f(1,",
                "x ->",
                "\"\"\"",
                "/* a",
                "package a;",
                "if (a) b(); else"
            })
    void unfinishedJavaWaitsForMore(String typed) {
        assertThat(EntrySplitter.isFinished(typed + "\n")).isFalse();
        assertThat(EntrySplitter.isFinished(typed + "\n\n\n")).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x++",
                "int x",
                "f(1)",
                "import java.util.*",
                "a < b",
                "\"{\"",
                "\"open",
                "}",
                "void f() { g(1; }",
                "do x++; while (x < 3)",
                "// {"
            })
    void finishedJavaRunsAtOnce(String typed) {
        assertThat(EntrySplitter.isFinished(typed + "\n")).isTrue();
    }
}
