package org.sinkd.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;

class ReportFileTest {
    @Provide
    Arbitrary<String> awkwardIds() {
        return Arbitraries.strings()
                .withChars("=+-@'\",;# \t\r\n\0\u00a0é0a")
                .ofMinLength(1)
                .ofMaxLength(6);
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.strings().withChars("0123456789,,,,..-e:T\"\n\n\r;#").ofMaxLength(80);
    }

    @Property(seed = "1", tries = 400)
    void whatIsWrittenReadsBackTheSameAndIsNoFormula(
            @ForAll("awkwardIds") String anchor,
            @ForAll("awkwardIds") String tag,
            @ForAll @DoubleRange(min = 0, max = 2e9) @Scale(7) double time,
            @ForAll @DoubleRange(min = -1e4, max = 1e4) @Scale(3) double value)
            throws IOException {
        Report report = new Report(time, anchor, tag, value, value / 7, Report.NONE, Math.abs(value));
        StringWriter text = new StringWriter();
        try (ReportWriter writer = new ReportWriter(text)) {
            writer.write(report);
            writer.write(report);
        }
        assertEquals(List.of(report, report), read(text.toString()));
        CsvReader.builder()
                .ofCsvRecord(text.toString())
                .forEach(row -> assertFalse(row.getField(1).matches("(?s)[-=+@\\s].*"), row::toString));
    }

    @Property(seed = "1", tries = 400)
    void noiseGivesSortedFiniteReportsOrAClearRefusal(@ForAll("noise") String noise) throws IOException {
        try {
            double previous = Double.NEGATIVE_INFINITY;
            for (Report report : read("time,anchor,rssi\n" + "1,a,-60\n".repeat(9) + noise)) {
                assertTrue(report.time() >= previous && !Double.isInfinite(report.rssi()));
                previous = report.time();
            }
        } catch (InputException refusal) {
            assertTrue(refusal.getMessage().matches("(?s).*\\.csv:\\d+: .*"), refusal::getMessage);
        }
    }

    private static List<Report> read(String text) throws IOException {
        Path file = Files.createTempFile("reports", ".csv");
        try {
            return ReportReader.readAll(Files.writeString(file, text), warning -> {});
        } finally {
            Files.delete(file);
        }
    }
}
