package org.sinkd.calibration.survey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sinkd.calibration.CalibrationFile;
import org.sinkd.calibration.Summary;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.measurement.Calibration;
import org.sinkd.site.Site;

/** A survey and its folder. Each change is on disk before it shows. One thread may change it while others read. */
final class Notebook {
    private static final int MOST_LEGS = 200;
    private static final int MOST_SAMPLES = 500_000;

    private final SurveyFolder folder;
    private final SurveyHost host;
    private volatile Survey survey;
    private volatile Point suggestion;

    private Notebook(SurveyFolder folder, Survey survey, SurveyHost host) {
        this.folder = folder;
        this.host = host;
        this.survey = survey;
        this.suggestion = Spots.next(host.model().site(), survey);
    }

    static Notebook resume(SurveyFolder folder, SurveyHost host) throws IOException {
        return new Notebook(folder, folder.load(), host);
    }

    static Notebook begin(SurveyFolder folder, String tag, SurveyHost host) throws IOException {
        folder.save(Survey.of(tag));
        return new Notebook(folder, Survey.of(tag), host);
    }

    Survey survey() {
        return survey;
    }

    SurveyFolder folder() {
        return folder;
    }

    Point suggestion() {
        return suggestion;
    }

    void requireRoom() {
        if (survey.legs().size() >= MOST_LEGS || survey.samples() >= MOST_SAMPLES) {
            throw new InputException("the survey is full, at " + MOST_LEGS + " points and walks or " + MOST_SAMPLES
                    + " samples; fit it, or remove some");
        }
    }

    void add(Capture.Stretch stretch) throws IOException {
        changeLegs(survey.with(stretch.leg()), stretch.reports());
    }

    void remove(int id) throws IOException {
        if (survey.legs().stream().noneMatch(leg -> leg.id() == id)) {
            throw new InputException("the survey has no point or walk number " + id);
        }
        changeLegs(survey.without(id), List.of());
    }

    void skipSuggestion() throws IOException {
        if (survey.skipped().size() >= MOST_LEGS) {
            throw new InputException(MOST_LEGS + " spots were skipped, which is the limit; choose your own");
        }
        change(survey.skipping(suggestion));
        suggestion = Spots.next(site(), survey);
    }

    /** Forgets the last fit, whose file the next will replace, and returns the calibration to compare that one with. */
    Path prepareFit() throws IOException {
        if (survey.legs().isEmpty()) {
            throw new InputException("there is nothing to fit; record some points first");
        }
        change(survey.withFit(Optional.empty()));
        keepFormer();
        return folder.former();
    }

    void fitted(Summary summary) throws IOException {
        change(survey.withFit(Optional.of(summary)));
    }

    void apply(boolean force) throws IOException {
        Summary fit =
                survey.fit().orElseThrow(() -> new InputException("there is no fit to apply; fit the survey first"));
        if (!fit.passed() && !force) {
            throw new InputException(
                    fit.failed()
                            ? "this fit failed its test; mend what its warnings name, or apply it anyway"
                            : "this fit could not be tested; record more points, or apply it anyway");
        }
        Calibration fitted = read(folder.fitted());
        keepFormer();
        Survey before = survey;
        // Noted first, so that no crash can leave it in use with no way back.
        change(survey.using(Survey.Use.EARLIER));
        try {
            host.apply(fitted);
        } catch (IOException | InputException failure) {
            change(before);
            throw failure;
        }
        change(survey.using(Survey.Use.LATEST));
    }

    void rollBack() throws IOException {
        if (survey.use() == Survey.Use.NONE) {
            throw new InputException("there is nothing to roll back: no fit of this survey is in use");
        }
        host.apply(read(folder.former()));
        change(survey.using(Survey.Use.NONE));
    }

    private void keepFormer() throws IOException {
        if (survey.use() == Survey.Use.NONE) {
            CalibrationFile.write(folder.former(), host.model().calibration());
        }
    }

    private Calibration read(Path file) {
        // The daemon itself names the anchors that have changed since.
        return CalibrationFile.read(file, site(), warning -> {});
    }

    private void changeLegs(Survey changed, List<Report> added) throws IOException {
        folder.save(survey, changed, added, site());
        suggestion = Spots.next(site(), changed);
        survey = changed;
    }

    private void change(Survey changed) throws IOException {
        folder.save(changed);
        survey = changed;
    }

    private Site site() {
        return host.model().site();
    }
}
