import java.util.ArrayList;
import java.util.List;

int[][] substitutions(int[][] stints) {
    List<int[]> changes = new ArrayList<>();
    for (int i = 1; i < stints.length; i++) {
        int[] before = stints[i - 1];
        int[] after = stints[i];
        if (after[1] == 0) continue;
        changes.add(new int[] {before[2], before[0], after[0]});
    }
    return changes.toArray(new int[0][]);
}
