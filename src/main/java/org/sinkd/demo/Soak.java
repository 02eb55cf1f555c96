package org.sinkd.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinkd.core.Health;
import org.sinkd.gateway.Daemon;
import org.sinkd.gateway.ManualClock;
import org.sinkd.gateway.Setup;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;
import org.sinkd.site.Vocabulary;
import org.sinkd.tracking.Methods;

/**
 * Runs the daemon through days of visitors and faults on a fast clock, between a pseudo-terminal and Mosquitto. The
 * clock is the engine's; reconnecting and retrying still take real time.
 */
public final class Soak {
    private static final int ANCHORS = 4;

    /** The bridge remembers this many lost tags. It is low so that the first day fills that table, and a leak shows. */
    private static final int TAG_LIMIT = 100;

    /** Simulated seconds. */
    private static final int PERIOD = 10;

    private static final int PERIODS_PER_HOUR = 3600 / PERIOD;
    private static final int PERIODS_PER_STRETCH = 12;
    private static final int HOURS = 24;

    /** What a day may differ by without a leak: it is sampled with different tags present, and threads mid-task. */
    private static final long HEAP_SLACK = 1_000_000;

    private static final int COUNT_SLACK = 2;

    private final Site site;
    private final Daemon daemon;
    private final Mischief mischief;
    private final ManualClock clock;
    private final Visitors visitors;
    private final Frames frames;
    private final double realPeriod;

    /**
     * The end of a day, after a garbage collection.
     *
     * @param visitors how many tags have come so far
     */
    public record Day(int number, long visitors, Health health) {}

    private Soak(Site site, Daemon daemon, Mischief mischief, ManualClock clock, double secondsPerDay) {
        this.site = site;
        this.daemon = daemon;
        this.mischief = mischief;
        this.clock = clock;
        this.visitors = new Visitors(site);
        this.frames = new Frames(site.anchors());
        this.realPeriod = secondsPerDay / HOURS / PERIODS_PER_HOUR;
    }

    /** Runs for so many days, and tells of each as it ends. It throws if the daemon does not recover by itself. */
    public static List<Day> run(String tracker, int days, double secondsPerDay, Consumer<Day> out)
            throws IOException, InterruptedException {
        try (Workspace workspace = new Workspace()) {
            LocalMosquitto broker = new LocalMosquitto(workspace);
            broker.start();
            PtyRadio radio = new PtyRadio(workspace, "radio");
            radio.plug();
            Path file = Files.writeString(
                    workspace.resolve("site.toml"),
                    Hall.toml(ANCHORS) + Hall.radio(radio) + Hall.services(broker) + "record = true\nrecord_limit = 1\n"
                            + "\n[web]\nlisten = \"" + Loopback.HOST + ":0\"\n"
                            + "\n[tracking]\ntimeout = 600\nperiod = " + PERIOD + "\ntracker = \"" + tracker + "\"\n"
                            + "\n[tags]\nlimit = " + TAG_LIMIT + "\n");
            ManualClock clock = new ManualClock(System.currentTimeMillis() / 1e3);
            try (Mischief mischief = new Mischief(workspace, radio, broker, clock);
                    Daemon daemon = Daemon.start(Setup.embedded(() -> SiteReader.read(file, Vocabulary.ANY))
                            .withClock(clock)
                            .withMethods(model -> new FlakyMethod(Methods.create(model), mischief.failNextStep())))) {
                Soak soak = new Soak(daemon.model().site(), daemon, mischief, clock, secondsPerDay);
                List<Day> all = new ArrayList<>();
                for (int number = 1; number <= days; number++) {
                    Day day = soak.liveThrough(number);
                    all.add(day);
                    out.accept(day);
                }
                return all;
            }
        }
    }

    /** The resources that grew from one day to a later one. */
    public static List<String> growth(Health.Resources early, Health.Resources late) {
        List<String> grown = new ArrayList<>();
        if (late.heapUsed() > early.heapUsed() + HEAP_SLACK) {
            grown.add("heap");
        }
        if (late.threads() > early.threads() + COUNT_SLACK) {
            grown.add("threads");
        }
        if (late.descriptors() > early.descriptors() + COUNT_SLACK) {
            grown.add("file descriptors");
        }
        return grown;
    }

    private Day liveThrough(int number) throws IOException, InterruptedException {
        for (int hour = 0; hour < HOURS; hour++) {
            mischief.strike(hour, daemon::reload);
            playHour();
        }
        Pace waited = new Pace();
        for (Health health = daemon.health(); !hasRecovered(health); health = daemon.health()) {
            if (waited.elapsed() > Pace.PATIENCE) {
                throw new IOException("the daemon did not recover on day " + number + ": " + health.problems());
            }
            playHour();
        }
        return new Day(number, visitors.arrivals(), leanest());
    }

    /** The serial collector leaves some garbage in place, except on every fourth full collection. */
    private Health leanest() {
        return Stream.generate(() -> {
                    System.gc();
                    return daemon.health();
                })
                .limit(4)
                .min(Comparator.comparingLong(health -> health.resources().heapUsed()))
                .orElseThrow();
    }

    /** The clock waits for the engine, so a slow machine takes longer over the same days. */
    private void playHour() throws IOException, InterruptedException {
        for (int stretch = 0; stretch < PERIODS_PER_HOUR / PERIODS_PER_STRETCH; stretch++) {
            Pace pace = new Pace();
            for (int period = 1; period <= PERIODS_PER_STRETCH; period++) {
                clock.advance(PERIOD);
                visitors.transmit(clock.monotonic(), frames::add);
                mischief.send(site, frames, clock.monotonic());
                pace.sleepUntil(period * realPeriod);
            }
            daemon.catchUp();
        }
    }

    private static boolean hasRecovered(Health health) {
        return health.isHealthy()
                && health.tracking().tags() > 0
                && health.broker().filter(Health.Broker::connected).isPresent();
    }
}
