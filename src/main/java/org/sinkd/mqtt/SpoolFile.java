package org.sinkd.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.DSYNC;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.sinkd.io.AtomicFile;

/**
 * The spool on disk: a header, then a line per event of the form {@code CRC keep|shed PAYLOAD}. Lines are appended,
 * which wears a card least, and the CRC shows a line that a power cut tore.
 */
final class SpoolFile {
    private static final String HEADER = "sinkd event spool 1";
    private static final String KEEP = "keep ";
    private static final String SHED = "shed ";
    private static final int CRC_LENGTH = 8;

    /** Far more than a full spool; it keeps a wrong file from filling the heap. */
    private static final long MOST_BYTES = 16 << 20;

    private final Path file;

    /** An event's payload. An expendable one is the first to go when the spool is full. */
    record Entry(String payload, boolean expendable) {}

    SpoolFile(Path file) {
        this.file = file;
    }

    /**
     * Gives each whole entry, and returns how many lines were damaged. A file that is no spool of ours is set aside.
     */
    int read(Consumer<Entry> entries) throws IOException {
        if (!Files.exists(file)) {
            return 0;
        }
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8))) {
            if (Files.size(file) > MOST_BYTES || !HEADER.equals(lines.readLine())) {
                Path aside = file.resolveSibling(file.getFileName() + ".unreadable");
                Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
                throw new IOException("it is damaged or from a newer sinkd, and is now " + aside.getFileName());
            }
            int damaged = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                String body = line.substring(Math.min(line.length(), CRC_LENGTH + 1));
                if (body.length() > KEEP.length() && line.startsWith(crc(body))) {
                    entries.accept(new Entry(body.substring(KEEP.length()), body.startsWith(SHED)));
                } else {
                    damaged++;
                }
            }
            return damaged;
        }
    }

    /** Makes these the only entries. With none there is no file. */
    void replace(List<Entry> entries) throws IOException {
        if (entries.isEmpty()) {
            if (Files.exists(file)) {
                Files.delete(file);
            }
            return;
        }
        Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
        AtomicFile.write(file, out -> {
            out.write((HEADER + "\n").getBytes(UTF_8));
            for (Entry entry : entries) {
                out.write(line(entry).getBytes(UTF_8));
            }
        });
    }

    /** The file must exist. */
    void append(List<Entry> entries) throws IOException {
        StringBuilder lines = new StringBuilder();
        entries.forEach(entry -> lines.append(line(entry)));
        Files.write(file, lines.toString().getBytes(UTF_8), APPEND, DSYNC);
    }

    private static String line(Entry entry) {
        String body = (entry.expendable() ? SHED : KEEP) + entry.payload();
        return crc(body) + " " + body + "\n";
    }

    private static String crc(String body) {
        CRC32 crc = new CRC32();
        crc.update(body.getBytes(UTF_8));
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
