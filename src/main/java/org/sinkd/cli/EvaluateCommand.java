package org.sinkd.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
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

    @Option(
            names = "--site",
            paramLabel = "FILE",
            description = "The site file (TOML). Without it, each run's own site.toml is used.")
    private @Nullable Path siteFile;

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

    private final Map<Path, MeasurementModel> modelsBySite = new HashMap<>();

    @Override
    public Integer call() throws IOException {
        List<Run> runs = folders.stream().map(Run::open).toList();
        List<MeasurementModel> models = runs.stream().map(this::model).toList();
        List<TrackingSettings> entrants = entrants(models.get(0).site().tracking());
        List<Comparison.OnRun> results = new ArrayList<>();
        try (ProgressBar bar = new ProgressBar(spec.commandLine().getErr())) {
            Progress progress = (stage, done) -> bar.update(stage, (results.size() + done) / runs.size());
            for (int i = 0; i < runs.size(); i++) {
                warnOfOwnSite(runs.get(i));
                results.add(score(runs.get(i), models.get(i), entrants, progress));
            }
        } finally {
            warnings.forEach(Messages.warnings(spec));
        }
        Comparison comparison = new Comparison(results, entrants.get(0).lag());
        spec.commandLine().getOut().print(json ? comparison.json() + "\n" : comparison.text());
        if (html != null) {
            AtomicFile.write(html, ComparisonPage.html(comparison, warnings));
        }
        return 0;
    }

    private MeasurementModel model(Run run) {
        if (siteFile == null && !Files.exists(run.siteFile())) {
            throw new InputException(run.folder() + ": has no site.toml of its own; name the site with --site");
        }
        return modelsBySite.computeIfAbsent(
                siteFile == null ? run.siteFile() : siteFile,
                file -> calibration.model(SiteOption.read(file, warnings::add), warnings::add));
    }

    /** Each tracker with its lag. A wrong name is refused before any work is done. */
    private List<TrackingSettings> entrants(TrackingSettings usual) {
        TrackingSettings lagged =
                lag == null ? usual : usual.withLag(Limits.within("--lag", lag, 0, TrackingSettings.LONGEST_LAG));
        List<String> names = trackers == null || trackers.isEmpty() ? List.of(usual.tracker()) : trackers;
        names.forEach(Methods::require);
        return names.stream().distinct().map(lagged::withTracker).toList();
    }

    /** A run may come with the site as it then was. */
    private void warnOfOwnSite(Run run) throws IOException {
        if (siteFile != null && Files.isRegularFile(run.siteFile()) && Files.mismatch(run.siteFile(), siteFile) >= 0) {
            warnings.add("a run's own site.toml differs from " + siteFile
                    + "; to score each run by its own, leave out --site");
        }
    }

    private Comparison.OnRun score(
            Run run, MeasurementModel model, List<TrackingSettings> entrants, Progress progress) {
        Trial trial = Trial.of(run, warnings::add);
        Site site = model.site();
        Map<String, Score> scores = new LinkedHashMap<>();
        for (TrackingSettings entrant : entrants) {
            progress.update(
                    Text.printable(run.name()) + ": " + entrant.tracker(), (double) scores.size() / entrants.size());
            Site entered = site.withTracking(
                    site.tracking().withTracker(entrant.tracker()).withLag(entrant.lag()));
            Score score = Score.of(new MeasurementModel(entered, model.calibration()), trial, warnings::add);
            if (score.errors().owed() == 0) {
                throw new InputException(run.folder() + ": no tag of truth.csv is heard during its path; check that"
                        + " both files use the same tag ids and the same clock");
            }
            scores.put(entrant.tracker(), score);
        }
        Optional<Bounds> bounds =
                bound || SimulatedRun.isSimulated(run) ? Optional.of(Bounds.of(model, trial)) : Optional.empty();
        return new Comparison.OnRun(run.name(), site, scores, bounds);
    }
}
