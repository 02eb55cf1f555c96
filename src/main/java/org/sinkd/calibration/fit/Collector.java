package org.sinkd.calibration.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sinkd.calibration.fit.Observations.Stay;
import org.sinkd.core.Ids;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Site;
import org.sinkd.site.Tag;

/** Averages a stream of reports visit by visit, so that memory grows with the ground covered and not with time. */
public final class Collector {
    // A visit's length in metres: as fine as a map can use, and coarser only to keep a long survey's visits few.
    public static final double FINEST_PATCH = 0.3;
    private static final double COARSEST_PATCH = 2;
    private static final int USUAL_MOST_VISITS = 5000;

    private static final int MOST_SAMPLES = 2_000_000;

    /** Seconds within a patch that make a visit a standing point. */
    private static final double STANDING = 4;

    /** Seconds of silence that end a pass. */
    private static final double BREAK = 10;

    /** Likewise for a tag that has not moved, which may be one that seldom transmits. */
    private static final double STANDING_BREAK = 120;

    /** Metres between two reports that end a pass: the tag was carried off unheard. */
    private static final double LEAP = 5;

    private static final int KEPT_PER_VISIT = 256;
    private static final int REPEATS_PER_VISIT = 16;
    private static final int REPEATS_PER_LINK = 4096;

    private final MeasurementModel assumed;
    private final double patch;
    private final Places places = new Places();
    private final List<Stay> stays = new ArrayList<>();
    private final Map<String, Open> open = new LinkedHashMap<>();
    private final Map<Integer, Growing> links = new TreeMap<>();
    private int run;
    private int passes;
    private int samples;

    /** For a survey whose tags travel so many metres in all. */
    public Collector(Site site, double travelled) {
        this.assumed = new MeasurementModel(site);
        this.patch = Math.max(FINEST_PATCH, Math.min(COARSEST_PATCH, travelled / USUAL_MOST_VISITS));
    }

    /**
     * Takes the run's next report.
     *
     * @param anchor its anchor's number in the site
     * @param z the tag's true height, or NaN if not given
     */
    public void add(Report report, int anchor, Point position, double z) {
        Open visit = visitFor(report, position, z);
        visit.extend(report.time(), position);
        for (Kind kind : Kind.ALL) {
            Link link = assumed.link(anchor, kind);
            if (Robust.isReading(report.value(kind)) && link.informs(visit.height)) {
                double reading = report.value(kind) - (kind == Kind.RSSI ? visit.tag.powerOffset() : 0);
                // Residuals, since the readings themselves change across the patch.
                visit.residuals
                        .computeIfAbsent(
                                anchor * Kind.ALL.size() + Kind.ALL.indexOf(kind), key -> new Reservoir(KEPT_PER_VISIT))
                        .add(link.residual(reading, position.x(), position.y(), visit.height));
            }
        }
    }

    public void endRun() {
        open.values().forEach(this::close);
        open.clear();
        run++;
    }

    public Observations observations() {
        List<Series> series = links.values().stream().map(Growing::series).toList();
        return new Observations(assumed.site(), places.centres(), List.copyOf(stays), series);
    }

    private Open visitFor(Report report, Point position, double z) {
        Open last = open.get(report.tag());
        Open next;
        if (last == null) {
            next = new Open(assumed.site().tags().describe(report.tag()), report.time(), position, z, passes++, 0);
        } else {
            double moved = last.start.distanceTo(position);
            boolean broken = report.time() - last.to > (moved <= patch ? STANDING_BREAK : BREAK) || moved > LEAP;
            if (moved <= patch && !broken) {
                return last;
            }
            close(last);
            next = new Open(last.tag, report.time(), position, z, broken ? passes++ : last.pass, last.along + moved);
        }
        open.put(report.tag(), next);
        return next;
    }

    private void close(Open ended) {
        if (ended.residuals.isEmpty()) {
            return;
        }
        samples += ended.residuals.size();
        if (samples > MOST_SAMPLES) {
            throw new InputException("the survey is too large: it has over " + MOST_SAMPLES
                    + " samples (one per anchor, kind and step of a walk); calibrate on fewer runs");
        }
        Point centre = ended.sum.times(1.0 / ended.reports);
        int place = places.of(centre, ended.to - ended.from >= STANDING);
        Visit visit = new Visit(centre, ended.height, ended.pass, ended.along, place);
        stays.add(new Stay(visit, run, Ids.canonical(ended.tag.id()), ended.from, ended.to));
        ended.residuals.forEach((key, residuals) -> links.computeIfAbsent(
                        key,
                        unused -> new Growing(assumed.link(key / Kind.ALL.size(), Kind.ALL.get(key % Kind.ALL.size()))))
                .add(visit, residuals));
    }

    /** A visit that is still going on. */
    private static final class Open {
        final Tag tag;
        final double from;
        final Point start;
        final double height;
        final int pass;
        final double along;
        final Map<Integer, Reservoir> residuals = new LinkedHashMap<>();
        double to;
        Point sum = Point.ZERO;
        int reports;

        Open(Tag tag, double from, Point start, double z, int pass, double along) {
            this.tag = tag;
            this.from = from;
            this.start = start;
            // A tag of unknown height will be tracked by planar distances, so it must be fitted by them.
            this.height = Double.isNaN(tag.height()) || Double.isNaN(z) ? tag.height() : z;
            this.pass = pass;
            this.along = along;
        }

        void extend(double time, Point position) {
            to = time;
            sum = sum.plus(position);
            reports++;
        }
    }

    /** A series that is still being read. */
    private final class Growing {
        private final Link link;
        private final List<Sample> samples = new ArrayList<>();
        private final Reservoir repeats = new Reservoir(REPEATS_PER_LINK);
        private @Nullable Sample last;
        private double lastResidual;

        Growing(Link link) {
            this.link = link;
        }

        void add(Visit visit, Reservoir taken) {
            double[] residuals = link.kind() == Kind.AZIMUTH ? Circle.unwrapped(taken.values()) : taken.values();
            double mean = Robust.mean(residuals);
            int count = residuals.length;
            if (count > 1) {
                // Only a few from each visit, or one long stand would speak for the whole site.
                for (int i = 0; i < count; i += 1 + (count - 1) / REPEATS_PER_VISIT) {
                    repeats.add((residuals[i] - mean) * Math.sqrt(count / (count - 1.0)));
                }
            } else if (last != null && follows(last.visit(), visit)) {
                repeats.add(link.kind().difference(mean, lastResidual) / Math.sqrt(1 + 1.0 / last.count()));
            }
            double expected =
                    link.expected(visit.position().x(), visit.position().y(), visit.height());
            last = new Sample(visit, (float) (expected + mean), taken.seen());
            lastResidual = mean;
            samples.add(last);
        }

        private boolean follows(Visit earlier, Visit later) {
            return earlier.pass() == later.pass() && later.along() - earlier.along() < 3 * patch;
        }

        Series series() {
            return new Series(link.anchor(), link.kind(), samples, Robust.deviation(repeats.values()), repeats.seen());
        }
    }
}
