package org.sinkd.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.sinkd.core.Kind;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.Channel;
import org.sinkd.measurement.Linear;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.measurement.PathLoss;
import org.sinkd.measurement.Response;
import org.sinkd.site.ModelSettings;
import org.sinkd.site.Site;

/** Gives each anchor the gain, exponent and offsets of a real one, which the site file does not know. */
public final class HiddenErrors {
    private HiddenErrors() {}

    /** The site as it really is. Its calibration is what a perfect survey would find, maps aside. */
    public static MeasurementModel of(Site site, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        MeasurementModel assumed = new MeasurementModel(site);
        List<Calibration.Fitted> anchors = new ArrayList<>();
        for (int anchor = 0; anchor < site.anchors().size(); anchor++) {
            Map<Kind, Channel> channels = new EnumMap<>(Kind.class);
            for (Kind kind : Kind.ALL) {
                Channel usual = assumed.link(anchor, kind).channel();
                channels.put(
                        kind, new Channel(response(kind, site.model(), random), usual.noise(), usual.spread(), null));
            }
            anchors.add(new Calibration.Fitted(site.anchors().get(anchor), channels));
        }
        return new MeasurementModel(site, new Calibration(anchors, Map.of(), Map.of()));
    }

    private static Response response(Kind kind, ModelSettings model, SplittableRandom random) {
        return switch (kind) {
            case RSSI ->
                PathLoss.oneSlope(
                        model.rssiAt1m() + random.nextDouble(-6, 6),
                        model.pathLossExponent() * random.nextDouble(0.8, 1.2));
            case AZIMUTH -> new Linear(random.nextDouble(-12, 12), 1);
            case ELEVATION -> new Linear(random.nextDouble(-6, 6), 1);
            case RANGE -> new Linear(random.nextDouble(-0.3, 0.9), random.nextDouble(0.98, 1.04));
        };
    }
}
