package org.sinkd.evaluation.picture;

import java.util.List;

/**
 * Colours for values from low to high, in equal bands. Values beyond either end take that end's colour.
 *
 * @param label what the values are, with their unit
 */
public record Shades(String label, double low, double high, List<String> colours) {
    private static final List<String> RISING = List.of(
            "#2f8f83", "#58ab8b", "#88c393", "#b9d99c", "#e6eaa9", "#fbe39b", "#f8c17a", "#f09a63", "#df7057",
            "#c04a55");
    private static final List<String> SIGNED = List.of(
            "#3a6fb0", "#6394c6", "#93b7d9", "#c0d6e8", "#e6edf2", "#f5ebe4", "#f3cfba", "#e9a68a", "#d77861",
            "#bb4843");

    /** Green at 0 to red at a round value no less than {@code most}: for errors and spreads. */
    public static Shades rising(String label, double most) {
        return new Shades(label, 0, round(most), RISING);
    }

    /** Blue below 0 and red above it, to a round value no less than {@code most} each way: for residuals. */
    public static Shades signed(String label, double most) {
        return new Shades(label, -round(most), round(most), SIGNED);
    }

    int band(double value) {
        return (int) Math.max(0, Math.min(colours.size() - 1, (value - low) / (high - low) * colours.size()));
    }

    private static double round(double most) {
        return most > 0 && Double.isFinite(most) ? Scale.roundUp(most) : 1;
    }
}
