package org.sinkd.tracking;

import java.util.List;
import java.util.function.Consumer;

/** Follows one tag, or all of a site's unlabelled emitters, period by period. */
public interface Tracker {
    /**
     * Takes in the period that ends at {@code time}, and gives the estimates that are now due, oldest first: the one
     * for this period or, with a lag, for an earlier one. In overload periods are skipped, and the readings may be from
     * one of those.
     *
     * @param readings in order of time; empty in a silence
     */
    void step(double time, List<Reading> readings, Consumer<Estimate> out);

    /** Gives the estimates that a lag still holds back. No step follows. */
    default void flush(Consumer<Estimate> out) {}

    /** Before the first step: carries on from where the tag's former tracker was, after a reload. */
    default void resume(Estimate last) {}
}
