package org.sinkd.calibration;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sinkd.io.Decimals;

/** A JSON object whose fields are checked as they are read. A failure names the field by its path. */
public record JsonFields(JsonObject object, String path) {
    public static JsonFields of(JsonElement element, String path) {
        if (!element.isJsonObject()) {
            throw new JsonParseException((path.isEmpty() ? "the content" : path) + " must be an object");
        }
        return new JsonFields(element.getAsJsonObject(), path);
    }

    public boolean has(String key) {
        return object.has(key);
    }

    public double number(String key, double least, double most) {
        JsonElement value = get(key);
        if (value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber()) {
            double number = value.getAsDouble();
            if (number >= least && number <= most) {
                return number;
            }
        }
        throw wrong(key, "must be a number from " + Decimals.exact(least) + " to " + Decimals.exact(most));
    }

    public String text(String key) {
        return text(get(key), key);
    }

    public List<String> texts(String key) {
        return list(key).asList().stream().map(value -> text(value, key)).toList();
    }

    private String text(JsonElement value, String key) {
        if (value.isJsonPrimitive() && value.getAsJsonPrimitive().isString()) {
            return value.getAsString();
        }
        throw wrong(key, "must be text");
    }

    /** True only if the field is there and is true. */
    public boolean flag(String key) {
        return new JsonPrimitive(true).equals(object.get(key));
    }

    public JsonFields child(String key) {
        return of(get(key), pathOf(key));
    }

    public Optional<JsonFields> optionalChild(String key) {
        return has(key) ? Optional.of(child(key)) : Optional.empty();
    }

    public List<JsonFields> children(String key) {
        JsonArray array = list(key);
        List<JsonFields> children = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            children.add(of(array.get(i), pathOf(key) + "[" + i + "]"));
        }
        return children;
    }

    public JsonParseException wrong(String key, String problem) {
        return new JsonParseException(pathOf(key) + " " + problem);
    }

    private JsonArray list(String key) {
        if (get(key) instanceof JsonArray array) {
            return array;
        }
        throw wrong(key, "must be a list");
    }

    private JsonElement get(String key) {
        JsonElement value = object.get(key);
        if (value == null) {
            throw wrong(key, "is missing");
        }
        return value;
    }

    private String pathOf(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
