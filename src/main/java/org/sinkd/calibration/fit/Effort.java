package org.sinkd.calibration.fit;

/**
 * How finely maps are drawn: as finely as helps on a small site, and within a fixed budget on a large one.
 *
 * @param nodes about the most in one map
 * @param neighbours the most visits that one tile of a map rests on
 */
public record Effort(int nodes, int neighbours) {
    /** In all the maps together; with their spreads, about 7 MB of heap and 5 MB of file. */
    private static final int SITE_NODES = 1_400_000;

    private static final int MAP_NODES = 8000;
    private static final int LARGE_SURVEY = 100_000;

    public static Effort of(Observations observations) {
        int samples = observations.series().stream()
                .mapToInt(series -> series.samples().size())
                .sum();
        boolean large = samples > LARGE_SURVEY;
        return new Effort(
                Math.min(
                        large ? 4 * MAP_NODES : MAP_NODES,
                        SITE_NODES / observations.series().size()),
                large ? 96 : 256);
    }

    /** For maps that are only to be scored. */
    public Effort rough() {
        return new Effort(nodes / 4, Math.min(neighbours, 128));
    }
}
