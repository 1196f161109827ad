package etude.explain.site;

import java.util.stream.Stream;

/** One kind of trap or slip. */
public interface Trap {

    /** Every place that looks like it. Whether it is the cause of a failure is for the runs to say. */
    Stream<TrapSite> sitesIn(ProgramTree program);
}
