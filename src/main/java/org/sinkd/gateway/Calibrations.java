package org.sinkd.gateway;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.sinkd.calibration.CalibrationFile;
import org.sinkd.gateway.Troubles.Trouble;
import org.sinkd.io.InputException;
import org.sinkd.measurement.Calibration;
import org.sinkd.site.Site;

/** Where the daemon's calibration is kept: in a file that the user named, or in storage with the one before it. */
final class Calibrations {
    private final Optional<Path> named;
    private final Optional<Path> storage;
    private final Consumer<String> warnings;

    Calibrations(Optional<Path> named, Optional<Path> storage, Consumer<String> warnings) {
        this.named = named;
        this.storage = storage;
        this.warnings = warnings;
    }

    /** The calibration to use, or an {@link InputException} if there is one and it is unusable. */
    Calibration load(Site site) {
        return named.or(() -> storage.map(Calibrations::current).filter(Files::exists))
                .map(file -> read(file, site))
                .orElse(Calibration.NONE);
    }

    /** As {@link #load}, but damage to stored state must not keep an unattended daemon from starting. */
    Calibration loadOrFallBack(Site site, Troubles troubles) {
        try {
            return load(site);
        } catch (InputException damaged) {
            if (named.isPresent()) {
                throw damaged;
            }
            try {
                Calibration earlier = read(earlier(folder()), site);
                troubles.raise(Trouble.CALIBRATION, "using the previous calibration: " + damaged.getMessage());
                return earlier;
            } catch (InputException noneEither) {
                troubles.raise(Trouble.CALIBRATION, "tracking without a calibration: " + damaged.getMessage());
                return Calibration.NONE;
            }
        }
    }

    private Calibration read(Path file, Site site) {
        return CalibrationFile.read(file, site, warnings);
    }

    /** Stores a calibration, and keeps the one that it replaces. A crash between the two leaves the old one in use. */
    void store(Calibration replaced, Calibration next) throws IOException {
        Path folder = Files.createDirectories(folder());
        CalibrationFile.write(earlier(folder), replaced);
        CalibrationFile.write(current(folder), next);
    }

    private Path folder() {
        if (named.isPresent()) {
            throw new InputException("the daemon was started with --calibration " + named.get()
                    + "; start it without that option to change calibrations while it runs");
        }
        return storage.orElseThrow(() ->
                new InputException("there is nowhere to keep a calibration; add a [storage] section to the site"));
    }

    private static Path current(Path folder) {
        return folder.resolve("calibration.json");
    }

    private static Path earlier(Path folder) {
        return folder.resolve("calibration.previous.json");
    }
}
