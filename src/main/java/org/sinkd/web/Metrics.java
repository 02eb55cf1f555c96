package org.sinkd.web;

import java.util.Map;
import java.util.TreeMap;
import org.sinkd.core.Health;
import org.sinkd.io.Decimals;

/** Health in Prometheus's text format. No series names a tag, so their number stays bounded. */
final class Metrics {
    static final String TYPE = "text/plain; version=0.0.4; charset=utf-8";

    private final StringBuilder text = new StringBuilder();
    private String family = "";

    private Metrics() {}

    static String of(Health health) {
        Metrics metrics = new Metrics();
        metrics.family("healthy", "1 unless a part of the job is not being done.")
                .flag(health.isHealthy());
        metrics.family("warnings", "Things that make the job worse without stopping it.")
                .value(health.warnings().size());
        metrics.family("uptime_seconds", "Time since the daemon started.").value(health.uptime());
        metrics.tracking(health.tracking());
        metrics.radios(health);
        metrics.anchors(health);
        health.broker().ifPresent(metrics::broker);
        metrics.resources(health.resources());
        return metrics.text.toString();
    }

    private void tracking(Health.Tracking tracking) {
        family("tags", "Tags being tracked.").value(tracking.tags());
        family("reports_total", "Reports that the engine took.").value(tracking.reports());
        family("reports_dropped_total", "Reports that it did not take.");
        sorted(tracking.dropped()).forEach((reason, count) -> value(count, "reason", reason));
        family("fixes_total", "Positions computed.").value(tracking.fixes());
        family("tracker_failures_total", "Times that a tag's tracker failed.").value(tracking.trackerFailures());
        family("engine_load_ratio", "Share of the time that the engine is busy.")
                .value(tracking.load());
    }

    private void radios(Health health) {
        family("radio_up", "1 unless the radio has a problem.");
        for (Health.Radio radio : health.radios()) {
            flag(radio.problem().isEmpty(), "port", radio.port(), "protocol", radio.protocol());
        }
        family("radio_events_total", "What each radio has counted, by kind.");
        for (Health.Radio radio : health.radios()) {
            sorted(radio.counts()).forEach((kind, count) -> value(count, "port", radio.port(), "kind", kind));
        }
    }

    private void anchors(Health health) {
        family("anchor_up", "1 while the anchor is heard from.");
        health.anchors().forEach(anchor -> flag(anchor.online(), "anchor", anchor.id()));
        family("anchor_reports_total", "Reports from the anchor.");
        health.anchors().forEach(anchor -> value(anchor.reports(), "anchor", anchor.id()));
        family("anchor_silence_seconds", "Time since the anchor's last report or heartbeat.");
        for (Health.Anchor anchor : health.anchors()) {
            anchor.silence().ifPresent(seconds -> value(seconds, "anchor", anchor.id()));
        }
        family("anchor_battery_ratio", "The anchor's charge, from 0 to 1.");
        for (Health.Anchor anchor : health.anchors()) {
            anchor.battery().ifPresent(percent -> value(percent / 100, "anchor", anchor.id()));
        }
    }

    private void broker(Health.Broker broker) {
        family("broker_up", "1 while connected to the broker.").flag(broker.connected());
        family("broker_messages_total", "MQTT messages, by what became of them.");
        value(broker.published(), "outcome", "published");
        value(broker.dropped(), "outcome", "dropped");
        value(broker.received(), "outcome", "received");
        value(broker.rejected(), "outcome", "rejected");
        value(broker.forwarded(), "outcome", "forwarded");
        family("events_waiting", "Events that the broker has yet to take.").value(broker.eventsWaiting());
        family("events_dropped_total", "Events lost to a full spool.").value(broker.eventsDropped());
    }

    private void resources(Health.Resources resources) {
        family("heap_used_bytes", "Heap in use, garbage included.").value(resources.heapUsed());
        family("heap_limit_bytes", "The most heap that may be used.").value(resources.heapLimit());
        family("threads", "Live threads.").value(resources.threads());
        family("open_descriptors", "Open files and sockets.").value(resources.descriptors());
    }

    private Metrics family(String name, String help) {
        family = "sinkd_" + name;
        text.append("# HELP " + family + " " + help + "\n");
        text.append("# TYPE " + family + (name.endsWith("_total") ? " counter\n" : " gauge\n"));
        return this;
    }

    private void flag(boolean set, String... labels) {
        value(set ? 1 : 0, labels);
    }

    private void value(long count, String... labels) {
        series(labels).append(count).append('\n');
    }

    private void value(double value, String... labels) {
        series(labels).append(Decimals.fixed(value, 3)).append('\n');
    }

    /** The labels come as name, value, name, value. */
    private StringBuilder series(String... labels) {
        text.append(family);
        for (int i = 0; i < labels.length; i += 2) {
            String escaped =
                    labels[i + 1].replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
            text.append(i == 0 ? "{" : ",")
                    .append(labels[i])
                    .append("=\"")
                    .append(escaped)
                    .append('"');
        }
        return text.append(labels.length == 0 ? " " : "} ");
    }

    private static Map<String, Long> sorted(Map<String, Long> counts) {
        return new TreeMap<>(counts);
    }
}
