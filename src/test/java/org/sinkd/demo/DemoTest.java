package org.sinkd.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.ServerSocket;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.testing.Await;
import org.sinkd.testing.Programs;

class DemoTest {
    @Test
    void itAvoidsATakenPortShowsWhatASubscriberGetsAndLeavesNothingBehind(@TempDir Path folder) throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        try (ServerSocket taken = Loopback.listen(0)) {
            int port = taken.getLocalPort();
            Process demo = Programs.sinkd("demo", "--no-browser", "--mqtt-port", port, "--web-port", port)
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                Await.until("a tag enters a zone", () -> Files.readString(out).contains("zone_entered"));
                Await.until("a position", () -> Files.readString(out).contains("sinkd/tag/0002/position {"));
                String said = Files.readString(err);
                assertNotEquals(port, Integer.parseInt(found("mosquitto_sub .* -p (\\d+)", said)));
                URL tags = URI.create(found("Live map: +(\\S+)", said) + "api/tags")
                        .toURL();
                Await.until("the map has the tag", () -> {
                    try (InputStream in = tags.openStream()) {
                        return new String(in.readAllBytes(), StandardCharsets.UTF_8).contains("Forklift");
                    }
                });

                demo.destroy();
                assertEquals(0, demo.waitFor());
                assertFalse(
                        Files.exists(Path.of(found("Site file: +(.+)", said)).getParent()));
            } finally {
                demo.destroyForcibly();
            }
        }
    }

    @Test
    void itEndsWhenItsReaderGoes() throws Exception {
        Process demo = Programs.sinkd("demo", "--no-browser", "--mqtt-port", 0, "--web-port", 0)
                .start();
        try {
            assertEquals('s', demo.getInputStream().read());
            demo.getInputStream().close();
            Await.until("it has ended", () -> !demo.isAlive());
        } finally {
            demo.destroyForcibly();
        }
    }

    @Test
    void aTerminalKeepsOneLineForEachTag() {
        StringWriter terminal = new StringWriter();
        Screen screen = new Screen(new PrintWriter(terminal));
        screen.show("t/position", "{\"name\":\"Cart\",\"x\":1,\"y\":2,\"radius\":3,\"zone\":null}");
        screen.show("event", "{\"type\":\"zone_entered\",\"tag\":\"t\",\"zone\":\"Dock\"}");
        screen.show("t/position", "{\"name\":\"Cart\",\"x\":4,\"y\":5,\"radius\":6,\"zone\":\"Dock\"}");

        String lastDrawing = terminal.toString().replaceFirst("(?s).*\033\\[2F", "");
        assertEquals(
                List.of("t/position Cart x 4.00 y 5.00 radius 6.00 Dock", "event zone_entered t Dock"),
                lastDrawing
                        .replaceAll("\033\\[(K|\\?7.)", "")
                        .replaceAll(" +", " ")
                        .lines()
                        .toList());
    }

    private static String found(String pattern, String text) {
        Matcher match = Pattern.compile(pattern).matcher(text);
        assertTrue(match.find(), text);
        return match.group(1);
    }
}
