package etude.lesson;

import etude.problem.Task;
import java.util.List;

/** What a step asks the learner to do. */
public sealed interface Activity {
    /** Something that is done in its own way for each kind. */
    interface Visitor<T> {
        T visit(ComputedQuestion question);

        T visit(Quiz quiz);

        T visit(TypedAnswer answer);

        T visit(BreakProgram faulty);

        T visit(Coding exercise);
    }

    <T> T accept(Visitor<T> visitor);

    /** A question that is computed from the current data. */
    record ComputedQuestion(String question) implements Activity {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** A question in the lesson's own words. */
    record Quiz(List<Long> answer, List<Block> reason) implements Activity {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** The learner types an answer to the current data. */
    record TypedAnswer() implements Activity {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** The learner looks for an input on which a program fails. */
    record BreakProgram(JavaFile program) implements Activity {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** The learner writes Java. */
    record Coding(Task task, JavaFile starter, JavaFile solution, List<List<Block>> hints) implements Activity {
        @Override
        public <T> T accept(Visitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** The path is within the lessons' folder. */
    record JavaFile(String path, String text) {}
}
