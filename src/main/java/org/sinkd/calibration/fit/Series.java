package org.sinkd.calibration.fit;

import java.util.List;
import java.util.function.Predicate;
import org.sinkd.core.Kind;
import org.sinkd.measurement.Link;
import org.sinkd.site.Anchor;

/**
 * All that one anchor measured of one kind.
 *
 * @param scatter the deviation from report to report, outliers aside
 * @param repeats how many repeated reports the scatter rests on; 0 if it is not known
 */
public record Series(Anchor anchor, Kind kind, List<Sample> samples, double scatter, int repeats) {
    public long reports() {
        return samples.stream().mapToLong(Sample::count).sum();
    }

    public int places() {
        return (int) samples.stream()
                .mapToInt(sample -> sample.visit().place())
                .distinct()
                .count();
    }

    /** The true distance or angle on a visit. */
    public double geometry(Visit visit) {
        return Link.geometry(
                anchor, kind, visit.position().x(), visit.position().y(), visit.height());
    }

    public Series only(Predicate<Visit> kept) {
        return new Series(
                anchor,
                kind,
                samples.stream().filter(sample -> kept.test(sample.visit())).toList(),
                scatter,
                repeats);
    }

    /** The same readings, had they been another anchor's. */
    public Series from(Anchor other) {
        return new Series(other, kind, samples, scatter, repeats);
    }
}
