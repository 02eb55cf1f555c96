package org.sinkd.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.sinkd.core.Covariance;
import org.sinkd.core.Fix;
import org.sinkd.core.Health;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.HiddenErrors;
import org.sinkd.simulation.SimulatedTag;
import org.sinkd.simulation.Simulator;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;
import org.sinkd.site.Vocabulary;
import org.sinkd.web.WebHost;

/** Stands in for the daemon behind a web server or a survey. Its clock moves only when the test says. */
public final class StagedDaemon implements WebHost {
    public static final String TAG = "0007";

    private static final String SITE = """
            name = "Store"
            area = { min = [0, 0], max = [20, 12] }
            tags = { height = 1, deny = ["banned"] }
            tag = [{ id = "0007", name = "Cart" }]
            anchor = [
              { id = "a1", position = [0, 0, 4], yaw = 45 }, { id = "a2", position = [20, 0, 4] },
              { id = "a3", position = [20, 12, 4] }, { id = "a4", position = [0, 12, 4] },
            ]
            """;

    private final SimulatedTag tag;
    private volatile MeasurementModel model;
    private volatile double now = 1000;
    private volatile List<String> problems = List.of();
    private volatile IOException diskFault;

    /** On a site of 20 by 12 m with an anchor in each corner, and whatever sections the test adds. */
    public StagedDaemon(Path folder, String sections) throws IOException {
        Site site = SiteReader.read(Files.writeString(folder.resolve("site.toml"), SITE + sections), Vocabulary.ANY);
        model = new MeasurementModel(site);
        tag = new Simulator(HiddenErrors.of(site, 1), Conditions.measuring(Kind.RSSI, Kind.RANGE), 1).tag(TAG);
    }

    public static Fix fix(String tag, double x, double y) {
        return new Fix(1.7e9, tag, new Point(x, y), 1, Point.ZERO, Covariance.isotropic(0.25), 1.2, 4, null);
    }

    /** Lets time pass while the tag goes steadily from one place to another, sending four packets a second. */
    public synchronized void carry(Point from, Point to, int seconds, Consumer<Report> out) {
        int packets = 4 * seconds;
        for (int packet = 0; packet < packets; packet++) {
            tag.transmit(now, from.plus(to.minus(from).times((double) packet / packets)), out);
            idle(0.25);
        }
    }

    public synchronized void idle(double seconds) {
        now = now + seconds;
    }

    public void suffer(String... troubles) {
        problems = List.of(troubles);
    }

    /** Makes {@link #apply} fail, or with null work again. */
    public void failToStore(IOException fault) {
        diskFault = fault;
    }

    @Override
    public MeasurementModel model() {
        return model;
    }

    @Override
    public double now() {
        return now;
    }

    @Override
    public void apply(Calibration calibration) throws IOException {
        if (diskFault != null) {
            throw diskFault;
        }
        model = new MeasurementModel(model.site(), calibration);
    }

    /** While it suffers, the broker, the radio and the last anchor are all down. */
    @Override
    public Health health() {
        List<String> troubles = problems;
        boolean well = troubles.isEmpty();
        List<Health.Anchor> anchors = model.site().anchors().stream()
                .map(anchor -> new Health.Anchor(
                        anchor.id(),
                        well || !anchor.id().equals("a4"),
                        OptionalDouble.of(2),
                        25,
                        OptionalDouble.of(80)))
                .toList();
        Health.Radio radio = new Health.Radio(
                "/dev/\"odd\"\\port",
                "csv",
                well ? "receiving" : "absent",
                well ? "" : "gone",
                Map.of("reports", 100L));
        return new Health(
                1.7e9,
                60,
                troubles,
                List.of(),
                new Health.Tracking(1, 100, 4, 25, 1, Map.of("late", 3L), 0, 0.02),
                List.of(radio),
                anchors,
                Optional.of(new Health.Broker(well, 25, 0, 0, 0, 0, 0, 0)),
                new Health.Resources(1 << 20, 64 << 20, 12, 20));
    }
}
