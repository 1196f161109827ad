package etude.cli.json;

import etude.debug.Recording;
import etude.engine.source.Place;
import etude.text.Message;
import etude.view.step.StepListView;
import etude.worker.wire.RecordLog;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code debug --json} prints. */
public record DebugJson(List<StepJson> steps, long total, String output, List<Message> notes) {
    record StepJson(long step, int line, String method, Map<String, String> set, Optional<String> file) {
        static StepJson of(RecordLog.RecordedStep step, Place place) {
            return new StepJson(
                    step.number(), place.line(), step.calls().get(0), StepListView.assigned(step), place.file());
        }
    }

    public static DebugJson of(Recording recording, Recording.StepListing listing, List<Message> notes) {
        return new DebugJson(
                listing.steps().stream()
                        .map(step -> StepJson.of(step, recording.placeOfLine(step.line())))
                        .toList(),
                listing.total(),
                listing.run().answer().text(),
                notes);
    }
}
