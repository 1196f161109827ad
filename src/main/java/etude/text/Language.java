package etude.text;

import java.util.Locale;
import java.util.Optional;

/** A language that Étude speaks. */
public enum Language {
    EN,
    RU;

    /** The two-letter code used in flags, file names and saved progress. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Language> of(String code) {
        for (Language language : values()) {
            if (language.name().equalsIgnoreCase(code)) {
                return Optional.of(language);
            }
        }
        return Optional.empty();
    }

    /** Which of a word's plural forms goes with {@code count}: English has two, Russian three. */
    int pluralForm(long count) {
        long size = Math.abs(count);
        if (this == EN) {
            return size == 1 ? 0 : 1;
        }
        if (size % 100 / 10 == 1) {
            return 2;
        }
        long last = size % 10;
        return last == 1 ? 0 : last >= 2 && last <= 4 ? 1 : 2;
    }
}
