package org.sinkd.demo;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.sinkd.io.Progress;
import org.sinkd.site.SiteReader;
import org.sinkd.site.Vocabulary;

/** Measures the daemon as a process of its own, between pseudo-terminals and Mosquitto. */
public final class LoadRun {
    private static final List<String> TOPICS = List.of("sinkd/tag/+/position", "sinkd/bridge/health");

    private static final String TIME_KEY = "\"time\":\"";

    private final Plan plan;
    private final Progress progress;
    private volatile Latencies current = new Latencies();
    private volatile JsonObject health = new JsonObject();

    /**
     * What to run.
     *
     * @param launcher the command that starts sinkd
     * @param seconds for which the load is measured; the idle daemon is watched, and then warmed up, for half as long
     */
    public record Plan(List<String> launcher, int tags, int anchors, int seconds) {}

    /**
     * The cost of one phase.
     *
     * @param cores the share of one core
     * @param resident the peak so far, in bytes
     * @param dailyWrites to disk, in bytes a day
     */
    public record Cost(double cores, long resident, double dailyWrites) {
        static Cost between(Usage start, Usage end) {
            return new Cost(end.coresSince(start), end.peakResident(), end.dailyWritesSince(start));
        }
    }

    /**
     * What was measured. Delays run from a period's end to the subscriber, in milliseconds.
     *
     * @param sent the reports of the warm-up and the measurement
     * @param dropped those of them that the engine did not take, or took and then shed
     * @param reasons the daemon's own count of what it dropped, by reason
     * @param positions those that the subscriber received during the measurement
     */
    public record Result(
            Cost idle,
            Cost loaded,
            long sent,
            long dropped,
            String reasons,
            long positions,
            int medianDelay,
            int delay99) {}

    private LoadRun(Plan plan, Progress progress) {
        this.plan = plan;
        this.progress = progress;
    }

    public static Result run(Plan plan, Progress progress) throws IOException, InterruptedException {
        try (Workspace workspace = new Workspace()) {
            return new LoadRun(plan, progress).run(workspace);
        }
    }

    private Result run(Workspace workspace) throws IOException, InterruptedException {
        progress.update("starting", 0);
        LocalMosquitto broker = new LocalMosquitto(workspace);
        broker.start();
        List<PtyRadio> radios = new ArrayList<>();
        StringBuilder toml = new StringBuilder(Hall.toml(plan.anchors()) + Hall.services(broker));
        toml.append("\n[tags]\nlimit = ").append(Math.max(2500, plan.tags())).append('\n');
        for (int anchor = 0; anchor < plan.anchors(); anchor++) {
            PtyRadio radio = new PtyRadio(workspace, "radio" + anchor);
            radio.plug();
            radios.add(radio);
            toml.append(Hall.radio(radio));
        }
        Path site = Files.writeString(workspace.resolve("site.toml"), toml);
        Crowd crowd = new Crowd(SiteReader.read(site, Vocabulary.ANY), plan.tags(), radios);
        try (Subscription subscription = new Subscription(broker.port(), TOPICS, this::receive)) {
            Process daemon = start(workspace, site);
            Pace.await("the daemon to open its radios", () -> !daemon.isAlive() || radiosAreOpen());
            return measure(daemon, crowd);
        }
    }

    private Process start(Workspace workspace, Path site) throws IOException {
        ProcessBuilder command = new ProcessBuilder(new ArrayList<>(plan.launcher()));
        command.command().addAll(List.of("run", "--site", site.toString()));
        // A log in a file would count as the daemon's writing.
        return workspace.start(command.redirectErrorStream(true).redirectOutput(Redirect.DISCARD));
    }

    private Result measure(Process daemon, Crowd crowd) throws IOException, InterruptedException {
        int half = (plan.seconds() + 1) / 2;
        progress.update("watching the idle daemon", 0.05);
        // The compiler is still at work just after the start.
        new Pace().sleepUntil(half / 3.0);
        Usage started = Usage.of(daemon);
        new Pace().sleepUntil(half);
        Usage rested = Usage.of(daemon);

        progress.update("warming up", 0.25);
        crowd.play(half);
        Usage warm = Usage.of(daemon);
        Latencies latencies = new Latencies();
        current = latencies;
        for (int second = 0; second < plan.seconds(); second += half) {
            progress.update("measuring", 0.5 + 0.45 * second / plan.seconds());
            crowd.play(Math.min(half, plan.seconds() - second));
        }
        current = new Latencies();
        Usage worked = Usage.of(daemon);

        progress.update("waiting for the daemon's count", 0.95);
        long taken = finalCount(crowd.sent());
        return new Result(
                Cost.between(started, rested),
                Cost.between(warm, worked),
                crowd.sent(),
                Math.max(
                        crowd.sent() - taken,
                        drops().stream()
                                .mapToLong(reason -> reason.getValue().getAsLong())
                                .sum()),
                reasons(),
                latencies.count(),
                latencies.quantile(0.5),
                latencies.quantile(0.99));
    }

    /** The reports that the engine took, from a health message that has them all or was made after the last. */
    private long finalCount(long sent) throws IOException, InterruptedException {
        Instant settled = Instant.now().plusSeconds(2);
        Pace.await(
                "the daemon's health", () -> taken() == sent || timeOf(health).isAfter(settled));
        return taken();
    }

    private Set<Map.Entry<String, JsonElement>> drops() {
        return health.getAsJsonObject("tracking").getAsJsonObject("dropped").entrySet();
    }

    private String reasons() {
        return drops().stream()
                .filter(reason -> reason.getValue().getAsLong() > 0)
                .map(reason -> reason.getKey() + " " + reason.getValue())
                .collect(Collectors.joining(", "));
    }

    private long taken() {
        return health.getAsJsonObject("tracking").get("reports").getAsLong();
    }

    private boolean radiosAreOpen() {
        JsonObject latest = health;
        return latest.has("radios")
                && latest.getAsJsonArray("radios").asList().stream()
                        .map(radio -> radio.getAsJsonObject().getAsJsonObject("counts"))
                        .allMatch(counts -> counts.get("connections").getAsLong() > 0);
    }

    /** The client delivers on one thread, so what is spent here on a position counts against those behind it. */
    private void receive(String topic, String payload) {
        if (topic.endsWith("/health")) {
            health = JsonParser.parseString(payload).getAsJsonObject();
        } else {
            int from = payload.indexOf(TIME_KEY) + TIME_KEY.length();
            Instant time = Instant.parse(payload.substring(from, payload.indexOf('"', from)));
            current.add(System.currentTimeMillis() - time.toEpochMilli());
        }
    }

    private static Instant timeOf(JsonObject message) {
        return Instant.parse(message.get("time").getAsString());
    }
}
