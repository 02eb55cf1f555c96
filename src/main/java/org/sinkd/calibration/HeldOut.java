package org.sinkd.calibration;

/**
 * The position error at places that the fit did not see.
 *
 * @param before with the former calibration, or else the site's {@code [model]}
 * @param after with a calibration from the other places
 */
public record HeldOut(int places, Errors before, Errors after) {
    /** In metres. */
    public record Errors(double mean, double median, double p90) {}
}
