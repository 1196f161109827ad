package etude.problem.folder.layout;

import etude.problem.Group;
import etude.problem.TestInput;
import etude.problem.folder.files.PackageFiles;
import etude.text.Message;
import etude.text.Printable;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A group as a package declares it.
 *
 * @param shares the part of the points that is lost with each test; a test that has none loses them all
 * @param stopsAtFailure whether the tests after a failed one earn nothing, and so are counted in its share
 * @param needs the ids of the groups that must pass first
 */
record GroupPlan(
        String id,
        double points,
        List<FolderTest> tests,
        Map<FolderTest, Double> shares,
        boolean stopsAtFailure,
        List<String> needs,
        Path file) {
    private static final int MOST_POINTS = 1_000_000;

    /** A group whose tests earn equal parts of its points, or else nothing unless all pass. */
    static GroupPlan of(
            String id, double points, List<FolderTest> tests, boolean byTest, List<String> needs, Path file) {
        Map<FolderTest, Double> shares =
                byTest ? tests.stream().collect(Collectors.toMap(test -> test, test -> 1.0 / tests.size())) : Map.of();
        return new GroupPlan(id, points, tests, shares, false, needs, file);
    }

    /** The groups to judge by; none if the plans give no points at all. */
    static List<Group> toGroups(List<GroupPlan> plans, List<Message> notes) {
        List<Group> groups = plans.stream().map(plan -> plan.toGroup(plans)).toList();
        if (groups.stream().allMatch(group -> group.points() == 0)) {
            return List.of();
        }
        plans.stream()
                .filter(plan -> Math.abs(plan.points - Math.round(plan.points)) > 1e-6)
                .findFirst()
                .ifPresent(plan -> notes.add(PackageFiles.about("folder.points-rounded", plan.file)));
        return groups;
    }

    private Group toGroup(List<GroupPlan> plans) {
        if (points < 0 || points > MOST_POINTS) {
            throw PackageFiles.fault("folder.bad-points", file, id);
        }
        Set<TestInput> admitted = new HashSet<>(tests);
        Set<String> seen = new HashSet<>();
        for (Deque<String> wanted = new ArrayDeque<>(needs); !wanted.isEmpty(); ) {
            String name = wanted.remove();
            GroupPlan needed = plans.stream()
                    .filter(plan -> plan.id.equals(name))
                    .findFirst()
                    .orElseThrow(() -> PackageFiles.fault("folder.unknown-group", file, name));
            if (name.equals(id)) {
                throw PackageFiles.fault("folder.group-cycle", file, id);
            }
            if (seen.add(name)) {
                admitted.addAll(needed.tests);
                wanted.addAll(needed.needs);
            }
        }
        Message size = Message.of(
                shares.isEmpty()
                        ? "folder.group-whole"
                        : stopsAtFailure ? "folder.group-until-failure" : "folder.group-by-test",
                tests.size());
        return new Group(
                Printable.of(id),
                (int) Math.round(points),
                needs.isEmpty() ? size : Message.of("folder.group-needs", size, Printable.of(String.join(", ", needs))),
                admitted::contains,
                test -> Stream.ofNullable(shares.get(test))
                        .mapToDouble(Double::doubleValue)
                        .findFirst(),
                stopsAtFailure);
    }
}
