package org.sinkd.tracking.emitters;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.measurement.PathLoss;
import org.sinkd.site.Area;
import org.sinkd.site.Emitters;
import org.sinkd.tracking.Reading;

/** The power, in milliwatts, that emitters at one height give each anchor: Adhami and Ghazizadeh, (1) and (2). */
final class PowerField {
    static final double NEPERS_PER_DB = Math.log(10) / 10;

    /** In dBm. A reading is cut back to within this of zero, so that its milliwatts stay finite. */
    private static final double WILDEST = 200;

    private final List<Link> links;
    private final Area area;
    private final Emitters settings;
    private final double height;

    /** An anchor that reported in a period, and its mean power. */
    record Triggered(int anchor, Point position, double milliwatts) {}

    PowerField(MeasurementModel model, double height) {
        this.links = model.links(Kind.RSSI);
        this.area = model.site().area();
        this.settings = model.site().emitters().orElse(Emitters.DEFAULT);
        this.height = height;
    }

    static double milliwatts(double dbm) {
        return Math.exp(NEPERS_PER_DB * dbm);
    }

    Area area() {
        return area;
    }

    int anchors() {
        return links.size();
    }

    /** The deviation of the added noise. */
    double noise() {
        return milliwatts(settings.noise());
    }

    /** The power below which an anchor stays silent. */
    double sensitivity() {
        return milliwatts(settings.sensitivity());
    }

    /** The model's deviation of one RSSI, in dB. */
    double shadowing() {
        Point centre = area.centre();
        return Math.sqrt(links.stream()
                .mapToDouble(link -> link.variance(centre.x(), centre.y()))
                .average()
                .orElseThrow());
    }

    double power(int anchor, Point emitter) {
        return milliwatts(links.get(anchor).expected(emitter.x(), emitter.y(), height));
    }

    double power(int anchor, List<Point> emitters) {
        double sum = 0;
        for (Point emitter : emitters) {
            sum += power(anchor, emitter);
        }
        return sum;
    }

    /** Fills a row of a Jacobian with the derivatives of an anchor's power, times a factor: (14). */
    void differentiate(int anchor, List<Point> emitters, double factor, DMatrixRMaj jacobian, int row) {
        for (int k = 0; k < emitters.size(); k++) {
            Point at = emitters.get(k);
            Point slope = links.get(anchor)
                    .gradient(at.x(), at.y(), height)
                    .times(factor * NEPERS_PER_DB * power(anchor, at));
            jacobian.set(row, 2 * k, slope.x());
            jacobian.set(row, 2 * k + 1, slope.y());
        }
    }

    /** How far from an anchor, in the plane, a lone emitter gives it this power. */
    double reach(int anchor, double milliwatts) {
        Link link = links.get(anchor);
        double slant = link.channel().response().truth(Math.log(milliwatts) / NEPERS_PER_DB);
        double rise = link.anchor().rise(height);
        return Math.min(
                area.diagonal(), Math.max(2 * PathLoss.NEAREST, Math.sqrt(Math.max(0, slant * slant - rise * rise))));
    }

    /** The anchors that reported an RSSI, in the site's order. */
    List<Triggered> triggered(List<Reading> readings) {
        Map<Integer, Double> means = readings.stream()
                .filter(reading -> reading.has(Kind.RSSI))
                .collect(Collectors.groupingBy(
                        Reading::anchor,
                        TreeMap::new,
                        Collectors.averagingDouble(
                                reading -> milliwatts(Math.max(-WILDEST, Math.min(WILDEST, reading.rssi()))))));
        return means.entrySet().stream()
                .map(mean -> new Triggered(
                        mean.getKey(), links.get(mean.getKey()).anchor().position(), mean.getValue()))
                .toList();
    }
}
