package org.sinkd.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinkd.gateway.Service;
import org.sinkd.gateway.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "run",
        description = {
            "Runs the gateway: reads the radios, tracks the tags, and publishes their positions.",
            "It waits for radios and a broker that are not there yet. SIGUSR1 reloads the site and the calibration;"
                    + " SIGTERM or Ctrl-C stops it."
        },
        footer = {"", "Example:", "  sinkd run --site /etc/sinkd/site.toml"})
final class RunCommand implements Runnable {
    @Mixin
    private SiteOption site;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "A calibration from 'sinkd calibrate', in place of calibration.json in the site's"
                    + " [storage] directory, where a survey puts it.")
    private @Nullable Path calibration;

    @Override
    public void run() {
        Service.run(Setup.service(site::read, Optional.ofNullable(calibration)));
    }
}
