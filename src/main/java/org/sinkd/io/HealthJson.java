package org.sinkd.io;

import java.util.Map;
import java.util.TreeMap;
import org.sinkd.core.Health;

/** The health payload, which is the same over MQTT and HTTP. */
public final class HealthJson {
    private HealthJson() {}

    public static String of(Health health) {
        return JsonText.of(json -> {
            json.time("time", health.time())
                    .flag("healthy", health.isHealthy())
                    .number("uptime", health.uptime(), 0)
                    .texts("problems", health.problems())
                    .texts("warnings", health.warnings())
                    .object("tracking", members -> tracking(members, health.tracking()))
                    .objects("radios", health.radios(), HealthJson::radio)
                    .objects("anchors", health.anchors(), HealthJson::anchor);
            health.broker().ifPresent(broker -> json.object("broker", members -> broker(members, broker)));
            json.object("resources", members -> resources(members, health.resources()));
        });
    }

    private static void tracking(JsonText json, Health.Tracking tracking) {
        json.count("tags", tracking.tags())
                .count("reports", tracking.reports())
                .number("report_rate", tracking.reportRate(), 1)
                .count("fixes", tracking.fixes())
                .number("fix_rate", tracking.fixRate(), 1)
                .object("dropped", members -> counts(members, tracking.dropped()))
                .count("tracker_failures", tracking.trackerFailures())
                .number("load", tracking.load(), 3);
    }

    private static void radio(JsonText json, Health.Radio radio) {
        json.text("port", radio.port())
                .text("protocol", radio.protocol())
                .text("state", radio.state())
                .text("problem", radio.problem().isEmpty() ? null : radio.problem())
                .object("counts", members -> counts(members, radio.counts()));
    }

    private static void anchor(JsonText json, Health.Anchor anchor) {
        json.text("id", anchor.id())
                .flag("online", anchor.online())
                .number("silence", anchor.silence().orElse(Double.NaN), 1)
                .count("reports", anchor.reports())
                .number("battery", anchor.battery().orElse(Double.NaN), 0);
    }

    private static void broker(JsonText json, Health.Broker broker) {
        json.flag("connected", broker.connected())
                .count("published", broker.published())
                .count("dropped", broker.dropped())
                .count("events_waiting", broker.eventsWaiting())
                .count("events_dropped", broker.eventsDropped())
                .count("received", broker.received())
                .count("rejected", broker.rejected())
                .count("forwarded", broker.forwarded());
    }

    private static void resources(JsonText json, Health.Resources resources) {
        json.count("heap_used", resources.heapUsed())
                .count("heap_limit", resources.heapLimit())
                .count("threads", resources.threads())
                .count("descriptors", resources.descriptors());
    }

    private static void counts(JsonText json, Map<String, Long> counts) {
        new TreeMap<>(counts).forEach(json::count);
    }
}
