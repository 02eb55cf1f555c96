package org.sinkd.calibration;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sinkd.core.Ids;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.Calibration.Fitted;
import org.sinkd.measurement.Channel;
import org.sinkd.measurement.Grid;
import org.sinkd.measurement.Linear;
import org.sinkd.measurement.PathLoss;
import org.sinkd.measurement.ResidualMap;
import org.sinkd.measurement.Response;
import org.sinkd.site.Anchor;

/** A calibration's fields in JSON, which docs/calibration.md describes. */
final class CalibrationJson {
    // Far beyond any fitted value, and near enough that arithmetic on them stays finite.
    private static final double HUGE = 1e8;
    private static final double TINY = 1e-6;

    private CalibrationJson() {}

    static void write(Calibration calibration, JsonObject json) {
        json.add("correlation", write(calibration.correlation()));
        json.add("nlos_max", write(calibration.nlosMax()));
        JsonArray anchors = new JsonArray();
        calibration.anchors().forEach(fitted -> anchors.add(write(fitted)));
        json.add("anchors", anchors);
    }

    static Calibration read(JsonFields json) {
        List<Fitted> anchors = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (JsonFields each : json.children("anchors")) {
            if (!ids.add(Ids.canonical(each.text("id")))) {
                throw each.wrong("id", "repeats an earlier anchor's");
            }
            anchors.add(readFitted(each));
        }
        return new Calibration(anchors, readByKind(json.child("correlation")), readByKind(json.child("nlos_max")));
    }

    private static JsonObject write(Map<Kind, Double> byKind) {
        JsonObject json = new JsonObject();
        Kind.ALL.stream().filter(byKind::containsKey).forEach(kind -> json.addProperty(kind.label(), byKind.get(kind)));
        return json;
    }

    private static Map<Kind, Double> readByKind(JsonFields json) {
        Map<Kind, Double> byKind = new EnumMap<>(Kind.class);
        Kind.ALL.stream()
                .filter(kind -> json.has(kind.label()))
                .forEach(kind -> byKind.put(kind, json.number(kind.label(), 0, HUGE)));
        return byKind;
    }

    private static JsonObject write(Fitted fitted) {
        Anchor anchor = fitted.anchor();
        JsonObject json = new JsonObject();
        json.addProperty("id", anchor.id());
        json.addProperty("x", anchor.position().x());
        json.addProperty("y", anchor.position().y());
        if (!Double.isNaN(anchor.z())) {
            json.addProperty("z", anchor.z());
        }
        json.addProperty("yaw", anchor.yaw());
        for (Kind kind : Kind.ALL) {
            Channel channel = fitted.channels().get(kind);
            if (channel != null) {
                json.add(kind.label(), write(channel));
            }
        }
        return json;
    }

    private static Fitted readFitted(JsonFields json) {
        double z = json.has("z") ? json.number("z", -HUGE, HUGE) : Double.NaN;
        Anchor anchor = new Anchor(json.text("id"), readPoint(json), z, json.number("yaw", -360, 360));
        Map<Kind, Channel> channels = new EnumMap<>(Kind.class);
        for (Kind kind : Kind.ALL) {
            json.optionalChild(kind.label()).ifPresent(channel -> channels.put(kind, readChannel(channel, kind)));
        }
        return new Fitted(anchor, channels);
    }

    private static Point readPoint(JsonFields json) {
        return new Point(json.number("x", -HUGE, HUGE), json.number("y", -HUGE, HUGE));
    }

