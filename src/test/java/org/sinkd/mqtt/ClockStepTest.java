package org.sinkd.mqtt;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.io.AtomicFile;
import org.sinkd.testing.Await;
import org.sinkd.testing.Mosquitto;
import org.sinkd.testing.Programs;

/** Paho reads the system's clock, so this steps it for a whole process, with libfaketime. */
class ClockStepTest {
    @TempDir
    Path folder;

    @Test
    void pingsGoOnAfterTheWallClockStepsBack() throws Exception {
        String library = Programs.run(Programs.require("faketime"), "-m", "-f", "+0", "printenv", "LD_PRELOAD");
        Path offset = Files.writeString(folder.resolve("offset"), "+0");
        Path log = folder.resolve("daemon.log");
        try (Mosquitto broker = Mosquitto.start(folder, "log_type all")) {
            Path site = Files.writeString(folder.resolve("site.toml"), """
                    area = { min = [0, 0], max = [10, 10] }
                    anchor = [{ id = "a1", position = [0, 0] }]
                    mqtt = { url = "%s", keep_alive = 1, inputs = ["sinkd"] }
                    """.formatted(broker.url()));
            ProcessBuilder builder = Programs.sinkd("run", "--site", site);
            builder.environment()
                    .putAll(Map.of(
                            "LD_PRELOAD", library.strip(),
                            "FAKETIME_TIMESTAMP_FILE", offset.toString(),
                            "FAKETIME_CACHE_DURATION", "1",
                            "FAKETIME_DONT_FAKE_MONOTONIC", "1",
                            "FAKETIME_FORCE_MONOTONIC_FIX", "0"));
            Process daemon = builder.redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            try {
                Await.until("it pings", () -> pings(broker) > 0);
                AtomicFile.write(offset, "-2h");
                Await.until("it sees the step", () -> Files.readString(log).contains("stepped by -7"));
                long before = pings(broker);
                Await.until("it pings on", () -> pings(broker) >= before + 2);
                assertEquals(
                        1,
                        broker.log()
                                .lines()
                                .filter(line -> line.contains("New client"))
                                .count());
            } finally {
                daemon.destroyForcibly().waitFor();
            }
        }
    }

    private static long pings(Mosquitto broker) throws Exception {
        return broker.log().lines().filter(line -> line.contains("PINGREQ")).count();
    }
}
