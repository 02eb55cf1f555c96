package org.sinkd.simulation;

import static org.sinkd.core.Kind.AZIMUTH;
import static org.sinkd.core.Kind.RANGE;
import static org.sinkd.core.Kind.RSSI;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinkd.core.Point;
import org.sinkd.io.Decimals;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.simulation.Simulation.Mover;
import org.sinkd.site.SiteReader;

/** The built-in scenarios: the five papers' experiments, and tags that stand near a zone's edge. */
public final class Scenarios {
    private static final Map<String, Function<Scenarios, Scenario>> BY_NAME = new LinkedHashMap<>();

    static {
        BY_NAME.put("paper1-line", s -> s.paper1(30, Route.through(Math.sqrt(2), points(5, 5, 35, 35))));
        BY_NAME.put("paper1-rectangle", s -> s.paper1(80, Route.around(1, points(7, 10, 32, 10, 32, 25, 7, 25))));
        BY_NAME.put(
                "paper1-circle",
                s -> s.paper1(40, Route.turning(new Point(10, 20), new Point(0, -Math.PI / 2), Math.PI / 20)));
        BY_NAME.put("paper2-static", s -> s.paper2(0));
        BY_NAME.put("paper2-moving", s -> s.paper2(0.01));
        BY_NAME.put("paper3", Scenarios::paper3);
        BY_NAME.put("paper4", Scenarios::paper4);
        BY_NAME.put("paper5", s -> s.paper5(3, 5));
        BY_NAME.put("paper5-noisy", s -> s.paper5(6, 1));
        BY_NAME.put("zone-edge", s -> s.twoRooms(0));
        BY_NAME.put("zone-1m", s -> s.twoRooms(1));
        BY_NAME.put("zone-3m", s -> s.twoRooms(3));
    }

    private final String name;
    private final int trials;
    private final OptionalDouble correlation;
    private final SplittableRandom random;

    private Scenarios(String name, int trials, OptionalDouble correlation, long seed) {
        this.name = name;
        this.trials = trials;
        this.correlation = correlation;
        this.random = new SplittableRandom(seed);
    }

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    /**
     * A scenario with a tag for each trial. Unlabelled emitters cannot share a run, so theirs holds one trial.
     *
     * @param correlation metres over which shadowing stays alike, in place of the scenario's own
     * @param seed for the layouts and routes that are random
     */
    public static Scenario named(String name, int trials, OptionalDouble correlation, long seed) {
        Function<Scenarios, Scenario> builder = BY_NAME.get(name);
        if (builder == null) {
            throw new InputException("unknown scenario " + Text.quoted(name) + "; " + Text.suggestion(name, names()));
        }
        return builder.apply(new Scenarios(name, trials, correlation, seed));
    }

    /** Caceres Najarro et al., section IV-A. */
    private Scenario paper1(int seconds, Route route) {
        String toml = site(new Point(40, 40), points(0, 0, 40, 40, 0, 40, 40, 0), 0, """
                rssi_at_1m = -10
                path_loss_exponent = 3
                rssi_sigma = 9
                azimuth_sigma = 4
                """);
        return scenario(toml, Conditions.measuring(RSSI, AZIMUTH), tags(() -> route), seconds, 1);
    }

    /** Milocco and Boumerdassi, section 6: one link, whose speed takes a random step of this deviation each second. */
    private Scenario paper2(double push) {
        int seconds = 1000;
        String toml = site(new Point(1000, 1000), points(0, 0), 0, """
                rssi_at_1m = 10
                path_loss_exponent = 3
                rssi_sigma = 3

                [tags]
                max_speed = %s

                [tracking]
                process_noise = %s
                """.formatted(
                        push == 0 ? "0.001" : "2", Decimals.fixed(push * push, 6)));
        Supplier<Route> drift = () -> {
            double[] distance = new double[seconds];
            double offset = 50;
            double speed = 0;
            for (int second = 0; second < seconds; second++) {
                speed += push * random.nextGaussian();
                offset += speed;
                distance[second] = Math.max(1, Math.abs(offset));
            }
            return time -> new Point(distance[Math.min((int) time, seconds - 1)], 0);
        };
        return scenario(toml, Conditions.measuring(RSSI), tags(drift), seconds, 1);
    }

