package org.sinkd.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinkd.calibration.CalibrationFile;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Site;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code --calibration} option. */
final class CalibrationOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--calibration",
            paramLabel = "FILE",
            description = "A calibration from 'sinkd calibrate'. Without one, the site's [model] is used.")
    private @Nullable Path file;

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** The site's model. Anchors that have changed since the calibration are named on standard error. */
    MeasurementModel model(Site site) {
        return model(site, Messages.warnings(command));
    }

    MeasurementModel model(Site site, Consumer<String> warnings) {
        return file == null
                ? new MeasurementModel(site)
                : new MeasurementModel(site, CalibrationFile.read(file, site, warnings));
    }
}
