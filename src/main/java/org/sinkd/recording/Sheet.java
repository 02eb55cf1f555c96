package org.sinkd.recording;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvReader.CsvReaderBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinkd.io.InputException;
import org.sinkd.io.QuietLog;
import org.sinkd.io.Text;
import org.sinkd.io.TextFile;

/** A CSV file as a person may have saved it, read row by row. A bad row is reported and skipped. */
final class Sheet implements AutoCloseable {
    private static final char[] SEPARATORS = {',', ';', '\t', '|'};
    private static final int MOST_TITLE_LINES = 100;

    private final String name;
    private final Layout layout;
    private final Consumer<String> warnings;
    private final Lines lines;
    private final Cells cells = new Cells();
    private final Iterator<Cells> parser;
    private final Row row;
    private final RowShapes shapes;
    private final QuietLog skipped;
    private long headerLine;
    private long used;
    private String firstProblem = "";

    private record Start(Header header, char separator) {}

    private Sheet(String name, Lines lines, Layout layout, Consumer<String> warnings) throws IOException {
        this.name = name;
        this.lines = lines;
        this.layout = layout;
        this.warnings = warnings;
        this.skipped = new QuietLog(warnings);
        Start start = findHeader();
        shapes = new RowShapes(start.separator());
        parser = csv(start.separator()).build(cells, lines).iterator();
        row = new Row(cells, start.header(), this::warn);
        vet(start.header(), headerLine);
        if (!start.header().ignored().isEmpty()) {
            warnings.accept(name + ":" + headerLine + ": ignoring column "
                    + String.join(
                            ", ", start.header().ignored().stream().limit(10).toList()) + "; sinkd reads "
                    + Layout.join(layout.columns(), ", "));
        }
    }

    /** Opens a file, or standard input for {@code -}, and reads up to its header. */
    static Sheet open(Path file, Layout layout, Consumer<String> warnings) {
        boolean piped = file.toString().equals("-");
        String name = piped ? "standard input" : file.toString();
        try {
            InputStream in = piped ? System.in : Files.newInputStream(file);
            try {
                return new Sheet(name, new Lines(TextFile.decode(in, name, warnings)), layout, warnings);
            } catch (IOException | RuntimeException failure) {
                in.close();
                throw failure;
            }
        } catch (BadRow notText) {
            throw new InputException(name + ": " + notText.getMessage(), notText);
        } catch (IOException failure) {
            throw InputException.unreadable(name, failure);
        }
    }

    boolean has(Column column) {
        return row.header().place(column) >= 0;
    }

    InputException badHeader(String problem) {
        return InputException.at(name, headerLine, problem);
    }

    /** Gives what each good row holds. A file with more bad rows than good is taken to be misunderstood. */
    <T> void forEach(Function<Row, T> reader, Consumer<T> out) {
        while (advance()) {
            T value = cells.isBlankFrom(0) ? null : read(reader);
            if (value != null) {
                used++;
                out.accept(value);
            }
        }
        String tally = skipped.count() + " of " + (used + skipped.count()) + " rows";
        if (skipped.count() > used) {
            throw new InputException(name + ": " + tally + " cannot be read, starting with\n" + firstProblem);
        }
        if (skipped.count() > 1) {
            warnings.accept(name + ": skipped " + tally);
        }
    }

    private <T> @Nullable T read(Function<Row, T> reader) {
        try {
            if (lines.endedMidLine()) {
                shapes.checkUnfinished(cells, row.header(), this::warn);
            }
            shapes.check(cells, row.header());
            return reader.apply(row);
        } catch (BadRow bad) {
            if (bad.fatal) {
                throw InputException.at(name, line(), String.valueOf(bad.getMessage()));
            }
            if (!isComment() && !isAnotherHeader()) {
                firstProblem = firstProblem.isEmpty() ? here() + bad.getMessage() : firstProblem;
                skipped.report(() -> here() + "skipping this row: " + bad.getMessage());
            }
            return null;
        }
    }

    private boolean advance() {
        try {
            return parser.hasNext() && parser.next() != null;
        } catch (UncheckedIOException failure) {
            throw InputException.unreadable(name, Objects.requireNonNull(failure.getCause()));
        } catch (CsvParseException failure) {
            throw InputException.at(
                    name,
                    line(),
                    "the row is longer than " + Lines.LONGEST + " characters; look for a quote that is never closed");
        }
    }

    /** A spreadsheet's #VALUE! at the start of a row is not one. */
    private boolean isComment() {
        return cells.text(0).startsWith(cells.count() == 1 ? "#" : "# ");
    }

    /** Files that were joined end to end have a header each. */
    private boolean isAnotherHeader() {
        Header header = new Header(cells.texts(), layout);
        if (header.missing().isEmpty()) {
            vet(header, line());
            row.follow(header);
        }
        return header.missing().isEmpty();
    }

    private void vet(Header header, long line) {
        header.problem().ifPresent(problem -> {
            throw InputException.at(name, line, problem);
        });
    }

    /** The first line that names the required columns, under whichever separator makes it do so. */
    private Start findHeader() throws IOException {
        List<Column> missing = layout.required();
        String nearest = "";
        String text;
        while (headerLine < MOST_TITLE_LINES && (text = lines.next()) != null) {
            headerLine++;
            for (char separator : SEPARATORS) {
                Header header = new Header(split(text, separator), layout);
                if (header.missing().isEmpty()) {
                    return new Start(header, separator);
                }
                if (header.missing().size() < missing.size() || (nearest.isEmpty() && !text.isBlank())) {
                    missing = header.missing();
                    nearest = headerLine + ": " + Text.quoted(text);
                }
            }
        }
        throw new InputException(name
                + (nearest.isEmpty()
                        ? ": it is empty"
                        : ":" + nearest + " has no column " + Layout.join(missing, " or "))
                + "; the rows need a header such as " + Layout.join(layout.columns(), ","));
    }

    private static List<String> split(String line, char separator) {
        return csv(separator).build(new Cells(), line).stream()
                .map(Cells::texts)
                .findFirst()
                .orElse(List.of());
    }

    private static CsvReaderBuilder csv(char separator) {
        return CsvReader.builder().fieldSeparator(separator).maxBufferSize(2 * Lines.LONGEST);
    }

    private long line() {
        return headerLine + cells.line();
    }

    private String here() {
        return name + ":" + line() + ": ";
    }

    private void warn(String message) {
        warnings.accept(here() + message);
    }

    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException failure) {
            throw InputException.unreadable(name, failure);
        }
    }
}
