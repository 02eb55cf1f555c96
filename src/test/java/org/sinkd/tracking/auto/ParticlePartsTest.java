package org.sinkd.tracking.auto;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Angles;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Channel;
import org.sinkd.measurement.Grid;
import org.sinkd.measurement.Linear;
import org.sinkd.measurement.Link;
import org.sinkd.measurement.PathLoss;
import org.sinkd.measurement.ResidualMap;
import org.sinkd.site.Anchor;
import org.sinkd.tracking.filter.Gaussian;

class ParticlePartsTest {
    @Test
    void quickFunctionsAreAsExactAsTheySay() {
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            float value = (float) Math.exp(20 * random.nextGaussian() % 80);
            assertEquals(Math.log(value), Quick.log(value), 0.0005);
            float exponent = 32 * random.nextFloat();
            assertEquals(1, Quick.decay(exponent) / Math.exp(-exponent), 0.01);
            float dx = (float) random.nextGaussian();
            float dy = (float) random.nextGaussian();
            assertEquals(Angles.bearing(dx, dy), Quick.bearing(dx, dy), 0.01);
        }
    }

    @Property(tries = 40, seed = "1")
    void theCloudsResidualsAreTheMeasurementModels(@ForAll Kind kind, @ForAll long seed) {
        Random random = new Random(seed);
        Point corner = new Point(-30, 100);
        float[] nodes = new float[35];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = 3 * random.nextFloat();
        }
        Grid grid = new Grid(corner.plus(new Point(2, 1)), 1.5, 7, nodes);
        ResidualMap map = new ResidualMap(grid, grid);
        Channel channel =
                new Channel(kind == Kind.RSSI ? new PathLoss(-50, 1.8, 4, 3.1) : new Linear(2, 0.9), 1, 1, map);
        Link link = new Link(new Anchor("a", corner.plus(new Point(6, 4)), 3, 200), kind, channel, true, 2, 0);
        Cloud cloud = scattered(64, random);
        Places places = new Places(corner);
        places.take(cloud, List.of(), 1);
        float[] residuals = new float[cloud.size()];
        float[] spreads = new float[cloud.size()];
        places.residuals(link, 10, residuals);
        places.spreads(map, spreads);
        for (int i = 0; i < cloud.size(); i++) {
            double x = corner.x() + cloud.x()[i];
            double y = corner.y() + cloud.y()[i];
            double atNode = grid.at(
                    nearest(x, grid.origin().x(), grid.cell()),
                    nearest(y, grid.origin().y(), grid.cell()));
            double rounding = kind == Kind.RSSI ? grid.at(x, y) - atNode : 0;
            assertEquals(0, kind.difference(link.residual(10, x, y, 1) + rounding, residuals[i]), 0.03);
            assertEquals(atNode, spreads[i], 1e-4);
        }
    }

    @Test
    void weighingAndResamplingGiveTheGaussianPosterior() {
        Cloud cloud = scattered(Budget.MOST_IN_SEARCH, new Random(2));
        float[] scores = new float[cloud.size()];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = (float) (-Math.pow(cloud.x()[i] - 8, 2) / 18 - Math.log(18 * Math.PI) / 2);
        }
        Resampler resampler = new Resampler();
        Dice dice = new Dice(3);
        // A prior of N(6, 9), and a reading of 8 with variance 9.
        assertEquals(
                -4 / 36.0 - Math.log(36 * Math.PI) / 2,
                resampler.weigh(cloud, scores, 1, 0).evidence(),
                0.03);
        resampler.resample(cloud, Budget.MOST_PER_TAG, dice);
        resampler.blur(cloud, 0.5, dice);
        Gaussian posterior = cloud.moments(Point.ZERO, true);
        assertEquals(7, posterior.position().x(), 0.2);
        assertEquals(4.5, posterior.located().covariance().xx(), 0.5);
        assertEquals(9, posterior.located().covariance().yy(), 1);
    }

    @Test
    void aSharpLikelihoodIsTakenOnlyInPart() {
        Cloud cloud = scattered(512, new Random(4));
        float[] scores = new float[cloud.size()];
        for (int i = 0; i < scores.length; i++) {
            scores[i] = -50 * (cloud.x()[i] - 8) * (cloud.x()[i] - 8);
        }
        Resampler.Weighing weighing = new Resampler().weigh(cloud, scores, 1, 100);
        assertTrue(weighing.share() < 0.2 && weighing.effective() >= 100, weighing.toString());
    }

    @Test
    void aVerdictHoldsTheDerivativesOfTheLogDensity() {
        Link link = new Link(
                new Anchor("a", Point.ZERO, 0, 0), Kind.RANGE, new Channel(Linear.IDEAL, 0.1, 0.1, null), true, 2, 0);
        Echoes echoes = new Echoes(new Observation(new Sensor(0, link), 5, 0, 0.01, 0.01, 1), 0.03);
        double step = 1e-4;
        for (double residual = -2; residual < 5; residual += 0.1) {
            Echoes.Verdict verdict = echoes.judge(residual);
            double before = Math.log(echoes.judge(residual - step).density() / verdict.density());
            double after = Math.log(echoes.judge(residual + step).density() / verdict.density());
            assertEquals((before - after) / (2 * step), verdict.pull(), 1e-4);
            assertEquals(-(before + after) / (step * step), verdict.stiffness(), 1e-3);
            assertEquals(1, echoes.density((float) residual) / verdict.density(), 0.01);
        }
    }

    @Test
    void aCrowdSharesTheParticlesAndGivesThemBack() {
        Budget budget = new Budget();
        for (int tag = 0; tag < 1000; tag++) {
            budget.count(1);
        }
        budget.count(2);
        assertEquals(192, budget.perTag(false));
        budget.count(3);
        assertEquals(Budget.MOST_PER_TAG, budget.perTag(false));
    }

    private static double nearest(double place, double origin, double cell) {
        return origin + cell * Math.round((place - origin) / cell);
    }

    private static Cloud scattered(int size, Random random) {
        Cloud cloud = new Cloud(size);
        for (int i = 0; i < size; i++) {
            cloud.x()[i] = (float) (6 + 3 * random.nextGaussian());
            cloud.y()[i] = (float) (4 + 3 * random.nextGaussian());
        }
        return cloud;
    }
}
