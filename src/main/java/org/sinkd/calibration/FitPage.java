package org.sinkd.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sinkd.calibration.fit.KindFit;
import org.sinkd.calibration.fit.ResponseFit;
import org.sinkd.calibration.fit.Series;
import org.sinkd.calibration.fit.SiteFit;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.evaluation.ErrorCharts;
import org.sinkd.evaluation.Errors;
import org.sinkd.evaluation.picture.Chart;
import org.sinkd.evaluation.picture.Ink;
import org.sinkd.evaluation.picture.Page;
import org.sinkd.evaluation.picture.Picture;
import org.sinkd.evaluation.picture.Shades;
import org.sinkd.evaluation.picture.SiteMap;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.measurement.ResidualMap;
import org.sinkd.measurement.Response;
import org.sinkd.site.Site;

/** A fit in pictures: the held-out errors, and each anchor's response and residual map. */
final class FitPage {
    private static final int MOST_DOTS = 300;
    private static final int CURVE_STEPS = 40;

    private final Site site;
    private final MeasurementModel assumed;
    private final MeasurementModel fitted;
    private final Page page;

    private FitPage(Site site, Calibration calibration) {
        this.site = site;
        this.assumed = new MeasurementModel(site);
        this.fitted = new MeasurementModel(site, calibration);
        this.page = new Page("Calibration of " + site.name());
    }

    static String html(Calibration calibration, Summary summary, SiteFit fit, CrossValidation validation) {
        FitPage writer = new FitPage(fit.observations().site(), calibration);
        writer.page.paragraph(
                "Fitted to " + summary.reports() + " reports. Places surveyed: " + summary.places() + ".");
        summary.warnings().forEach(warning -> writer.page.warning(warning.message()));
        summary.heldOut().ifPresent(heldOut -> writer.addHeldOut(heldOut, validation));
        fit.kinds().forEach(writer::addKind);
        return writer.page.html();
    }

    private void addHeldOut(HeldOut heldOut, CrossValidation validation) {
        Map<String, Errors> errors = new LinkedHashMap<>();
        errors.put("before", validation.before());
        errors.put("after", validation.after());
        page.heading(FitTables.caption(heldOut))
                .table(FitTables.table(heldOut))
                .pictures(List.of(
                        misses("Before", validation.before(), Ink.series(0)),
                        misses("After", validation.after(), Ink.series(1)),
                        ErrorCharts.distribution(errors)));
    }

    /** A line from each true position to its fix. */
    private SiteMap misses(String title, Errors errors, Ink ink) {
        List<Point> strokes = new ArrayList<>();
        Point gap = new Point(Double.NaN, Double.NaN);
        errors.samples().forEach(sample -> strokes.addAll(List.of(sample.truth(), sample.position(), gap)));
        return new SiteMap(site, title)
                .line("error", ink, strokes)
                .dots(
                        "truth",
                        Ink.PLAIN,
                        errors.samples().stream().map(Errors.Sample::truth).toList());
    }

    private void addKind(KindFit fit) {
        Kind kind = fit.kind();
        page.heading(FitTables.title(kind)).paragraph(FitTables.caption(fit)).table(FitTables.table(fit));
        // One scale for all the anchors, so that their maps compare.
        Shades shades = Shades.signed("residual, " + kind.unit(), fit.deviation());
        for (ResponseFit response : fit.fits()) {
            int anchor = site.anchors().numberOf(response.series().anchor().id());
            List<Picture> pictures = new ArrayList<>(List.of(curve(response, assumed.link(anchor, kind))));
            Link link = fitted.link(anchor, kind);
            ResidualMap map = link.channel().map();
            if (map != null) {
                pictures.add(new SiteMap(site, link.anchor().id() + ": residual map")
                        .shade(shades, map.mean()::at)
                        .mark("", link.anchor().position()));
            }
            page.pictures(pictures);
        }
    }

    private static Chart curve(ResponseFit fit, Link assumed) {
        Series series = fit.series().thinned(MOST_DOTS);
        Kind kind = series.kind();
        // From the residuals, so that azimuths do not jump by a full turn.
        List<Point> dots = series.samples().stream()
                .map(sample -> {
                    double truth = series.geometry(sample.visit());
                    return new Point(truth, fit.response().reading(truth) + fit.residual(sample));
                })
                .toList();
        double from = dots.stream().mapToDouble(Point::x).min().orElseThrow();
        double to = dots.stream().mapToDouble(Point::x).max().orElseThrow();
        String across = kind == Kind.RSSI || kind == Kind.RANGE ? "distance, m" : "true " + kind.label() + ", deg";
        String up = kind == Kind.RSSI ? "RSSI, dBm" : "measured " + kind.label() + ", " + kind.unit();
        return new Chart(series.anchor().id() + ": response", across, up)
                .dots("survey", Ink.series(0), dots)
                .line("[model]", Ink.FAINT, line(assumed.channel().response(), from, to))
                .line("fit", Ink.series(1), line(fit.response(), from, to));
    }

    private static List<Point> line(Response response, double from, double to) {
        return IntStream.rangeClosed(0, CURVE_STEPS)
                .mapToDouble(step -> from + (to - from) * step / CURVE_STEPS)
                .mapToObj(truth -> new Point(truth, response.reading(truth)))
                .toList();
    }
}
