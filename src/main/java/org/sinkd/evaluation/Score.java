package org.sinkd.evaluation;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Report;
import org.sinkd.io.Text;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.tracking.Engine;
import org.sinkd.zones.ZoneDecider;

/**
 * How a tracker did on one trial or several.
 *
 * @param cpuSeconds what the engine and the zones took, not counting the reading of files
 */
public record Score(Errors errors, ZoneScore zones, long reports, double cpuSeconds) {
    /** Reports between two looks at the CPU clock, which is slow to read. */
    private static final int BATCH = 4096;

    /** Plays a trial through the engine, with the tracker and lag that the model's site names. */
    public static Score of(MeasurementModel model, Trial trial, Consumer<String> warnings) {
        Replay replay = new Replay(model, warnings);
        trial.reports().forEach(replay::add);
        replay.finish();
        Scorer scorer = new Scorer(model.site(), trial);
        List<String> unheard = scorer.unheard();
        if (!unheard.isEmpty()) {
            warnings.accept(Text.printable(trial.name()) + ": the figures leave out " + Text.quoted(unheard.get(0))
                    + (unheard.size() > 1 ? " and " + (unheard.size() - 1) + " more" : "")
                    + ", as no report falls within the true path; check the tag ids and the clocks");
        }
        Errors errors = scorer.errors(replay.fixes);
        return new Score(errors, ZoneScore.of(model.site(), errors), replay.reports, replay.cpuNanos / 1e9);
    }

    public static Score pooled(List<Score> parts) {
        return new Score(
                Errors.pooled(parts.stream().map(Score::errors).toList()),
                parts.stream().map(Score::zones).reduce(ZoneScore.NONE, ZoneScore::plus),
                parts.stream().mapToLong(Score::reports).sum(),
                parts.stream().mapToDouble(Score::cpuSeconds).sum());
    }

    public double microsPerReport() {
        return 1e6 * cpuSeconds / reports;
    }

    private static final class Replay implements Engine.Listener {
        private final Consumer<String> warnings;
        private final Engine engine;
        private final ZoneDecider zones;
        private final List<Report> batch = new ArrayList<>();
        private final List<Fix> fixes = new ArrayList<>();
        private long reports;
        private long cpuNanos;

        Replay(MeasurementModel model, Consumer<String> warnings) {
            this.warnings = warnings;
            this.zones = new ZoneDecider(model.site(), change -> {});
            this.engine = new Engine(model, this);
        }

        @Override
        public void fix(Fix fix) {
            fixes.add(zones.decide(fix));
        }

        @Override
        public void event(Event event) {
            zones.observe(event);
        }

        @Override
        public void warning(String message) {
            warnings.accept(message);
        }

        void add(Report report) {
            reports++;
            batch.add(report);
            if (batch.size() == BATCH) {
                drain();
            }
        }

        void finish() {
            drain();
            timed(engine::finish);
        }

        private void drain() {
            timed(() -> batch.forEach(engine::accept));
            batch.clear();
        }

        private void timed(Runnable work) {
            long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            work.run();
            cpuNanos += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
        }
    }
}
