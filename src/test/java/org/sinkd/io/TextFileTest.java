package org.sinkd.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, 0",
        "UTF-8, true, 0",
        "UTF-16LE, true, 0",
        "UTF-16BE, true, 0",
        "UTF-16LE, false, 0",
        "UTF-16BE, false, 0",
        "UTF-32LE, true, 0",
        "UTF-32BE, true, 0",
        "windows-1252, false, 1"
    })
    void everyEncodingAndLineEndGivesTheSameText(String charset, boolean marked, int warned) throws IOException {
        byte[] bytes = ((marked ? "\ufeff" : "") + "Büro\r\n5 €\rcafé").getBytes(charset);
        assertEquals("Büro\n5 €\ncafé", read(bytes));
        assertEquals(warned, warnings.size());
    }

    @Test
    void aCharacterMayBeSplitBetweenReads() throws IOException {
        String text = "tag €𝄞é";
        ByteArrayInputStream trickle = new ByteArrayInputStream(text.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 1));
            }
        };
        StringWriter read = new StringWriter();
        TextFile.decode(trickle, "pipe", warnings::add).transferTo(read);
        assertEquals(text, read.toString());
        assertEquals(List.of(), warnings);
    }

    @Test
    void aWorkbookAndAnOversizeFileAreRefusedByName() {
        assertTrue(refusal(new byte[] {'P', 'K', 3, 4, 0}).contains("save it as CSV"));
        assertTrue(refusal(new byte[1_000_001]).contains("limit of 1 MB"));
    }

    private String refusal(byte[] bytes) {
        return assertThrows(InputException.class, () -> read(bytes)).getMessage();
    }

    private String read(byte[] bytes) throws IOException {
        return TextFile.read(Files.write(folder.resolve("file"), bytes), 1_000_000, warnings::add);
    }
}
