package etude.problem;

import etude.text.Message;
import java.util.Random;

/** The ability to make new inputs, on which the search for a small failing one rests. */
public interface InputGenerator {
    /** The least and the greatest size of an input, in cards or players. */
    int minSize();

    int maxSize();

    /** An input of this size in words, such as "5 cards". */
    Message describeSize(int size);

    /** An input that is interesting to look at. */
    Instance random(Random random, int size);

    /** Inputs that grow in every way at once, on which a slow method shows how slow it is. */
    TestRecipe hardest();

    /** A small input of any kind; numbers grow with {@code round}. */
    Instance probe(Random random, int round);
}
