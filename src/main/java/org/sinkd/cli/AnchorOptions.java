package org.sinkd.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Kind;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.measurement.MeasurementModel;
import picocli.CommandLine.Option;

/** The options that say what the anchors of a simulated or planned site can do. */
final class AnchorOptions {
    @Option(
            names = "--measure",
            split = ",",
            paramLabel = "KIND",
            description = "What the anchors measure: rssi, azimuth, elevation, range. By default what the calibration"
                    + " covers, or else rssi.")
    private @Nullable List<String> measure;

    @Option(names = "--reach", paramLabel = "METRES", description = "Beyond this, an anchor hears nothing.")
    private double reach = Double.POSITIVE_INFINITY;

    /** Those asked for, or else those calibrated, if any are. */
    Optional<Set<Kind>> kinds(MeasurementModel model) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        if (measure == null) {
            model.calibration()
                    .anchors()
                    .forEach(anchor -> kinds.addAll(anchor.channels().keySet()));
        } else {
            measure.forEach(label -> kinds.add(kind(label)));
            double height = model.site().tags().height();
            if (kinds.contains(Kind.ELEVATION)
                    && model.links(Kind.ELEVATION).stream().noneMatch(link -> link.informs(height))) {
                throw new InputException("an elevation tells nothing on this site; give the anchors' positions a z, and"
                        + " set a different height under [tags]");
            }
        }
        return kinds.isEmpty() ? Optional.empty() : Optional.of(kinds);
    }

    double reach() {
        if (!(reach > 0)) {
            throw new InputException("--reach must be more than 0 metres, not " + reach);
        }
        return reach;
    }

    private static Kind kind(String label) {
        List<String> labels = Kind.ALL.stream().map(Kind::label).toList();
        if (!labels.contains(label)) {
            throw new InputException("cannot measure " + Text.quoted(label) + "; " + Text.suggestion(label, labels));
        }
        return Kind.ALL.get(labels.indexOf(label));
    }
}
