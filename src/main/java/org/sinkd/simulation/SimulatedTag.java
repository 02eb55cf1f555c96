package org.sinkd.simulation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.sinkd.core.Angles;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.measurement.Link;
import org.sinkd.site.Anchor;
import org.sinkd.site.ModelSettings;
import org.sinkd.site.Tag;

/** One tag's links to the anchors. A reading is the model's value, plus shadowing, a blocked link's bias, and noise. */
public final class SimulatedTag {
    /** The share of the shadowing's variance that belongs to the place. The rest is new on each visit. */
    private static final double FIXED_SHARE = 0.75;

    /** Bounds on a blocked link's bias, in dB and metres, where the site gives none. */
    private static final double BLOCKED_LOSS = 10;

    private static final double BLOCKED_EXCESS = 3;

    /** How many deviations an outlier spans. */
    private static final double WILDNESS = 8;

    private final Simulator simulator;
    private final Tag tag;
    private final String id;
    private final RandomGenerator random;
    private final List<Map<Kind, Path>> paths = new ArrayList<>();

    SimulatedTag(Simulator simulator, Tag tag, String id, RandomGenerator random) {
        this.simulator = simulator;
        this.tag = tag;
        this.id = id;
        this.random = random;
        for (int anchor = 0; anchor < simulator.world().site().anchors().size(); anchor++) {
            boolean blocked = random.nextDouble() < simulator.conditions().blocked();
            Map<Kind, Path> ofAnchor = new EnumMap<>(Kind.class);
            for (Kind kind : Kind.ALL) {
                if (simulator.conditions().kinds().contains(kind)) {
                    ofAnchor.put(kind, new Path(anchor, simulator.world().link(anchor, kind), blocked));
                }
            }
            paths.add(ofAnchor);
        }
    }

    /** Sends one packet from a place, and gives a report for each anchor that hears it. */
    public void transmit(double time, Point place, Consumer<Report> out) {
        Conditions conditions = simulator.conditions();
        for (int number = 0; number < paths.size(); number++) {
            Anchor anchor = simulator.world().site().anchors().get(number);
            if (anchor.distance(place.x(), place.y(), tag.height()) <= conditions.reach()
                    && random.nextDouble() >= conditions.loss()) {
                out.accept(new Report(
                        time,
                        anchor.id(),
                        id,
                        read(number, Kind.RSSI, place),
                        read(number, Kind.AZIMUTH, place),
                        read(number, Kind.ELEVATION, place),
                        read(number, Kind.RANGE, place)));
            }
        }
    }

    private double read(int anchor, Kind kind, Point place) {
        Path path = paths.get(anchor).get(kind);
        if (path == null) {
            return Report.NONE;
        }
        double value = path.read(place);
        return Simulator.rounded(
                switch (kind) {
                    case RSSI -> value + tag.powerOffset();
                    case AZIMUTH -> Angles.wrap(value);
                    case ELEVATION -> Math.max(-90, Math.min(90, value));
                    case RANGE -> value;
                });
    }

    /** One kind of measurement by one anchor. */
    private final class Path {
        private final int anchor;
        private final Link link;
        private final double bias;
        private double passingShadow = random.nextGaussian();
        private Point last = Point.ZERO;

        Path(int anchor, Link link, boolean blocked) {
            this.anchor = anchor;
            this.link = link;
            this.bias = blocked ? blockedBias() : 0;
        }

        double read(Point place) {
            boolean wild = random.nextDouble() < simulator.conditions().outliers();
            double noise = wild
                    ? WILDNESS * Math.sqrt(link.variance(place.x(), place.y()))
                    : link.channel().noise();
            return link.expected(place.x(), place.y(), tag.height())
                    + link.spread(place.x(), place.y()) * shadow(place)
                    + bias
                    + noise * random.nextGaussian();
        }

        /** In deviations. The passing part is Gudmundson's process over the distance walked. */
        private double shadow(Point place) {
            if (link.correlation() == 0) {
                return random.nextGaussian();
            }
            double kept = Math.exp(-last.distanceTo(place) / link.correlation());
            passingShadow = kept * passingShadow + Math.sqrt(1 - kept * kept) * random.nextGaussian();
            last = place;
            // A learned map already holds the part that belongs to the place.
            return link.channel().map() != null
                    ? passingShadow
                    : Math.sqrt(FIXED_SHARE) * simulator.shadow(anchor, link, place)
                            + Math.sqrt(1 - FIXED_SHARE) * passingShadow;
        }

        private double blockedBias() {
            ModelSettings model = simulator.world().site().model();
            return switch (link.kind()) {
                case RSSI -> -random.nextDouble(model.nlosRssiMax() > 0 ? model.nlosRssiMax() : BLOCKED_LOSS);
                case RANGE -> random.nextDouble(model.nlosRangeMax() > 0 ? model.nlosRangeMax() : BLOCKED_EXCESS);
                case AZIMUTH, ELEVATION -> 2 * Math.sqrt(link.variance(0, 0)) * random.nextGaussian();
            };
        }
    }
}
