package org.sinkd.radio.port;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.radio.Radio;
import org.sinkd.site.RadioSettings;
import org.sinkd.testing.Await;
import org.sinkd.testing.Programs;
import org.sinkd.testing.Pty;

/** Loading and exit happen once in a JVM's life, so each test has its own. */
class SerialLibraryTest {
    private Path folder;
    private Pty pty;

    /** Keeps an nRF sniffer going until it is terminated. */
    static final class Daemon {
        private Daemon() {}

        public static void main(String[] args) throws Exception {
            Radio radio = Radio.start(RadioSettings.of(args[0], "nrf-sniffer"), report -> {});
            Await.until("it is terminated", () -> radio.health().state().equals("ended"));
        }
    }

    @BeforeEach
    void plug(@TempDir Path temporary) throws IOException {
        folder = temporary;
        pty = Pty.plug(folder.resolve("radio"));
    }

    @AfterEach
    void unplug() throws IOException {
        pty.close();
    }

    @Test
    void loadingFollowsNoLinkAndLeavesNothingInASharedFolder() throws Exception {
        Path precious =
                Files.createFile(Files.createDirectory(folder.resolve("own")).resolve("precious"));
        Path shared = Files.createDirectory(folder.resolve("shared"));
        for (String name : List.of("jSerialComm", ".jSerialComm")) {
            Files.createSymbolicLink(Files.createDirectory(shared.resolve(name)).resolve("1.0"), precious.getParent());
        }
        List<Path> before = contentsOf(shared);

        assertTrue(probeWith(shared).contains("the port is silent"));
        assertTrue(Files.exists(precious));
        assertEquals(before, contentsOf(shared));
    }

    @Test
    void withNowhereToUnpackTheRemedyIsGivenAndItWorks() throws Exception {
        Path unusable = Files.createFile(folder.resolve("not-a-folder"));
        assertTrue(probeWith(unusable).contains("cannot load the serial library"));

        Path installed = Files.createDirectory(folder.resolve("native"));
        Path jar = Path.of(SerialPort.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        try (FileSystem zip = FileSystems.newFileSystem(jar)) {
            for (Path entry : contentsOf(zip.getPath("Linux"))) {
                Files.copy(entry, installed.resolve(entry.toString()));
            }
        }
        assertTrue(
                probeWith(unusable, "-DjSerialComm.library.path=" + installed).contains("the port is silent"));
    }

    @Test
    void theFarewellIsSentBeforeTheLibraryClosesPortsAtExit() throws Exception {
        List<String> words = new ArrayList<>(Programs.sinkd(pty.port()).command());
        words.set(words.size() - 2, Daemon.class.getName());
        Process daemon = new ProcessBuilder(words).start();
        try {
            Await.until("it is receiving", () -> pty.received().endsWith("receive\r\n"));
            daemon.destroy();
            Await.until("it has stopped", () -> !daemon.isAlive());
            assertTrue(pty.received().endsWith("receive\r\nsleep\r\n"), pty.received());
        } finally {
            daemon.destroyForcibly();
        }
    }

    /** All that a probe prints, with this as its temporary and home folders. */
    private String probeWith(Path temporary, String... options) throws Exception {
        ProcessBuilder probe = Programs.sinkd("probe", "--seconds", 0.1, pty.port());
        probe.command().addAll(1, List.of("-Djava.io.tmpdir=" + temporary, "-Duser.home=" + temporary));
        probe.command().addAll(1, List.of(options));
        return new String(
                probe.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
    }

    private static List<Path> contentsOf(Path top) throws IOException {
        try (Stream<Path> paths = Files.walk(top)) {
            return paths.sorted().toList();
        }
    }
}
