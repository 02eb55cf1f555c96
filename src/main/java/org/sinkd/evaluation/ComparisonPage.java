package org.sinkd.evaluation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinkd.evaluation.Comparison.OnRun;
import org.sinkd.evaluation.picture.Chart;
import org.sinkd.evaluation.picture.Ink;
import org.sinkd.evaluation.picture.Page;
import org.sinkd.evaluation.picture.Picture;
import org.sinkd.io.Decimals;

/** A comparison as one self-contained page. */
public final class ComparisonPage {
    private ComparisonPage() {}

    public static String html(Comparison comparison, Collection<String> warnings) {
        OnRun overall = comparison.overall();
        double lag = comparison.lag();
        Page page = new Page("Trackers on " + comparison.siteNames())
                .paragraph("Each fix is set beside the true position at the end of its period. The radius should hold"
                        + " the truth 95 % of the time."
                        + (lag > 0 ? " Fixes are smoothed with a lag of " + Decimals.exact(lag) + " s." : ""));
        warnings.forEach(page::warning);
        page.table(Comparison.errorTable(overall));
        if (overall.bounds().isPresent()) {
            page.paragraph("The bounds are Cramér and Rao's: the least RMSE from one period's reports, and from all"
                    + " reports so far. They hold for the site's model, and for a tracker with no lag.");
        }
        if (comparison.hasZones()) {
            page.table(Comparison.zoneTable(overall));
        }
        Map<String, Errors> errors = new LinkedHashMap<>();
        overall.scores().forEach((tracker, score) -> errors.put(tracker, score.errors()));
        Chart distribution = ErrorCharts.distribution(errors);
        if (comparison.runs().size() == 1) {
            addRun(page, comparison.runs().get(0), List.of(distribution));
        } else {
            page.pictures(List.of(distribution));
            for (OnRun run : comparison.runs()) {
                addRun(page.heading(run.name()).table(Comparison.errorTable(run)), run, List.of());
            }
        }
        return page.html();
    }

    private static void addRun(Page page, OnRun run, List<Picture> leading) {
        List<Picture> pictures = new ArrayList<>(leading);
        pictures.add(ErrorCharts.overTime(run));
        int number = 0;
        for (Map.Entry<String, Score> each : run.scores().entrySet()) {
            Errors errors = each.getValue().errors();
            int tags = errors.byTag().size();
            String shown = tags > ErrorCharts.MOST_TAGS ? ": " + ErrorCharts.MOST_TAGS + " of " + tags + " tags" : "";
            pictures.add(ErrorCharts.tracks(run.site(), each.getKey() + shown, errors, Ink.series(number++)));
        }
        page.pictures(pictures);
    }
}
