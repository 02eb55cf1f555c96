package org.sinkd.calibration;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sinkd.calibration.fit.Collector;
import org.sinkd.calibration.fit.Effort;
import org.sinkd.calibration.fit.KindFit;
import org.sinkd.calibration.fit.Observations;
import org.sinkd.calibration.fit.ResponseFit;
import org.sinkd.core.Kind;
import org.sinkd.io.InputException;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.Channel;
import org.sinkd.recording.Run;
import org.sinkd.recording.Truth;
import org.sinkd.site.Anchor;
import org.sinkd.site.Site;

/** Fits a calibration to runs. */
public final class Calibrator {
    private Calibrator() {}

    public static Calibration fit(Site site, List<Run> runs, Consumer<String> warnings) {
        Collector collector = new Collector(site, 0);
        for (Run run : runs) {
            Truth truth = run.truth(warnings);
            run.forEachReport(
                    report -> {
                        int anchor = site.anchors().numberOf(report.anchor());
                        truth.at(report.tag(), report.time())
                                .filter(row -> anchor >= 0)
                                .ifPresent(row -> collector.add(report, anchor, row.position(), row.z()));
                    },
                    warnings);
            collector.endRun();
        }
        Observations observations = collector.observations();
        if (observations.series().isEmpty()) {
            throw new InputException("no report is from an anchor of the site at a time that its tag's truth covers");
        }
        Map<Anchor, Map<Kind, Channel>> channels = new LinkedHashMap<>();
        site.anchors().forEach(anchor -> channels.put(anchor, new EnumMap<>(Kind.class)));
        Map<Kind, Double> correlation = new EnumMap<>(Kind.class);
        Effort effort = Effort.of(observations);
        for (Kind kind : Kind.ALL) {
            if (!observations.of(kind).isEmpty()) {
                KindFit fit = new KindFit(observations, kind);
                correlation.put(kind, fit.correlation());
                for (ResponseFit each : fit.fits()) {
                    channels.computeIfAbsent(each.series().anchor(), anchor -> new EnumMap<>(Kind.class))
                            .put(kind, fit.channel(each, effort));
                }
            }
        }
        return new Calibration(
                channels.entrySet().stream()
                        .map(entry -> new Calibration.Fitted(entry.getKey(), entry.getValue()))
                        .toList(),
                correlation,
                Map.of());
    }
}
