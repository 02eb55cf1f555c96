package org.sinkd.calibration;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sinkd.calibration.Warning.Code;
import org.sinkd.calibration.fit.Placement;
import org.sinkd.calibration.fit.ResponseFit;
import org.sinkd.calibration.fit.Robust;
import org.sinkd.calibration.fit.Series;
import org.sinkd.calibration.fit.SiteFit;
import org.sinkd.core.Angles;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.io.Decimals;
import org.sinkd.io.Text;
import org.sinkd.measurement.Linear;
import org.sinkd.site.Anchor;

/** Says in plain words what a survey cannot determine, and where the site file seems to be wrong. */
final class Diagnosis {
    /** Degrees. A smaller offset is ordinary for an anchor that was aimed by eye. */
    private static final double TURNED = 15;

    // The least that the true values must span to show a slope: a ratio of distances, or degrees.
    private static final double DISTANCE_RATIO = 1.4;
    private static final double AZIMUTH_SPAN = 15;

    private final SiteFit fit;
    private final boolean sparse;
    private final List<Warning> warnings = new ArrayList<>();

    /** The anchors that each remark holds for. One cause can touch fifty, and should not fill fifty lines. */
    private final Map<Remark, List<String>> remarks = new LinkedHashMap<>();

    private record Remark(Code code, String predicate) {}

    private Diagnosis(SiteFit fit) {
        this.fit = fit;
        this.sparse = fit.observations().places().size() < CrossValidation.FEWEST_PLACES;
    }

    static List<Warning> of(SiteFit fit) {
        Diagnosis diagnosis = new Diagnosis(fit);
        diagnosis.checkSurvey();
        Set<Anchor> astray = diagnosis.checkPlacements();
        for (Anchor anchor : fit.observations().site().anchors()) {
            // A wrong position explains whatever else is odd about an anchor.
            if (!astray.contains(anchor)) {
                diagnosis.checkResponses(anchor);
            }
        }
        diagnosis.remarks.forEach(
                (remark, anchors) -> diagnosis.warnings.add(Warning.about(anchors, remark.code, remark.predicate)));
        return diagnosis.warnings;
    }

    private void remark(Anchor anchor, Code code, String predicate) {
        remarks.computeIfAbsent(new Remark(code, predicate), remark -> new ArrayList<>())
                .add(anchor.id());
    }

    private void checkSurvey() {
        if (sparse) {
            int places = fit.observations().places().size();
            warnings.add(Warning.of(
                    Code.FEW_PLACES,
                    "the survey has only " + places + (places == 1 ? " place" : " places")
                            + ", so the fit rests mostly on [model] and cannot be tested; survey at least "
                            + CrossValidation.FEWEST_PLACES + ", and 10 or more for a useful map"));
        }
    }

    /** Returns the anchors that are not where the site says. */
    private Set<Anchor> checkPlacements() {
        List<Placement> all = Placement.all(fit.observations());
        Set<Anchor> astray = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            Placement one = all.get(i);
            for (Placement other : all.subList(i + 1, all.size())) {
                if (!astray.contains(one.anchor()) && !astray.contains(other.anchor()) && one.isSwappedWith(other)) {
                    astray.addAll(List.of(one.anchor(), other.anchor()));
                    warnings.add(swapped(one.anchor(), other.anchor()));
                }
            }
            if (one.isMisplaced(all) && astray.add(one.anchor())) {
                warnings.add(misplaced(one.anchor(), one.best()));
            }
        }
        return astray;
    }

    private static Warning swapped(Anchor one, Anchor other) {
        return new Warning(
                Code.SWAPPED,
                List.of(one.id(), other.id()),
                "anchor " + Text.quoted(one.id()) + " seems swapped with " + Text.quoted(other.id())
                        + ": each one's readings fit the other's position; exchange their ids in the site, and calibrate again");
    }

    private static Warning misplaced(Anchor anchor, Point best) {
        return Warning.about(
                List.of(anchor.id()),
                Code.MISPLACED,
                "seems misplaced: its readings fit [" + Decimals.fixed(best.x(), 1) + ", " + Decimals.fixed(best.y(), 1)
                        + "] far better, " + Decimals.fixed(best.distanceTo(anchor.position()), 1)
                        + " m from where the site has it; measure its position again");
    }

    private void checkResponses(Anchor anchor) {
        List<ResponseFit> responses = fit.responses(anchor);
        if (responses.isEmpty()) {
            remark(
                    anchor,
                    Code.UNHEARD,
                    "heard nothing of the survey, and keeps to [model]; check its id and its radio, or survey near it");
        }
        for (ResponseFit response : responses) {
            Kind kind = response.series().kind();
            if (response.onBound()) {
                remark(
                        anchor,
                        Code.ON_BOUND,
                        "has its " + slopeName(kind)
                                + " held at the bound of what is credible: its readings do not follow "
                                + (kind == Kind.RSSI || kind == Kind.RANGE ? "distance" : "direction")
                                + " as they should; check its position and mounting");
            } else if (!sparse && isUndetermined(response.series())) {
                remark(
                        anchor,
                        Code.UNDETERMINED,
                        "borrows its " + slopeName(kind) + " from the other anchors and [model]; survey "
                                + (kind == Kind.AZIMUTH ? "to both sides of it" : "both near it and far from it"));
            }
            if (kind == Kind.AZIMUTH && response.response() instanceof Linear line) {
                checkAzimuth(anchor, line, response.interceptError());
            }
        }
    }

    private void checkAzimuth(Anchor anchor, Linear line, double offsetError) {
        if (line.scale() < 0) {
            remark(
                    anchor,
                    Code.REVERSED,
                    "has azimuths that run clockwise; the calibration corrects that, but check whether it is mounted upside down");
        } else if (Math.abs(line.offset()) > Math.max(TURNED, 2 * offsetError)) {
            double yaw = Angles.wrap(anchor.yaw() - line.offset() / line.scale());
            remark(
                    anchor,
                    Code.TURNED,
                    "seems turned: its azimuths fit yaw = " + Decimals.fixed(yaw, 0) + ", and the site has "
                            + Decimals.fixed(anchor.yaw(), 0) + "; the calibration corrects that");
        }
    }

    private static boolean isUndetermined(Series series) {
        double[] truths = series.byPlace().samples().stream()
                .mapToDouble(sample -> series.geometry(sample.visit()))
                .toArray();
        double least = Robust.quantile(truths, 0);
        double most = Robust.quantile(truths, 1);
        return truths.length < 3
                || switch (series.kind()) {
                    case RSSI, RANGE -> most < DISTANCE_RATIO * least;
                    case AZIMUTH -> most - least < AZIMUTH_SPAN;
                    // Elevations span little on most sites, and no survey can change that.
                    case ELEVATION -> false;
                };
    }

    private static String slopeName(Kind kind) {
        return kind == Kind.RSSI ? "path-loss exponent" : kind.label() + " scale";
    }
}
