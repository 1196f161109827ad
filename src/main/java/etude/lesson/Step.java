package etude.lesson;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One screen of a lesson.
 *
 * @param teaches the mistakes for which a learner is sent here
 * @param afterwards what is held back until the activity is over
 * @param directives the step's directives as written, which every translation must repeat
 */
public record Step(
        String id,
        String title,
        int line,
        List<String> teaches,
        List<Block> blocks,
        Optional<Activity> activity,
        List<Block> afterwards,
        List<String> directives) {
    public Optional<Activity.Coding> exercise() {
        return activity.filter(Activity.Coding.class::isInstance).map(Activity.Coding.class::cast);
    }

    /** The pictures of the current data. */
    public List<String> livePictures() {
        return Stream.concat(blocks.stream(), afterwards.stream())
                .flatMap(block ->
                        block instanceof Block.Picture picture && picture.data().isEmpty()
                                ? Stream.of(picture.name())
                                : Stream.empty())
                .toList();
    }
}
