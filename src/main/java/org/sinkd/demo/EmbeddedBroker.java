package org.sinkd.demo;

import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Properties;

/** The demo's MQTT broker. It listens on loopback only, stores nothing and reports to no one. */
final class EmbeddedBroker implements AutoCloseable {
    private static final int LONGEST_MESSAGE = 1 << 20;

    private final Server server = new Server();

    EmbeddedBroker(int port, Path folder) throws IOException {
        Properties config = new Properties();
        config.setProperty("host", Loopback.HOST);
        config.setProperty("port", String.valueOf(port));
        config.setProperty("data_path", folder.toString());
        config.setProperty("telemetry_enabled", "false");
        config.setProperty("persistence_enabled", "false");
        config.setProperty("allow_anonymous", "true");
        // mosquitto_sub sends no client id.
        config.setProperty("allow_zero_byte_client_id", "true");
        config.setProperty("netty.mqtt.message_size", String.valueOf(LONGEST_MESSAGE));
        server.startServer(new MemoryConfig(config));
    }

    @Override
    public void close() {
        server.stopServer();
    }
}
