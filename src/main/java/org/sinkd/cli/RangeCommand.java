package org.sinkd.cli;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.recording.ReportReader;
import org.sinkd.recording.RowWriter;
import org.sinkd.site.MethodSettings.Distance.Filter;
import org.sinkd.tracking.distance.Distances;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "range",
        description = "Turns each report's RSSI into a distance in metres, and prints them as CSV.",
        footer = {"", "Example:", "  sinkd range --site site.toml --filter mpef reports.csv"})
final class RangeCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SiteOption site;

    @Mixin
    private CalibrationOption calibration;

    @Option(
            names = "--filter",
            paramLabel = "NAME",
            description = "mpef, mle, unbiased, lms or gauss-newton, in place of the site's (mpef by default).")
    private @Nullable String filter;

    @Parameters(paramLabel = "REPORTS", description = "The reports file, or - for standard input.")
    private Path reports;

    private long rows;
    private long empty;

    @Override
    public void run() {
        if (filter != null && !Filter.labels().contains(filter)) {
            throw new InputException(
                    "unknown filter " + Text.quoted(filter) + "; " + Text.suggestion(filter, Filter.labels()));
        }
        Consumer<String> warnings = Messages.warnings(spec);
        MeasurementModel model = calibration.model(site.read());
        Distances distances = filter == null ? new Distances(model) : new Distances(model, Filter.labelled(filter));
        try (ReportReader reader = ReportReader.open(reports, warnings)) {
            RowWriter out = new RowWriter(spec.commandLine().getOut(), "time", "anchor", "tag", "distance");
            reader.forEach(report -> write(out, report, distances.accept(report)));
            out.flush();
        }
        if (empty > 0) {
            warnings.accept(empty + " of " + rows + " reports have no distance: each needs an rssi, and an anchor"
                    + " that the site lists");
        }
    }

    private void write(RowWriter out, Report report, OptionalDouble distance) {
        rows++;
        empty += distance.isEmpty() ? 1 : 0;
        out.time(report.time())
                .text(report.anchor())
                .text(report.tag())
                .fixed(distance.orElse(Double.NaN), 3)
                .endRow();
    }
}
