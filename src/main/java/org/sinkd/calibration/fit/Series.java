package org.sinkd.calibration.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    Series only(Predicate<Visit> kept) {
        return with(samples.stream().filter(sample -> kept.test(sample.visit())).toList());
    }

    /** With one sample for each place: the visit whose reading is the place's median. */
    public Series byPlace() {
        Map<Integer, List<Sample>> places = samples.stream()
                .collect(Collectors.groupingBy(sample -> sample.visit().place(), TreeMap::new, Collectors.toList()));
        return with(places.values().stream()
                .map(all -> all.stream()
                        .sorted(Comparator.comparingDouble(Sample::value))
                        .toList()
                        .get(all.size() / 2))
                .toList());
    }

    /** With at most so many samples, evenly chosen. */
    public Series thinned(int most) {
        int count = Math.min(most, samples.size());
        return with(IntStream.range(0, count)
                .mapToObj(i -> samples.get((int) ((long) i * samples.size() / count)))
                .toList());
    }

    private Series with(List<Sample> chosen) {
        return new Series(anchor, kind, chosen, scatter, repeats);
    }

    /** The same readings, had they been another anchor's. */
    Series from(Anchor other) {
        return new Series(other, kind, samples, scatter, repeats);
    }
}
