package org.sinkd.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sinkd.evaluation.Bounds;
import org.sinkd.evaluation.Comparison;
import org.sinkd.evaluation.ComparisonPage;
import org.sinkd.evaluation.Score;
import org.sinkd.evaluation.Trial;
import org.sinkd.io.AtomicFile;
import org.sinkd.io.InputException;
import org.sinkd.io.Progress;
import org.sinkd.io.Text;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.recording.Run;
import org.sinkd.simulation.SimulatedRun;
import org.sinkd.site.Site;
import org.sinkd.site.TrackingSettings;
import org.sinkd.tracking.Methods;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "evaluate",
        description = "Scores trackers against the truth of some runs, side by side.",
        footer = {
            "",
            "Example:",
            "  sinkd evaluate --site site.toml --tracker auto,ekf --html report.html walk-1 walk-2"
        })
final class EvaluateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SiteOption siteOption;

    @Mixin
    private CalibrationOption calibration;

    @Option(
            names = "--tracker",
            split = ",",
            paramLabel = "NAME",
            description = "The trackers, in place of the site's.")
    private @Nullable List<String> trackers;

    @Option(names = "--lag", paramLabel = "SECONDS", description = "Smooth each fix with this much of what follows it.")
    private @Nullable Double lag;

    @Option(names = "--bound", description = "Show the Cramer-Rao bounds on recorded runs, as on simulated ones.")
    private boolean bound;

    @Option(names = "--json", description = "Print JSON, with each run's figures too.")
    private boolean json;

    @Option(names = "--html", paramLabel = "FILE", description = "Also write a page with tracks and charts.")
    private @Nullable Path html;

    @Parameters(paramLabel = "RUN", arity = "1..*", description = "A folder with reports.csv and truth.csv.")
    private List<Path> folders;

    /** Each is said once, though the files are read for every tracker. */
    private final Set<String> warnings = new LinkedHashSet<>();

    @Override
    public Integer call() throws IOException {
        Site site = site();
        Map<String, MeasurementModel> models = models(calibration.model(site));
        List<Run> runs = folders.stream().map(Run::open).toList();
        List<Comparison.OnRun> results = new ArrayList<>();
        try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr())) {
            for (Run run : runs) {
                warnOfOwnSite(run, site);
                results.add(score(
                        run, models, (stage, done) -> bar.update(stage, (results.size() + done) / runs.size())));
            }
        } finally {
            warnings.forEach(Messages.warnings(spec));
        }
        Comparison comparison = new Comparison(site, results);
        spec.commandLine().getOut().print(json ? comparison.json() + "\n" : comparison.text());
        if (html != null) {
            AtomicFile.write(html, ComparisonPage.html(comparison, warnings));
        }
        return 0;
    }

    private Site site() {
        Site site = siteOption.read(warnings::add);
        return lag == null
                ? site
                : site.withTracking(
                        site.tracking().withLag(Limits.within("--lag", lag, 0, TrackingSettings.LONGEST_LAG)));
    }

    /** One for each tracker. A wrong name is refused before any work is done. */
    private Map<String, MeasurementModel> models(MeasurementModel given) {
        Site site = given.site();
        Map<String, MeasurementModel> models = new LinkedHashMap<>();
        for (String name :
                trackers == null || trackers.isEmpty() ? List.of(site.tracking().tracker()) : trackers) {
            if (!Methods.names().contains(name)) {
                throw new InputException(
                        "unknown tracker " + Text.quoted(name) + "; " + Text.suggestion(name, Methods.names()));
            }
            models.put(
                    name,
                    new MeasurementModel(site.withTracking(site.tracking().withTracker(name)), given.calibration()));
        }
        return models;
    }

    /** A run may come with the site as it then was. */
    private void warnOfOwnSite(Run run, Site site) throws IOException {
        Path own = run.folder().resolve("site.toml");
        if (Files.isRegularFile(own) && Files.mismatch(own, site.file()) >= 0) {
            warnings.add(own + " differs from " + site.file() + ", by which the run is scored");
        }
    }

    private Comparison.OnRun score(Run run, Map<String, MeasurementModel> models, Progress progress) {
        Trial trial = Trial.of(run, warnings::add);
        Map<String, Score> scores = new LinkedHashMap<>();
        models.forEach((tracker, model) -> {
            progress.update(Text.printable(run.name()) + ": " + tracker, (double) scores.size() / models.size());
            Score score = Score.of(model, trial, warnings::add);
            if (score.errors().owed() == 0) {
                throw new InputException(run.folder() + ": no tag of truth.csv is heard during its path; check that"
                        + " both files use the same tag ids and the same clock");
            }
            scores.put(tracker, score);
        });
        Optional<Bounds> bounds = bound || SimulatedRun.isSimulated(run)
                ? Optional.of(Bounds.of(models.values().iterator().next(), trial))
                : Optional.empty();
        return new Comparison.OnRun(run.name(), scores, bounds);
    }
}
