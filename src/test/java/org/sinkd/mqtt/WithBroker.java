package org.sinkd.mqtt;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.testing.Mosquitto;
import org.sinkd.testing.Subscriber;

/** Gives each test a fresh broker, and a subscriber to all its topics. */
abstract class WithBroker {
    @TempDir
    Path folder;

    Mosquitto broker;
    Subscriber heard;

    @BeforeEach
    void startBroker() throws Exception {
        broker = Mosquitto.start(folder);
        heard = broker.subscribe("#");
    }

    @AfterEach
    void stopBroker() {
        if (broker != null) {
            broker.close();
        }
    }
}
