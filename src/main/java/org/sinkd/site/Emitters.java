package org.sinkd.site;

import java.util.OptionalInt;

/**
 * The {@code [emitters]} section: unlabelled transmitters, whose powers add at each anchor.
 *
 * @param sensitivity the power in dBm below which an anchor stays silent
 * @param noise the standard deviation of the added power, in dBm
 */
public record Emitters(OptionalInt count, double sensitivity, double noise) {
    public static final int MOST = 16;

    public static final Emitters DEFAULT = new Emitters(OptionalInt.empty(), -90, -100);

    static Emitters read(Table table) {
        return new Emitters(
                table.has("count") ? OptionalInt.of(table.integer("count", 1, 1, MOST)) : OptionalInt.empty(),
                table.number("sensitivity", DEFAULT.sensitivity, -200, 100),
                table.number("noise", DEFAULT.noise, -200, 100));
    }
}
