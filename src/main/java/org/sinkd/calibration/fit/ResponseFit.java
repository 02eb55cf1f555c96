package org.sinkd.calibration.fit;

import java.util.Arrays;
import java.util.List;
import org.sinkd.measurement.Response;

/** One link's parametric response, and how well the survey determines it. */
public final class ResponseFit {
    private static final int MOST_PAIRED = 400;

    private final Series series;
    private final Law law;
    private final Regression regression;
    private final Response response;
    private final boolean onBound;

    ResponseFit(Series series, Law law, Regression regression, boolean onBound) {
        this.series = series;
        this.law = law;
        this.regression = regression;
        this.response = law.response(regression);
        this.onBound = onBound;
    }

    public Series series() {
        return series;
    }

    public Response response() {
        return response;
    }

    /** Whether the data asked for an exponent or scale beyond what is credible. */
    public boolean onBound() {
        return onBound;
    }

    /** The standard error of the power at 1 m, or of the offset. */
    public double interceptError() {
        return Math.sqrt(regression.variance(law.intercept()));
    }

    /** The standard error of the exponent or scale. */
    public double slopeError() {
        return Math.sqrt(regression.covariance().get(Law.SLOPE, Law.SLOPE));
    }

    /** The deviation of the samples about the response, outliers aside. */
    public double deviation() {
        return regression.deviation();
    }

    public double residual(Sample sample) {
        return series.kind().difference(sample.value(), response.reading(series.geometry(sample.visit())));
    }

    /** The same fit, with standard errors that allow for the errors that nearby places share. */
    public ResponseFit allowingFor(Kernel kernel) {
        List<Visit> places = series.byPlace().thinned(MOST_PAIRED).samples().stream()
                .map(Sample::visit)
                .toList();
        List<Spot> spots = places.stream()
                .map(visit -> Spot.seenFrom(series.anchor().position(), visit.position()))
                .toList();
        double[][] terms =
                places.stream().map(visit -> sizedTerms(series.geometry(visit))).toArray(double[][]::new);
        // Each pair that is kept stands for this many.
        double pairs = Math.pow((double) series.places() / places.size(), 2);
        Regression widened = regression.correlated(
                terms, (i, j) -> pairs * kernel.lasting(spots.get(i), spots.get(j)) / kernel.total());
        return new ResponseFit(series, law, widened, onBound);
    }

    private double[] sizedTerms(double truth) {
        return Arrays.stream(law.terms(truth))
                .map(term -> term / errorSize(truth))
                .toArray();
    }

    /** How large steady errors are at a true value, against those in the midst of the survey. */
    double errorSize(double truth) {
        return law.errorSize(truth);
    }

    /** The samples' negative log-likelihood under Laplace errors, up to a constant. */
    double misfit() {
        double errors = Limits.of(series.kind()).finest();
        double logSizes = 0;
        for (Sample sample : series.samples()) {
            double size = errorSize(series.geometry(sample.visit()));
            errors += Math.abs(residual(sample)) / size;
            logSizes += Math.log(size);
        }
        return series.samples().size() * Math.log(errors) + logSizes;
    }

    boolean bends() {
        return law.bends();
    }

    /** The variance of the response at a true distance or angle. */
    double variance(double truth) {
        return regression.variance(law.terms(truth));
    }
}
