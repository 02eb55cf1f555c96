package org.sinkd.tracking.auto;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Kind;
import org.sinkd.site.Area;
import org.sinkd.tracking.auto.Biases.Bias;
import org.sinkd.tracking.auto.Likelihood.Innovation;
import org.sinkd.tracking.auto.Resampler.Weighing;
import org.sinkd.tracking.filter.Gaussian;

/**
 * A regularised particle filter. Observations that would leave too few particles are taken in stages, with the cloud
 * drawn anew between them. Its first update is a search of a whole region, by more particles.
 */
final class ParticleBelief implements Belief {
    /** Shares of the particles that must stay effective: within a stage, and before they are drawn anew. */
    private static final double FEWEST_IN_STAGE = 0.06;

    private static final double FEWEST = 0.5;

    /** Shares of the cloud's deviation by which new particles are blurred: between stages, and otherwise. */
    private static final double STAGE_BLUR = 0.5;

    private static final double BLUR = 0.27;

    private static final int MOST_STAGES = 7;

    /** The most that a long range adds to the misfit where walls may explain it. */
    private static final double EXCUSED = 3;

    private final Workshop workshop;
    private final double height;
    private final Dice dice;
    private final Cloud cloud;
    private final Biases biases;
    private final Power power = new Power();
    private final Walls walls = new Walls();

    /** Until the first update. */
    private @Nullable Search search;

    /** Until the cloud changes. */
    private @Nullable Gaussian moments;

    private boolean rssiAlone = true;

    /** A belief that the tag is somewhere in the region. */
    ParticleBelief(Workshop workshop, double height, Dice dice, Area region) {
        this.workshop = workshop;
        this.height = height;
        this.dice = dice;
        this.cloud = new Cloud(workshop.budget().perSearch());
        this.biases = new Biases(cloud);
        this.search = new Search(cloud, region, workshop.site().area(), dice);
    }

    @Override
    public void move(double seconds) {
        workshop.wander().move(cloud, (float) seconds, dice);
        biases.pass(seconds);
        power.drift(seconds);
        moments = null;
    }

    @Override
    public Fit update(List<Observation> observations) {
        if (search == null) {
            hear(observations);
        }
        Innovation[] innovations = score(observations);
        Weighing weighing = weigh(1, 1);
        double evidence = weighing.evidence();
        double left = 1 - weighing.share();
        for (int stage = 2; left > 0; stage++) {
            refine(weighing);
            score(observations);
            weighing = weigh(left, stage);
            evidence += weighing.evidence();
            left -= weighing.share();
        }
        double misfit = 0;
        if (search == null) {
            misfit = learn(observations, innovations);
            learnBiases(observations);
            renew(weighing, size(observations));
        } else {
            search.end();
            settle(observations);
        }
        moments = null;
        return new Fit(evidence, misfit);
    }

    @Override
    public Gaussian moments() {
        if (moments == null) {
            moments = cloud.moments(
                    workshop.site().area().min(), workshop.site().tracking().lagPeriods() > 0);
        }
        return moments;
    }

    private void hear(List<Observation> observations) {
        boolean crowded = workshop.budget().isCrowded();
        for (Observation observation : observations) {
            Sensor sensor = observation.sensor();
            // An RSSI's bias gains a few per cent for half as much work again, which a crowd cannot afford.
            biases.hear(
                    sensor,
                    !crowded || sensor.kind() != Kind.RSSI || sensor.link().nlosMax() > 0);
        }
    }

    private Innovation[] score(List<Observation> observations) {
        Likelihood likelihood = workshop.likelihood();
        likelihood.begin(cloud, observations, height);
        Innovation[] innovations = new Innovation[observations.size()];
        for (int i = 0; i < innovations.length; i++) {
            Observation observation = observations.get(i);
            Bias bias = biases.of(observation.sensor());
            likelihood.compare(observation, offset(observation), bias);
            if (search != null && observation.sensor().kind() == Kind.RSSI) {
                likelihood.subtract(search.powers());
            }
            innovations[i] = likelihood.innovation(cloud.weights());
            if (observation.sensor().mayBeBlocked()) {
                likelihood.addThrough(walls, observation, biasVariance(observation));
            } else if (observation.sensor().isPrecise()) {
                likelihood.addEchoing(
                        observation, biasVariance(observation) + (search == null ? 0 : search.graininess()));
            } else {
                likelihood.addStudent(observation, biasVariance(observation));
            }
        }
        return innovations;
    }

    private double offset(Observation observation) {
        return observation.sensor().kind() == Kind.RSSI ? power.offset() : 0;
    }

    private double biasVariance(Observation observation) {
        Bias bias = biases.of(observation.sensor());
        return bias == null ? observation.sensor().bias() * observation.sensor().bias() : bias.variance();
    }

    private Weighing weigh(double share, int stage) {
        double fewest = stage < MOST_STAGES ? FEWEST_IN_STAGE * cloud.size() : 0;
        return workshop.resampler().weigh(cloud, workshop.likelihood().scores(), share, fewest);
    }

    private void refine(Weighing weighing) {
        workshop.resampler().resample(cloud, cloud.size(), dice);
        if (search == null) {
            workshop.resampler().blur(cloud, STAGE_BLUR, dice);
        } else {
            search.refine(weighing.effective());
        }
    }

    private int size(List<Observation> observations) {
        for (Observation observation : observations) {
            rssiAlone &= observation.sensor().kind() == Kind.RSSI;
        }
        return workshop.budget().perTag(rssiAlone);
    }

    private void renew(Weighing weighing, int size) {
        if (weighing.effective() < FEWEST * cloud.size() || size != cloud.size()) {
            workshop.resampler().resample(cloud, size, dice);
            workshop.resampler().blur(cloud, BLUR, dice);
        }
    }

    /** Ends the search. The innovations before it say nothing, so the first lesson is from those after it. */
    private void settle(List<Observation> observations) {
        workshop.resampler().resample(cloud, size(observations), dice);
        search = null;
        hear(observations);
        learn(observations, score(observations));
        learnBiases(observations);
        workshop.wander().launch(cloud, dice);
    }

    /** Learns the tag's power and the site's walls, and gives the misfit. */
    private double learn(List<Observation> observations, Innovation[] innovations) {
        double offset = power.offset();
        double misfit = 0;
        double weights = 0;
        for (int i = 0; i < innovations.length; i++) {
            Observation observation = observations.get(i);
            double residual = innovations[i].mean();
            double variance = observation.variance() + biasVariance(observation) + innovations[i].variance();
            if (observation.sensor().kind() == Kind.RSSI) {
                power.learn(residual + offset, variance / observation.weight());
            } else if (observation.sensor().mayBeBlocked()) {
                walls.learn(observation.value(), residual, Math.sqrt(variance));
            }
            boolean excused = observation.sensor().mayBeBlocked() && residual > 0;
            misfit += observation.weight() * Math.min(excused ? EXCUSED : Fit.WORST, residual * residual / variance);
            weights += observation.weight();
        }
        return misfit / weights;
    }

    private void learnBiases(List<Observation> observations) {
        for (Observation observation : observations) {
            Bias bias = biases.of(observation.sensor());
            if (bias != null) {
                bias.learn(observation, workshop.likelihood().compare(observation, offset(observation), bias));
            }
        }
    }
}
