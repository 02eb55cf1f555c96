package org.sinkd.calibration.fit;

import java.util.Arrays;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A robust linear fit with independent Gaussian priors.
 *
 * @param deviation of the residuals, outliers aside
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Regression(double[] coefficients, DMatrixRMaj covariance, double deviation) {
    private static final int ROUNDS = 12;

    /** Of the Student distribution whose weights tame the outliers. */
    private static final double FREEDOM = 3;

    /**
     * One observation.
     *
     * @param size how many times the usual deviation its error has
     * @param weight the share of an independent observation that it is worth
     */
    record Row(double[] terms, double value, double size, double weight) {}

    /**
     * What is believed beforehand.
     *
     * @param deviation the residuals', which is worth two observations
     */
    record Prior(double[] means, double[] deviations, double deviation) {}

    static Regression fit(Row[] rows, Prior prior) {
        double evidence = Arrays.stream(rows).mapToDouble(Row::weight).sum();
        double freedom = Math.max(0, evidence - 1);
        Regression fit = new Regression(prior.means(), new DMatrixRMaj(0, 0), prior.deviation());
        double[] residuals = new double[rows.length];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < rows.length; i++) {
                residuals[i] = (rows[i].value() - fit.predict(rows[i].terms())) / rows[i].size();
            }
            double found = Robust.deviation(residuals);
            double variance = (evidence * found * found + 2 * prior.deviation() * prior.deviation()) / (freedom + 2);
            fit = reweighted(rows, residuals, variance, prior);
        }
        return fit;
    }

    private static Regression reweighted(Row[] rows, double[] residuals, double variance, Prior prior) {
        int size = prior.means().length;
        DMatrixRMaj information = new DMatrixRMaj(size, size);
        DMatrixRMaj pull = new DMatrixRMaj(size, 1);
        for (int j = 0; j < size; j++) {
            double precision = 1 / (prior.deviations()[j] * prior.deviations()[j]);
            information.set(j, j, precision);
            pull.set(j, precision * prior.means()[j]);
        }
        for (int i = 0; i < rows.length; i++) {
            double weight = rows[i].weight() * (FREEDOM + 1) / (FREEDOM * variance + residuals[i] * residuals[i]);
            weight /= rows[i].size() * rows[i].size();
            double[] terms = rows[i].terms();
            for (int j = 0; j < size; j++) {
                pull.data[j] += weight * terms[j] * rows[i].value();
                for (int k = 0; k < size; k++) {
                    information.data[j * size + k] += weight * terms[j] * terms[k];
                }
            }
        }
        CommonOps_DDRM.invert(information);
        return new Regression(CommonOps_DDRM.mult(information, pull, null).data, information, Math.sqrt(variance));
    }

    /** The same fit with the sandwich covariance, for observations whose errors are correlated pair by pair. */
    Regression correlated(double[][] terms, ToDoubleBiFunction<Integer, Integer> correlation) {
        DMatrixRMaj design = new DMatrixRMaj(terms);
        DMatrixRMaj shared = new DMatrixRMaj(design.numRows, design.numCols);
        for (int i = 0; i < terms.length; i++) {
            for (int j = 0; j < i; j++) {
                double share = correlation.applyAsDouble(i, j) / (deviation * deviation);
                for (int k = 0; k < design.numCols; k++) {
                    shared.add(i, k, share * terms[j][k]);
                    shared.add(j, k, share * terms[i][k]);
                }
            }
        }
        DMatrixRMaj filling = CommonOps_DDRM.multTransA(design, shared, null);
        DMatrixRMaj widened = covariance.copy();
        CommonOps_DDRM.multAdd(CommonOps_DDRM.mult(covariance, filling, null), covariance, widened);
        // Shared errors can also cancel, but a standard error should not rest on that.
        boolean wider = IntStream.range(0, design.numCols).allMatch(k -> widened.get(k, k) >= covariance.get(k, k));
        return wider ? new Regression(coefficients, widened, deviation) : this;
    }

    double predict(double[] terms) {
        double sum = 0;
        for (int j = 0; j < terms.length; j++) {
            sum += coefficients[j] * terms[j];
        }
        return sum;
    }

    /** The variance of a prediction that comes from not knowing the coefficients. */
    double variance(double[] terms) {
        double sum = 0;
        for (int j = 0; j < terms.length; j++) {
            for (int k = 0; k < terms.length; k++) {
                sum += terms[j] * terms[k] * covariance.get(j, k);
            }
        }
        return sum;
    }
}
