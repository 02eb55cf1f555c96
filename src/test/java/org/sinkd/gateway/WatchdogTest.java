package org.sinkd.gateway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.testing.Await;

class WatchdogTest {
    @Test
    void isFedOnlyWhileTheEngineMakesProgress(@TempDir Path folder) throws Exception {
        Path socket = folder.resolve("notify");
        Troubles troubles = new Troubles();
        Systemd systemd =
                new Systemd(Map.of("NOTIFY_SOCKET", socket.toString(), "WATCHDOG_USEC", "60000000"), troubles);
        systemd.update(0, 1, "running");
        assertTrue(troubles.warnings().get(0).startsWith("cannot reach systemd"));

        try (NotifySocket listener = new NotifySocket(socket)) {
            systemd.update(1, 2, "running");
            systemd.update(2, 3, "running");
            systemd.update(20, 4, "running");
            systemd.update(40, 4, "running");
            systemd.update(60, 4, "stalled");
            Await.until("the last message", () -> listener.heard().contains("STATUS=stalled"));
            assertEquals(
                    List.of("READY=1", "STATUS=running", "WATCHDOG=1", "WATCHDOG=1", "STATUS=stalled"),
                    listener.heard());
        }
        assertTrue(troubles.warnings().isEmpty());
    }
}
