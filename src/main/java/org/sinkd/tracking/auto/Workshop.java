package org.sinkd.tracking.auto;

import java.util.List;
import org.sinkd.core.Kind;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Site;

/** What the trackers of one site share. They take turns on one thread, so one set of working arrays serves them all. */
record Workshop(
        Site site, List<Sensor> sensors, Budget budget, Wander wander, Likelihood likelihood, Resampler resampler) {
    Workshop(MeasurementModel model) {
        this(
                model.site(),
                Sensor.allOf(model),
                new Budget(),
                new Wander(model.site()),
                new Likelihood(model.site().area()),
                new Resampler());
    }

    Sensor sensor(int anchor, Kind kind) {
        return sensors.get(Sensor.number(anchor, kind));
    }
}
