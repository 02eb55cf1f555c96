package org.sinkd.site;

import java.nio.file.Path;

/** The {@code [mqtt]} section. */
public record MqttSettings(String url, String topic, boolean homeAssistant) {
    static MqttSettings read(Table table, Path siteFile) {
        return new MqttSettings(
                table.text("url").orElse("mqtt://localhost:1883"),
                table.text("topic").orElse("sinkd"),
                table.flag("home_assistant", false));
    }
}
