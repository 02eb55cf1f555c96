package org.sinkd.radio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Report;
import org.sinkd.radio.protocol.SinkdEncoder;
import org.sinkd.site.RadioSettings;
import org.sinkd.testing.Await;
import org.sinkd.testing.Pty;

class RadioTest {
    @TempDir
    Path folder;

    @Test
    void readsAPort() throws Exception {
        List<Heard> heard = new CopyOnWriteArrayList<>();
        try (Pty pty = Pty.plug(folder.resolve("radio"))) {
            Report sent = Report.ofRssi(9.5, "00A1", "0007", -60.5);
            pty.write(new SinkdEncoder("00A1").encode(List.of(sent), 10));
            try (Radio radio = Radio.start(RadioSettings.of(pty.port(), "sinkd"), heard::add)) {
                Await.until(
                        "a report comes",
                        () -> !heard.isEmpty() || !radio.health().problem().isEmpty());
                assertEquals("", radio.health().problem());
                assertEquals(sent, heard.get(0).arrivedAt(10));
            }
        }
    }
}
