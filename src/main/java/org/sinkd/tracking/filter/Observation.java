package org.sinkd.tracking.filter;

import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.PathLoss;
import org.sinkd.measurement.Response;

/**
 * The mean of one link's readings of a tag over a period, less the bias that the link is expected to have.
 *
 * @param anchor the anchor's number in the site
 * @param height the tag's
 * @param count how many readings the mean is of
 */
public record Observation(int anchor, Link link, double height, double value, int count) implements PositionFit.Term {
    public Kind kind() {
        return link.kind();
    }

    /** Where the anchor stands. */
    public Point origin() {
        return link.anchor().position();
    }

    /** Measured minus expected. */
    public double residual(double x, double y) {
        return link.residual(value, x, y, height);
    }

    /** Averaging shrinks the noise, but neither the steady error nor the unknown part of a uniform bias. */
    public double variance(Point at) {
        double noise = link.channel().noise();
        double spread = link.spread(at.x(), at.y());
        double bias = link.calibrated() ? 0 : link.nlosMax();
        return noise * noise / count + spread * spread + bias * bias / 12;
    }

    /** The distance or angle that the value stands for, if the tag is about here; a calibration's map needs that. */
    public double implied(Point near) {
        Response response = link.channel().response();
        double geometry = link.geometry(near.x(), near.y(), height);
        return response.truth(response.reading(geometry) + residual(near.x(), near.y()));
    }

    /** The variance of {@link #implied}, to first order. */
    public double impliedVariance(Point near) {
        double geometry = link.geometry(near.x(), near.y(), height);
        double slope = link.channel().response().slope(Math.max(geometry, PathLoss.NEAREST));
        return variance(near) / (slope * slope);
    }

    @Override
    public Constraint linearised(Point at) {
        return Constraint.through(at, link.gradient(at.x(), at.y(), height), residual(at.x(), at.y()), variance(at));
    }

    @Override
    public double standardised(Point at) {
        return residual(at.x(), at.y()) / Math.sqrt(variance(at));
    }
}
