package etude.text;

/** Numbers written for people. */
public final class Numerals {
    private Numerals() {}

    /** {@code 100 000}, with spaces at which no line breaks; a round thousand million is {@code 10⁹}. */
    public static String grouped(long number) {
        if (number == 1_000_000_000) {
            return "10⁹";
        }
        StringBuilder digits = new StringBuilder(Long.toString(number));
        if (number >= 10_000) {
            for (int i = digits.length() - 3; i > 0; i -= 3) {
                digits.insert(i, '\u00a0');
            }
        }
        return digits.toString();
    }

    /** The numbers with one space between neighbours. */
    public static String spaced(int[] numbers) {
        NumberText text = new NumberText();
        for (int number : numbers) {
            text.add(number, ' ');
        }
        return text.take().stripTrailing();
    }
}