    private static JsonObject write(Channel channel) {
        JsonObject json = new JsonObject();
        if (channel.response() instanceof PathLoss loss) {
            json.addProperty("rssi_at_1m", loss.rssiAt1m());
            json.addProperty("exponent", loss.exponent());
            if (loss.hasTwoSlopes()) {
                json.addProperty("breakpoint", loss.breakpoint());
                json.addProperty("far_exponent", loss.farExponent());
            }
        } else if (channel.response() instanceof Linear linear) {
            json.addProperty("offset", linear.offset());
            json.addProperty("scale", linear.scale());
        }
        json.addProperty("noise", channel.noise());
        json.addProperty("spread", channel.spread());
        ResidualMap map = channel.map();
        if (map != null) {
            JsonObject grids = new JsonObject();
            grids.add("mean", write(map.mean()));
            grids.add("spread", write(map.spread()));
            json.add("map", grids);
        }
        return json;
    }

    private static Channel readChannel(JsonFields json, Kind kind) {
        ResidualMap map = json.optionalChild("map")
                .map(grids -> new ResidualMap(
                        readGrid(grids.child("mean"), Short.MIN_VALUE), readGrid(grids.child("spread"), 0)))
                .orElse(null);
        Response response = kind == Kind.RSSI ? readPathLoss(json) : readLinear(json);
        return new Channel(response, json.number("noise", TINY, HUGE), json.number("spread", 0, HUGE), map);
    }

    private static PathLoss readPathLoss(JsonFields json) {
        double power = json.number("rssi_at_1m", -1000, 1000);
        double exponent = json.number("exponent", 0.01, 100);
        return json.has("breakpoint") || json.has("far_exponent")
                ? new PathLoss(
                        power, exponent, json.number("breakpoint", TINY, HUGE), json.number("far_exponent", 0.01, 100))
                : PathLoss.oneSlope(power, exponent);
    }

    private static Linear readLinear(JsonFields json) {
        double scale = json.number("scale", -100, 100);
        if (Math.abs(scale) < TINY) {
            throw json.wrong("scale", "must not be 0");
        }
        return new Linear(json.number("offset", -HUGE, HUGE), scale);
    }

    /** Nodes are 16-bit multiples of a step, in Base64: a large site's maps then load in a small heap. */
    private static JsonObject write(Grid grid) {
        double largest = TINY;
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                largest = Math.max(largest, Math.abs(grid.node(column, row)));
            }
        }
        // A power of two, so that a file that is read and written again does not change.
        double step = Math.scalb(1.0, Math.getExponent(largest) - 13);
        ByteBuffer bytes =
                ByteBuffer.allocate(Short.BYTES * grid.rows() * grid.columns()).order(ByteOrder.LITTLE_ENDIAN);
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                bytes.putShort((short) Math.round(grid.node(column, row) / step));
            }
        }
        JsonObject json = new JsonObject();
        json.addProperty("x", grid.origin().x());
        json.addProperty("y", grid.origin().y());
        json.addProperty("cell", grid.cell());
        json.addProperty("columns", grid.columns());
        json.addProperty("rows", grid.rows());
        json.addProperty("step", step);
        json.addProperty("nodes", Base64.getEncoder().encodeToString(bytes.array()));
        return json;
    }

    private static Grid readGrid(JsonFields json, int lowest) {
        int columns = (int) json.number("columns", 2, HUGE);
        int rows = (int) json.number("rows", 2, HUGE);
        double step = json.number("step", 0, HUGE);
        byte[] bytes = readBase64(json, "nodes");
        if (bytes.length != (long) Short.BYTES * columns * rows) {
            throw json.wrong("nodes", "must hold " + columns + " by " + rows + " values");
        }
        ShortBuffer steps =
                ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
        float[] values = new float[columns * rows];
        for (int i = 0; i < values.length; i++) {
            if (steps.get(i) < lowest) {
                throw json.wrong("nodes", "must not be negative");
            }
            values[i] = (float) (steps.get(i) * step);
        }
        return new Grid(readPoint(json), json.number("cell", TINY, HUGE), columns, values);
    }

    private static byte[] readBase64(JsonFields json, String key) {
        try {
            return Base64.getDecoder().decode(json.text(key));
        } catch (IllegalArgumentException malformed) {
            throw json.wrong(key, "must be Base64");
        }
    }
}
