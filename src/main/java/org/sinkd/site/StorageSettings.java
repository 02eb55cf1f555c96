package org.sinkd.site;

import java.nio.file.Path;

/**
 * The {@code [storage]} section.
 *
 * @param recording whether reports are recorded
 * @param recordLimit the bytes that the recording may take up
 */
public record StorageSettings(Path directory, boolean recording, long recordLimit) {
    private static final int MEGABYTE = 1_000_000;

    static StorageSettings read(Table table, Path siteFile) {
        return new StorageSettings(
                siteFile.resolveSibling(table.requiredText("directory", "/var/lib/sinkd")),
                table.flag("record", false),
                (long) MEGABYTE * table.integer("record_limit", 100, 1, 1_000_000));
    }
}
