package org.sinkd.measurement;

/** How an anchor's reading follows the geometry: the true distance for RSSI and range, or else the true angle. */
public sealed interface Response permits PathLoss, Linear {
    /** The reading expected at this true value. */
    double reading(double truth);

    /** The derivative of {@link #reading}. */
    double slope(double truth);

    /** The true value at which this reading is expected. */
    double truth(double reading);

    /** The response that reads this much more everywhere. */
    Response shifted(double amount);
}
