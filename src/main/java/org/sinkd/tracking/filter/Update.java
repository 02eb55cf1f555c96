package org.sinkd.tracking.filter;

/** The step in which a recursive tracker weighs new observations against its prediction. */
public interface Update {
    /**
     * The belief after the observations.
     *
     * @param elapsed seconds since the last update, or since the track began
     */
    Gaussian apply(Gaussian predicted, double elapsed, Heard heard);

    /** The extended Kalman filter's: each observation by its tangent at the prediction. */
    static Gaussian extendedKalman(Gaussian predicted, double elapsed, Heard heard) {
        return predicted.updated(heard.fresh().stream()
                .map(observation -> observation.linearised(predicted.position()))
                .toList());
    }
}
