package org.sinkd.cli;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.recording.FixWriter;
import org.sinkd.recording.ReportReader;
import org.sinkd.site.Site;
import org.sinkd.site.TrackingSettings;
import org.sinkd.tracking.Engine;
import org.sinkd.tracking.Refusal;
import org.sinkd.zones.ZoneDecider;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "track",
        description = "Replays reports through the engine, and prints the fixes as CSV.",
        footer = {"", "Example:", "  sinkd track --site site.toml --lag 5 reports.csv > fixes.csv"})
final class TrackCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SiteOption site;

    @Mixin
    private CalibrationOption calibration;

    @Option(names = "--tracker", paramLabel = "NAME", description = "The tracker, in place of the site's.")
    private @Nullable String tracker;

    @Option(names = "--lag", paramLabel = "SECONDS", description = "Smooth each fix with this much of what follows it.")
    private @Nullable Double lag;

    @Parameters(
            paramLabel = "REPORTS",
            description = "A reports file, the folder of a run or of a recording, or - for standard input.")
    private Path reports;

    private record Printer(FixWriter fixes, ZoneDecider zones, Consumer<String> warnings) implements Engine.Listener {
        @Override
        public void fix(Fix fix) {
            fixes.write(zones.decide(fix));
        }

        @Override
        public void event(Event event) {
            zones.observe(event);
        }

        @Override
        public void warning(String message) {
            warnings.accept(message);
        }
    }

    @Override
    public void run() {
        Consumer<String> warnings = Messages.warnings(spec);
        MeasurementModel model = calibration.model(withOptions(site.read(warnings)));
        FixWriter fixes = new FixWriter(spec.commandLine().getOut());
        Engine engine = new Engine(model, new Printer(fixes, new ZoneDecider(model.site(), event -> {}), warnings));
        try (ReportReader reader = ReportReader.open(reports, warnings);
                fixes) {
            reader.forEach(reader.isPiped() ? report -> follow(report, engine, fixes) : engine::accept);
            engine.finish();
        }
        account(engine, warnings);
    }

    /** Whoever reads the other end of a pipe should not wait for a buffer to fill. */
    private static void follow(Report report, Engine engine, FixWriter fixes) {
        boolean closesPeriod = report.time() > engine.nextClose();
        engine.accept(report);
        if (closesPeriod) {
            fixes.flush();
        }
    }

    private Site withOptions(Site given) {
        TrackingSettings tracking = given.tracking();
        tracking = tracker == null ? tracking : tracking.withTracker(tracker);
        return given.withTracking(
                lag == null
                        ? tracking
                        : tracking.withLag(Limits.within("--lag", lag, 0, TrackingSettings.LONGEST_LAG)));
    }

    /** Says what was left out. A replay that could use nothing has failed. */
    private void account(Engine engine, Consumer<String> warnings) {
        Map<Refusal, Long> refused = engine.counts().refused();
        String unused = refused.entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .map(reason -> reason.getValue() + " " + reason.getKey().label())
                .collect(Collectors.joining(", ", "reports not used: ", ""));
        if (engine.unmetNeed().isPresent()) {
            throw new InputException(reports + ": this tracker cannot use these reports");
        } else if (refused.isEmpty()) {
            if (engine.counts().accepted() == 0) {
                warnings.accept(reports + " holds no reports");
            }
        } else if (engine.counts().accepted() == 0) {
            throw new InputException(reports + ": nothing fits this site; " + unused);
        } else {
            warnings.accept(unused);
        }
    }
}
