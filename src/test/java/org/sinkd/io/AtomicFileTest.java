package org.sinkd.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aWriteThatFailsHalfwayLeavesTheOldContentAndNoDraft() throws IOException {
        Path file = folder.resolve("state");
        AtomicFile.write(file, "old");
        assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"state"}, folder.toFile().list());
    }

    @Test
    void aFailureNamesTheFileAndNotItsDraft() {
        Path file = folder.resolve("absent/page.html");
        assertEquals(
                file + ": no such file or folder",
                assertThrows(IOException.class, () -> AtomicFile.write(file, "text"))
                        .getMessage());
    }

    @Test
    void aDraftThatACrashLeftIsReplaced() throws IOException {
        Files.writeString(folder.resolve(".state.new"), "half of something long");
        AtomicFile.write(folder.resolve("state"), "new");
        assertEquals("new", Files.readString(folder.resolve("state")));
    }
}
