package org.sinkd.tracking.emitters;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.sinkd.core.Point;
import org.sinkd.tracking.emitters.PowerField.Triggered;
import org.sinkd.tracking.filter.Residuals;

/**
 * The likelihood of the triggered anchors' powers: Adhami and Ghazizadeh, (11).
 *
 * @param noise the deviation of each power, in milliwatts
 */
record PowerFit(PowerField field, List<Triggered> triggered, double noise) implements Residuals {
    PowerFit(PowerField field, List<Triggered> triggered) {
        this(field, triggered, field.noise());
    }

    @Override
    public DMatrixRMaj values(List<Point> at) {
        DMatrixRMaj values = new DMatrixRMaj(triggered.size(), 1);

        for (int i = 0; i < triggered.size(); i++) {
            Triggered sensor = triggered.get(i);
            values.set(i, (field.power(sensor.anchor(), at) - sensor.milliwatts()) / noise);
        }
        return values;
    }

    @Override
    public DMatrixRMaj jacobian(List<Point> at) {
        DMatrixRMaj jacobian = new DMatrixRMaj(triggered.size(), 2 * at.size());
        for (int i = 0; i < triggered.size(); i++) {
            field.differentiate(triggered.get(i).anchor(), at, 1 / noise, jacobian, i);
        }
        return jacobian;
    }

    /** The same fit with as much noise as these positions leave, if that is more than was assumed. */
    PowerFit rescaled(List<Point> at) {
        double meanSquare = cost(at) / Math.max(1, triggered.size() - 2 * at.size());
        return new PowerFit(field, triggered, noise * Math.sqrt(Math.max(1, meanSquare)));
    }

    /** Whether enough anchors heard for a unique answer, and the noise explains what these positions leave. */
    boolean isSound(List<Point> at) {
        return triggered.size() >= 3 * at.size() && cost(at) <= 3 * triggered.size();
    }
}
