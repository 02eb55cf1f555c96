package org.sinkd.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.sinkd.cli.Main;

/** Outside programs that tests run. */
public final class Programs {
    private Programs() {}

    /** A program's path. If it is not installed the test is skipped, except in CI, where it fails. */
    public static String require(String name) {
        Optional<Path> found = Arrays.stream((System.getenv("PATH") + ":/usr/sbin:/usr/local/sbin").split(":", -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            assertNull(System.getenv("CI"), name + " must be installed in CI");
            System.err.println("Skipping a test: " + name + " is not installed");
            return Assumptions.abort(name + " is not installed");
        }
        return found.get().toString();
    }

    /** Runs a command that must succeed, and returns all that it printed. */
    public static String run(Object... words) throws IOException, InterruptedException {
        Process process =
                new ProcessBuilder(texts(words)).redirectErrorStream(true).start();
        process.getOutputStream().close();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), printed);
        return printed;
    }

    /** sinkd as a process of its own, from the classes under test. */
    public static ProcessBuilder sinkd(Object... args) {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        words.addAll(texts(args));
        return new ProcessBuilder(words);
    }

    static List<String> texts(Object... words) {
        return Arrays.stream(words).map(String::valueOf).toList();
    }
}
