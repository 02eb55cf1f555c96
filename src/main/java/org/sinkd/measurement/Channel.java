package org.sinkd.measurement;

import org.jspecify.annotations.Nullable;

/**
 * How one anchor measures one kind: a reading is the response, plus the map, plus a steady error that changes as the
 * tag moves, plus noise that is new in each report.
 *
 * @param noise the deviation from report to report at one place, outliers aside
 * @param spread the deviation of the steady error, where there is no map
 */
public record Channel(
        Response response,
        double noise,
        double spread,
        @Nullable ResidualMap map) {}
