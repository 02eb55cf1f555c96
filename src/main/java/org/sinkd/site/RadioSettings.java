package org.sinkd.site;

import java.util.List;
import java.util.Optional;

/**
 * A {@code [[radio]]} block.
 *
 * @param anchor the anchor's id, where the frames do not name it
 * @param tag the tag's id, where the frames do not name it
 */
public record RadioSettings(String port, String protocol, Optional<String> anchor, Optional<String> tag) {
    static List<RadioSettings> readAll(Table site, Vocabulary vocabulary) {
        return site.blocks(
                "radio",
                table -> new RadioSettings(
                        table.requiredText("port", "/dev/ttyUSB0"),
                        vocabulary.protocol(table, "protocol"),
                        table.text("anchor"),
                        table.text("tag")));
    }
}
