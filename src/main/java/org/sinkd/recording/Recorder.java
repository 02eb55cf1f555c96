package org.sinkd.recording;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.CharArrayWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;

/**
 * Records reports to numbered files, and deletes the oldest. Numbers order the files, as a board's clock cannot be
 * trusted to. It serves one thread. After a failure the next report tries again, in a new file.
 */
public final class Recorder implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("reports-\\d{8}\\.csv");

    /** The least that a file takes up on disk, in bytes. */
    private static final long BLOCK = 4096;

    private final Path folder;
    private final long fileBytes;
    private final long totalBytes;
    private @Nullable Part part;

    /** The file being written. Rows reach it whole, in batches. */
    private static final class Part {
        final Path file;
        final FileChannel channel;
        final CharArrayWriter batch = new CharArrayWriter();
        final ReportWriter writer = new ReportWriter(batch);
        long size;

        Part(Path file) throws IOException {
            this.file = file;
            this.channel = FileChannel.open(file, CREATE_NEW, WRITE);
        }
    }

    /**
     * A recorder that touches the disk only when it has a report.
     *
     * @param fileBytes the size at which a file is finished; it may pass this by one batch of rows
     * @param fullFiles the recording's size, in files of that size; those that a restart cut short count for less
     */
    public Recorder(Path folder, long fileBytes, int fullFiles) {
        this.folder = folder;
        this.fileBytes = fileBytes;
        this.totalBytes = fileBytes * fullFiles;
    }

    /** The recording in a folder, oldest file first. */
    public static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(
                            file -> NAME.matcher(file.getFileName().toString()).matches())
                    .sorted()
                    .toList();
        }
    }

    public void write(Report report) throws IOException {
        Part current = part == null ? begin() : part;
        current.writer.write(report);
        if (current.batch.size() > 0) {
            drain(current);
            if (current.size >= fileBytes) {
                close();
            }
        }
    }

    /** Hands the rows so far to the operating system, so that they outlive this process. */
    public void flush() throws IOException {
        Part current = part;
        if (current != null) {
            current.writer.flush();
            drain(current);
            if (current.size >= fileBytes) {
                finish(current);
            }
        }
    }

    /** Finishes the present file. A later report starts the next. */
    @Override
    public void close() throws IOException {
        flush();
        if (part != null) {
            finish(part);
        }
    }

    private Part begin() throws IOException {
        Files.createDirectories(folder);
        List<Path> earlier = files(folder);
        long needed = fileBytes;
        for (int i = earlier.size() - 1; i >= 0; i--) {
            needed += Math.max(BLOCK, Files.size(earlier.get(i)));
            if (needed > totalBytes) {
                Files.delete(earlier.get(i));
            }
        }
        int number = earlier.isEmpty() ? 1 : numberOf(earlier.get(earlier.size() - 1)) + 1;
        part = new Part(folder.resolve(String.format(Locale.ROOT, "reports-%08d.csv", number)));
        return part;
    }

    private static int numberOf(Path file) {
        return Integer.parseInt(file.getFileName().toString().replaceAll("\\D", ""));
    }

    private void finish(Part current) throws IOException {
        part = null;
        try (FileChannel channel = current.channel) {
            channel.force(false);
        }
    }

    private void drain(Part current) throws IOException {
        ByteBuffer bytes = StandardCharsets.UTF_8.encode(current.batch.toString());
        current.batch.reset();
        try {
            while (bytes.hasRemaining()) {
                current.channel.write(bytes);
            }
            current.size += bytes.limit();
        } catch (IOException failure) {
            abandon(current, failure);
            throw new IOException(current.file + ": " + InputException.reason(failure), failure);
        }
    }

    /** Leaves neither half a row nor an empty file. */
    private void abandon(Part current, IOException failure) {
        part = null;
        try (FileChannel channel = current.channel) {
            if (current.size == 0) {
                Files.delete(current.file);
            } else {
                channel.truncate(current.size);
            }
        } catch (IOException too) {
            failure.addSuppressed(too);
        }
    }
}
