package etude.generated;

import etude.problem.Group;
import etude.problem.TestInput;
import etude.problem.folder.layout.FolderTest;
import etude.problem.folder.layout.PackageContents;
import etude.text.Message;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** A folder's generated tests together with those in its files, and the groups that they count for. */
record ScoredTests(GeneratedTests generated, List<Supplier<TestInput>> all, List<Group> groups) {
    static ScoredTests of(
            GeneratedTests generated, PackageContents files, GeneratorSettings settings, boolean pointsPerTest) {
        List<Supplier<TestInput>> all = merged(generated.inputs(), files.tests());
        if (!settings.groups().isEmpty()) {
            return new ScoredTests(generated, all, bySize(settings.groups(), Set.copyOf(files.samples())));
        }
        return new ScoredTests(
                generated,
                all,
                files.groups().isEmpty() ? List.of(Group.ofAll(all.size(), pointsPerTest)) : widened(files.groups()));
    }

    /** A file has no size but its length, so it goes before the first generated test that is longer. */
    private static List<Supplier<TestInput>> merged(List<GeneratedInput> generated, List<FolderTest> files) {
        List<Supplier<TestInput>> all = new ArrayList<>();
        Deque<FolderTest> waiting = new ArrayDeque<>(files);
        for (GeneratedInput input : generated) {
            while (!waiting.isEmpty() && waiting.peek().size() < input.text().length()) {
                FolderTest file = waiting.remove();
                all.add(() -> file);
            }
            all.add(input);
        }
        waiting.forEach(file -> all.add(() -> file));
        return List.copyOf(all);
    }

    /** Of the files, the samples count for every group, and the others for the last. */
    private static List<Group> bySize(List<GeneratorSettings.SizeGroup> declared, Set<TestInput> samples) {
        List<Group> groups = new ArrayList<>();
        for (GeneratorSettings.SizeGroup group : declared) {
            boolean isLast = groups.size() + 1 == declared.size();
            groups.add(new Group(
                    Integer.toString(groups.size() + 1),
                    group.points(),
                    Message.of("generated.group", group.size()),
                    test -> test instanceof GeneratedInput input
                            ? input.recipe.size() <= group.size()
                            : isLast || samples.contains(test)));
        }
        return groups;
    }

    /** A package's last group is the one with no further limits, which any valid input keeps. */
    private static List<Group> widened(List<Group> own) {
        List<Group> groups = new ArrayList<>(own);
        Group last = groups.remove(groups.size() - 1);
        groups.add(new Group(
                last.id(),
                last.points(),
                Message.of("generated.group-widened", last.limits()),
                last.admits().or(GeneratedInput.class::isInstance),
                last.share(),
                last.sharesOverlap()));
        return groups;
    }
}
