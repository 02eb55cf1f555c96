package org.sinkd.evaluation;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.sinkd.core.Ids;
import org.sinkd.core.Report;

/**
 * The periods at whose end a tag is owed a fix: from its first report to its last, but not deep in a silence. It
 * depends on the reports alone, so every tracker is judged at the same times.
 */
final class Schedule {
    /** Seconds. */
    private static final double LONGEST_SILENCE = 5;

    private final long periodMicros;
    private final long patienceMicros;
    private final Map<String, Heard> byTag = new HashMap<>();

    private static final class Heard {
        final NavigableSet<Long> owed = new TreeSet<>();
        long last = Long.MIN_VALUE;
    }

    Schedule(double period, Trial.Reports reports) {
        periodMicros = micros(period);
        patienceMicros = micros(Math.max(LONGEST_SILENCE, period));
        reports.forEach(this::hear);
    }

    /** The periods owed to a tag, or for the empty id to unlabelled emitters. */
    NavigableSet<Long> owed(String tag) {
        Heard heard = byTag.get(Ids.canonical(tag));
        return heard == null ? new TreeSet<>() : heard.owed.headSet(Math.floorDiv(heard.last, periodMicros), true);
    }

    /** Whether any report has this label. A true path that none names is an unlabelled emitter's. */
    boolean names(String tag) {
        return !tag.isEmpty() && byTag.containsKey(Ids.canonical(tag));
    }

    /** The period that holds a time; a period includes its end. */
    long period(double time) {
        return -Math.floorDiv(-micros(time), periodMicros);
    }

    double end(long period) {
        return period * periodMicros / 1e6;
    }

    private void hear(Report report) {
        Heard heard = byTag.computeIfAbsent(Ids.canonical(report.tag()), tag -> new Heard());
        long time = micros(report.time());
        if (time > heard.last) {
            long first = period(report.time());
            long last = Math.floorDiv(time + patienceMicros, periodMicros);
            for (long period = last; period >= first; period--) {
                if (!heard.owed.add(period)) {
                    break;
                }
            }
            heard.last = time;
        }
    }

    private static long micros(double seconds) {
        return Math.round(seconds * 1e6);
    }
}
