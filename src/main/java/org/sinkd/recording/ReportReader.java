package org.sinkd.recording;

import de.siegmar.fastcsv.reader.CloseableIterator;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;

/** Reads a reports file as a stream. */
public final class ReportReader implements AutoCloseable {
    private final CloseableIterator<NamedCsvRecord> rows;
    private final Consumer<String> warnings;

    private ReportReader(CloseableIterator<NamedCsvRecord> rows, Consumer<String> warnings) {
        this.rows = rows;
        this.warnings = warnings;
    }

    /** Opens a file, or standard input for {@code -}. */
    public static ReportReader open(Path file, Consumer<String> warnings) {
        return new ReportReader(rows(file), warnings);
    }

    public static List<Report> readAll(Path file, Consumer<String> warnings) {
        List<Report> reports = new ArrayList<>();
        try (ReportReader reader = open(file, warnings)) {
            reader.forEach(reports::add);
        }
        return reports;
    }

    /** Gives every report, in order of time. */
    public void forEach(Consumer<Report> out) {
        while (rows.hasNext()) {
            NamedCsvRecord row = rows.next();
            try {
                out.accept(new Report(
                        number(row, "time"),
                        row.getField("anchor"),
                        row.findField("tag").orElse(""),
                        number(row, "rssi"),
                        number(row, "azimuth"),
                        number(row, "elevation"),
                        number(row, "range")));
            } catch (NumberFormatException malformed) {
                warnings.accept("skipping line " + row.getStartingLineNumber());
            }
        }
    }

    static double number(NamedCsvRecord row, String column) {
        String text = row.findField(column).orElse("");
        return text.isEmpty() ? Double.NaN : Double.parseDouble(text);
    }

    static CloseableIterator<NamedCsvRecord> rows(Path file) {
        try {
            return CsvReader.builder()
                    .ofNamedCsvRecord(new InputStreamReader(
                            file.toString().equals("-") ? System.in : Files.newInputStream(file),
                            StandardCharsets.UTF_8))
                    .iterator();
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    @Override
    public void close() {
        try {
            rows.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
