package org.sinkd.mqtt;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The published JSON Schema, made stricter: a key that it does not describe is a mistake. */
final class Schemas {
    private Schemas() {}

    /** The definition for one of our topics. */
    static String definitionOf(String topic) {
        String last = topic.substring(topic.lastIndexOf('/') + 1);
        if (topic.contains("/response/")) {
            return "response";
        }
        if (topic.contains("/reports/")) {
            return "reports";
        }
        return last.equals("availability") ? "state" : last;
    }

    static List<String> mistakes(String definition, String payload) throws IOException {
        JsonObject schema = JsonParser.parseString(Files.readString(Path.of("docs/mqtt.schema.json")))
                .getAsJsonObject();
        forbidOtherKeys(schema);
        schema.addProperty("$ref", "#/$defs/" + definition);
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema.toString())
                .validate(payload, InputFormat.JSON)
                .stream()
                .map(Object::toString)
                .toList();
    }

    private static void forbidOtherKeys(JsonElement element) {
        if (element instanceof JsonObject object) {
            object.asMap().values().forEach(Schemas::forbidOtherKeys);
            if (object.has("properties") && object.has("type")) {
                object.addProperty("additionalProperties", false);
            }
        }
    }
}
