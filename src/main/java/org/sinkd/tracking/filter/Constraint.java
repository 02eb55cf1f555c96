package org.sinkd.tracking.filter;

import org.sinkd.core.Point;

/** A measurement that is linear in the position: {@code gradient · position = value}, give or take the variance. */
public record Constraint(Point gradient, double value, double variance) {
    /** The constraint {@code gradient · (position - origin) = offset}. */
    public static Constraint through(Point origin, Point gradient, double offset, double variance) {
        return new Constraint(gradient, offset + gradient.x() * origin.x() + gradient.y() * origin.y(), variance);
    }

    /** Measured minus expected. */
    public double residual(Point position) {
        return value - gradient.x() * position.x() - gradient.y() * position.y();
    }
}
