package org.sinkd.site;

import java.nio.file.Path;

/** The {@code [web]} section. */
public record WebSettings(String listen) {
    static WebSettings read(Table table, Path siteFile) {
        return new WebSettings(table.text("listen").orElse("127.0.0.1:8080"));
    }
}
