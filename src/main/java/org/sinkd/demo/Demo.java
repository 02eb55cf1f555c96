package org.sinkd.demo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Future;
import org.sinkd.gateway.Daemon;
import org.sinkd.gateway.Setup;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;
import org.sinkd.site.Vocabulary;

/** The real daemon, between simulated anchors that speak the sinkd protocol and a broker of its own. */
public final class Demo {
    private static final int PACKETS_PER_SECOND = 5;
    private static final int PACKETS_PER_HEARTBEAT = 50;

    private Demo() {}

    /**
     * What to run.
     *
     * @param mqttPort preferred; another is taken if it is 0 or in use
     * @param webPort likewise
     * @param seconds after which it ends by itself
     */
    public record Options(int mqttPort, int webPort, long seed, double seconds) {}

    /** Where a running demo can be reached. */
    public record Addresses(String host, int mqttPort, String mapUrl, Path siteFile) {}

    /** Someone who watches the demo. */
    public interface Audience {
        void started(Addresses addresses);

        /** A message as a subscriber to the broker received it. */
        void received(String topic, String payload);
    }

    /** Runs until the time is up or {@code stop} is done. */
    public static void run(Options options, Audience audience, Future<?> stop)
            throws IOException, InterruptedException {
        int mqttPort = Loopback.freePort(options.mqttPort());
        try (Workspace workspace = new Workspace();
                TcpRadio radio = new TcpRadio();
                EmbeddedBroker broker = new EmbeddedBroker(mqttPort, workspace.resolve("broker"))) {
            int webPort = Loopback.freePort(options.webPort());
            Path file = writeSite(workspace, radio.port(), mqttPort, webPort);
            Site site = SiteReader.read(file, Vocabulary.ANY);
            Pace pace = new Pace();
            Workshop workshop = new Workshop(site, options.seed(), pace::elapsed);
            Setup setup =
                    Setup.embedded(() -> SiteReader.read(file, Vocabulary.ANY)).withSimulation(workshop);
            List<String> topics = List.of("sinkd/tag/+/position", "sinkd/event");
            try (Subscription subscription = new Subscription(mqttPort, topics, audience::received);
                    Daemon daemon = Daemon.start(setup)) {
                String map = "http://" + Loopback.HOST + ":" + webPort + "/";
                audience.started(new Addresses(Loopback.HOST, mqttPort, map, file));
                Frames frames = new Frames(site.anchors());
                double end = pace.elapsed() + options.seconds();
                for (long packet = 0; pace.elapsed() < end && !stop.isDone(); packet++) {
                    daemon.catchUp();
                    double now = pace.elapsed();
                    workshop.transmit(now, frames::add);
                    radio.send(frames.takeAll(now));
                    if (packet % PACKETS_PER_HEARTBEAT == 0) {
                        sendHeartbeats(site, frames, radio, now);
                    }
                    pace.sleepUntil(now + 1.0 / PACKETS_PER_SECOND);
                }
            }
        }
    }

    private static void sendHeartbeats(Site site, Frames frames, TcpRadio radio, double now) throws IOException {
        for (int anchor = 0; anchor < site.anchors().size(); anchor++) {
            radio.send(frames.heartbeat(anchor, 100 - 7 * anchor, now));
        }
    }

    private static Path writeSite(Workspace workspace, String radio, int mqttPort, int webPort) throws IOException {
        try (InputStream in = Objects.requireNonNull(Demo.class.getResourceAsStream("site.toml"))) {
            String wiring = """

                    [[radio]]
                    port = "%s"
                    protocol = "sinkd"

                    [mqtt]
                    url = "mqtt://%s:%s"

                    [web]
                    listen = "%s:%s"

                    [storage]
                    directory = "state"
                    """.formatted(radio, Loopback.HOST, mqttPort, Loopback.HOST, webPort);
            return Files.writeString(
                    workspace.resolve("site.toml"), new String(in.readAllBytes(), StandardCharsets.UTF_8) + wiring);
        }
    }
}
