package etude.engine.source;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a notebook has declared so far: of several members with one key, the last. */
public final class Declarations {
    private Declarations() {}

    /** In the order in which they were last declared. */
    public static List<Member> current(List<Source> cells) {
        Map<String, Member> latest = new LinkedHashMap<>();
        for (Source cell : cells) {
            for (Member member : cell.members()) {
                if (member.isDeclaration()) {
                    latest.remove(member.key());
                    latest.put(member.key(), member);
                }
            }
        }
        return List.copyOf(latest.values());
    }
}
