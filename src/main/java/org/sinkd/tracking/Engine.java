package org.sinkd.tracking;

import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Ids;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Site;

/**
 * Turns reports into fixes. It serves one thread, reads no clock and does no I/O, so the same reports always give the
 * same fixes, live or replayed.
 */
public final class Engine {
    /** Past this many waiting readings, tags with more than their share are refused. */
    private static final int MOST_WAITING = 500_000;

    /** Periods with reports after which a kind that is still unheard counts as lacking. */
    private static final int PATIENCE = 10;

    private final Listener listener;
    private final Warnings warnings;
    private final Roster roster = new Roster();
    private final Suitability suitability = new Suitability();
    private final Map<Refusal, Long> refused = new EnumMap<>(Refusal.class);

    private Site site;
    private Method method;
    private Periods periods;

    /** The oldest period that still takes reports. */
    private long open = Long.MIN_VALUE;

    private double newest = Double.NEGATIVE_INFINITY;
    private int waiting;
    private long accepted;
    private long restamped;
    private long periodsRun;
    private boolean skippedLast;

    /** Hears what the engine produces, on the engine's thread. */
    public interface Listener {
        void fix(Fix fix);

        /** A tag was found, just before its first fix, or lost, after its last. */
        default void event(Event event) {}

        /** A report was taken, and carries the time that the engine used: what a recording must hold. */
        default void accepted(Report report) {}

        /** Something that the operator should hear; the engine does not repeat itself. */
        default void warning(String message) {}

        /** Asked as each period closes. Without time it has no fixes, and each tag keeps only its latest readings. */
        default boolean hasTimeForPeriod() {
            return true;
        }
    }

    /**
     * Totals since the start.
     *
     * @param tags how many are being tracked now
     */
    public record Counts(long accepted, long restamped, Map<Refusal, Long> refused, long trackerFailures, int tags) {}

    /** An engine with the tracker that the model's site names. */
    public Engine(MeasurementModel model, Listener listener) {
        this(model.site(), Methods.create(model), listener);
    }

    public Engine(Site site, Method method, Listener listener) {
        this.site = site;
        this.method = method;
        this.listener = listener;
        this.warnings = new Warnings(listener::warning);
        this.periods = Periods.of(site.tracking().period());
    }

    /** Takes a report, which also shows that its time has come. */
    public void accept(Report report) {
        if (report.isEmpty()
                || !(Math.abs(report.time()) < Report.LATEST)
                || Math.max(report.tag().length(), report.anchor().length()) > Ids.MAX_LENGTH) {
            refuse(Refusal.INVALID);
            return;
        }
        advanceTo(report.time());
        int anchor = site.anchors().numberOf(report.anchor());
        if (anchor < 0) {
            warnings.unknownAnchor(report.anchor());
            refuse(Refusal.UNKNOWN_ANCHOR);
        } else if (periods.containing(report.time()) >= open) {
            route(report, anchor);
        } else if (!isTooLate(report)) {
            restamped++;
            route(report.at(periods.start(open)), anchor);
        } else {
            refuse(Refusal.LATE);
        }
    }

    /** Whether the report's period closed too long ago for it to join the open one. */
    public boolean isTooLate(Report report) {
        return periods.containing(report.time()) < open && !periods.canRestamp(report.time(), open);
    }

    /** It is now this time: closes each period that ended more than the site's delay ago. */
    public void advanceTo(double now) {
        closeBefore(periods.containing(now - site.tracking().delay()));
    }

    /** The time after which {@link #advanceTo} next closes a period. */
    public double nextClose() {
        return open == Long.MIN_VALUE
                ? Double.NEGATIVE_INFINITY
                : periods.end(open) + site.tracking().delay();
    }

    /** The input has ended: closes the last report's period, and gives the fixes that a lag holds back. */
    public void finish() {
        if (accepted > 0) {
            closeBefore(periods.containing(newest) + 1);
            roster.tracks().forEach(track -> guarded(track, track::flush));
            suitability.warn(method, site.tracking(), warnings);
        }
    }

    /** Goes on with a changed site or calibration, keeping every track. If this throws, nothing has changed. */
    public void reconfigure(MeasurementModel model) {
        reconfigure(model.site(), Methods.create(model));
    }