    /** Adhami and Ghazizadeh, section 4.2: three emitters on coordinated turns, in a random field of sensors. */
    private Scenario paper3() {
        List<Point> sensors = Stream.generate(() -> new Point(random.nextDouble(110), random.nextDouble(110)))
                .limit(65)
                .toList();
        String toml = site(new Point(110, 110), sensors, 0, """
                rssi_at_1m = 0
                path_loss_exponent = 2.2

                [tags]
                max_speed = 3

                [tracking]
                period = 0.5

                [emitters]
                count = 3
                sensitivity = -27
                noise = -40
                """);
        List<Point> starts = points(30, 80, 60, 20, 80, 70);
        List<Point> velocities = points(1, -2, -1, 2, -2, 1);
        List<Mover> emitters = IntStream.range(0, starts.size())
                .mapToObj(i -> new Mover("e" + (i + 1), Route.turning(starts.get(i), velocities.get(i), Math.PI / 70)))
                .toList();
        return scenario(toml, Conditions.measuring(RSSI), emitters, 30, 2);
    }

    /** Stands in for Ahmadi and Bouallegue's room, whose recordings are not public. */
    private Scenario paper4() {
        String toml = site(new Point(10, 8), points(0, 0, 5, 0, 10, 0, 10, 4, 10, 8, 5, 8, 0, 8, 0, 4), 0, """
                rssi_at_1m = -40
                path_loss_exponent = 2.5
                rssi_sigma = 3

                [tags]
                max_speed = 1

                [tracking]
                process_noise = 0.05
                """);
        Route lap = Route.around(0.5, points(1.5, 1.5, 8.5, 1.5, 8.5, 6.5, 1.5, 6.5));
        return scenario(toml, Conditions.measuring(RSSI), tags(() -> lap), 48, 1);
    }

    /** Tomic et al., section 5: every link is blocked. The noise and the bound on the bias are in dB and in metres. */
    private Scenario paper5(int noise, int bias) {
        String toml = site(new Point(30, 30), points(0, 0, 0, 30, 30, 0, 30, 30), 0, """
                rssi_at_1m = 20
                path_loss_exponent = 3
                rssi_sigma = %1$s
                range_sigma = %1$s
                nlos_rssi_max = %2$s
                nlos_range_max = %2$s

                [tags]
                max_speed = 1
                """.formatted(noise, bias));
        Route route = Route.through(0.5, points(5, 5, 25, 5, 25, 25, 15, 18, 5, 25, 5, 9));
        return scenario(toml, Conditions.measuring(RSSI, RANGE).withBlocked(1), tags(() -> route), 160, 1);
    }

    /** For an hour, tags stand this far inside one room for five minutes, and then walk as far into the other. */
    private Scenario twoRooms(double depth) {
        String toml = site(new Point(12, 8), points(0, 0, 6, 0, 12, 0, 12, 8, 6, 8, 0, 8), 2, """

                [[zone]]
                name = "west"
                polygon = [[0, 0], [6, 0], [6, 8], [0, 8]]

                [[zone]]
                name = "east"
                polygon = [[6, 0], [12, 0], [12, 8], [6, 8]]
                """);
        Supplier<Route> visits = () -> {
            Itinerary itinerary = new Itinerary(new Point(6 + depth, 4));
            for (int visit = 0; visit < 12; visit++) {
                itinerary.stay(300);
                itinerary.walk(new Point(visit % 2 == 0 ? 6 - depth : 6 + depth, random.nextDouble(1, 7)), 1);
            }
            return itinerary::at;
        };
        return scenario(toml, Conditions.measuring(RSSI), tags(visits), 3600, 2);
    }

    private List<Mover> tags(Supplier<Route> routes) {
        return IntStream.rangeClosed(1, trials)
                .mapToObj(number -> new Mover("t" + number, routes.get()))
                .toList();
    }

    /** The settings go on from within {@code [model]}. */
    private String site(Point size, List<Point> anchors, double ownCorrelation, String settings) {
        StringBuilder toml = new StringBuilder(
                        """
                name = "%s"

                [area]
                min = [0, 0]
                max = %s

                [model]
                correlation = %s
                """.formatted(name, pair(size), Decimals.exact(correlation.orElse(ownCorrelation))))
                .append(settings);
        for (int i = 0; i < anchors.size(); i++) {
            toml.append("\n[[anchor]]\nid = \"a%s\"\nposition = %s\n".formatted(i + 1, pair(anchors.get(i))));
        }
        return toml.toString();
    }

    private static Scenario scenario(String toml, Conditions conditions, List<Mover> movers, int seconds, int rate) {
        return new Scenario(SiteReader.parse(toml), toml, conditions, movers, seconds, rate);
    }

    private static String pair(Point point) {
        return "[" + Decimals.exact(Simulator.rounded(point.x())) + ", " + Decimals.exact(Simulator.rounded(point.y()))
                + "]";
    }

    /** From x, y, x, y and so on. */
    private static List<Point> points(double... coordinates) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 2) {
            points.add(new Point(coordinates[i], coordinates[i + 1]));
        }
        return points;
    }
}
