package org.sinkd.calibration;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.io.Progress;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.Calibration.Fitted;
import org.sinkd.measurement.Channel;
import org.sinkd.measurement.Grid;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.measurement.ResidualMap;
import org.sinkd.measurement.Response;
import org.sinkd.recording.Run;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.Route;
import org.sinkd.simulation.Simulation;
import org.sinkd.simulation.Simulation.Mover;
import org.sinkd.simulation.Simulator;
import org.sinkd.site.Anchor;
import org.sinkd.site.Anchors;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;

/** A simulated hall with six anchors, and surveys of it. */
public final class Hall {
    public static final String TOML = """
            area = {min = [0, 0], max = [20, 12]}
            tags = {height = 1}
            model = {rssi_sigma = 3, azimuth_sigma = 3, elevation_sigma = 3, range_sigma = 0.2}
            anchor = [
              {id = "a0", position = [0, 0, 2.5], yaw = 45},
              {id = "a1", position = [10, 0, 2.5], yaw = 90},
              {id = "a2", position = [20, 0, 2.5], yaw = 135},
              {id = "a3", position = [20, 12, 2.5], yaw = -135},
              {id = "a4", position = [10, 12, 2.5], yaw = -90},
              {id = "a5", position = [0, 12, 2.5], yaw = -45},
            ]
            """;
    public static final Site SITE = SiteReader.parse(TOML);

    private static final int SECONDS_PER_POINT = 10;

    private Hall() {}

    /** The site with one anchor changed. */
    public static Site with(Site site, int number, UnaryOperator<Anchor> change) {
        List<Anchor> anchors = new ArrayList<>(site.anchors());
        anchors.set(number, change.apply(anchors.get(number)));
        return with(site, new Anchors(anchors));
    }

    public static Site with(Site site, Anchors anchors) {
        return new Site(
                site.file(),
                site.name(),
                site.area(),
                site.tags(),
                site.model(),
                site.tracking(),
                site.methods(),
                site.emitters(),
                anchors,
                site.radios(),
                site.zones(),
                site.georeference(),
                site.mqtt(),
                site.web(),
                site.storage());
    }

    public static Site moved(int number, Point to) {
        return with(SITE, number, anchor -> new Anchor(anchor.id(), to, anchor.z(), anchor.yaw()));
    }

    public static Site turned(int number, double degrees) {
        return with(
                SITE, number, anchor -> new Anchor(anchor.id(), anchor.position(), anchor.z(), anchor.yaw() + degrees));
    }

    /** A world in which the first so many anchors have this response. */
    static MeasurementModel world(int anchors, Kind kind, Response response) {
        Channel usual = new MeasurementModel(SITE).link(0, kind).channel();
        Channel channel = new Channel(response, usual.noise(), usual.spread(), null);
        List<Fitted> fitted = SITE.anchors().stream()
                .limit(anchors)
                .map(anchor -> new Fitted(anchor, Map.of(kind, channel)))
                .toList();
        return new MeasurementModel(SITE, new Calibration(fitted, Map.of(), Map.of()));
    }

    /** A world whose steady errors are new on each visit, and have this deviation. */
    static MeasurementModel world(Kind kind, ToDoubleBiFunction<Anchor, Point> spread) {
        Channel usual = new MeasurementModel(SITE).link(0, kind).channel();
        List<Fitted> fitted = new ArrayList<>();
        for (Anchor anchor : SITE.anchors()) {
            float[] nodes = new float[21 * 13];
            for (int i = 0; i < nodes.length; i++) {
                nodes[i] = (float) spread.applyAsDouble(anchor, new Point(i % 21, Math.floorDiv(i, 21)));
            }
            ResidualMap map =
                    new ResidualMap(new Grid(Point.ZERO, 1, 2, new float[4]), new Grid(Point.ZERO, 1, 21, nodes));
            fitted.add(new Fitted(anchor, Map.of(kind, new Channel(usual.response(), usual.noise(), 0, map))));
        }
        return new MeasurementModel(SITE, new Calibration(fitted, Map.of(), Map.of()));
    }

    static List<Point> grid(int columns, int rows) {
        return IntStream.range(0, columns * rows)
                .mapToObj(i ->
                        new Point(20 * (i % columns + 0.5) / columns, 12 * (Math.floorDiv(i, columns) + 0.5) / rows))
                .toList();
    }

    static Simulation standing(MeasurementModel world, Conditions conditions, List<Point> points) {
        Route route = time -> points.get((int) time / SECONDS_PER_POINT);
        return simulation(world, conditions, route, SECONDS_PER_POINT * points.size(), 1);
    }

    /** Each day has its own route and noise, among the same walls. */
    static Simulation walking(MeasurementModel world, Conditions conditions, int seconds, long day) {
        return simulation(world, conditions, Route.wandering(SITE.area(), 1.2, day), seconds, day);
    }

    private static Simulation simulation(
            MeasurementModel world, Conditions conditions, Route route, int seconds, long day) {
        return new Simulation(
                () -> new Simulator(world, conditions, 7, day), List.of(new Mover("t", route)), 2 * seconds, 0.5);
    }

    static Outcome fit(Site site, Simulation survey, Path folder) throws IOException {
        return fit(site, survey.write(folder));
    }

    static Outcome fit(Site site, Run... runs) {
        return Calibrator.fit(site, List.of(runs), Calibration.NONE, Progress.SILENT, note -> {});
    }
}
