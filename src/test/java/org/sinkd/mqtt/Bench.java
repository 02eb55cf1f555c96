package org.sinkd.mqtt;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.sinkd.core.Covariance;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Health;
import org.sinkd.core.Point;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.site.SiteReader;
import org.sinkd.site.Vocabulary;
import org.sinkd.testing.Await;
import org.sinkd.testing.Mosquitto;
import org.sinkd.testing.Subscriber;

/** A bridge on a small site, with the test in the daemon's place. */
final class Bench implements Bridge.Listener, AutoCloseable {
    /** 2027-01-15T08:00:00Z. */
    static final double START = 1_800_000_000;

    static final String STATE = "sinkd/bridge/state";
    static final String NO_BROKER = "no broker";
    static final String DOCK = """
            [[zone]]
            name = "dock"
            polygon = [[0, 0], [5, 0], [5, 5]]
            """;
    static final String CART = """
            [[tag]]
            id = "cart"
            name = "Red cart"
            """;
    static final String BERLIN = """
            [georeference]
            latitude = 52.5
            longitude = 13.4
            """;

    final List<Heard> reports = new CopyOnWriteArrayList<>();
    final List<Heartbeat> heartbeats = new CopyOnWriteArrayList<>();
    final Bridge bridge;
    volatile Runnable onReport = () -> {};
    volatile Runnable onReload = () -> {};

    private final Path folder;
    private final String url;

    /** The lines go on from the {@code url} under {@code [mqtt]}, and may begin other sections. */
    Bench(Path folder, String url, String... lines) throws IOException {
        this.folder = folder;
        this.url = url;
        bridge = Bridge.start(model(lines), this);
    }

    static Bench connected(Path folder, Mosquitto broker, String... lines) throws Exception {
        Bench bench = new Bench(folder, broker.url(), lines);
        bench.awaitConnection();
        return bench;
    }

    MeasurementModel model(String... lines) throws IOException {
        Path file = Files.writeString(
                Files.createDirectories(folder).resolve("site.toml"), """
                name = "yard"
                area = { min = [0, 0], max = [10, 10] }
                anchor = [{ id = "a1", position = [0, 0] }, { id = "a2", position = [10, 0] }]
                storage = { directory = "state" }
                [mqtt]
                url = "%s"
                %s
                """.formatted(url, String.join("\n", lines)));
        return new MeasurementModel(SiteReader.read(file, Vocabulary.ANY));
    }

    void awaitConnection() throws Exception {
        Await.until("the bridge connects", () -> bridge.counts().connected());
    }

    void awaitProblem(String part) throws Exception {
        try {
            Await.until(
                    "a problem says " + part, () -> bridge.problems().toString().contains(part));
        } catch (AssertionError never) {
            throw new AssertionError(never.getMessage() + "; there are " + bridge.problems(), never);
        }
    }

    Path spoolFile() {
        return folder.resolve("state/events.spool");
    }

    void event(Event.Type type, String subject, String detail) {
        bridge.event(new Event(START, type, subject, detail));
    }

    static Fix fix(double seconds, String tag, double x, double y) {
        return new Fix(
                START + seconds,
                tag,
                new Point(x, y),
                1.2,
                new Point(1, 0),
                new Covariance(0.5, 0.1, 0.25),
                1.5,
                2,
                null);
    }

    static Health health(double uptime, String... problems) {
        return new Health(
                START + uptime,
                uptime,
                List.of(problems),
                List.of(),
                new Health.Tracking(1, 20, 2, 10, 1, Map.of("late", 3L), 0, 0.01),
                List.of(new Health.Radio("/dev/ttyUSB0", "ublox", "receiving", "", Map.of("reports", 20L))),
                List.of(),
                Optional.of(new Health.Broker(!List.of(problems).contains(NO_BROKER), 5, 0, 0, 0, 0, 0, 0)),
                new Health.Resources(1, 2, 3, 4));
    }

    /** JSON that is written with single quotes. */
    static JsonObject json(String text) {
        return JsonParser.parseString(text.replace('\'', '"')).getAsJsonObject();
    }

    /** What a newcomer to the broker is told. */
    static Map<String, String> retainedBy(Mosquitto broker, String filter) throws Exception {
        return broker.subscribe(filter).all().stream()
                .filter(Subscriber.Heard::retained)
                .collect(Collectors.toMap(Subscriber.Heard::topic, Subscriber.Heard::payload));
    }

    static void awaitCleared(Subscriber subscriber, String topic) throws Exception {
        Await.until(
                topic + " is cleared",
                () -> subscriber.latest(topic).isEmpty()
                        && subscriber.all().stream()
                                .anyMatch(heard -> heard.topic().equals(topic)));
    }

    @Override
    public void heard(String path, Heard report) {
        onReport.run();
        reports.add(report);
    }

    @Override
    public void heartbeat(Heartbeat heartbeat) {
        heartbeats.add(heartbeat);
    }

    @Override
    public void reload() {
        onReload.run();
    }

    @Override
    public void close() {
        bridge.close();
    }
}
