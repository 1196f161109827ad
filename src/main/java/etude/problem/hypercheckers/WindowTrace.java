package etude.problem.hypercheckers;

import etude.figure.Figure;
import etude.problem.Question;
import etude.problem.Trace;
import etude.text.BadInput;
import etude.text.Message;
import java.util.Arrays;
import java.util.List;

/** The solver's run as frames: for each value the left pointer arrives, the right one advances, and scores are counted. */
final class WindowTrace implements Trace {
    private final Cards cards;
    private final WindowSolver windows;
    private final WindowPictures pictures;
    /** The frame at which the left pointer arrives at each value; the last entry is the number of frames. */
    private final int[] arrival;

    WindowTrace(Cards cards) {
        this.cards = cards;
        windows = new WindowSolver(cards);
        pictures = new WindowPictures(cards, windows);
        arrival = new int[windows.size() + 1];
        for (int left = 0; left < windows.size(); left++) {
            arrival[left + 1] = arrival[left] + 2 + windows.last(left) - rightOnArrival(left);
        }
    }

    private int rightOnArrival(int left) {
        return left == 0 ? 0 : Math.max(left, windows.last(left - 1));
    }

    @Override
    public List<Figure> picture(String name) {
        return pictures.named(name);
    }

    @Override
    public Question question(String name) {
        return WindowQuestions.named(name, cards, windows);
    }

    @Override
    public int frameCount() {
        return arrival[windows.size()];
    }

    @Override
    public Frame frame(int index) {
        int found = Arrays.binarySearch(arrival, index);
        int left = found >= 0 ? found : -found - 2;
        int value = windows.values[left];

        if (index == arrival[left + 1] - 1) {
            int beyond = windows.last(left) + 1;
            return new Frame(
                    pictures.counted(left),
                    beyond < windows.size()
                            ? Message.of("hypercheckers.frame-stop", windows.values[beyond], value, windows.k)
                            : Message.of("hypercheckers.frame-end"));
        }
        int right = rightOnArrival(left) + index - arrival[left];
        if (index > arrival[left]) {
            return new Frame(
                    pictures.growing(left, right, right),
                    Message.of("hypercheckers.frame-right", windows.values[right], value, windows.k));
        }
        String key = right > left ? "hypercheckers.frame-left-keeps" : "hypercheckers.frame-left";
        return new Frame(pictures.growing(left, right, left), Message.of(key, value, windows.values[right]));
    }

    /** The finished window of the first value that is at least {@code position}. */
    @Override
    public int frameAt(long position) {
        int largest = windows.values[windows.size() - 1];
        if (position < 1 || position > largest) {
            throw new BadInput("hypercheckers.no-such-value", position, windows.values[0], largest);
        }
        int found = Arrays.binarySearch(windows.values, (int) position);
        return arrival[(found >= 0 ? found : -found - 1) + 1] - 1;
    }

    @Override
    public int firstFrame(String picture) {
        return 0;
    }
}
