package org.sinkd.cli;

import java.nio.file.Path;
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

    static Site read(Path file) {
        return SiteReader.read(file, new Vocabulary(Methods.names(), Protocols.names()));
    }
}
