package org.sinkd.tracking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.tracking.auto.AutoMethod;

/** The registry of tracking methods. */
public final class Methods {
    private static final Map<String, Function<MeasurementModel, Method>> BY_NAME = new LinkedHashMap<>();

    static {
        BY_NAME.put("auto", AutoMethod::new);
    }

    private Methods() {}

    public static List<String> names() {
        return List.copyOf(BY_NAME.keySet());
    }

    /** The method that the model's site names. */
    public static Method create(MeasurementModel model) {
        String name = model.site().tracking().tracker();
        Function<MeasurementModel, Method> factory = BY_NAME.get(name);
        if (factory == null) {
            throw new InputException("unknown tracker " + Text.quoted(name) + "; " + Text.suggestion(name, names()));
        }
        return factory.apply(model);
    }
}
