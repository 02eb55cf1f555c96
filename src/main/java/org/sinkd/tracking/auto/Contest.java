package org.sinkd.tracking.auto;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sinkd.tracking.auto.Belief.Fit;
import org.sinkd.tracking.filter.Gaussian;

/**
 * Finds a tag that has been lost, or has reappeared elsewhere. When observations stop fitting, a rival hypothesis
 * starts from nothing beside the holder, and takes over only if it explains them far better.
 */
final class Contest {
    /** The misfit, averaged over about a second, that calls for a rival. */
    private static final double SUSPECT = 2.5;

    /** The misfit that calls for one even though the last ones lost. */
    private static final double ALARM = 6;

    /** The lead in log-evidence with which a rival wins, and the deficit at which it is dismissed. */
    private static final double WIN = 8;

    private static final double LOSE = 10;

    /** Seconds that a rival may run. */
    private static final double LONGEST = 10;

    /** Seconds between rivals, doubling while they lose, as on a site whose readings never fit. */
    private static final double SHORTEST_REST = 1;

    private static final double LONGEST_REST = 8;

    /** Seconds over which the usual misfit is averaged. */
    private static final double MEMORY = 20;

    private final Supplier<Hypothesis> newcomers;
    private Hypothesis holder;
    private @Nullable Hypothesis rival;
    private double misfit;
    private double usualMisfit = 1;
    private double lead;
    private double rest = SHORTEST_REST;

    /** Seconds since a rival came or went, and since the last update. */
    private double elapsed;

    private double unheard;

    Contest(Hypothesis holder, Supplier<Hypothesis> newcomers) {
        this.holder = holder;
        this.newcomers = newcomers;
    }

    void move(double seconds) {
        holder.move(seconds);
        if (rival != null) {
            rival.move(seconds);
        }
        elapsed += seconds;
        unheard += seconds;
    }

    /** Takes a slice, and says whether a rival has taken over. */
    boolean update(List<Observation> observations, boolean precise) {
        Fit fit = holder.update(observations, precise);
        misfit += Math.min(1, unheard) * (fit.misfit() - misfit);
        usualMisfit += Math.min(1, unheard / MEMORY) * (fit.misfit() - usualMisfit);
        unheard = 0;
        if (rival == null && misfit > SUSPECT && elapsed >= (misfit > ALARM ? SHORTEST_REST : rest)) {
            rival = newcomers.get();
            lead = 0;
            elapsed = 0;
        }
        if (rival == null) {
            rest = elapsed > 2 * LONGEST_REST ? SHORTEST_REST : rest;
            return false;
        }
        lead += rival.update(observations, precise).evidence() - fit.evidence();
        boolean won = lead > WIN;
        if (won) {
            holder = rival;
            misfit = 0;
        }
        if (won || lead < -LOSE || elapsed > LONGEST || rival.agreesWith(holder)) {
            rival = null;
            elapsed = 0;
            rest = won ? SHORTEST_REST : Math.min(2 * rest, LONGEST_REST);
        }
        return won;
    }

    /** Above 1 where readings err more than the model says, and below where they err less. */
    double usualMisfit() {
        return usualMisfit;
    }

    Gaussian moments() {
        return holder.moments();
    }
}
