package etude.cli;

import etude.figure.Tone;
import etude.grade.Pupil;
import etude.grade.PupilLetter;
import etude.problem.Problem;
import etude.text.Language;
import etude.text.Markdown;
import etude.text.Message;
import etude.text.Printable;
import etude.text.UserFiles;
import etude.view.DisplayStyle;
import etude.view.Page;
import etude.view.SuspectView;
import etude.view.VerdictView;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a Markdown page for each pupil. All that is a pupil's own text is escaped or fenced. */
final class PupilPages {
    private static final int LONGEST_NAME = 80;

    private final Path folder;
    private final Problem problem;
    private final DisplayStyle style;
    private final Function<String, Optional<Message>> lessonStep;
    private final Map<Pupil, String> fileNames = new HashMap<>();

    PupilPages(
            Path folder,
            List<Pupil> pupils,
            Problem problem,
            Language language,
            Function<String, Optional<Message>> lessonStep) {
        this.folder = folder;
        this.problem = problem;
        this.lessonStep = lessonStep;
        style = new DisplayStyle(100, false, false, language);
        Set<String> taken = new HashSet<>();
        for (Pupil pupil : pupils) {
            // Windows keeps CON and its like for devices, and sees no difference of case.
            String safe = (pupil.name()
                                    .substring(
                                            0,
                                            Math.min(LONGEST_NAME, pupil.name().length()))
                            + pupil.id()
                                    .filter(id -> pupil.hasNamesake())
                                    .map(id -> "-" + id)
                                    .orElse(""))
                    .replaceAll("[^\\p{L}\\p{M}\\p{N} ._-]|^[ .-]", "_")
                    .replaceAll("(?i)^(con|prn|aux|nul|com\\d|lpt\\d|)$", "_$0");
            String name = safe;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = safe + "-" + copy;
            }
            fileNames.put(pupil, name + ".md");
        }
    }

    synchronized void write(PupilLetter letter) {
        Pupil pupil = letter.result().pupil();
        StringBuilder text = new StringBuilder("# " + escaped(pupil.name() + pupil.distinction()) + "\n\n"
                + escaped(style.text("grade.page-file", letter.result().file(), problem.id())) + "\n");
        section(
                text,
                "grade.page-verdict",
                page -> letter.report()
                        .ifPresentOrElse(
                                report -> VerdictView.report(page, report),
                                () -> page.outcome(false, letter.result().verdictTitle())
                                        .say(
                                                letter.result()
                                                        .obstacle()
                                                        .orElseThrow()
                                                        .detail(),
                                                Tone.PLAIN)));
        section(text, "grade.page-fault", page -> {
            VerdictView.feedback(page, problem.program(), letter.feedback());
            letter.report().ifPresent(report -> VerdictView.timings(page, report, letter.feedback()));
        });
        if (letter.suspects().named().isPresent()) {
            section(
                    text,
                    "grade.page-line",
                    page -> SuspectView.lines(
                            page, letter.suspects(), problem.hiddenTests().size()));
        }
        letter.result()
                .mistake()
                .ifPresent(mistake -> text.append("\n" + escaped(style.text("grade.page-mistake", mistake))
                        + lessonStep
                                .apply(mistake)
                                .map(step -> " " + escaped(style.text(step)))
                                .orElse("") + "\n"));
        UserFiles.write(UserFiles.path(UserFiles.name(folder) + "/" + fileNames.get(pupil)), text.toString());
    }

    private void section(StringBuilder text, String heading, Consumer<Page> drawing) {
        Page page = new Page(style);
        drawing.accept(page);
        String lines = page.lines().stream()
                .map(line -> line.render(false))
                .collect(Collectors.joining("\n"))
                .replaceFirst("^\n+", "");
        if (!lines.isBlank()) {
            text.append("\n## " + style.text(heading) + "\n");
            Markdown.fence(text, "text", lines);
        }
    }

    private static String escaped(String text) {
        return Printable.of(text)
                .replace('\n', ' ')
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\\\`*_\\[\\]()#!|~$@]|:(?=//)|(?<=www)\\.", "\\\\$0");
    }
}
