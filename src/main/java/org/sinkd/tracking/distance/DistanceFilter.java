package org.sinkd.tracking.distance;

import org.sinkd.measurement.Channel;
import org.sinkd.site.MethodSettings.Distance;

/** Follows the distance between one tag and one anchor, reading by reading. */
interface DistanceFilter {
    /** Takes the next RSSI, in dBm, and gives the distance in metres. */
    double next(double rssi);

    static DistanceFilter create(Distance.Filter filter, Distance settings, Channel channel) {
        PowerLaw law = new PowerLaw(channel.response());
        double variance = channel.noise() * channel.noise() + channel.spread() * channel.spread();
        DistanceFilter chosen = switch (filter) {
            case MPEF -> new PredictionErrorFilter(law, settings.forgetting());
            case MLE -> law::likeliest;
            case UNBIASED -> rssi -> law.unbiased(rssi, variance);
            case LMS -> GradientFilter.leastMeanSquares(law, settings.step());
            case GAUSS_NEWTON -> GradientFilter.gaussNewton(law, settings.forgetting());
        };
        return rssi -> chosen.next(law.bounded(rssi));
    }
}
