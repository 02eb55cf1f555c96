package org.sinkd.tracking;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Ids;
import org.sinkd.core.Report;

/**
 * The tags being tracked, and the strangers heard once that wait for a second report. Both are bounded, so that a
 * flood of addresses costs little and displaces no established tag.
 */
final class Roster {
    private static final int MOST_STRANGERS = 8192;

    private final Map<String, Track> tracks = new LinkedHashMap<>();
    private final Map<String, Report> strangers = new LinkedHashMap<>();
    private final Deque<Track> passersBy = new ArrayDeque<>();

    @Nullable
    Track find(String id) {
        Track exact = tracks.get(id);
        return exact != null ? exact : tracks.get(Ids.canonical(id));
    }

    Collection<Track> tracks() {
        return tracks.values();
    }

    void add(Track track) {
        tracks.put(Ids.canonical(track.id()), track);
    }

    /** Removes and returns the stranger's earlier report; if there is none, remembers this one. */
    @Nullable
    Report meet(Report report) {
        Report earlier = strangers.remove(Ids.canonical(report.tag()));
        if (earlier == null) {
            remember(report);
        }
        return earlier;
    }

    void remember(Report report) {
        strangers.put(Ids.canonical(report.tag()), report);
        if (strangers.size() > MOST_STRANGERS) {
            strangers.remove(strangers.keySet().iterator().next());
        }
    }

    void forgetStrangers() {
        strangers.clear();
    }

    /** Removes and returns a tag that was heard in one period only, if there is any. */
    @Nullable
    Track evictPasserBy() {
        Track track = passersBy.poll();
        while (track != null && !track.isPasserBy()) {
            track = passersBy.poll();
        }
        return track == null ? null : tracks.remove(Ids.canonical(track.id()));
    }

    /** Tidies up once a period has closed. */
    void sweep() {
        tracks.values().removeIf(Track::isOver);
        passersBy.clear();
        tracks.values().stream().filter(Track::isPasserBy).forEach(passersBy::add);
    }
}
