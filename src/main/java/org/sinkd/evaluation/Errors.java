package org.sinkd.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sinkd.core.Point;

/** A tracker's errors against truth, in metres. With no samples, their statistics are NaN. */
public final class Errors {
    private final List<Sample> samples;
    private final long owed;
    private final double[] sorted;

    /** A fix beside its truth. Its zone is empty if it is in none. */
    public record Sample(double time, String tag, Point truth, Point position, double radius, String zone) {
        public Sample(double time, String tag, Point truth, Point position, double radius) {
            this(time, tag, truth, position, radius, "");
        }

        public double error() {
            return position.distanceTo(truth);
        }
    }

    /** @param owed how many fixes a tracker that always answers would have given */
    public Errors(List<Sample> samples, long owed) {
        this.samples = List.copyOf(samples);
        this.owed = owed;
        this.sorted = samples.stream().mapToDouble(Sample::error).sorted().toArray();
    }

    public static Errors pooled(List<Errors> parts) {
        List<Sample> all = new ArrayList<>();
        parts.forEach(part -> all.addAll(part.samples));
        return new Errors(all, parts.stream().mapToLong(part -> part.owed).sum());
    }

    public List<Sample> samples() {
        return samples;
    }

    /** Each tag's samples, with the tags in order of first appearance. */
    public Map<String, List<Sample>> byTag() {
        return samples.stream().collect(Collectors.groupingBy(Sample::tag, LinkedHashMap::new, Collectors.toList()));
    }

    public long owed() {
        return owed;
    }

    public double mean() {
        return samples.stream().mapToDouble(Sample::error).average().orElse(Double.NaN);
    }

    public double median() {
        return percentile(50);
    }

    public double rmse() {
        return Math.sqrt(samples.stream().mapToDouble(Errors::squared).average().orElse(Double.NaN));
    }

    /** From 0 to 100, linear between neighbouring errors. */
    public double percentile(double percent) {
        return percentile(sorted, percent);
    }

    static double percentile(double[] sorted, double percent) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double rank = percent / 100 * (sorted.length - 1);
        int below = (int) rank;
        return sorted[below] + (rank - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    /** The papers' figure: the RMSE over the tags at each time, averaged over the times. */
    public double averageRmse() {
        return squares().averageRoot();
    }

    MeanSquares squares() {
        return MeanSquares.of(samples, Sample::time, Errors::squared);
    }

    /** The share of the fixes owed that were given. */
    public double answered() {
        return (double) samples.size() / owed;
    }

    /** The share of fixes whose radius held the truth. */
    public double coverage() {
        return (double) samples.stream()
                        .filter(sample -> sample.error() <= sample.radius())
                        .count()
                / samples.size();
    }

    public double meanRadius() {
        return samples.stream().mapToDouble(Sample::radius).average().orElse(Double.NaN);
    }

    private static double squared(Sample sample) {
        return sample.error() * sample.error();
    }
}
