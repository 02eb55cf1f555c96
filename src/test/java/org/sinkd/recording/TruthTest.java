package org.sinkd.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.core.Point;
import org.sinkd.io.InputException;

class TruthTest {
    @TempDir
    Path folder;

    @Test
    void isLinearBetweenRowsInAnyOrderAndUnknownBeyondThem() throws IOException {
        Path file = Files.writeString(
                folder.resolve("truth.csv"), "Time;Tag;X (cm);Y;Z\n10;00a1;400;2,5;2\n5;00a1;;1;1\n0;00:A1;0;0,5;1\n");
        List<String> warnings = new ArrayList<>();
        Truth truth = Truth.read(file, warnings::add);
        assertEquals(Optional.of(new Truth.Row(2.5, "00:A1", new Point(1, 1), 1.25)), truth.at("0x00A1", 2.5));
        assertEquals(Optional.empty(), truth.at("00A1", 10.1));
        assertEquals(Optional.empty(), truth.at("other", 5));
        assertEquals(List.of(file + ":3: skipping this row: the x is missing"), warnings);
    }

    @Test
    void aRunNamesTheFileThatItLacks() throws IOException {
        Files.createFile(folder.resolve("reports.csv"));
        String message =
                assertThrows(InputException.class, () -> Run.open(folder)).getMessage();
        assertTrue(message.contains("truth.csv: no such file"), message);
    }
}
