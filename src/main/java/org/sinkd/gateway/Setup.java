package org.sinkd.gateway;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sinkd.calibration.survey.SimulatedTags;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Site;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.Methods;

/**
 * What a daemon is given. Simulations replace the clock and the trackers, to make them misbehave.
 *
 * @param site reads the site file, at the start and on each reload
 * @param calibration a file to use in place of the stored one
 * @param environment where systemd's variables are
 * @param simulation the tags that a survey can move, on a simulated site
 */
public record Setup(
        Supplier<Site> site,
        Optional<Path> calibration,
        Map<String, String> environment,
        HostClock clock,
        Function<MeasurementModel, Method> methods,
        Optional<SimulatedTags> simulation) {

    /** A service of its own. */
    public static Setup service(Supplier<Site> site, Optional<Path> calibration) {
        return new Setup(site, calibration, System.getenv(), HostClock.SYSTEM, Methods::create, Optional.empty());
    }

    /** A daemon within another program, which systemd does not hear from. */
    public static Setup embedded(Supplier<Site> site) {
        return new Setup(site, Optional.empty(), Map.of(), HostClock.SYSTEM, Methods::create, Optional.empty());
    }

    public Setup withClock(HostClock other) {
        return new Setup(site, calibration, environment, other, methods, simulation);
    }

    public Setup withMethods(Function<MeasurementModel, Method> other) {
        return new Setup(site, calibration, environment, clock, other, simulation);
    }

    public Setup withSimulation(SimulatedTags tags) {
        return new Setup(site, calibration, environment, clock, methods, Optional.of(tags));
    }
}
