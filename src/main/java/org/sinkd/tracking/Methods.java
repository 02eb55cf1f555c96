package org.sinkd.tracking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.tracking.auto.AutoMethod;
import org.sinkd.tracking.distance.Trilateration;
import org.sinkd.tracking.emitters.SearchMethod;
import org.sinkd.tracking.evolutionary.EvolutionaryMethods;
import org.sinkd.tracking.topology.TopologyMethods;
import org.sinkd.tracking.tree.TreeMethods;

/** The registry of tracking methods. */
public final class Methods {
    private static final Map<String, Function<MeasurementModel, Method>> BY_NAME = new LinkedHashMap<>();

    static {
        BY_NAME.put("auto", AutoMethod::new);
        BY_NAME.put("evolutionary", EvolutionaryMethods::evolutionary);
        BY_NAME.put("particle", EvolutionaryMethods::particle);
        BY_NAME.put("linear-kalman", TopologyMethods::linearKalman);
        BY_NAME.put("trilateration", Trilateration::method);
        BY_NAME.put("hybrid", SearchMethod::hybrid);
        BY_NAME.put("gauss-newton", SearchMethod::gaussNewton);
        BY_NAME.put("grid-search", SearchMethod::gridSearch);
        BY_NAME.put("tree-smoother", TreeMethods::smoother);
        BY_NAME.put("tree", TreeMethods::tree);
        BY_NAME.put("tree-kalman", TreeMethods::kalman);
        BY_NAME.put("topology", TopologyMethods::topology);
        BY_NAME.put("topology-wls", TopologyMethods::weightedLeastSquares);
        BY_NAME.put("ekf", TopologyMethods::extendedKalman);
    }

    private Methods() {}

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    /** The method that the model's site names. */
    public static Method create(MeasurementModel model) {
        return factory(model.site().tracking().tracker()).apply(model);
    }

    /** Throws an {@link InputException} that suggests a name, unless this is a method's. */
    public static void require(String name) {
        factory(name);
    }

    private static Function<MeasurementModel, Method> factory(String name) {
        Function<MeasurementModel, Method> factory = BY_NAME.get(name);
        if (factory == null) {
            throw new InputException("unknown tracker " + Text.quoted(name) + "; " + Text.suggestion(name, names()));
        }
        return factory;
    }
}
