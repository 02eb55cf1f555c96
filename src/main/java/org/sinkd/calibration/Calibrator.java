package org.sinkd.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sinkd.calibration.fit.Observations;
import org.sinkd.calibration.fit.SiteFit;
import org.sinkd.io.InputException;
import org.sinkd.io.Progress;
import org.sinkd.measurement.Calibration;
import org.sinkd.recording.Run;
import org.sinkd.site.Site;

/** Fits a calibration to runs, tests it, and looks for what is wrong with the survey or the site. */
public final class Calibrator {
    private Calibrator() {}

    /**
     * Fits standing points, walks, or both.
     *
     * @param former what to compare the new calibration with; may be {@link Calibration#NONE}
     * @param notes hears of damaged rows in the runs' files
     * @throws InputException if the runs hold nothing to fit
     */
    public static Outcome fit(
            Site site, List<Run> runs, Calibration former, Progress progress, Consumer<String> notes) {
        progress.update("reading the runs", 0);
        Intake intake = new Intake(site, runs, notes);
        Observations observations = intake.observations();
        SiteFit fit = SiteFit.of(observations, part(progress, 0.1, 0.25));
        Calibration calibration = fit.calibration(part(progress, 0.25, 0.6));
        CrossValidation validation = CrossValidation.of(intake, fit, former, part(progress, 0.6, 0.95));

        progress.update("checking the anchors", 0.95);
        List<Warning> warnings = new ArrayList<>(intake.warnings());
        // Before the anchors' warnings, which in a failed fit are mostly its symptoms.
        validation.verdict().ifPresent(warnings::add);
        warnings.addAll(Diagnosis.of(fit));
        Summary summary = new Summary(observations.places().size(), intake.used(), validation.heldOut(), warnings);
        return new Outcome(calibration, summary, fit, validation);
    }

    private static Progress part(Progress whole, double from, double to) {
        return (stage, fraction) -> whole.update(stage, from + fraction * (to - from));
    }
}
