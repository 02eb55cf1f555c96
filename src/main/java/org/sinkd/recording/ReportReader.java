package org.sinkd.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;

/** Reads reports as a stream, in constant memory. */
public final class ReportReader implements AutoCloseable {
    /** Seconds by which rows from a pipe may be out of order. Someone may be waiting at its other end. */
    private static final double PIPE_PATIENCE = 10;

    private static final List<Column> MEASUREMENTS =
            List.of(Column.RSSI, Column.AZIMUTH, Column.ELEVATION, Column.RANGE);

    private final List<Path> files;
    private final Consumer<String> warnings;
    private Sheet sheet;

    private ReportReader(List<Path> files, Consumer<String> warnings) {
        this.files = files;
        this.warnings = warnings;
        this.sheet = openSheet(files.get(0), warnings);
    }

    /** Opens a file, a run's folder, the folder of a recording, or standard input for {@code -}. */
    public static ReportReader open(Path source, Consumer<String> warnings) {
        return new ReportReader(Files.isDirectory(source) ? filesIn(source) : List.of(source), warnings);
    }

    public static List<Report> readAll(Path source, Consumer<String> warnings) {
        List<Report> reports = new ArrayList<>();
        try (ReportReader reader = open(source, warnings)) {
            reader.forEach(reports::add);
        }
        return reports;
    }

    /** Whether the reports may be arriving as they happen. */
    public boolean isPiped() {
        return !Files.isRegularFile(files.get(0));
    }

    /** Gives every report, in order of time. */
    public void forEach(Consumer<Report> out) {
        TimeOrder order = new TimeOrder(isPiped() ? PIPE_PATIENCE : Double.POSITIVE_INFINITY, out);
        for (int i = 0; i < files.size(); i++) {
            if (i > 0) {
                sheet.close();
                sheet = openSheet(files.get(i), warnings);
            }
            sheet.forEach(row -> read(row, order), order::add);
        }
        order.finish();
    }

    private static Report read(Row row, TimeOrder order) {
        double time = row.time();
        if (!order.takes(time)) {
            throw BadRow.skip("its time is too far behind the rows above it; sort the rows by time");
        }
        return new Report(
                time,
                row.requiredId(Column.ANCHOR),
                row.id(Column.TAG),
                row.number(Column.RSSI),
                row.number(Column.AZIMUTH),
                row.number(Column.ELEVATION),
                row.number(Column.RANGE));
    }

    private static Sheet openSheet(Path file, Consumer<String> warnings) {
        Sheet sheet = Sheet.open(file, Layout.REPORTS, warnings);
        if (MEASUREMENTS.stream().noneMatch(sheet::has)) {
            sheet.close();
            throw sheet.badHeader("no column holds a measurement; head one " + Layout.join(MEASUREMENTS, " or "));
        }
        return sheet;
    }

    private static List<Path> filesIn(Path folder) {
        Path single = new Run(folder).reportsFile();
        try {
            // A crash or a full disk can leave a recording's file without a whole header.
            int header = String.join(",", Layout.REPORTS.labels()).length();
            List<Path> parts = Recorder.files(folder).stream()
                    .filter(file -> file.toFile().length() > header)
                    .toList();
            return parts.isEmpty() ? List.of(single) : parts;
        } catch (IOException failure) {
            throw InputException.unreadable(folder, failure);
        }
    }

    @Override
    public void close() {
        sheet.close();
    }
}
