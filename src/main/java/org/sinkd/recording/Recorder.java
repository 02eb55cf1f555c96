package org.sinkd.recording;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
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

/**
 * Records reports to numbered files, and deletes the oldest. Numbers order the files, as a board's clock cannot be
 * trusted to. It serves one thread. After a failure the next report tries again, in a new file.
 */
public final class Recorder implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("reports-\\d{8}\\.csv");

    private final Path folder;
    private final long fileBytes;
    private final int mostFiles;
    private @Nullable Part part;

    private record Part(Path file, FileChannel channel, ReportWriter writer) {}

    /**
     * A recorder that touches the disk only when it has a report.
     *
     * @param fileBytes the size at which a file is finished; it may pass this by one batch of rows
     */
    public Recorder(Path folder, long fileBytes, int mostFiles) {
        this.folder = folder;
        this.fileBytes = fileBytes;
        this.mostFiles = mostFiles;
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
        attempt(current, () -> current.writer().write(report));
        if (current.channel().position() >= fileBytes) {
            close();
        }
    }

    /** Hands the rows so far to the operating system, so that they outlive this process. */
    public void flush() throws IOException {
        if (part != null) {
            attempt(part, part.writer()::flush);
        }
    }

    /** Finishes the present file. A later report starts the next. */
    @Override
    public void close() throws IOException {
        flush();
        if (part != null) {
            try (FileChannel channel = part.channel()) {
                part = null;
                channel.force(false);
            }
        }
    }

    private Part begin() throws IOException {
        Files.createDirectories(folder);
        List<Path> earlier = files(folder);
        for (Path old : earlier.subList(0, Math.max(0, earlier.size() + 1 - mostFiles))) {
            Files.deleteIfExists(old);
        }
        int number = earlier.isEmpty() ? 1 : numberOf(earlier.get(earlier.size() - 1)) + 1;
        Path file = folder.resolve(String.format(Locale.ROOT, "reports-%08d.csv", number));
        FileChannel channel = FileChannel.open(file, CREATE_NEW, WRITE);
        part = new Part(file, channel, new ReportWriter(Channels.newWriter(channel, StandardCharsets.UTF_8)));
        return part;
    }

    private static int numberOf(Path file) {
        return Integer.parseInt(file.getFileName().toString().replaceAll("\\D", ""));
    }

    private void attempt(Part current, Runnable writing) throws IOException {
        try {
            writing.run();
        } catch (UncheckedIOException failure) {
            part = null;
            current.channel().close();
            throw new IOException(current.file() + ": " + failure.getMessage(), failure);
        }
    }
}
