package org.sinkd.site;

import java.util.Optional;
import org.sinkd.core.Point;

/**
 * What the site knows of one tag.
 *
 * @param height in metres, or NaN if not given
 * @param powerOffset how many dB stronger it transmits than the tag that the model describes
 * @param position where it stands, if it is a reference tag
 */
public record Tag(String id, Optional<String> name, double height, double powerOffset, Optional<Point> position) {
    static Tag read(Table table, double usualHeight) {
        return new Tag(
                table.requiredText("id", "0007"),
                table.text("name"),
                table.number("height", usualHeight, -Table.FARTHEST, Table.FARTHEST),
                table.number("power_offset", 0, -100, 100),
                table.has("position") ? Optional.of(table.point("position")) : Optional.empty());
    }
}
