package org.sinkd.calibration.watch;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sinkd.calibration.JsonFields;
import org.sinkd.core.Kind;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Anchor;

/**
 * What the watch has learned of one model: the references' baselines and the anchors' drift. Each stored entry carries
 * a stamp of what it rests on, and is dropped once the site or the calibration has changed that.
 */
final class Memory {
    private static final int VERSION = 1;
    private static final double HUGE = 1e7;

    private final MeasurementModel model;
    private final References references;
    private final Map<Slot, Double> offsets = new HashMap<>();

    private record Slot(int anchor, Kind kind) {}

    Memory(MeasurementModel model) {
        this.model = model;
        this.references = new References(model.site());
    }

    References references() {
        return references;
    }

    double offset(int anchor, Kind kind) {
        return offsets.getOrDefault(new Slot(anchor, kind), 0.0);
    }

    void setOffset(int anchor, Kind kind, double offset) {
        offsets.put(new Slot(anchor, kind), offset);
    }

    MeasurementModel drifted() {
        return offsets.isEmpty() ? model : model.shifted(this::offset);
    }

    /** Changes when the anchor is moved or turned in the site, or is calibrated again. */
    int stamp(int number) {
        Anchor anchor = model.site().anchors().get(number);
        List<Double> facts =
                new ArrayList<>(List.of(anchor.position().x(), anchor.position().y(), anchor.z(), anchor.yaw()));
        for (Kind kind : Kind.ALL) {
            Link link = model.link(number, kind);
            facts.add(link.calibrated() ? link.channel().response().reading(1) : 0);
        }
        return facts.hashCode();
    }

    private Optional<Integer> stamp(ReferenceLink.Key key) {
        return references.place(key.source()).map(place -> Objects.hash(stamp(key.anchor()), place.x(), place.y()));
    }

    String toJson() {
        JsonArray baselines = new JsonArray();
        for (ReferenceLink link : references.established()) {
            ReferenceLink.Key key = link.key();
            JsonObject entry = entry(
                    new Slot(key.anchor(), key.kind()),
                    link.baseline(),
                    stamp(key).orElseThrow());
            entry.addProperty("source", key.source());
            baselines.add(entry);
        }
        JsonArray drift = new JsonArray();
        offsets.forEach((slot, offset) -> drift.add(entry(slot, offset, stamp(slot.anchor()))));
        JsonObject json = new JsonObject();
        json.addProperty("version", VERSION);
        json.add("baselines", baselines);
        json.add("drift", drift);
        return json.toString();
    }

    /** What still holds for a model, of a text from {@link #toJson}; nothing if the text is damaged. */
    static Memory fromJson(String text, MeasurementModel model) {
        try {
            JsonFields json = JsonFields.of(JsonParser.parseString(text), "");
            json.number("version", VERSION, VERSION);
            Memory memory = new Memory(model);
            json.children("baselines").forEach(memory::readBaseline);
            json.children("drift").forEach(memory::readDrift);
            return memory;
        } catch (JsonParseException damaged) {
            // The baselines are soon learned again.
            return new Memory(model);
        }
    }

    private void readBaseline(JsonFields entry) {
        slot(entry)
                .map(slot -> new ReferenceLink.Key(slot.anchor(), entry.text("source"), slot.kind()))
                .filter(key -> stamp(key).equals(Optional.of(storedStamp(entry))))
                .ifPresent(key -> references.start(key, entry.number("value", -HUGE, HUGE)));
    }

    private void readDrift(JsonFields entry) {
        slot(entry)
                .filter(slot -> stamp(slot.anchor()) == storedStamp(entry))
                .ifPresent(slot -> offsets.put(slot, entry.number("value", -HUGE, HUGE)));
    }

    private JsonObject entry(Slot slot, double value, int stamp) {
        JsonObject entry = new JsonObject();
        entry.addProperty("anchor", model.site().anchors().get(slot.anchor()).id());
        entry.addProperty("kind", slot.kind().label());
        entry.addProperty("value", Math.rint(1000 * value) / 1000);
        entry.addProperty("stamp", stamp);
        return entry;
    }

    private Optional<Slot> slot(JsonFields entry) {
        int anchor = model.site().anchors().numberOf(entry.text("anchor"));
        return Kind.ALL.stream()
                .filter(kind -> anchor >= 0 && kind.label().equals(entry.text("kind")))
                .findFirst()
                .map(kind -> new Slot(anchor, kind));
    }

    private static int storedStamp(JsonFields entry) {
        return (int) entry.number("stamp", Integer.MIN_VALUE, Integer.MAX_VALUE);
    }
}
