package org.sinkd.calibration.watch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinkd.calibration.fit.Robust;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Ids;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Tag;

/** Judges the anchors by ordinary tags: samples their reports, and compares each sample with the fix that follows. */
final class Traffic {
    private static final int MOST_TAGS = 32;

    /** Seconds of a tag's reports in one sample. */
    private static final double GLIMPSE = 1;

    /** With fewer, the fix would follow a faulty anchor, and hide its fault. */
    private static final int FEWEST_ANCHORS = 3;

    private final MeasurementModel model;
    private final List<Conduct> conduct;
    private final Map<String, Glimpse> glimpses = new HashMap<>();

    /** The latest report from each anchor, by number, since a time. */
    private static final class Glimpse {
        final Map<Integer, Report> reports = new HashMap<>();
        double from;
    }

    Traffic(MeasurementModel model) {
        this.model = model;
        this.conduct = Stream.generate(Conduct::new)
                .limit(model.site().anchors().size())
                .toList();
    }

    void add(int anchor, String tag, Report report) {
        Glimpse glimpse = glimpses.get(tag);
        if (glimpse != null) {
            glimpse.from = glimpse.reports.isEmpty() ? report.time() : glimpse.from;
            if (report.time() < glimpse.from + GLIMPSE) {
                glimpse.reports.put(anchor, report);
            }
        }
    }

    void add(Fix fix) {
        String tag = Ids.canonical(fix.tag());
        Glimpse glimpse = glimpses.get(tag);
        if (glimpse == null) {
            // Those that move teach most, so standing tags get only half the room.
            if (glimpses.size() < (fix.velocity().length() > 0.2 ? MOST_TAGS : MOST_TAGS / 2)) {
                glimpses.put(tag, new Glimpse());
            }
        } else if (fix.time() >= glimpse.from + GLIMPSE) {
            if (glimpse.reports.size() >= FEWEST_ANCHORS) {
                Point then = fix.position().minus(fix.velocity().times(fix.time() - glimpse.from - GLIMPSE / 2));
                Tag described = model.site().tags().describe(fix.tag());
                checkHearing(glimpse.reports, then);
                Kind.ALL.forEach(kind -> checkReadings(glimpse.reports, kind, described, then));
            }
            glimpse.reports.clear();
        }
    }

    /** An anchor should hear a tag that at least two farther ones hear. */
    private void checkHearing(Map<Integer, Report> reports, Point position) {
        double[] distances = model.site().anchors().stream()
                .mapToDouble(anchor -> anchor.position().distanceTo(position))
                .toArray();
        double[] heard = reports.keySet().stream()
                .mapToDouble(anchor -> distances[anchor])
                .sorted()
                .toArray();
        for (int anchor = 0; anchor < distances.length; anchor++) {
            if (distances[anchor] < heard[heard.length - 2]) {
                conduct.get(anchor).expected(position, reports.containsKey(anchor));
            }
        }
    }

    private void checkReadings(Map<Integer, Report> reports, Kind kind, Tag tag, Point position) {
        Map<Integer, Double> residuals = new HashMap<>();
        reports.forEach((anchor, report) -> {
            if (Robust.isReading(report.value(kind))) {
                residuals.put(
                        anchor,
                        model.link(anchor, kind)
                                .residual(report.value(kind), position.x(), position.y(), tag.height()));
            }
        });
        if (residuals.size() >= FEWEST_ANCHORS) {
            // The tag's own power is not known.
            double common = kind == Kind.RSSI
                    ? Robust.median(residuals.values().stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray())
                    : 0;
            residuals.forEach((anchor, residual) ->
                    conduct.get(anchor).measured(model.link(anchor, kind), position, residual - common));
        }
    }

    /** What the traffic says of each anchor, in the site's order. */
    List<Optional<Finding>> endRound() {
        glimpses.clear();
        double[] surprises = conduct.stream().mapToDouble(Conduct::surprise).toArray();
        double worst = Arrays.stream(surprises).max().orElse(0);
        double typical = Robust.quantile(surprises, 0.4);
        List<Optional<Finding>> findings = new ArrayList<>();
        for (int anchor = 0; anchor < surprises.length; anchor++) {
            // A faulty anchor drags the fixes, which makes sound ones look wrong too; blame only one that stands out.
            boolean standsOut = surprises[anchor] > 0.8 * worst && surprises[anchor] > 2 * typical;
            findings.add(conduct.get(anchor)
                    .review()
                    .filter(finding -> standsOut || !finding.isFault() || finding.type() == Event.Type.ANCHOR_DEAF));
        }
        return findings;
    }
}
