package org.sinkd.tracking.auto;

import java.util.ArrayList;
import java.util.List;
import org.sinkd.core.Kind;
import org.sinkd.measurement.Channel;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;

/** One link of the site, and how far its readings are trusted. Deviations are in the unit of its kind. */
record Sensor(int number, Link link) {
    /** Metres. Ranges with less error than this, as UWB's, are too sharp for particles. */
    private static final double PRECISE = 0.3;

    /** Metres of excess per metre of distance and of deviation: a weaker signal is detected later. */
    private static final double LATENESS = 0.02;

    /** The shares of a steady deviation that the filter follows as a bias of the link. */
    private static final double AZIMUTH_BIAS = 0.8;

    private static final double RSSI_BIAS = 0.3;

    /** Ceilings and bodies disturb an elevation in ways that change from visit to visit. */
    private static final double ELEVATION_SPREAD = 3;

    /** Of the assumed steady deviation; the long tail of a blocked range stands for the rest. */
    private static final double CLEAR_RANGE_SPREAD = 0.1;

    /** Of a range's deviations; its heavy tail carries the rest. */
    private static final double RANGE_CORE = 0.8;

    static List<Sensor> allOf(MeasurementModel model) {
        List<Sensor> sensors = new ArrayList<>();
        for (int anchor = 0; anchor < model.site().anchors().size(); anchor++) {
            for (Kind kind : Kind.ALL) {
                sensors.add(new Sensor(sensors.size(), model.link(anchor, kind)));
            }
        }
        return sensors;
    }

    /** The place in {@link #allOf}. */
    static int number(int anchor, Kind kind) {
        return anchor * Kind.ALL.size() + Kind.ALL.indexOf(kind);
    }

    Kind kind() {
        return link.kind();
    }

    /** With its deviations multiplied. */
    Sensor scaled(double factor) {
        Channel own = link.channel();
        Channel channel = new Channel(own.response(), factor * own.noise(), factor * own.spread(), own.map());
        return new Sensor(
                number,
                new Link(link.anchor(), kind(), channel, link.calibrated(), link.correlation(), link.nlosMax()));
    }

    /** Whether the site declares reports independent, as in a simulation. Its model is then taken at its word. */
    boolean isIdeal() {
        return link.correlation() == 0;
    }

    /** Of a single reading, outliers aside. */
    double deviation() {
        return Math.sqrt(link.channel().noise() * link.channel().noise()
                + link.channel().spread() * link.channel().spread());
    }

    boolean isPrecise() {
        return kind() == Kind.RANGE && deviation() < PRECISE - 1e-9;
    }

    /** Whether its ranges may come through walls that no survey has mapped. */
    boolean mayBeBlocked() {
        return isAssumedRange() && !isPrecise();
    }

    double noise() {
        return link.channel().noise() * (kind() == Kind.RANGE && !isIdeal() ? RANGE_CORE : 1);
    }

    /** What to multiply the link's spread by. */
    double spreadFactor() {
        return switch (kind()) {
            case RSSI, AZIMUTH -> 1;
            case ELEVATION -> ELEVATION_SPREAD;
            case RANGE -> isAssumedRange() ? CLEAR_RANGE_SPREAD : RANGE_CORE;
        };
    }

    /**
     * How strongly a map's small spread draws the tag; 1 is what the density alone gives. The spread is small where the
     * survey went, which is also where people can walk.
     */
    double surveyPull() {
        return switch (kind()) {
            case RSSI -> 1;
            case AZIMUTH, ELEVATION -> 0.8;
            case RANGE -> 1.5;
        };
    }

    /** The degrees of freedom of its errors' Student distribution: the fewer, the more outliers it expects. */
    double tail() {
        if (isIdeal()) {
            return 30;
        }
        return switch (kind()) {
            case RSSI -> 7;
            case AZIMUTH, ELEVATION -> 4;
            case RANGE -> 3;
        };
    }

    /** The deviation of the bias that is worth estimating for each tag; 0 for none. */
    double bias() {
        if (!link.calibrated() && link.nlosMax() > 0) {
            return link.nlosMax() / Math.sqrt(12);
        }
        boolean assumedRssi = kind() == Kind.RSSI && !link.calibrated();
        return link.channel().spread() * (kind() == Kind.AZIMUTH ? AZIMUTH_BIAS : assumedRssi ? RSSI_BIAS : 0);
    }

    /** A reading without the bias that is to be expected. A calibration has already taken that out. */
    double corrected(double reading) {
        if (link.calibrated()) {
            return reading;
        }
        double late = isPrecise() && !isIdeal() ? LATENESS * deviation() * reading : 0;
        return reading - late + (kind() == Kind.RSSI ? link.nlosMax() : -link.nlosMax()) / 2;
    }

    /** Whether it gives ranges whose errors are only what the site's model guesses. */
    boolean isAssumedRange() {
        return kind() == Kind.RANGE && !link.calibrated() && !isIdeal();
    }
}
