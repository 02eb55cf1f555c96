package org.sinkd.measurement;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.sinkd.core.Ids;
import org.sinkd.core.Kind;
import org.sinkd.site.Anchor;
import org.sinkd.site.ModelSettings;
import org.sinkd.site.Site;

/** A site's links: calibrated where a survey covered them, and as its {@code [model]} assumes elsewhere. */
public final class MeasurementModel {
    /** The share of an assumed variance that is taken to be steady, unless reports are independent. */
    private static final double STEADY_SHARE = 0.5;

    private final Site site;
    private final Calibration calibration;
    private final Map<Kind, List<Link>> links = new EnumMap<>(Kind.class);

    public MeasurementModel(Site site) {
        this(site, Calibration.NONE);
    }

    public MeasurementModel(Site site, Calibration calibration) {
        this.site = site;
        this.calibration = calibration;
        Map<String, Map<Kind, Channel>> fitted = new HashMap<>();
        calibration
                .anchors()
                .forEach(each -> fitted.put(Ids.canonical(each.anchor().id()), each.channels()));
        for (Kind kind : Kind.ALL) {
            List<Link> ofKind = new ArrayList<>();
            for (Anchor anchor : site.anchors()) {
                Channel channel = fitted.getOrDefault(Ids.canonical(anchor.id()), Map.of())
                        .get(kind);
                ofKind.add(channel == null ? assumed(anchor, kind) : calibrated(anchor, kind, channel));
            }
            links.put(kind, List.copyOf(ofKind));
        }
    }

    /** This model with an amount added to what each anchor, by number, should read of each kind. */
    public MeasurementModel shifted(ToDoubleBiFunction<Integer, Kind> amount) {
        MeasurementModel shifted = new MeasurementModel(site, calibration);
        shifted.links.replaceAll((kind, unused) -> IntStream.range(
                        0, site.anchors().size())
                .mapToObj(anchor -> link(anchor, kind).shifted(amount.applyAsDouble(anchor, kind)))
                .toList());
        return shifted;
    }

    public Site site() {
        return site;
    }

    public Calibration calibration() {
        return calibration;
    }

    /** Every anchor's link of one kind, in the site's order. */
    public List<Link> links(Kind kind) {
        return links.getOrDefault(kind, List.of());
    }

    public Link link(int anchor, Kind kind) {
        return links(kind).get(anchor);
    }

    private Link calibrated(Anchor anchor, Kind kind, Channel channel) {
        double correlation =
                calibration.correlation().getOrDefault(kind, site.model().correlation());
        return new Link(
                anchor, kind, channel, true, correlation, calibration.nlosMax().getOrDefault(kind, 0.0));
    }

    private Link assumed(Anchor anchor, Kind kind) {
        ModelSettings given = site.model();
        Response response =
                kind == Kind.RSSI ? PathLoss.oneSlope(given.rssiAt1m(), given.pathLossExponent()) : Linear.IDEAL;
        double sigma = switch (kind) {
            case RSSI -> given.rssiSigma();
            case AZIMUTH -> given.azimuthSigma();
            case ELEVATION -> given.elevationSigma();
            case RANGE -> given.rangeSigma();
        };
        double nlosMax = switch (kind) {
            case RSSI -> given.nlosRssiMax();
            case RANGE -> given.nlosRangeMax();
            case AZIMUTH, ELEVATION -> 0;
        };
        double steady = given.correlation() > 0 ? STEADY_SHARE : 0;
        Channel channel = new Channel(response, sigma * Math.sqrt(1 - steady), sigma * Math.sqrt(steady), null);
        return new Link(anchor, kind, channel, false, given.correlation(), nlosMax);
    }
}
