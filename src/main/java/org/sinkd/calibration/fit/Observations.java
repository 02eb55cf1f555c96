package org.sinkd.calibration.fit;

import java.util.List;
import java.util.function.Predicate;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.site.Site;

/**
 * A survey, boiled down to one sample per link and visit.
 *
 * @param places where each place's first visit was, by number
 * @param stays when each visit was
 */
public record Observations(Site site, List<Point> places, List<Stay> stays, List<Series> series) {
    /**
     * The times of a visit's first and last reports.
     *
     * @param run the run's number
     */
    public record Stay(Visit visit, int run, String tag, double from, double to) {}

    public List<Series> of(Kind kind) {
        return series.stream().filter(each -> each.kind() == kind).toList();
    }

    public Observations only(Predicate<Visit> kept) {
        return new Observations(
                site,
                places,
                stays.stream().filter(stay -> kept.test(stay.visit())).toList(),
                series.stream()
                        .map(each -> each.only(kept))
                        .filter(each -> !each.samples().isEmpty())
                        .toList());
    }
}
