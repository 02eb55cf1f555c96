package org.sinkd.mqtt.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.sinkd.core.Ids;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.site.MqttSettings;
import org.sinkd.site.Share;
import org.sinkd.site.Site;

/** Turns the messages of the site's inputs into reports of this instance's tags. It reads on one thread at a time. */
public final class Inputs {
    /** Seconds between the signs of life that stand in for an anchor's reports of other instances' tags. */
    private static final double SIGN_INTERVAL = 1;

    private final Share share;
    private final Receiver receiver;
    private final List<Format> formats;
    private final Map<Integer, Double> lastSigns = new HashMap<>();
    private volatile Site site;

    /** Who hears the reports with their paths, the heartbeats, and what was rejected and why. */
    public record Receiver(
            BiConsumer<String, Heard> reports, Consumer<Heartbeat> heartbeats, Consumer<String> rejections) {}

    /** {@code reportsPrefix} is what the topics of our own reports begin with. */
    public Inputs(Site site, String reportsPrefix, Receiver receiver) {
        MqttSettings settings = site.mqtt().orElseThrow();
        this.site = site;
        this.share = settings.share();
        this.receiver = receiver;
        this.formats = settings.inputs().stream()
                .sorted()
                .map(input -> switch (input) {
                    case SINKD -> new OwnReports(reportsPrefix, share, settings.instance());
                    case ESPRESENSE -> new Espresense();
                    case SILABS -> new Silabs(settings.silabs(), this::isInSite);
                })
                .toList();
    }

    public void reconfigure(Site changed) {
        site = changed;
    }

    public List<String> filters() {
        return formats.stream()
                .flatMap(format -> format.filters().stream().map(filter -> format.prefix() + filter))
                .toList();
    }

    /**
     * Reads a message if its topic is an input's, and returns whether it was.
     *
     * @param now in seconds, on a clock that never steps
     * @param transit the seconds that it took from the broker
     */
    public boolean read(String topic, String payload, boolean retained, double now, double transit) {
        for (Format format : formats) {
            if (topic.startsWith(format.prefix())) {
                // Nothing tells how old a stored report is, and an empty payload only clears one.
                if (!retained && !payload.isEmpty()) {
                    Delivery delivery = new Delivery(format, now, transit);
                    try {
                        String levels = topic.substring(format.prefix().length());
                        format.read(List.of(levels.split("/", -1)), payload, now, delivery);
                    } catch (Fields.Unusable unusable) {
                        delivery.rejected(String.valueOf(unusable.getMessage()));
                    }
                }
                return true;
            }
        }
        return false;
    }

    private boolean isInSite(String id) {
        return site.anchors().numberOf(id) >= 0 || site.tags().listed().containsKey(id);
    }

    private final class Delivery implements Format.Sink {
        private final Format format;
        private final double now;
        private final double transit;

        Delivery(Format format, double now, double transit) {
            this.format = format;
            this.now = now;
            this.transit = transit;
        }

        @Override
        public void heard(String path, Heard report) {
            if (report.isEmpty()) {
                rejected("it has none of rssi, azimuth, elevation and range");
            } else if (Math.max(report.anchor().length(), report.tag().length()) > Ids.MAX_LENGTH) {
                rejected("an id is longer than " + Ids.MAX_LENGTH + " characters");
            } else if (share.holds(report.tag())) {
                receiver.reports().accept(path, report.olderBy(transit));
            } else {
                signOfLife(report.anchor());
            }
        }

        @Override
        public void heartbeat(Heartbeat heartbeat) {
            if (site.anchors().numberOf(heartbeat.anchor()) >= 0) {
                receiver.heartbeats().accept(heartbeat);
            }
        }

        /** The rest of the topic is left out, since an id in it may be a secret. */
        @Override
        public void rejected(String reason) {
            receiver.rejections().accept("a report under " + format.prefix() + ": " + reason);
        }

        private void signOfLife(String anchor) {
            int number = site.anchors().numberOf(anchor);
            if (number >= 0 && now - lastSigns.getOrDefault(number, Double.NEGATIVE_INFINITY) >= SIGN_INTERVAL) {
                lastSigns.put(number, now);
                heartbeat(new Heartbeat(anchor, OptionalDouble.empty(), OptionalDouble.empty()));
            }
        }
    }
}
