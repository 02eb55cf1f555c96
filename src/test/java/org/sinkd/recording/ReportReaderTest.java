package org.sinkd.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.core.Report.NONE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;

class ReportReaderTest {
    private static final String HEADER = "time,anchor,tag,rssi,range\n";
    private static final String FIRST = "0.5,a1,0007,-61.5,\n";
    private static final String SECOND = "2,Büro,0007,-70,3.25\n";
    private static final String CLEAN = HEADER + FIRST + SECOND;
    private static final List<Report> REPORTS =
            List.of(Report.ofRssi(0.5, "a1", "0007", -61.5), new Report(2, "Büro", "0007", -70, NONE, NONE, 3.25));

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    static Stream<String> savedByPeople() {
        return Stream.of(
                CLEAN,
                "\ufeff" + CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ';').replace('.', ','),
                "sep=;\n" + CLEAN.replace(',', ';'),
                CLEAN.replace(",", " , "),
                CLEAN.replace("0007", "\"0007\"").replace("-61.5", "\"-61,5\"").replace("3.25", "\"3,25\""),
                CLEAN.replace("0007", "=\"0007\""),
                CLEAN.replace('-', '\u2212'),
                CLEAN.replace(",\n", ",NaN\n"),
                CLEAN.replace(",\n", "\n"),
                HEADER + (FIRST + SECOND).replace("\n", ",\n"),
                "Walk 3, by the dock\n\n" + CLEAN,
                HEADER + "\n,,,,\n" + FIRST + "# lunch\n" + SECOND + "\n\0\0\0",
                HEADER + SECOND + FIRST,
                HEADER + FIRST + "range,rssi,tag,anchor,time\n3.25,-70,0007,Büro,2\n",
                "Time (s),Anchor ID,TAG,RSSI [dBm],range_m\n" + FIRST + SECOND,
                "# timestamp/ms,anchor_id,tagId,rssi,Range (cm)\n500,a1,0007,-61.5,\n2e3,Büro,0007,-70,325\n",
                HEADER + "1970-01-01T00:00:00.500Z,a1,0007,-61.5,\n1970-01-01 01:00:02+01:00,Büro,0007,-70,3.25\n");
    }

    @ParameterizedTest
    @MethodSource("savedByPeople")
    void readsAsTheCleanFileWithNoWarning(String text) throws IOException {
        assertEquals(REPORTS, read(text));
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "windows-1252"})
    void readsOtherEncodings(String charset) throws IOException {
        assertEquals(REPORTS, read(CLEAN.getBytes(charset)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,a1,t,loud,|rssi \"loud\" is not a number",
                "1,a1,t,Infinity,|not a number",
                "1,a1,t,1e999,|too large",
                "1,a1,t,6d,|not a number",
                "#VALUE!,a1,t,-60,|not a number",
                ",a1,t,-60,|the time is missing",
                "1,,t,-60,|the anchor is missing",
                "1,a1,t,-60,5,|it has 6 cells",
                "01/02/2026 10:00,a1,t,-60,|ISO 8601",
                "2026-02-30T10:00Z,a1,t,-60,|not on the calendar",
                "1767225600000,a1,t,-60,|time (ms)"
            })
    void aBadRowIsNamedAndTheRestGoesOn(String row, String cause) throws IOException {
        assertEquals(REPORTS, read(HEADER + FIRST + row + "\n" + SECOND));
        assertWarned("reports.csv:3: skipping", cause);
    }

    static Stream<Arguments> unusable() {
        return Stream.of(
                Arguments.of("", "it is empty"),
                Arguments.of(FIRST, ":1: \"0.5,a1,0007,-61.5,\" has no column time or anchor"),
                Arguments.of("Title\ntime,node,rssi\n", ":2: \"time,node,rssi\" has no column anchor"),
                Arguments.of("time,anchor,tag,power\n", ":1: no column holds a measurement"),
                Arguments.of("time,anchor,range (yd)\n", "unknown unit"),
                Arguments.of("time,anchor,rssi,RSSI\n", "two columns give the rssi"),
                Arguments.of(CLEAN + "3,a1,t,-60,\"1,234\"\n", ":4: the file has both points and commas"),
                Arguments.of("time;anchor;range\n1;a;1.234\n2;a;2,5\n", "\"1.234\" could be a fraction or thousands"),
                Arguments.of(HEADER + "1.76723E+09,a1,t,-60,\n", "rounded by a spreadsheet"),
                Arguments.of(HEADER + "0,\"a1,t,-60,\n" + FIRST + SECOND, ":2: a quote opens here"),
                Arguments.of(HEADER + "0,\"a1,t,-60,\n" + FIRST.repeat(20_000), ":2: the row is longer"),
                Arguments.of("x".repeat(200_000), "longer than 65536 characters"),
                Arguments.of(HEADER + FIRST + "1,a,t,x,\n".repeat(2), "2 of 3 rows cannot be read"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("unusable")
    void whatIsAmbiguousIsRefusedWithItsCause(String text, String cause) {
        String message = assertThrows(InputException.class, () -> read(text)).getMessage();
        assertTrue(message.contains("reports.csv") && message.contains(cause), message);
    }

    @Test
    void aFileCutAnywhereInItsLastRowGivesNoWrongReportSilently() throws IOException {
        String whole = "time,anchor,tag,rssi\n" + "1,a1,t1,-60\n".repeat(30);
        String last = "2.5,a2,t1,-67";
        for (int cut = 1; cut < last.length(); cut++) {
            warnings.clear();
            assertEquals(30, read(whole + last.substring(0, cut)).size());
            assertWarned(":32: skipping", "ends in the middle");
        }
        warnings.clear();
        assertEquals(3, read(CLEAN + "3,a1,t1,-60,3.2").size());
        assertWarned(":4:", "check that it was not cut off");
    }

    @Test
    void saysWhatItAssumesOrIgnores() throws IOException {
        assertEquals(86_400, read(HEADER + "1970-01-02 00:00,a,t,-60,\n").get(0).time());
        assertWarned(":2:", "read as UTC");
        warnings.clear();
        assertEquals("8401.0", read(HEADER + "1,a,8401.0,-60,\n").get(0).tag());
        assertWarned(":2:", "save the column as text");
        warnings.clear();
        assertEquals(
                List.of(Report.ofRange(1, "a", "", 1234.5)),
                read("time;anchor;range;range_error\n1;a;1.234,5;\"two\nlines\"\n"));
        assertWarned(":1:", "ignoring column \"range_error\"");
    }

    @Test
    void aRowBeyondTheReachOfSortingIsSkippedAndAMistypedTimeHarmsNoOther() throws IOException {
        StringBuilder text = new StringBuilder(HEADER + "99999999,a,t,-60,\n");
        int rows = 2 * TimeOrder.REACH;
        for (int i = 1; i <= rows; i++) {
            text.append(i).append(",a,t,-60,\n");
        }
        List<Report> reports = read(text + "0,a,t,-60,\n");
        assertEquals(rows + 1, reports.size());
        assertEquals(99_999_999, reports.get(rows).time());
        assertWarned(":" + (rows + 3) + ":", "sort the rows by time");
    }

    @Test
    void rowsFromAPipeGoOutOnceTheyAreOldEnough() {
        List<Double> times = new ArrayList<>();
        TimeOrder order = new TimeOrder(10, report -> times.add(report.time()));
        for (double time : new double[] {2, 1e6, 1, 3, 12.5, 12.6}) {
            order.add(Report.ofRssi(time, "a", "t", -60));
        }
        assertEquals(List.of(1.0, 2.0), times);
    }

    private void assertWarned(String place, String cause) {
        assertEquals(1, warnings.size(), warnings::toString);
        assertTrue(warnings.get(0).contains(place) && warnings.get(0).contains(cause), warnings::toString);
    }

    private List<Report> read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private List<Report> read(byte[] bytes) throws IOException {
        return ReportReader.readAll(Files.write(folder.resolve("reports.csv"), bytes), warnings::add);
    }
}
