package org.sinkd.mqtt.link;

/**
 * Something to publish.
 *
 * @param delivered runs on the client's thread once the broker has it, or at QoS 0 once the socket has
 */
public record Message(String topic, String payload, boolean retained, Runnable delivered) {
    public static Message of(String topic, String payload) {
        return new Message(topic, payload, false, () -> {});
    }

    public static Message retained(String topic, String payload) {
        return new Message(topic, payload, true, () -> {});
    }
}
