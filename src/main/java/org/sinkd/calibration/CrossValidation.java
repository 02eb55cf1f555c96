package org.sinkd.calibration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sinkd.calibration.Warning.Code;
import org.sinkd.calibration.fit.Observations;
import org.sinkd.calibration.fit.SiteFit;
import org.sinkd.core.Point;
import org.sinkd.evaluation.Errors;
import org.sinkd.evaluation.Errors.Sample;
import org.sinkd.io.Decimals;
import org.sinkd.io.Progress;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Site;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.Methods;

/** Locates the tag at each place with the former calibration, and with a new one from the other places. */
final class CrossValidation {
    static final int FEWEST_PLACES = 4;

    private static final int FOLDS = 5;
    private static final int MOST_EXCERPTS = 240;
    private static final int MOST_PER_PLACE = 6;

    /** Places below which a verdict of failure would be chance. */
    private static final int FEWEST_TO_FAIL = 6;

    private final Site site;
    private final Calibration former;
    private final Set<Integer> tested = new HashSet<>();
    private final List<Sample> before = new ArrayList<>();
    private final List<Sample> after = new ArrayList<>();

    private CrossValidation(Site site, Calibration former) {
        this.site = site.withTracking(site.tracking().withTracker("auto").withLag(0));
        this.former = former;
    }

    static CrossValidation of(Intake intake, SiteFit fit, Calibration former, Progress progress) {
        CrossValidation validation = new CrossValidation(fit.observations().site(), former);
        if (fit.observations().places().size() >= FEWEST_PLACES) {
            validation.run(intake, fit, progress);
        }
        return validation;
    }

    private void run(Intake intake, SiteFit fit, Progress progress) {
        Observations observations = fit.observations();
        int places = observations.places().size();
        // A large survey has places enough in its first folds.
        int folds = Math.max(1, Math.min(Math.min(FOLDS, places), FOLDS * MOST_EXCERPTS / 2 / places));
        int perPlace = Math.max(1, Math.min(MOST_PER_PLACE, MOST_EXCERPTS / places));
        int stride = 1 + places / FOLDS / MOST_EXCERPTS;
        List<Excerpt> excerpts = Excerpt.longest(observations.stays(), perPlace).stream()
                .filter(each -> each.place() % FOLDS < folds && each.place() / FOLDS % stride == 0)
                .toList();
        Excerpt.load(excerpts, intake);
        Method old = Methods.create(new MeasurementModel(site, former));
        for (int i = 0; i < folds; i++) {
            int fold = i;
            progress.update("testing on held-out places", (double) fold / folds);
            Calibration others = fit.without(visit -> visit.place() % FOLDS == fold);
            Method fitted = Methods.create(new MeasurementModel(site, others));
            excerpts.stream().filter(each -> each.place() % FOLDS == fold).forEach(each -> test(each, old, fitted));
        }
    }

    private void test(Excerpt excerpt, Method old, Method fitted) {
        Optional<Sample> first = excerpt.locate(site, old);
        Optional<Sample> second = excerpt.locate(site, fitted);
        if (first.isPresent() && second.isPresent()) {
            tested.add(excerpt.place());
            before.add(first.get());
            after.add(second.get());
        }
    }

    Errors before() {
        return new Errors(before, before.size());
    }

    Errors after() {
        return new Errors(after, after.size());
    }

    Optional<HeldOut> heldOut() {
        return tested.isEmpty()
                ? Optional.empty()
                : Optional.of(new HeldOut(tested.size(), brief(before()), brief(after())));
    }

    private static HeldOut.Errors brief(Errors errors) {
        return new HeldOut.Errors(errors.mean(), errors.median(), errors.percentile(90));
    }

    /** A warning if the new calibration does not help. */
    Optional<Warning> verdict() {
        if (tested.isEmpty()) {
            return Optional.empty();
        }
        double was = before().mean();
        double now = after().mean();
        String errs = "at held-out places it errs by " + Decimals.fixed(now, 2) + " m, against ";
        String against = errs + Decimals.fixed(was, 2) + " m before";
        boolean first = former.anchors().isEmpty();
        if (tested.size() >= FEWEST_TO_FAIL && now > 0.9 * blindError()) {
            return failed(errs + Decimals.fixed(blindError(), 2) + " m for always guessing the middle of the survey");
        }
        // A former calibration may have seen these very places, so losing to it proves little.
        if (tested.size() >= FEWEST_TO_FAIL && first && now > 1.5 * was + 0.1) {
            return failed(against);
        }
        String remedy = first
                ? "; survey more places, closer together"
                : "; but if the former calibration was fitted to these same visits, that flatters it";
        return now < was
                ? Optional.empty()
                : Optional.of(Warning.of(Code.NO_GAIN, "the fit shows no gain: " + against + remedy));
    }

    private static Optional<Warning> failed(String evidence) {
        return Optional.of(
                Warning.of(
                        Code.FAILED,
                        "the fit failed: " + evidence
                                + "; check that this tag was where the survey says, at those times, and that the anchors' ids and positions are right"));
    }

    private double blindError() {
        Point middle = after.stream()
                .map(Sample::truth)
                .reduce(Point.ZERO, Point::plus)
                .times(1.0 / after.size());
        return after.stream()
                .mapToDouble(sample -> sample.truth().distanceTo(middle))
                .average()
                .orElseThrow();
    }
}
