package org.sinkd.calibration.fit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.sinkd.core.Kind;
import org.sinkd.io.Progress;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.Calibration.Fitted;
import org.sinkd.measurement.Channel;
import org.sinkd.site.Anchor;

/** The fit of every kind that a survey measured. */
public record SiteFit(Observations observations, List<KindFit> kinds) {
    public static SiteFit of(Observations observations, Progress progress) {
        List<Kind> measured = Kind.ALL.stream()
                .filter(kind -> !observations.of(kind).isEmpty())
                .toList();
        List<KindFit> kinds = new ArrayList<>();
        for (Kind kind : measured) {
            progress.update("fitting " + kind.label(), (double) kinds.size() / measured.size());
            kinds.add(KindFit.of(observations, kind));
        }
        return new SiteFit(observations, kinds);
    }

    /** One anchor's, in the order of the kinds. */
    public List<ResponseFit> responses(Anchor anchor) {
        return kinds.stream().flatMap(kind -> kind.response(anchor).stream()).toList();
    }

    public Calibration calibration(Progress progress) {
        return calibration(Effort.of(observations), progress);
    }

    /** A calibration that has not seen some visits. Only the kernels, which all anchors share, are carried over. */
    public Calibration without(Predicate<Visit> heldOut) {
        Observations rest = observations.only(heldOut.negate());
        List<KindFit> refitted = kinds.stream()
                .filter(kind -> !rest.of(kind.kind()).isEmpty())
                .map(kind -> kind.refit(rest))
                .toList();
        return new SiteFit(rest, refitted).calibration(Effort.of(observations).rough(), Progress.SILENT);
    }

    private Calibration calibration(Effort effort, Progress progress) {
        List<Anchor> anchors = observations.site().anchors();
        List<Fitted> fitted = new ArrayList<>();
        for (Anchor anchor : anchors) {
            progress.update("drawing the maps", (double) fitted.size() / anchors.size());
            Map<Kind, Channel> channels = new EnumMap<>(Kind.class);
            for (KindFit kind : kinds) {
                kind.response(anchor).ifPresent(response -> channels.put(kind.kind(), kind.channel(response, effort)));
            }
            fitted.add(new Fitted(anchor, channels));
        }
        Map<Kind, Double> correlation = new EnumMap<>(Kind.class);
        Map<Kind, Double> nlosMax = new EnumMap<>(Kind.class);
        for (KindFit kind : kinds) {
            correlation.put(kind.kind(), kind.correlation());
            kind.nlosMax().ifPresent(bound -> nlosMax.put(kind.kind(), bound));
        }
        return new Calibration(fitted, correlation, nlosMax);
    }
}
