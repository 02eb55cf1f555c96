package org.sinkd.cli;

import org.sinkd.io.Decimals;
import org.sinkd.io.InputException;

/** Checks the numbers given to options. */
final class Limits {
    private Limits() {}

    /** The value, if it is from min to max. */
    static double within(String option, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw new InputException(option + " must be from " + Decimals.exact(min) + " to " + Decimals.exact(max)
                    + ", not " + (Double.isFinite(value) ? Decimals.exact(value) : value));
        }
        return value;
    }
}
