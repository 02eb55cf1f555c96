package org.sinkd.gateway;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.sinkd.calibration.watch.Watch;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Health;
import org.sinkd.core.Report;
import org.sinkd.io.Decimals;
import org.sinkd.io.Text;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Site;
import org.sinkd.tracking.Engine;
import org.sinkd.tracking.Method;
import org.sinkd.zones.ZoneDecider;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** All that happens on the engine's thread: reports go from the inbox through the engine and zones to the outlets. */
final class Pipeline implements EngineThread.Work {
    private static final Logger LOG = LoggerFactory.getLogger(Pipeline.class);

    /** Seconds past a period's end at which it is sure to close. */
    private static final double MARGIN = 0.001;

    /** Seconds between turns. Taking reports in as they come leaves less to do when a period closes. */
    private static final double BUSY_REST = 0.2;

    private static final double IDLE_REST = 1;

    private final Timeline timeline;
    private final Wiring wiring;
    private final Function<MeasurementModel, Method> methods;
    private final LoadShedder shedder;
    private final Meter reportMeter = new Meter();
    private final Meter fixMeter = new Meter();
    private final AnchorPresence presence;
    private final Intake intake;
    private final Watch watch;
    private final Engine engine;
    private final ZoneDecider zones;
    private Site site;
    private long fixes;
    private volatile Vitals vitals;

    Pipeline(MeasurementModel model, Function<MeasurementModel, Method> methods, LoadShedder shedder, Wiring wiring) {
        this.shedder = shedder;
        this.site = model.site();
        this.methods = methods;
        this.wiring = wiring;
        this.timeline = wiring.timeline();
        this.presence = new AnchorPresence(site.anchors(), this::announce);
        this.intake = new Intake(wiring.inbox(), presence);
        this.watch = new Watch(model, new Findings());
        wiring.watchFile().read().ifPresent(watch::restore);
        this.engine = new Engine(site, methods.apply(watch.model()), new Results());
        this.zones = new ZoneDecider(site, this::announce);
        this.vitals = measure(timeline.now());
    }

    @Override
    public double turn() {
        shedder.rested();
        timeline.followWall(site.tracking().period())
                .ifPresent(step -> LOG.info(
                        "the wall clock stepped by {} s; tracks go on, and published times follow it",
                        Decimals.fixed(step, 1)));
        double now = timeline.now();
        intake.drain(now, engine::isTooLate, report -> {
            watch.accept(report);
            engine.accept(report);
        });
        engine.advanceTo(now);
        watch.advanceTo(now);
        presence.expire(now, site.tracking().timeout());
        shedder.worked();
        vitals = measure(now);
        double longestRest = vitals.tracking().tags() > 0 ? BUSY_REST : IDLE_REST;
        return Math.min(longestRest, engine.nextClose() + MARGIN - timeline.now());
    }

    @Override
    public void finish() {
        turn();
        engine.finish();
    }

    /**
     * Goes on with a changed site or calibration, keeping every track.
     *
     * @param method for the model as it is, which serves unless drift has been learned
     */
    void reconfigure(MeasurementModel model, Method method) {
        watch.reconfigure(model);
        boolean drifted = !watch.model().calibration().equals(model.calibration());
        engine.reconfigure(model.site(), drifted ? methods.apply(watch.model()) : method);
        site = model.site();
        presence.reconfigure(site.anchors());
        zones.reconfigure(site);
        vitals = measure(timeline.now());
    }

    /** As of the last turn; any thread may ask. */
    Vitals vitals() {
        return vitals;
    }

    private Vitals measure(double now) {
        Engine.Counts counts = engine.counts();
        Map<String, Long> dropped = new HashMap<>(intake.dropped());
        counts.refused().forEach((reason, count) -> dropped.merge(reason.label(), count, Long::sum));
        Health.Tracking tracking = new Health.Tracking(
                counts.tags(),
                counts.accepted(),
                reportMeter.rate(now, counts.accepted()),
                fixes,
                fixMeter.rate(now, fixes),
                Map.copyOf(dropped),
                counts.trackerFailures(),
                shedder.load());
        return new Vitals(tracking, presence.health(now), watch.faults(), shedder.skippedPeriods(), engine.unmetNeed());
    }

    private void announce(Event event) {
        Event dated = event.at(timeline.toWall(event.time()));
        wiring.outlets().forEach(outlet -> outlet.event(dated));
    }

    private final class Findings implements Watch.Listener {
        @Override
        public void event(Event event) {
            LOG.warn("anchor {}: {}", Text.quoted(event.subject()), event.detail());
            announce(event);
        }

        @Override
        public void adjusted(MeasurementModel model, String why) {
            LOG.info(why);
            engine.reconfigure(model.site(), methods.apply(model));
        }

        @Override
        public void remember(String json) {
            wiring.watchFile().remember(json);
        }
    }

    private final class Results implements Engine.Listener {
        @Override
        public void fix(Fix fix) {
            fixes++;
            watch.accept(fix);
            Fix dated = zones.decide(fix).at(timeline.toWall(fix.time()));
            wiring.outlets().forEach(outlet -> outlet.fix(dated));
        }

        @Override
        public void event(Event event) {
            zones.observe(event);
            announce(event);
        }

        @Override
        public void accepted(Report report) {
            wiring.recording().ifPresent(recording -> recording.add(report));
            wiring.outlets().forEach(outlet -> outlet.report(report));
        }

        @Override
        public boolean hasTimeForPeriod() {
            return shedder.admitsPeriod();
        }

        @Override
        public void warning(String message) {
            LOG.warn(message);
        }
    }
}
