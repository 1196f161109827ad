package etude.console.step;

import etude.text.Message;
import etude.view.Page;
import java.util.Optional;

/** A step's activity while it waits for numbers. Its methods return a page when they have settled it. */
interface Prompt {
    /** Draws what is asked, under the step's text. */
    default void introduce(Page page) {}

    /** What can be typed now. */
    Message footer();

    /** Whether it must be shown afresh when the data changes. */
    boolean followsData();

    Message hint();

    /** Empty if the learner is to try again, which it has then said itself. */
    Optional<Page> answer(String typed);

    /** Shows what the learner did not find. */
    Page giveUp();
}