    /**
     * As {@link #reconfigure(MeasurementModel)}, with a method that was set up beforehand, perhaps on another thread.
     */
    public void reconfigure(Site newSite, Method newMethod) {
        Site former = site;
        site = newSite;
        method = newMethod;
        Periods changed = Periods.of(site.tracking().period());
        if (open != Long.MIN_VALUE) {
            open = changed.containing(periods.start(open));
        }
        periods = changed;
        for (Track track : roster.tracks()) {
            boolean stays =
                    track.id().isEmpty() ? tracksEmitters() : site.tags().admits(track.id());
            guarded(track, () -> {
                if (!stays) {
                    track.lose(periods.end(open - 1));
                }
                track.adopt(
                        site.tags().describe(track.id()),
                        anchor -> stays
                                ? site.anchors()
                                        .numberOf(former.anchors().get(anchor).id())
                                : -1,
                        method);
            });
        }
        roster.forgetStrangers();
        roster.sweep();
    }

    /** A sentence that names the measurements that the tracker needs and that no report has had. */
    public Optional<String> unmetNeed() {
        return suitability.unmetNeed(method, site.tracking());
    }

    public Counts counts() {
        return new Counts(
                accepted,
                restamped,
                Map.copyOf(refused),
                warnings.trackerFailures(),
                roster.tracks().size());
    }

    private void route(Report report, int anchor) {
        Track track = roster.find(report.tag());
        if (track == null) {
            admit(report, anchor);
        } else if (waiting >= MOST_WAITING
                && track.waiting() * (long) roster.tracks().size() >= MOST_WAITING) {
            refuse(Refusal.OVERLOAD);
        } else {
            enqueue(track, report, anchor);
            count(report);
        }
    }

    private void admit(Report report, int anchor) {
        String id = report.tag();
        if (id.isEmpty() && !tracksEmitters()) {
            refuse(Refusal.UNLABELLED);
        } else if (!id.isEmpty() && !site.tags().admits(id)) {
            refuse(Refusal.EXCLUDED);
        } else if (id.isEmpty() || site.tags().knows(id)) {
            begin(report, anchor, Optional.empty(), true);
        } else {
            Report earlier = roster.meet(report);
            if (earlier == null) {
                count(report);
            } else {
                boolean lasting = periods.containing(earlier.time()) != periods.containing(report.time());
                begin(report, anchor, Optional.of(earlier), lasting);
            }
        }
    }

    /** Starts a track if there is room, or if the tag is more than a passer-by and one of those can give way. */
    private void begin(Report report, int anchor, Optional<Report> earlier, boolean lasting) {
        if (roster.tracks().size() >= site.tags().limit()) {
            Track evicted = lasting ? roster.evictPasserBy() : null;
            if (evicted == null) {
                earlier.ifPresent(roster::remember);
                refuse(Refusal.TAG_LIMIT);
                return;
            }
            guarded(evicted, () -> evicted.lose(report.time()));
        }
        Track track = new Track(report.tag(), site.tags().describe(report.tag()), earlier.isPresent(), listener);
        roster.add(track);
        earlier.ifPresent(first -> enqueue(track, first, site.anchors().numberOf(first.anchor())));
        enqueue(track, report, anchor);
        count(report);
    }

    private boolean tracksEmitters() {
        return site.emitters().isPresent() && method.tracksEmitters();
    }

    private void enqueue(Track track, Report report, int anchor) {
        track.add(report, anchor);
        waiting++;
    }

    private void count(Report report) {
        accepted++;
        newest = Math.max(newest, report.time());
        suitability.hear(report);
        listener.accepted(report);
    }

    private void refuse(Refusal reason) {
        if (refused.merge(reason, 1L, Long::sum) == 1) {
            reason.advice().ifPresent(listener::warning);
        }
    }

    private void closeBefore(long period) {
        while (open < period && !roster.tracks().isEmpty()) {
            long closing = open++;
            boolean skip = !listener.hasTimeForPeriod();
            if (skip || skippedLast) {
                thin(closing);
            }
            skippedLast = skip;
            if (skip) {
                continue;
            }
            waiting = 0;
            for (Track track : roster.tracks()) {
                guarded(
                        track,
                        () -> track.close(
                                closing, periods, method, site.tracking().timeout()));
                waiting += track.waiting();
            }
            roster.sweep();
            if (++periodsRun == PATIENCE) {
                suitability.warn(method, site.tracking(), warnings);
            }
        }
        open = Math.max(open, period);
    }

    private void thin(long period) {
        int shed = roster.tracks().stream()
                .mapToInt(track -> track.thin(period, periods))
                .sum();
        waiting -= shed;
        refused.merge(Refusal.OVERLOAD, (long) shed, Long::sum);
    }

    /** One tag's failure must not stop the others. A listener that cannot write is not the tag's failure. */
    private void guarded(Track track, Runnable work) {
        try {
            work.run();
        } catch (UncheckedIOException failure) {
            throw failure;
        } catch (RuntimeException failure) {
            warnings.trackerFailed(track.id(), failure);
            track.discardTracker();
        }
    }
}
