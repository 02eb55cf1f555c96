package org.sinkd.calibration.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sinkd.calibration.fit.Regression.Prior;
import org.sinkd.calibration.fit.Regression.Row;
import org.sinkd.core.Kind;
import org.sinkd.measurement.Channel;

/**
 * Fits the responses of one kind: first one for the whole site, drawn toward the assumed model, and then each anchor's,
 * drawn toward the site's. An anchor with few places so borrows from the others.
 */
final class Responses {
    private static final int MOST_POOLED = 20_000;

    /** The deviation of a coefficient that is not to move. */
    private static final double PINNED = 1e-5;

    /** Degrees. An anchor that sees this far round has no edge for a scale to stretch toward. */
    private static final double ALL_ROUND = 120;

    /** Standard errors by which a second slope must differ from the first. */
    private static final double BEND_EARNED = 4;

    /** The least change of exponent that is worth a second slope, however sure it is. */
    private static final double LEAST_BEND = 0.5;

    /** The log-likelihood that errors which grow with distance must gain. */
    private static final double GROWTH_EARNED = 8;

    /** Metres; nearer, the power at 1 m would not lie on the near slope. */
    private static final double NEAREST_BREAKPOINT = 1.5;

    private final Kind kind;
    private final Limits limits;
    private final Law law;
    private final Regression site;

    private Responses(Kind kind, Law law, Regression site) {
        this.kind = kind;
        this.limits = Limits.of(kind);
        this.law = law;
        this.site = site;
    }

    /** Learns what the anchors share, from at least one series, all of one kind. */
    static Responses pooled(List<Series> all, Channel assumed) {
        Kind kind = all.get(0).kind();
        double[] truths = all.stream()
                .flatMapToDouble(series -> series.samples().stream().mapToDouble(s -> series.geometry(s.visit())))
                .toArray();
        double pivot = kind == Kind.AZIMUTH ? 0 : Robust.median(truths);
        int stride = 1 + truths.length / MOST_POOLED;
        Responses plain = pooled(all, Law.plain(kind, pivot), assumed, stride);
        return switch (kind) {
            case RSSI -> plain.withBestBend(truths, law -> pooled(all, law, assumed, stride));
            case RANGE -> pooled(all, plain.law.growing(plain.bestGrowth(all)), assumed, stride);
            case AZIMUTH, ELEVATION -> plain;
        };
    }

    private Responses withBestBend(double[] distances, Function<Law, Responses> refit) {
        Responses best = this;
        double strongest = BEND_EARNED;
        for (int tenth = 1; tenth < 9; tenth++) {
            Responses bent =
                    refit.apply(law.bentAt(Math.max(NEAREST_BREAKPOINT, Robust.quantile(distances, tenth / 10.0))));
            double bend = Math.abs(bent.site.coefficients()[Law.BEND]);
            double strength = bend / Math.sqrt(bent.site.covariance().get(Law.BEND, Law.BEND));
            if (strength > strongest && bend > LEAST_BEND && bent.isCredible(bent.site)) {
                strongest = strength;
                best = bent;
            }
        }
        return best;
    }

    /** The growth under which the anchors' residuals are likeliest, if any is clearly likelier than none. */
    private double bestGrowth(List<Series> all) {
        double best = 0;
        double lowest = misfit(all, 0) - GROWTH_EARNED;
        for (double growth = 0.5; growth <= 1.5 && law.pivot() > 0; growth += 0.5) {
            double misfit = misfit(all, growth);
            if (misfit < lowest) {
                lowest = misfit;
                best = growth;
            }
        }
        return best;
    }

    private double misfit(List<Series> all, double growth) {
        Responses grown = new Responses(kind, law.growing(growth), site);
        return all.stream()
                .mapToDouble(series -> grown.fit(series.byPlace()).misfit())
                .sum();
    }

    private static Responses pooled(List<Series> all, Law law, Channel assumed, int stride) {
        Limits limits = Limits.of(law.kind());
        Row[] rows = all.stream()
                .flatMap(series -> Arrays.stream(rows(series, law, stride, true)))
                .toArray(Row[]::new);
        double[] means = law.coefficients(assumed.response());
        double[] deviations = {limits.siteLevel(), limits.siteSlope(), limits.siteSlope()};
        double deviation = Math.hypot(assumed.noise(), assumed.spread());
        return new Responses(law.kind(), law, Regression.fit(rows, new Prior(means, deviations, deviation)));
    }

