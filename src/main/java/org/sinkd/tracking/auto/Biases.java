package org.sinkd.tracking.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;

/**
 * The biases of a tag's links. Given a particle's path, each follows a scalar Kalman filter: the means are a column of
 * the cloud, and the variance is the same for all particles.
 */
final class Biases {
    private static final int MOST = 16;

    /**
     * Metres walked over which a bias fades: an angle's is a reflection, and a signal strength's partly the anchor's
     * gain.
     */
    private static final double ANGLE_REACH = 1.5;

    private static final double OTHER_REACH = 10;

    /** Seconds over which it fades in any case. */
    private static final double LIFETIME = 100;

    /** Seconds of silence after which a link gives way to another. */
    private static final double STALE = 5;

    private final Cloud cloud;
    private final List<Bias> followed = new ArrayList<>();

    /** One link's bias. */
    final class Bias {
        private final int column = cloud.addColumn();
        private int sensor;
        private double variance;
        private double walked;
        private double waited;

        float[] means() {
            return cloud.column(column);
        }

        double variance() {
            return variance;
        }

        /** Takes in what each particle's residual leaves once its bias is taken off. */
        void learn(Observation observation, float[] residuals) {
            float gain = (float) (variance / (variance + observation.variance() / observation.weight()));
            float limit = (float) (3 * Math.sqrt(variance + observation.variance()));
            float[] means = means();
            for (int i = 0; i < means.length; i++) {
                means[i] += gain * Quick.within(residuals[i], -limit, limit);
            }
            variance *= 1 - gain;
        }

        private void adopt(Sensor heard) {
            sensor = heard.number();
            variance = heard.bias() * heard.bias();
            Arrays.fill(means(), 0);
        }

        private void fade(Sensor heard) {
            double reach = heard.kind() == Kind.AZIMUTH ? ANGLE_REACH : OTHER_REACH;
            float kept = heard.isIdeal() ? 1 : (float) Math.exp(-walked / reach - waited / LIFETIME);
            float[] means = means();
            for (int i = 0; i < means.length; i++) {
                means[i] *= kept;
            }
            variance += (1 - kept * kept) * (heard.bias() * heard.bias() - variance);
            walked = 0;
            waited = 0;
        }
    }

    Biases(Cloud cloud) {
        this.cloud = cloud;
    }

    void pass(double seconds) {
        double speed = followed.isEmpty() ? 0 : new Point(cloud.mean(cloud.vx()), cloud.mean(cloud.vy())).length();
        for (Bias bias : followed) {
            bias.waited += seconds;
            bias.walked += speed * seconds;
        }
    }

    /** Brings a sensor's bias up to date, and starts to follow it if that is wanted and there is room. */
    void hear(Sensor sensor, boolean wanted) {
        Bias bias = of(sensor);
        if (bias == null && wanted && sensor.bias() > 0) {
            bias = vacancy();
            if (bias != null) {
                bias.adopt(sensor);
            }
        }
        if (bias != null) {
            bias.fade(sensor);
        }
    }

    @Nullable
    Bias of(Sensor sensor) {
        for (Bias bias : followed) {
            if (bias.sensor == sensor.number()) {
                return bias;
            }
        }
        return null;
    }

    private @Nullable Bias vacancy() {
        if (followed.size() < MOST) {
            followed.add(new Bias());
            return followed.get(followed.size() - 1);
        }
        return followed.stream().filter(bias -> bias.waited > STALE).findFirst().orElse(null);
    }
}
