package org.sinkd.demo;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.sinkd.core.Report;
import org.sinkd.radio.protocol.SinkdEncoder;
import org.sinkd.site.Anchors;

/** The simulated anchors' firmware: each gathers its reports, and sends them as frames of the sinkd protocol. */
final class Frames {
    private final Anchors anchors;
    private final List<SinkdEncoder> encoders = new ArrayList<>();
    private final List<List<Report>> waiting = new ArrayList<>();

    Frames(Anchors anchors) {
        this.anchors = anchors;
        anchors.forEach(anchor -> {
            encoders.add(new SinkdEncoder(anchor.id()));
            waiting.add(new ArrayList<>());
        });
    }

    void add(Report report) {
        waiting.get(anchors.numberOf(report.anchor())).add(report);
    }

    /** What one anchor has gathered. */
    byte[] take(int anchor, double now) {
        byte[] frames = encoders.get(anchor).encode(waiting.get(anchor), now);
        waiting.get(anchor).clear();
        return frames;
    }

    /** What every anchor has gathered, as a sink radio relays it. */
    byte[] takeAll(double now) {
        ByteArrayOutputStream frames = new ByteArrayOutputStream();
        for (int anchor = 0; anchor < anchors.size(); anchor++) {
            frames.writeBytes(take(anchor, now));
        }
        return frames.toByteArray();
    }

    byte[] heartbeat(int anchor, double battery, double uptime) {
        return encoders.get(anchor).heartbeat(battery, uptime);
    }
}
