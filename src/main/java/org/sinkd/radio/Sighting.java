package org.sinkd.radio;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sinkd.radio.Tally.Count;

/** What one protocol's decoder made of a spell of listening. */
public final class Sighting {
    /** Ids of each kind that are kept. */
    private static final int MOST_IDS = 1000;

    private final Protocol protocol;
    private final SortedMap<String, Long> anchors = new TreeMap<>();
    private final SortedMap<String, Long> tags = new TreeMap<>();
    private final Tally tally = new Tally(new Radio.Listener() {
        @Override
        public void heard(Heard report) {
            count(anchors, report.anchor(), 1);
            count(tags, report.tag(), 1);
        }

        @Override
        public void heartbeat(Heartbeat heartbeat) {
            count(anchors, heartbeat.anchor(), 0);
        }
    });

    Sighting(Protocol protocol) {
        this.protocol = protocol;
    }

    public Protocol protocol() {
        return protocol;
    }

    /** How many reports each anchor gave. */
    public SortedMap<String, Long> anchors() {
        return anchors;
    }

    public SortedMap<String, Long> tags() {
        return tags;
    }

    /** Why there are no reports, and the remedy; empty if there are some, or if that is not known. */
    public String advice() {
        return hasReports() ? "" : tally.advice();
    }

    Tally tally() {
        return tally;
    }

    /** A wrong baud now and then makes one frame that passes a weak checksum, but only amid many that do not. */
    boolean fits() {
        return tally.get(Count.FRAMES) > (tally.get(Count.REJECTED) > 1 ? 1 : 0);
    }

    boolean hasReports() {
        return tally.get(Count.REPORTS) > 0;
    }

    private static void count(Map<String, Long> counts, String id, long more) {
        if (counts.size() < MOST_IDS || counts.containsKey(id)) {
            counts.merge(id, more, Long::sum);
        }
    }
}
