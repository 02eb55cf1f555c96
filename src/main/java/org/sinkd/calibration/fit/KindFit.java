package org.sinkd.calibration.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sinkd.core.Kind;
import org.sinkd.measurement.Channel;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.measurement.ResidualMap;
import org.sinkd.site.Anchor;
import org.sinkd.site.Area;

/** What all the anchors share in one kind of measurement, from which each anchor's channel follows. */
public final class KindFit {
    /** Repeated reports that the site's noise is worth, against an anchor's own. */
    private static final int NOISE_PRIOR = 20;

    /** Metres. A site that assumes independent reports still gets a map, if the survey shows one. */
    private static final double SHORTEST_ASSUMED = 0.5;

    // Detail finer than this escapes a usual survey, and so stays in the error.
    private static final double DETAIL_METRES = 1;
    private static final double DETAIL_RADIANS = 0.125;

    private final Link assumed;
    private final Area area;

    private final List<ResponseFit> fits;
    private final double noise;
    private final Kernel kernel;

    private KindFit(Observations observations, Kind kind, Optional<Kernel> known) {
        this.assumed = new MeasurementModel(observations.site()).link(0, kind);
        this.area = observations.site().area();
        List<Series> all = observations.of(kind);
        this.fits =
                all.stream().map(Responses.pooled(all, assumed.channel())::fit).toList();
        this.noise = siteNoise(all, assumed.channel().noise());
        this.kernel = known.orElseGet(this::bestKernel);
    }

    /** For a kind that the observations hold. */
    static KindFit of(Observations observations, Kind kind) {
        return new KindFit(observations, kind, Optional.empty());
    }

    /** The fit of other observations under the same kernel. */
    KindFit refit(Observations others) {
        return new KindFit(others, kind(), Optional.of(kernel));
    }

    private Kernel bestKernel() {

        return KernelSearch.best(
                fits.stream().map(this::residuals),
                fits.stream().mapToInt(fit -> fit.series().samples().size()).sum(),
                deviation() * deviation(),
                Math.max(SHORTEST_ASSUMED, assumed.correlation()),
                Limits.of(kind()).finest());
    }

    public Kind kind() {
        return assumed.kind();
    }

    public List<ResponseFit> fits() {
        return fits;
    }

    /** How far a typical anchor's samples lie from its response. */
    public double deviation() {
        return Robust.median(fits.stream().mapToDouble(ResponseFit::deviation).toArray());
    }

    public Kernel kernel() {
        return kernel;
    }

    Optional<ResponseFit> response(Anchor anchor) {
        return fits.stream().filter(fit -> fit.series().anchor().equals(anchor)).findFirst();
    }

    /** Whether path loss has earned a second slope. */
    public boolean bends() {
        return fits.get(0).bends();
    }

    /** For RSSI and range: the width of the even spread of steady biases that would leave these residuals. */
    public OptionalDouble nlosMax() {
        if (kind() != Kind.RSSI && kind() != Kind.RANGE) {
            return OptionalDouble.empty();
        }
        double[] squares = fits.stream()
                .flatMap(fit -> residuals(fit).stream())
                .mapToDouble(residual -> residual.value() * residual.value() - residual.noise())
                .toArray();
        // Trimmed only of wild values, since a long tail is just what the bound is for.
        double wild = Robust.quantile(squares, 0.99);
        double variance = Arrays.stream(squares)
                .map(square -> Math.min(square, wild))
                .average()
                .orElseThrow();
        return OptionalDouble.of(Math.sqrt(12 * Math.max(0, variance)));
    }

    Channel channel(ResponseFit fit, Effort effort) {
        ResidualMap map = Mapper.draw(fit, residuals(fit), kernel, area, effort);
        return new Channel(fit.response(), noise(fit.series()), Math.sqrt(kernel.total()), map);
    }

    /** The metres over which the error that the maps leave stays alike. */
    public double correlation() {
        double unmapped = kernel.lasting() - kernel.lasting(DETAIL_METRES, DETAIL_RADIANS);
        double extent = Math.min(kernel.length(), 2 * DETAIL_METRES);
        return (kernel.passing() * kernel.stretch() + unmapped * extent) / (kernel.fleeting() + unmapped);
    }

    private List<Residual> residuals(ResponseFit fit) {
        return Residual.of(fit, noise(fit.series()));
    }

    /** The deviation from report to report. */
    public double noise(Series series) {
        double own = series.repeats() * series.scatter() * series.scatter();
        double pooled = Math.sqrt((own + NOISE_PRIOR * noise * noise) / (series.repeats() + NOISE_PRIOR));
        return Math.max(pooled, Limits.of(series.kind()).finest());
    }

    /** The deviation of the steady errors about a response: that of its samples, less what their noise accounts for. */
    public double spread(ResponseFit fit) {
        double fromNoise = Robust.median(
                residuals(fit).stream().mapToDouble(Residual::noise).toArray());
        return Math.sqrt(Math.max(0, fit.deviation() * fit.deviation() - fromNoise));
    }

    private static double siteNoise(List<Series> all, double assumed) {
        double squares = assumed * assumed;
        double count = 1;
        for (Series series : all) {
            squares += series.repeats() * series.scatter() * series.scatter();
            count += series.repeats();
        }
        return Math.sqrt(squares / count);
    }
}
