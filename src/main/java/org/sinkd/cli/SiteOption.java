package org.sinkd.cli;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.sinkd.radio.Protocols;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;
import org.sinkd.site.Vocabulary;
import org.sinkd.tracking.Methods;
import picocli.CommandLine.Option;

/** The {@code --site} option. */
final class SiteOption {
    @Option(names = "--site", required = true, paramLabel = "FILE", description = "The site file (TOML).")
    private Path file;

    Site read() {
        return read(file);
    }

    Site read(Consumer<String> warnings) {
        return read(file, warnings);
    }

    static Site read(Path file, Consumer<String> warnings) {
        return SiteReader.read(file, vocabulary(), warnings);
    }

    static Site read(Path file) {
        return SiteReader.read(file, vocabulary());
    }

    private static Vocabulary vocabulary() {
        return new Vocabulary(Methods.names(), Protocols.names());
    }
}
