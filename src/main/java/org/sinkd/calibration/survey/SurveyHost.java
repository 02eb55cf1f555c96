package org.sinkd.calibration.survey;

import java.io.IOException;
import java.util.Optional;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.MeasurementModel;

/** What a survey needs of the daemon that it runs in. Any thread may call. */
public interface SurveyHost {
    /** The site and calibration in force: the same object until either changes. */
    MeasurementModel model();

    /** Seconds on the clock that stamps reports, which never steps. */
    double now();

    /** Stores a calibration, so that it outlasts a restart, and tracks with it from now on. */
    void apply(Calibration calibration) throws IOException;

    /** Present on a simulated site, where there is no one to carry the tag. */
    default Optional<SimulatedTags> simulation() {
        return Optional.empty();
    }
}