    /** One anchor's response. */
    ResponseFit fit(Series series) {
        double[] means = site.coefficients().clone();
        double[] deviations = new double[means.length];
        Arrays.setAll(
                deviations,
                j -> Math.hypot(
                        j == Law.LEVEL ? limits.anchorLevel() : limits.anchorSlope(),
                        Math.sqrt(site.covariance().get(j, j))));
        Row[] rows = rows(series, law, 1, false);
        if (kind == Kind.AZIMUTH) {
            int sense = sense(series);
            means[Law.SLOPE] = seesAllRound(series) ? sense : sense * means[Law.SLOPE];
            deviations[Law.SLOPE] = seesAllRound(series) ? PINNED : deviations[Law.SLOPE];
        }
        Regression fit = fit(rows, means, deviations);
        if (isCredible(fit)) {
            return new ResponseFit(series, law, fit, false);
        }
        double slope = fit.coefficients()[Law.SLOPE];
        double sense = kind == Kind.AZIMUTH ? Math.signum(means[Law.SLOPE]) : 1;
        means[Law.SLOPE] = sense * credible(sense * slope);
        if (law.bends()) {
            means[Law.BEND] = credible(slope + fit.coefficients()[Law.BEND]) - means[Law.SLOPE];
        }
        Arrays.fill(deviations, Law.SLOPE, deviations.length, PINNED * PINNED);
        Regression bounded = fit(rows, means, deviations);
        return new ResponseFit(
                series, law, new Regression(bounded.coefficients(), fit.covariance(), bounded.deviation()), true);
    }

    /** A level far from the site's is a fact about the anchor, such as a wrong yaw, so its prior has a heavy tail. */
    private Regression fit(Row[] rows, double[] means, double[] deviations) {
        double apart = Robust.median(Arrays.stream(rows)
                .mapToDouble(row -> row.value() - means[Law.LEVEL] - means[Law.SLOPE] * row.terms()[Law.SLOPE])
                .toArray());
        double[] centre = means.clone();
        double[] widths = deviations.clone();
        if (Math.abs(apart) > 3 * deviations[Law.LEVEL]) {
            centre[Law.LEVEL] += apart;
            widths[Law.LEVEL] = Math.abs(apart);
        }
        return Regression.fit(rows, new Prior(centre, widths, Math.max(site.deviation(), limits.finest())));
    }

    private boolean isCredible(Regression fit) {
        double slope = fit.coefficients()[Law.SLOPE];
        double near = kind == Kind.AZIMUTH ? Math.abs(slope) : slope;
        double far = law.bends() ? near + fit.coefficients()[Law.BEND] : near;
        return credible(near) == near && credible(far) == far;
    }

    private double credible(double slope) {
        return Math.max(limits.leastSlope(), Math.min(limits.mostSlope(), slope));
    }

    /** The samples as rows. Those of one place share its weight, since they share their errors. */
    private static Row[] rows(Series series, Law law, int stride, boolean aligned) {
        Map<Integer, Integer> visits = new HashMap<>();
        series.samples().forEach(sample -> visits.merge(sample.visit().place(), 1, Integer::sum));
        int sense = series.kind() == Kind.AZIMUTH ? sense(series) : 1;
        double turn = series.kind() == Kind.AZIMUTH ? Circle.mean(turns(series, sense)) : 0;
        Row[] rows = new Row[(series.samples().size() + stride - 1) / stride];
        for (int i = 0; i < rows.length; i++) {
            Sample sample = series.samples().get(i * stride);
            double truth = series.geometry(sample.visit());
            double value = sample.value();
            if (series.kind() == Kind.AZIMUTH) {
                // Off the circle; and for the site's fit, rid of the anchor's own turn and sense.
                double error = series.kind().difference(value, sense * truth + turn);
                value = aligned ? truth + sense * error : sense * truth + turn + error;
            }
            double weight = Math.min(
                    1, (double) stride / visits.getOrDefault(sample.visit().place(), 1));
            rows[i] = new Row(law.terms(truth), value, law.errorSize(truth), weight);
        }
        return rows;
    }

    /** -1 if the azimuths clearly run clockwise, and otherwise 1. */
    private static int sense(Series series) {
        double forward = 1 - Circle.agreement(turns(series, 1));
        double backward = 1 - Circle.agreement(turns(series, -1));
        return series.places() >= 3 && backward < forward / 3 && forward > 0.02 ? -1 : 1;
    }

    private static double[] turns(Series series, int sense) {
        return series.samples().stream()
                .mapToDouble(sample -> sample.value() - sense * series.geometry(sample.visit()))
                .toArray();
    }

    private static boolean seesAllRound(Series series) {
        return series.samples().stream().anyMatch(sample -> Math.abs(series.geometry(sample.visit())) > ALL_ROUND);
    }
}
