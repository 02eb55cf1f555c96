package org.sinkd.calibration;

import java.nio.file.Path;
import org.sinkd.calibration.fit.SiteFit;
import org.sinkd.io.InputException;
import org.sinkd.measurement.Calibration;

/** A new calibration, and all that explains it. */
public final class Outcome {
    private final Calibration calibration;
    private final Summary summary;
    private final SiteFit fit;
    private final CrossValidation validation;

    Outcome(Calibration calibration, Summary summary, SiteFit fit, CrossValidation validation) {
        this.calibration = calibration;
        this.summary = summary;
        this.fit = fit;
        this.validation = validation;
    }

    public Calibration calibration() {
        return calibration;
    }

    public Summary summary() {
        return summary;
    }

    /** A table for each kind of measurement, and the held-out errors. */
    public String text() {
        return FitTables.text(fit, summary);
    }

    /** One self-contained page of pictures. */
    public String html() {
        return FitPage.html(calibration, summary, fit, validation);
    }

    /** Whether writing to this file would put a failed or untested calibration in place of one that fits the site. */
    public boolean wouldSpoil(Path file) {
        return !summary.passed() && holdsCalibration(file);
    }

    private boolean holdsCalibration(Path file) {
        try {
            return CalibrationFile.read(file, fit.observations().site(), change -> {}).anchors().stream()
                    .anyMatch(anchor -> !anchor.channels().isEmpty());
        } catch (InputException missingOrUnusable) {
            return false;
        }
    }
}
