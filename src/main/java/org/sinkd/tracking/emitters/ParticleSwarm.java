package org.sinkd.tracking.emitters;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinkd.core.Point;
import org.sinkd.site.Area;
import org.sinkd.site.MethodSettings;
import org.sinkd.tracking.filter.Residuals;

/** Particle swarm optimisation with each emitter kept to its own square: Adhami and Ghazizadeh, 2.3 and 3.2. */
final class ParticleSwarm {
    private final MethodSettings.Swarm settings;
    private final Residuals problem;
    private final RandomGenerator random;
    private final double[] low;
    private final double[] high;

    private static final class Visit {
        final double[] place;
        final double cost;

        Visit(double[] place, double cost) {
            this.place = place;
            this.cost = cost;
        }

        Visit orBetter(Visit other) {
            return other.cost < cost ? other : this;
        }
    }

    private final class Particle {
        final double[] velocity = new double[low.length];
        Visit now = visit(IntStream.range(0, low.length)
                .mapToDouble(ParticleSwarm.this::anywhere)
                .toArray());
        Visit best = now;

        /** (16) and (17). */
        void fly(double inertia, Visit leader) {
            double[] place = now.place.clone();
            for (int d = 0; d < place.length; d++) {
                double pull = random.nextDouble() * (best.place[d] - place[d])
                        + random.nextDouble() * (leader.place[d] - place[d]);
                velocity[d] = inertia * velocity[d] + settings.attraction() * pull;
                place[d] += velocity[d];
                if (place[d] < low[d] || place[d] > high[d]) {
                    place[d] = anywhere(d);
                }
            }
            now = visit(place);
            best = best.orBetter(now);
        }
    }

    /** A search with one region per emitter. */
    ParticleSwarm(MethodSettings.Swarm settings, Residuals problem, List<Area> regions, RandomGenerator random) {
        this.settings = settings;
        this.problem = problem;
        this.random = random;
        this.low = coordinates(regions.stream().map(Area::min));
        this.high = coordinates(regions.stream().map(Area::max));
    }

    List<Point> minimise() {
        List<Particle> swarm =
                Stream.generate(Particle::new).limit(settings.particles()).toList();
        Visit leader =
                swarm.stream().map(each -> each.best).reduce(Visit::orBetter).orElseThrow();
        for (int i = 0; i < settings.iterations(); i++) {
            double inertia = settings.firstInertia()
                    - (settings.firstInertia() - settings.lastInertia()) * i / settings.iterations();
            for (Particle particle : swarm) {
                particle.fly(inertia, leader);
                leader = leader.orBetter(particle.best);
            }
        }
        return points(leader.place);
    }

    private double anywhere(int d) {
        return low[d] + random.nextDouble() * (high[d] - low[d]);
    }

    private Visit visit(double[] place) {
        return new Visit(place, problem.cost(points(place)));
    }

    private static double[] coordinates(Stream<Point> points) {
        return points.flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .toArray();
    }

    private static List<Point> points(double[] place) {
        List<Point> points = new ArrayList<>(place.length / 2);
        for (int d = 0; d < place.length; d += 2) {
            points.add(new Point(place[d], place[d + 1]));
        }
        return points;
    }
}
