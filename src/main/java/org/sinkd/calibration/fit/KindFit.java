package org.sinkd.calibration.fit;

import java.util.List;
import org.sinkd.core.Kind;
import org.sinkd.measurement.Channel;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.measurement.ResidualMap;
import org.sinkd.site.Area;

/** What all the anchors share in one kind of measurement, from which each anchor's channel follows. */
public final class KindFit {
    /** Repeated reports that the site's noise is worth, against an anchor's own. */
    private static final int NOISE_PRIOR = 20;

    /** Metres. A site that assumes independent reports still gets a map, if the survey shows one. */
    private static final double SHORTEST_ASSUMED = 0.5;

    private final Link assumed;
    private final Area area;
    private final Responses responses;
    private final List<ResponseFit> fits;
    private final double noise;
    private final Kernel kernel;

    /** For a kind that the observations hold. */
    public KindFit(Observations observations, Kind kind) {
        this.assumed = new MeasurementModel(observations.site()).link(0, kind);
        this.area = observations.site().area();
        List<Series> all = observations.of(kind);
        this.responses = Responses.pooled(all, assumed.channel());
        this.fits = all.stream().map(responses::fit).toList();
        this.noise = siteNoise(all, assumed.channel().noise());
        double deviation =
                Robust.median(fits.stream().mapToDouble(ResponseFit::deviation).toArray());
        this.kernel = KernelSearch.best(
                fits.stream().map(this::residuals).toList(),
                deviation * deviation,
                Math.max(SHORTEST_ASSUMED, assumed.correlation()),
                Limits.of(kind).finest());
    }

    public Kind kind() {
        return assumed.kind();
    }

    public List<ResponseFit> fits() {
        return fits;
    }

    public Kernel kernel() {
        return kernel;
    }

    public Channel channel(ResponseFit fit, Effort effort) {
        ResidualMap map = Mapper.draw(fit, residuals(fit), kernel, area, effort);
        return new Channel(fit.response(), noise(fit.series()), Math.sqrt(kernel.lasting() + kernel.fleeting()), map);
    }

    /** The metres over which the error that the maps leave stays alike. */
    public double correlation() {
        double unmapped = kernel.lasting() / 3;
        return (kernel.passing() * kernel.stretch() + unmapped * kernel.length() / 2) / (kernel.fleeting() + unmapped);
    }

    private List<Residual> residuals(ResponseFit fit) {
        return Residual.of(fit, noise(fit.series()));
    }

    private double noise(Series series) {
        double own = series.repeats() * series.scatter() * series.scatter();
        double pooled = Math.sqrt((own + NOISE_PRIOR * noise * noise) / (series.repeats() + NOISE_PRIOR));
        return Math.max(pooled, Limits.of(series.kind()).finest());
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
