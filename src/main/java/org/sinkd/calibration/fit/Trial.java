package org.sinkd.calibration.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One held-out visit, and the visits from which a kernel must predict it. */
final class Trial {
    private static final int MOST_NEIGHBOURS = 14;

    /** A neighbour is passed over if one already chosen is within this share of its distance from the target. */
    private static final double CROWDED = 0.5;

    /** Of the Student distribution that scores a prediction, so that outliers do not choose the kernel. */
    private static final double FREEDOM = 8;

    /** The held-out visit comes last. */
    private final Residual[] members;

    // Between each pair of members, as packed triangles.
    private final float[] metres;
    private final float[] radians;
    private final float[] path;

    private Trial(List<Residual> chosen) {
        members = chosen.toArray(Residual[]::new);
        metres = new float[Cholesky.start(members.length)];
        radians = new float[metres.length];
        path = new float[metres.length];
        for (int i = 0, pair = 0; i < members.length; i++) {
            for (int j = 0; j <= i; j++, pair++) {
                metres[pair] = (float) members[i].spot().metresTo(members[j].spot());
                radians[pair] = (float) members[i].spot().radiansTo(members[j].spot());
                path[pair] = (float) members[i].pathTo(members[j]);
            }
        }
    }

    /** Holds out a visit with all of its pass that lies within a gap, in metres. */
    static Trial of(Residual target, List<Residual> all, double gap) {
        // Distance in the high half and index in the low, to sort without boxing.
        long[] order = new long[all.size()];
        Arrays.setAll(
                order,
                i -> (long) Float.floatToIntBits((float)
                                        target.spot().metresTo(all.get(i).spot()))
                                << 32
                        | i);
        Arrays.sort(order);
        List<Residual> chosen = new ArrayList<>();
        for (int i = 0; i < order.length && chosen.size() < MOST_NEIGHBOURS; i++) {
            Residual candidate = all.get((int) order[i]);
            double room = CROWDED * (target.spot().metresTo(candidate.spot()) - gap / 2);
            if (target.pathTo(candidate) > gap && !isCrowded(candidate, chosen, room)) {
                chosen.add(candidate);
            }
        }
        chosen.add(target);
        return new Trial(chosen);
    }

    private static boolean isCrowded(Residual candidate, List<Residual> chosen, double room) {
        for (Residual other : chosen) {
            if (other.spot().metresTo(candidate.spot()) < room) {
                return true;
            }
        }
        return false;
    }

    /** Room for {@link #loss} to work in. */
    static double[] scratch() {
        return new double[Cholesky.start(MOST_NEIGHBOURS + 2)];
    }

    /** The negative log-density of the held-out residual under the kernel's prediction, up to a constant. */
    double loss(Kernel kernel, double[] scratch) {
        int size = members.length;
        int values = metres.length;
        for (int pair = 0; pair < values; pair++) {
            scratch[pair] = kernel.between(metres[pair], radians[pair], path[pair]);
        }
        for (int i = 0; i < size; i++) {
            scratch[Cholesky.start(i) + i] += kernel.fading() + members[i].noise();
            scratch[values + i] = members[i].value();
        }
        Cholesky.factor(scratch, size);
        Cholesky.forward(scratch, size, scratch, values);
        // The last row of the factor holds the prediction's deviation, and whitens its error.
        double surprise = scratch[values + size - 1];
        return Math.log(scratch[values - 1]) + (FREEDOM + 1) / 2 * Math.log1p(surprise * surprise / (FREEDOM - 2));
    }
}
