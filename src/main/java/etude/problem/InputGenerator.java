package etude.problem;

import etude.text.Message;
import java.util.Random;

/** The ability to make new inputs, on which the search for a small failing one rests. */
public interface InputGenerator {
    /** One input of a kind that exists at every size. */
    interface Resizable {
        int size();

        /** An input of the same kind that is not this one. */
        TestInput sibling(int otherSize, int variant);
    }

    /** The least and the greatest size of an input, in cards or players. */
    int minSize();

    int maxSize();

    /** An input of this size in words, such as "5 cards". */
    Message describeSize(int size);

    /** An input that is interesting to look at. */
    TestInput random(Random random, int size);

    /** Inputs that grow in every way at once, on which a slow method shows how slow it is. */
    Resizable hardest();

    /** A small input of any kind; numbers grow with {@code round}. */
    TestInput probe(Random random, int round);

    /** A small input on which programs with one idea give one result, however they break ties. */
    default TestInput typical(Random random, int round) {
        return probe(random, round);
    }
}
