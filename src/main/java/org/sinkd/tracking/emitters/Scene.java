package org.sinkd.tracking.emitters;

import java.util.Comparator;
import java.util.List;
import org.sinkd.core.Point;

/** One account of a period: where each expected emitter is, and the cost of that. */
record Scene(List<Expectation> expectations, List<Point> positions, double cost) {
    static final Comparator<Scene> CHEAPEST_FIRST = Comparator.comparingDouble(Scene::cost);

    static Scene of(Evidence evidence, List<Expectation> expectations, List<Point> positions) {
        return new Scene(expectations, positions, new Posterior(evidence, expectations).cost(positions));
    }

    int size() {
        return positions.size();
    }

    Scene orCheaper(Scene other) {
        return other.cost < cost ? other : this;
    }
}
