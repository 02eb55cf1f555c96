package org.sinkd.tracking.evolutionary;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sinkd.tracking.filter.Gaussian;
import org.sinkd.tracking.filter.Observation;

/** The MAP cost of a state: Caceres Najarro et al., (16). */
final class MapCost implements DifferentialEvolution.Cost {
    private final Misfit misfit;
    private final double[] predicted;
    private final double[] information;

    MapCost(Gaussian prior, List<Observation> observations) {
        DMatrixRMaj inverse = prior.covariance().copy();
        CommonOps_DDRM.invert(inverse);
        this.misfit = new Misfit(observations, prior.position());
        this.predicted = prior.mean().getData();
        this.information = inverse.getData();
    }

    @Override
    public double of(double[] state) {
        double sum = misfit.at(state[0], state[1]);
        for (int i = 0; i < Gaussian.SIZE; i++) {
            for (int j = 0; j < Gaussian.SIZE; j++) {
                sum += (state[i] - predicted[i]) * information[i * Gaussian.SIZE + j] * (state[j] - predicted[j]);
            }
        }
        return sum;
    }
}
