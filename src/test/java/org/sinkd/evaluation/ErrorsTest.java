package org.sinkd.evaluation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Covariance;
import org.sinkd.core.Fix;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.evaluation.Errors.Sample;
import org.sinkd.recording.Truth;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;

class ErrorsTest {
    private static final String SITE = """
            area = {min = [0, 0], max = [99, 9]}
            anchor = [{id = "a", position = [0, 0]}]
            """;

    @Test
    void statisticsMatchACaseWorkedByHand() {
        Errors errors = new Errors(List.of(sample(0, 1), sample(0, 7), sample(1, 2), sample(1, 2)), 5);
        assertEquals(3, errors.mean());
        assertEquals(2, errors.median());
        assertEquals(Math.sqrt(14.5), errors.rmse());
        assertEquals(5.5, errors.percentile(90), 1e-12);
        assertEquals((5 + 2) / 2.0, errors.averageRmse());
        assertEquals(0.8, errors.answered());
        assertEquals(0.75, errors.coverage());
    }

    @Test
    void fixesAreOwedFromFirstReportToLastButNotDeepInASilence() {
        List<Report> reports = List.of(heard(0.5, "t"), heard(2, "t"), heard(20, "t"), heard(21.5, "t"));
        Truth truth = new Truth(List.of(row(0, "t", 0), row(30, "t", 30)));
        List<Fix> fixes = new ArrayList<>();
        for (int second = 2; second <= 30; second++) {
            fixes.add(fix(second, "t", second + 1));
        }
        Errors errors = errors(SiteReader.parse(SITE), reports, truth, fixes);
        assertEquals(
                List.of(2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 20.0, 21.0),
                errors.samples().stream().map(Sample::time).toList());
        assertEquals(9, errors.owed(), "the fix at 1 s is owed and missing");
        assertEquals(1, errors.mean(), 1e-12);
    }

    @Test
    void unlabelledEmittersArePairedForTheLeastTotalError() {
        Truth truth = new Truth(List.of(row(1, "e1", 10), row(1, "e2", 14), row(1, "e3", 90)));
        List<Fix> fixes = List.of(fix(1, "emitter-1", 13), fix(1, "emitter-2", 18));
        Errors errors = errors(SiteReader.parse(SITE + "[emitters]"), List.of(heard(1, "")), truth, fixes);
        assertEquals(
                List.of(3.0, 4.0), errors.samples().stream().map(Sample::error).toList());
        assertEquals(3, errors.owed());
    }

    @Test
    void aFlapIsTwoFalseChangesAndALateChangeHasItsDelay() {
        Site site = SiteReader.parse(SITE + """
                zone = [
                  {name = "w", polygon = [[0, 0], [5, 0], [5, 9], [0, 9]]},
                  {name = "e", polygon = [[5, 0], [9, 0], [9, 9], [5, 9]]}]
                """);
        String truly = "w".repeat(30) + "e".repeat(20) + "w".repeat(10);
        String decided = " " + "w".repeat(9) + "ee" + "w".repeat(21) + "e".repeat(27);
        List<Sample> samples = new ArrayList<>();
        for (int second = 0; second < 60; second++) {
            Point place = new Point(truly.charAt(second) == 'w' ? 2 : 7, 4);
            samples.add(new Sample(
                    second,
                    "t",
                    place,
                    place,
                    1,
                    decided.substring(second, second + 1).strip()));
        }
        assertEquals(new ZoneScore(60, 44, 2, List.of(3.0), 1), ZoneScore.of(site, new Errors(samples, 60)));
    }

    private static Errors errors(Site site, List<Report> reports, Truth truth, List<Fix> fixes) {
        return new Scorer(site, new Trial("", reports::forEach, truth)).errors(fixes);
    }

    private static Sample sample(double time, double error) {
        return new Sample(time, "t", Point.ZERO, new Point(0, error), 2);
    }

    private static Report heard(double time, String tag) {
        return Report.ofRssi(time, "a", tag, -60);
    }

    private static Truth.Row row(double time, String tag, double x) {
        return new Truth.Row(time, tag, new Point(x, 0), Double.NaN);
    }

    private static Fix fix(double time, String tag, double x) {
        return new Fix(time, tag, new Point(x, 0), Double.NaN, Point.ZERO, Covariance.isotropic(1), 2, 1, null);
    }
}
