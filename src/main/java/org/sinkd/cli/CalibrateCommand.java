package org.sinkd.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sinkd.calibration.CalibrationFile;
import org.sinkd.calibration.Calibrator;
import org.sinkd.calibration.Outcome;
import org.sinkd.io.AtomicFile;
import org.sinkd.io.InputException;
import org.sinkd.measurement.Calibration;
import org.sinkd.recording.Run;
import org.sinkd.site.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "calibrate",
        description = {
            "Fits a calibration to standing points, walks with truth, or both.",
            "Prints each anchor's fit and the position error at held-out places, and warns of anchors that seem"
                    + " misplaced, swapped or turned."
        },
        footer = {"", "Example:", "  sinkd calibrate --site site.toml --out calibration.json survey walk"})
final class CalibrateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SiteOption site;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "Where to write the calibration.")
    private Path out;

    @Option(
            names = "--compare",
            paramLabel = "FILE",
            description = "Measure the error before with this calibration, not the site's [model].")
    private @Nullable Path compare;

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Also write a page with each anchor's fit and residual map.")
    private @Nullable Path html;

    @Option(names = "--json", description = "Print a summary as JSON, in place of the tables.")
    private boolean json;

    @Option(
            names = "--force",
            description = "Replace an existing calibration even if the new one failed or is untested.")
    private boolean force;

    @Parameters(arity = "1..*", paramLabel = "RUN", description = "A folder with reports.csv and truth.csv.")
    private List<Path> runs;

    @Override
    public Integer call() throws IOException {
        Site read = site.read();
        List<Run> opened = runs.stream().map(Run::open).toList();
        List<Path> taken = new ArrayList<>(List.of(read.file()));
        opened.forEach(run -> taken.addAll(List.of(run.reportsFile(), run.truthFile())));
        checkDestination(out, taken);
        if (html != null) {
            taken.add(out);
            checkDestination(html, taken);
        }
        Outcome outcome = fit(read, opened);
        PrintWriter printed = spec.commandLine().getOut();
        printed.print(json ? outcome.summary().toJson() + "\n" : outcome.text());
        printed.flush();
        outcome.summary().warnings().forEach(warning -> Messages.warnings(spec).accept(warning.message()));
        boolean kept = !force && outcome.wouldSpoil(out);
        if (!kept) {
            CalibrationFile.write(out, outcome.calibration());
        }
        if (html != null) {
            AtomicFile.write(html, outcome.html());
        }
        if (kept) {
            throw new InputException(out + ": kept as it was, since the new fit failed or could not be tested;"
                    + " mend the survey, or add --force to replace it");
        }
        return ExitCode.OK;
    }

    private Outcome fit(Site read, List<Run> opened) {
        Calibration former =
                compare == null ? Calibration.NONE : CalibrationFile.read(compare, read, Messages.warnings(spec));
        // Held back, or they would break into the progress bar.
        List<String> notes = new ArrayList<>();
        try (ProgressBar progress = new ProgressBar(spec.commandLine().getErr())) {
            return Calibrator.fit(read, opened, former, progress, notes::add);
        } finally {
            notes.forEach(Messages.warnings(spec));
        }
    }

    /** Fails now rather than after a long fit. */
    private static void checkDestination(Path file, List<Path> taken) throws IOException {
        for (Path other : taken) {
            if (file.equals(other) || (Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other))) {
                throw new InputException(file + ": this command already uses that file; name another");
            }
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": is a folder; name a file in it");
        }
        if (!Files.isDirectory(file.toAbsolutePath().resolveSibling("."))) {
            throw new InputException(file + ": its folder does not exist; create it first");
        }
    }
}
