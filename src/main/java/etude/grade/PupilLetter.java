package etude.grade;

import etude.explain.Feedback;
import etude.judge.ScoreReport;
import etude.locate.Suspects;
import java.util.Optional;

/** All that a pupil's page may tell; the report is empty if nothing was judged. */
public record PupilLetter(PupilResult result, Optional<ScoreReport> report, Feedback feedback, Suspects suspects) {}
