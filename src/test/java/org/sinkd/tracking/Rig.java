package org.sinkd.tracking;

import java.util.ArrayList;
import java.util.List;
import org.sinkd.core.Covariance;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;

/** An engine, and all that it said. Its tracker's x is the sum of a period's RSSI, and y that of its times. */
final class Rig implements Engine.Listener {
    static final Method SUMS = (tag, seed) -> (time, readings, out) -> out.accept(new Estimate(
            time,
            new Point(
                    readings.stream().mapToDouble(Reading::rssi).sum(),
                    readings.stream().mapToDouble(Reading::time).sum()),
            Point.ZERO,
            Covariance.isotropic(1)));

    final List<Fix> fixes = new ArrayList<>();
    final List<String> events = new ArrayList<>();
    final List<Report> recording = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final Engine engine;

    Rig(String toml) {
        this(toml, SUMS);
    }

    Rig(String toml, Method method) {
        engine = new Engine(site(toml), method, this);
    }

    /** The given text, and then an area and two anchors. */
    static Site site(String toml) {
        return SiteReader.parse(toml + """

                [area]
                min = [0, 0]
                max = [10, 10]
                [[anchor]]
                id = "a"
                position = [0, 0]
                [[anchor]]
                id = "00B2"
                position = [10, 0]
                """);
    }

    /** A report of 1 dBm for each time, so that x counts a period's readings. */
    void hear(String tag, double... times) {
        for (double time : times) {
            engine.accept(Report.ofRssi(time, "a", tag, 1));
        }
    }

    /** Each of a tag's fixes as "time:x". */
    List<String> track(String tag) {
        return fixes.stream()
                .filter(fix -> fix.tag().equals(tag))
                .map(fix -> fix.time() + ":" + Math.round(fix.position().x()))
                .toList();
    }

    long refused(Refusal reason) {
        return engine.counts().refused().getOrDefault(reason, 0L);
    }

    @Override
    public void fix(Fix fix) {
        fixes.add(fix);
    }

    @Override
    public void event(Event event) {
        events.add(event.time() + " " + event.type().label() + " " + event.subject());
    }

    @Override
    public void accepted(Report report) {
        recording.add(report);
    }

    @Override
    public void warning(String message) {
        warnings.add(message);
    }
}
