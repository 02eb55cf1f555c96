package org.sinkd.site;

/**
 * The {@code [model]} section: what is known of the radios before any calibration.
 *
 * @param nlosRssiMax the bound on a link's steady loss, in dB; 0 if not known
 * @param nlosRangeMax the bound on a link's steady excess range, in metres; 0 if not known
 * @param correlation metres over which a link's error stays alike; 0 for independent reports
 */
public record ModelSettings(
        double rssiAt1m,
        double pathLossExponent,
        double rssiSigma,
        double azimuthSigma,
        double elevationSigma,
        double rangeSigma,
        double nlosRssiMax,
        double nlosRangeMax,
        double correlation) {

    static ModelSettings read(Table table) {
        return new ModelSettings(
                table.number("rssi_at_1m", -59, -150, 100),
                table.number("path_loss_exponent", 2, 0.1, 10),
                table.number("rssi_sigma", 6, 0.001, 100),
                table.number("azimuth_sigma", 10, 0.001, 180),
                table.number("elevation_sigma", 15, 0.001, 90),
                table.number("range_sigma", 0.3, 0.0001, 1000),
                table.number("nlos_rssi_max", 0, 0, 100),
                table.number("nlos_range_max", 0, 0, 1000),
                table.number("correlation", 2, 0, 1000));
    }
}
