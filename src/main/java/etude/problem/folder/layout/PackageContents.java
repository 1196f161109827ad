package etude.problem.folder.layout;

import etude.problem.Group;
import etude.problem.folder.files.PackageConstants;
import etude.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * What a layout found in a folder.
 *
 * @param tests smallest first; empty if the folder has none
 * @param groups empty if the package gives no points
 * @param titles by two-letter language code, where Étude knows the language
 * @param notes what was assumed or left unused
 */
public record PackageContents(
        List<FolderTest> tests,
        List<Group> groups,
        RunRules rules,
        Map<String, String> titles,
        PackageConstants constants,
        List<Message> notes) {
    public PackageContents {
        tests = tests.stream().sorted(FolderTest.ORDER).toList();
        notes = List.copyOf(notes);
    }

    /** In the order of their names, as in the statement. */
    public List<FolderTest> samples() {
        return tests.stream()
                .filter(FolderTest::isSample)
                .sorted(Comparator.comparing(FolderTest::files, TestFilePair.BY_NAME))
                .toList();
    }
}
