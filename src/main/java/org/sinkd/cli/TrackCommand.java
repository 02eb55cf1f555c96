package org.sinkd.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Fix;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.recording.FixWriter;
import org.sinkd.recording.ReportReader;
import org.sinkd.site.Site;
import org.sinkd.site.TrackingSettings;
import org.sinkd.tracking.Engine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "track", description = "Replays a reports file through the engine, and prints the fixes as CSV.")
final class TrackCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SiteOption site;

    @Option(names = "--tracker", paramLabel = "NAME", description = "The tracker, in place of the site's.")
    private @Nullable String tracker;

    @Option(names = "--lag", paramLabel = "SECONDS", description = "Smooth each fix with this much of what follows it.")
    private @Nullable Double lag;

    @Parameters(paramLabel = "REPORTS", description = "The reports file, or - for standard input.")
    private Path reports;

    @Override
    public void run() {
        Consumer<String> warnings = Messages.warnings(spec);
        Site given = site.read();
        TrackingSettings tracking = given.tracking();
        tracking = tracker == null ? tracking : tracking.withTracker(tracker);
        tracking = lag == null ? tracking : tracking.withLag(lag);
        try (ReportReader reader = ReportReader.open(reports, warnings);
                FixWriter fixes = new FixWriter(spec.commandLine().getOut())) {
            Engine engine = new Engine(new MeasurementModel(given.withTracking(tracking)), new Engine.Listener() {
                @Override
                public void fix(Fix fix) {
                    fixes.write(fix);
                }

                @Override
                public void warning(String message) {
                    warnings.accept(message);
                }
            });
            reader.forEach(engine::accept);
            engine.finish();
        }
    }
}
