package org.sinkd.radio.protocol;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.radio.Samples.hex;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinkd.radio.Decoded;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Cobs;
import org.sinkd.radio.framing.Frame;
import org.sinkd.testing.Programs;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** Holds the C encoder, the Arduino example, the vectors and the Java decoder to each other. */
class FirmwareProtocolTest {
    private static final Path SOURCES = Path.of("firmware-protocol");
    private static final List<String> STRICT = List.of(
            "-O2",
            "-Wall",
            "-Wextra",
            "-Wpedantic",
            "-Wconversion",
            "-Wshadow",
            "-Werror",
            "-fsanitize=undefined",
            "-fsanitize-undefined-trap-on-error",
            "-I" + SOURCES);

    @TempDir
    Path folder;

    static Set<String> vectorNames() throws IOException {
        return vectors().keySet();
    }

    @ParameterizedTest
    @MethodSource("vectorNames")
    void theDecoderReadsAVector(String name) throws IOException {
        TomlTable vector = vectors().getTableOrEmpty(name);
        byte[] frame = bytes(vector, "frame");
        List<String> expected = new ArrayList<>();
        for (TomlTable report : tables(vector, "reports")) {
            expected.add(report.getString("anchor") + " " + report.getString("tag")
                    + parts(report, "rssi", "azimuth", "elevation", "range", "age")
                    + " seq=" + new Frame(frame, 1, 2).u16be());
        }
        for (TomlTable heartbeat : tables(vector, "heartbeats")) {
            expected.add(heartbeat.getString("anchor") + " alive" + parts(heartbeat, "battery", "uptime"));
        }
        if (vector.contains("rejected")) {
            expected.add("rejected");
        }

        assertArrayEquals(bytes(vector, "wire"), Cobs.encode(frame, frame.length));
        Decoded.of("sinkd", bytes(vector, "wire")).is(expected.toArray(String[]::new));
    }

    @Test
    void theEncoderWritesTheVectors() throws Exception {
        List<String> lines = run("gcc", "-std=c99", "vectors.c").lines().toList();

        assertEquals(7, lines.size());
        for (String line : lines) {
            String[] nameAndBytes = line.split(" ", 2);
            assertArrayEquals(bytes(vectors().getTableOrEmpty(nameAndBytes[0]), "wire"), hex(nameAndBytes[1]), line);
        }
    }

    @Test
    void theDecoderReadsWhateverTheEncoderWrites() throws Exception {
        List<String> sent = new ArrayList<>();
        ByteArrayOutputStream wire = new ByteArrayOutputStream();
        for (String line : run("gcc", "-std=c99", "flood.c").lines().toList()) {
            if (line.startsWith("frame ")) {
                wire.writeBytes(hex(line.substring("frame ".length())));
            } else {
                sent.add(line);
            }
        }
        Decoded decoded = Decoded.of("sinkd", wire.toByteArray());

        assertTrue(sent.size() > 2000);
        assertEquals(sent.size(), decoded.lines().size());
        assertEquals(
                sent,
                decoded.reports().stream()
                        .map(FirmwareProtocolTest::asFloodPrints)
                        .toList());
    }

    @Test
    void theArduinoExampleSendsReportsAndAHeartbeat() throws Exception {
        String[] expected = Stream.concat(
                        IntStream.range(0, 25).mapToObj(sequence -> "00A1 0007 rssi=-60.5 seq=" + sequence),
                        Stream.of("00A1 alive uptime=5"))
                .toArray(String[]::new);
        Decoded.of("sinkd", hex(run("g++", "-std=c++11", "board.cpp"))).is(expected);
    }

    @Test
    void theSourcesAreFormatted() throws Exception {
        String formatter = Programs.require("clang-format");
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(h|c|cpp|ino)"))
                    .toList()) {
                assertEquals("", Programs.run(formatter, "--dry-run", "--Werror", file));
            }
        }
    }

    /** Builds a test program with the encoder, which is always compiled as C99, and returns what it prints. */
    private String run(String compiler, String standard, String program) throws Exception {
        Path encoder = folder.resolve("sinkd.o");
        Path executable = folder.resolve("program");
        compile("gcc", "-std=c99", "-c", SOURCES.resolve("sinkd.c"), "-o", encoder);
        compile(compiler, standard, SOURCES.resolve("test").resolve(program), encoder, "-o", executable);
        return Programs.run(executable);
    }

    private static void compile(String compiler, Object... arguments) throws Exception {
        Programs.run(Stream.of(List.of(Programs.require(compiler)), STRICT, List.of(arguments))
                .flatMap(List::stream)
                .toArray());
    }

    private static String asFloodPrints(Heard report) {
        return "report " + report.tag() + whole(report.age() * 1e3) + whole(report.rssi() * 1e2)
                + whole(report.azimuth() * 1e2) + whole(report.elevation() * 1e2) + whole(report.range() * 1e3);
    }

    private static String whole(double value) {
        return Double.isNaN(value) ? " -" : " " + Math.round(value);
    }

    private static TomlTable vectors() throws IOException {
        return Toml.parse(SOURCES.resolve("vectors.toml"));
    }

    private static byte[] bytes(TomlTable vector, String key) {
        return hex(vector.getString(key, () -> ""));
    }

    private static List<TomlTable> tables(TomlTable vector, String key) {
        return vector.getArrayOrEmpty(key).toList().stream()
                .map(TomlTable.class::cast)
                .toList();
    }

    private static String parts(TomlTable values, String... keys) {
        return Stream.of(keys)
                .map(key -> Decoded.part(key, values.getDouble(key, () -> Double.NaN)))
                .collect(Collectors.joining());
    }
}
