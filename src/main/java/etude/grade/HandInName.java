package etude.grade;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the name of an entry in a download from Moodle or Canvas says.
 *
 * @param id the system's number for the pupil, which tells two of one name apart
 * @param ownName the name that the pupil gave the file; empty for a folder that the system made
 * @param isTypedText whether it holds what the pupil typed into a web form
 * @param upload Canvas's number for the file, which no other file has
 */
record HandInName(String pupil, Optional<String> id, String ownName, boolean isTypedText, Optional<String> upload) {
    /**
     * {@code Ann Alder_101_assignsubmission_file}, with {@code _} after it in older versions, and the file's name after
     * that in a download without folders. The default team has no number. See Moodle's mod/assign/classes/downloader.php.
     */
    private static final Pattern MOODLE =
            Pattern.compile("(?<pupil>.+?)(?:_(?<id>[0-9]+))?_+assignsubmission_(?<plugin>[a-z0-9]+)(?:_(?<own>.*))?");

    /**
     * {@code cedarcy_4103_90003_Main.java} or {@code cedarcy_LATE_4103_text.html}. Under anonymous marking there is no
     * name, and the number may be like {@code anon_x7Kq2}. See Canvas's lib/content_zipper.rb.
     */
    private static final Pattern CANVAS = Pattern.compile(
            "(?:(?<pupil>[\\p{Ll}\\p{Lo}\\p{M}0-9_-]+?)_)??(?:(?:LATE|late)_)?"
                    + "(?<id>[1-9][0-9]*|anon_[A-Za-z0-9]{5})_(?:(?<upload>[1-9][0-9]*)_(?<own>.+)|(?<page>text|link)\\.html)");

    /** As in {@code 9_12_Orlova.java}, a form and a place in its register. Canvas's numbers run through a whole site. */
    private static final Pattern TEACHERS_NUMBERS = Pattern.compile("[0-9]+_[0-9]{1,2}_");

    static Optional<HandInName> of(String entry) {
        Matcher moodle = MOODLE.matcher(entry);
        if (moodle.matches()) {
            return Optional.of(new HandInName(
                    moodle.group("pupil"),
                    group(moodle, "id"),
                    group(moodle, "own").orElse(""),
                    moodle.group("plugin").equals("onlinetext"),
                    Optional.empty()));
        }
        Matcher canvas = CANVAS.matcher(entry);
        if (!canvas.matches() || TEACHERS_NUMBERS.matcher(entry).lookingAt()) {
            return Optional.empty();
        }
        return Optional.of(new HandInName(
                group(canvas, "pupil").orElse(canvas.group("id")),
                group(canvas, "id"),
                group(canvas, "own").orElse(canvas.group("page") + ".html"),
                "text".equals(canvas.group("page")),
                group(canvas, "upload")));
    }

    private static Optional<String> group(Matcher matcher, String name) {
        return Optional.ofNullable(matcher.group(name));
    }
}
