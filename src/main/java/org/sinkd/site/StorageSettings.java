package org.sinkd.site;

import java.nio.file.Path;

/** The {@code [storage]} section. */
public record StorageSettings(Path directory) {
    static StorageSettings read(Table table, Path siteFile) {
        return new StorageSettings(siteFile.resolveSibling(table.requiredText("directory", "/var/lib/sinkd")));
    }
}
