package org.sinkd.mqtt.input;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;

/** A JSON object from a stranger. A complaint names the key and never quotes the payload, which may hold a secret. */
public final class Fields {
    /** No sum of such numbers overflows. */
    private static final double LARGEST = 1e15;

    private final JsonObject object;

    /** A message that cannot be used. Its text is the reason, for the log. */
    public static final class Unusable extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Unusable(String reason) {
            super(reason, null, false, false);
        }
    }

    private Fields(JsonObject object) {
        this.object = object;
    }

    public static Fields parse(String payload) {
        try (JsonReader reader = new JsonReader(new StringReader(payload))) {
            reader.setStrictness(Strictness.STRICT);
            if (JsonParser.parseReader(reader) instanceof JsonObject object
                    && reader.peek() == JsonToken.END_DOCUMENT) {
                return new Fields(object);
            }
        } catch (IOException | JsonParseException malformed) {
            // Its message may quote the payload.
        }
        throw new Unusable("the payload is not one JSON object");
    }

    boolean has(String key) {
        return object.has(key) && !object.get(key).isJsonNull();
    }

    /** A finite number, or NaN if the key is absent or null. */
    double number(String key) {
        if (!has(key)) {
            return Double.NaN;
        }
        if (object.get(key) instanceof JsonPrimitive value
                && value.isNumber()
                && Math.abs(value.getAsDouble()) < LARGEST) {
            return value.getAsDouble();
        }
        throw new Unusable(key + " must be a number below 1e15, without quotes");
    }

    /** A counter from 0 up, or -1 if there is none. */
    int counter(String key) {
        double value = number(key);
        return value >= 0 ? (int) ((long) value & Integer.MAX_VALUE) : -1;
    }

    public Optional<String> text(String key) {
        if (!has(key)) {
            return Optional.empty();
        }
        if (object.get(key) instanceof JsonPrimitive value && value.isString()) {
            return Optional.of(value.getAsString());
        }
        throw new Unusable(key + " must be text in quotes");
    }

    /** A text or a number, as JSON. */
    public Optional<String> scalar(String key) {
        return Optional.ofNullable(object.get(key))
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::toString);
    }

    List<Fields> objects(String key) {
        if (!has(key)) {
            return List.of();
        }
        JsonElement found = object.get(key);
        if (!found.isJsonArray() || !found.getAsJsonArray().asList().stream().allMatch(JsonElement::isJsonObject)) {
            throw new Unusable(key + " must be a list of objects");
        }
        return found.getAsJsonArray().asList().stream()
                .map(item -> new Fields(item.getAsJsonObject()))
                .toList();
    }
}
