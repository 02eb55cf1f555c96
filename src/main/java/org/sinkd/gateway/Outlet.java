package org.sinkd.gateway;

import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Health;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;

/** A way out of the daemon. Fixes and events are on the wall clock. They and the reports must never block. */
interface Outlet extends AutoCloseable {
    void fix(Fix fix);

    void event(Event event);

    /** A report that the engine took, on the engine's timeline. */
    void report(Report report);

    /** Comes about once a second. */
    void health(Health health);

    /** Starts, changes or stops as the site now asks. */
    void configure(MeasurementModel model);

    @Override
    void close();
}
