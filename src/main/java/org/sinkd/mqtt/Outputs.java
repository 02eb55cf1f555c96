package org.sinkd.mqtt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Fix;
import org.sinkd.core.Report;
import org.sinkd.io.JsonText;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.mqtt.link.Message;
import org.sinkd.site.Georeference;
import org.sinkd.site.MqttSettings;
import org.sinkd.site.PositionJson;
import org.sinkd.site.Site;

/** The forms in which a site publishes a tag's position: our own, and those that other programs read. */
final class Outputs {
    static final String HOME_ASSISTANT_LEAF = "home_assistant";

    private static final double KMH_PER_MPS = 3.6;

    private final Site site;
    private final Topics topics;
    private final MqttSettings.Outputs settings;
    private final Throttle live;
    private final Throttle stored;
    private final Optional<DistanceFeed> distances;

    /**
     * One topic of one tag.
     *
     * @param discovered whether its consumer subscribes only once it has read our discovery
     */
    record Output(String topic, Throttle throttle, Function<Fix, String> payload, boolean discovered) {
        Output(String topic, Throttle throttle, Function<Fix, String> payload) {
            this(topic, throttle, payload, false);
        }
    }

    Outputs(MeasurementModel model, Topics topics) {
        this.site = model.site();
        this.topics = topics;
        this.settings = site.mqtt().orElseThrow().outputs();
        this.live = Throttle.NONE.overriddenBy(settings);
        this.stored = Throttle.FOR_DATABASES.overriddenBy(settings);
        this.distances = settings.distances() ? Optional.of(new DistanceFeed(model)) : Optional.empty();
    }

    void accept(Report report) {
        distances.ifPresent(feed -> feed.accept(report));
    }

    List<Output> of(String tag) {
        List<Output> outputs = new ArrayList<>();
        outputs.add(new Output(topics.tag(tag, "position"), live, fix -> PositionJson.of(site, fix)));
        distances.ifPresent(feed -> outputs.add(new Output(topics.tag(tag, "distances"), live, feed::payload)));
        if (settings.omlox()) {
            String topic = "/omlox/json/location_updates/pub/" + Escaping.TOPIC.encode(tag);
            outputs.add(new Output(topic, live, this::omlox));
        }
        if (settings.homeAssistant() && site.tags().knows(tag)) {
            outputs.add(new Output(topics.tag(tag, HOME_ASSISTANT_LEAF), stored, this::homeAssistant, true));
        }
        if (inOwnTracks(tag)) {
            outputs.add(new Output(ownTracksTopic(tag), stored, this::ownTracksLocation));
        }
        return outputs;
    }

    /** What OwnTracks is told when a tag changes zones. */
    List<Message> transitions(@Nullable String formerZone, Fix fix) {
        List<Message> messages = new ArrayList<>();
        if (inOwnTracks(fix.tag())) {
            Optional.ofNullable(formerZone).ifPresent(zone -> messages.add(transition("leave", zone, fix)));
            Optional.ofNullable(fix.zone()).ifPresent(zone -> messages.add(transition("enter", zone, fix)));
        }
        return messages;
    }

    private Message transition(String event, String zone, Fix fix) {
        // wtst is when the region was made, which a site file does not say.
        String payload = JsonText.of(json -> ownTracks(json, "transition", fix)
                .text("event", event)
                .text("desc", zone)
                .count("wtst", 0));
        return Message.of(ownTracksTopic(fix.tag()) + "/event", payload);
    }

    private String homeAssistant(Fix fix) {
        return JsonText.of(json -> {
            json.number("x", fix.position().x(), 2).number("y", fix.position().y(), 2);
            place(fix)
                    .ifPresent(place -> json.number("latitude", place.latitude())
                            .number("longitude", place.longitude())
                            .number("gps_accuracy", fix.radius(), 1));
        });
    }

    /** Consumers make a lasting device of each OwnTracks topic, so strangers get none. */
    private boolean inOwnTracks(String tag) {
        return settings.ownTracks() && site.tags().knows(tag);
    }

    private String ownTracksTopic(String tag) {
        return "owntracks/" + Escaping.TOPIC.encode(site.name()) + "/" + Escaping.TOPIC.encode(tag);
    }

    private String ownTracksLocation(Fix fix) {
        return JsonText.of(json -> {
            ownTracks(json, "location", fix);
            long speed = Math.round(fix.velocity().length() * KMH_PER_MPS);
            if (speed > 0) {
                double course = site.georeference().orElseThrow().course(fix.velocity());
                json.count("vel", speed).count("cog", Math.round(course) % 360);
            }
            if (fix.zone() != null) {
                json.texts("inregions", List.of(fix.zone()));
            }
        });
    }

    private JsonText ownTracks(JsonText json, String type, Fix fix) {
        Georeference.Place place = place(fix).orElseThrow();
        int[] id = fix.tag().codePoints().toArray();
        int label = Math.min(2, id.length);
        return json.text("_type", type)
                .text("tid", new String(id, id.length - label, label))
                .count("tst", (long) fix.time())
                .number("lat", place.latitude())
                .number("lon", place.longitude())
                .count("acc", Math.max(1, (long) Math.ceil(fix.radius())));
    }

    private String omlox(Fix fix) {
        double x = fix.position().x();
        double y = fix.position().y();
        String coordinates = Double.isNaN(fix.z()) ? JsonText.array(3, x, y) : JsonText.array(3, x, y, fix.z());
        return JsonText.of(json -> {
            json.object("position", point -> point.text("type", "Point").json("coordinates", coordinates))
                    .text("source", site.name())
                    .text("provider_type", "unknown")
                    .text("provider_id", fix.tag())
                    .time("timestamp_generated", fix.time())
                    .text("crs", "local")
                    .number("accuracy", fix.radius(), 3)
                    .number("speed", fix.velocity().length(), 3);
            site.georeference().ifPresent(reference -> json.number("course", reference.course(fix.velocity()), 1));
            json.object(
                    "properties",
                    properties -> properties
                            .json("covariance", PositionJson.matrix(fix.covariance()))
                            .text("zone", fix.zone()));
        });
    }

    private Optional<Georeference.Place> place(Fix fix) {
        return site.georeference().map(reference -> reference.locate(fix.position()));
    }
}
