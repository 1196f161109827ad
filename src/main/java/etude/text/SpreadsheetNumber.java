package etude.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;

/** A whole number as a spreadsheet may save it: {@code 5000.0}, {@code 5.000E+03}, or in full-width digits. */
final class SpreadsheetNumber {
    private static final Pattern DECIMAL = Pattern.compile("[-+]?[0-9]{1,20}([.,][0-9]{0,20})?([eE][-+]?[0-9]{1,2})?");
    private static final BigDecimal HUGE = BigDecimal.valueOf(1L << 50);

    private SpreadsheetNumber() {}

    /** Empty for a true fraction, and for anything that is no number. */
    static OptionalLong parse(String word) {
        return decimal(word)
                .filter(number ->
                        number.signum() == 0 || number.stripTrailingZeros().scale() <= 0)
                .map(number ->
                        OptionalLong.of(number.min(HUGE).max(HUGE.negate()).longValue()))
                .orElse(OptionalLong.empty());
    }

    /** Why a word that parses may still not be the number that was meant. */
    static Optional<Message> doubt(String word, int line) {
        if (word.matches("[1-9][0-9]{0,2}\\.000")) {
            return Optional.of(Message.of("text.point-or-thousands", line, word));
        }
        // A spreadsheet shows 123456789 as 1.235E+08, and saves what it shows.
        return decimal(word)
                .filter(number -> number.scale() < 0
                        && number.precision() > 3
                        && number.unscaledValue().mod(BigInteger.TEN).signum() != 0)
                .map(number -> Message.of("text.rounded", line, word));
    }

    private static Optional<BigDecimal> decimal(String word) {
        String plain = Normalizer.normalize(word.matches(".*[⁰¹²³⁴-⁹].*") ? "" : word, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceFirst("^['=]", "");
        return DECIMAL.matcher(plain).matches()
                ? Optional.of(new BigDecimal(plain.replace(',', '.')))
                : Optional.empty();
    }
}
