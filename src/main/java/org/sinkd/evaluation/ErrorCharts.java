package org.sinkd.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sinkd.core.Point;
import org.sinkd.evaluation.Errors.Sample;
import org.sinkd.evaluation.picture.Chart;
import org.sinkd.evaluation.picture.Ink;
import org.sinkd.evaluation.picture.SiteMap;
import org.sinkd.site.Site;

/** Pictures of errors. Series take their colours in the order of their map. */
public final class ErrorCharts {
    /** More tags than this would make a tangle. */
    static final int MOST_TAGS = 3;

    private static final Point BREAK = new Point(Double.NaN, Double.NaN);

    private ErrorCharts() {}

    /** The cumulative distribution of each series, up to its 99th percentile. */
    public static Chart distribution(Map<String, Errors> series) {
        Chart chart = new Chart("Distribution of the error", "error, m", "fixes within it, %");
        int number = 0;
        for (Map.Entry<String, Errors> each : series.entrySet()) {
            List<Point> curve = IntStream.range(0, 100)
                    .mapToObj(percent -> new Point(each.getValue().percentile(percent), percent))
                    .toList();
            chart.line(each.getKey(), Ink.series(number++), curve);
        }
        return chart;
    }

    /** The first few tags' fixes over their true paths. */
    public static SiteMap tracks(Site site, String title, Errors errors, Ink ink) {
        SiteMap map = new SiteMap(site, title);
        List<List<Sample>> tracks =
                errors.byTag().values().stream().limit(MOST_TAGS).toList();
        double period = site.tracking().period();
        tracks.forEach(track -> map.line("fixes", ink, path(track, Sample::position, period)));
        tracks.forEach(track -> map.line("truth", Ink.PLAIN, path(track, Sample::truth, period)));
        return map;
    }

    /** Each tracker's error through one run, as the RMSE over its tags. */
    static Chart overTime(Comparison.OnRun run) {
        Chart chart = new Chart("Error over time", "seconds from the first fix", "RMSE over the tags, m");
        double start = run.scores().values().stream()
                .flatMap(score -> score.errors().samples().stream())
                .mapToDouble(Sample::time)
                .min()
                .orElse(0);
        int number = 0;
        for (Map.Entry<String, Score> each : run.scores().entrySet()) {
            chart.line(
                    each.getKey(),
                    Ink.series(number++),
                    each.getValue().errors().squares().curve(start));
        }
        run.bounds()
                .ifPresent(bounds -> chart.line(
                        "posterior bound",
                        Ink.FAINT,
                        bounds.posterior().squares().curve(start)));
        return chart;
    }

    /** Broken where a fix is missing. */
    private static List<Point> path(List<Sample> track, Function<Sample, Point> place, double period) {
        List<Point> path = new ArrayList<>();
        double last = Double.NaN;
        for (Sample sample : track) {
            if (sample.time() - last > 1.5 * period) {
                path.add(BREAK);
            }
            path.add(place.apply(sample));
            last = sample.time();
        }
        return path;
    }
}
