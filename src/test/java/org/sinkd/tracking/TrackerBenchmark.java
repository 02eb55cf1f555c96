package org.sinkd.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.simulation.Scenario;
import org.sinkd.simulation.Scenarios;
import org.sinkd.site.Site;

/** An operation is one period of one tag, or of paper 3's three emitters. A track starts afresh when its run ends. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TrackerBenchmark {
    /** Each published tracker in its own paper's scenario, and auto in all of them. */
    @Param({
        "auto:paper1-rectangle",
        "evolutionary:paper1-rectangle",
        "particle:paper1-rectangle",
        "linear-kalman:paper1-rectangle",
        "auto:paper3",
        "hybrid:paper3",
        "gauss-newton:paper3",
        "grid-search:paper3",
        "auto:paper4",
        "tree-smoother:paper4",
        "tree:paper4",
        "tree-kalman:paper4",
        "trilateration:paper4",
        "auto:paper5",
        "topology:paper5",
        "topology-wls:paper5",
        "ekf:paper5"
    })
    public String tracker;

    private final List<List<Reading>> periods = new ArrayList<>();
    private Site site;
    private Method method;
    private Tracker track;
    private int next;

    @Setup
    public void simulate() {
        String[] nameAndScenario = tracker.split(":", -1);
        Scenario scenario = Scenarios.named(nameAndScenario[1], 1, OptionalDouble.empty(), 1);
        site = scenario.site().withTracking(scenario.site().tracking().withTracker(nameAndScenario[0]));
        method = Methods.create(new MeasurementModel(site));
        scenario.simulation(1).forEachReport(report -> {
            while (periods.size() * site.tracking().period() <= report.time()) {
                periods.add(new ArrayList<>());
            }
            periods.get(periods.size() - 1)
                    .add(new Reading(
                            report.time(),
                            site.anchors().numberOf(report.anchor()),
                            report.rssi(),
                            report.azimuth(),
                            report.elevation(),
                            report.range()));
        });
    }

    @Benchmark
    public void step(Blackhole estimates) {
        if (next == 0) {
            track = method.start(site.tags().describe(site.emitters().isPresent() ? "" : "t1"), 1);
        }
        track.step(next * site.tracking().period(), periods.get(next), estimates::consume);
        next = (next + 1) % periods.size();
    }
}
