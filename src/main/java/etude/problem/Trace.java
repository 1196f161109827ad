package etude.problem;

import etude.figure.Figure;
import etude.text.Message;
import java.util.List;

/** The solver's intermediate states on one input. Frames are made on demand. */
public interface Trace {
    /** One of {@link Problem#pictures}. */
    List<Figure> picture(String name);

    /** One of {@link Problem#questions}. */
    Question question(String name);

    int frameCount();

    Frame frame(int index);

    /** The frame that {@code /at} means by a card value or a minute. */
    int frameAt(long position);

    /** The frame at which stepping starts from a picture. */
    int firstFrame(String picture);

    /** One state, with the reason for the move that led to it. */
    record Frame(List<Figure> figures, Message reason) {}
}
