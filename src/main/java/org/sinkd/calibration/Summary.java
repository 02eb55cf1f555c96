package org.sinkd.calibration;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sinkd.calibration.HeldOut.Errors;
import org.sinkd.calibration.Warning.Code;

/**
 * How a fit went, in brief.
 *
 * @param reports how many were used
 * @param heldOut absent if there were too few places to hold any out
 */
public record Summary(int places, long reports, Optional<HeldOut> heldOut, List<Warning> warnings) {
    /** Whether the calibration should not be used. */
    public boolean failed() {
        return warnings.stream().anyMatch(warning -> warning.code() == Code.FAILED);
    }

    /** Whether it was tested at held-out places, and did not fail. Any other fit is put to use only by force. */
    public boolean passed() {
        return heldOut.isPresent() && !failed();
    }

    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("places", places);
        json.addProperty("reports", reports);
        heldOut.ifPresent(errors -> json.add("held_out", write(errors)));
        JsonArray list = new JsonArray();
        warnings.forEach(warning -> list.add(write(warning)));
        json.add("warnings", list);
        json.addProperty("failed", failed());
        return json;
    }

    /** Reads what {@link #toJson} wrote. */
    public static Summary fromJson(JsonObject object) {
        JsonFields json = JsonFields.of(object, "");
        return new Summary(
                (int) size(json, "places"),
                (long) size(json, "reports"),
                json.optionalChild("held_out").map(Summary::readHeldOut),
                json.children("warnings").stream().map(Summary::readWarning).toList());
    }

    private static JsonObject write(HeldOut heldOut) {
        JsonObject json = new JsonObject();
        json.addProperty("places", heldOut.places());
        json.add("before", write(heldOut.before()));
        json.add("after", write(heldOut.after()));
        return json;
    }

    private static HeldOut readHeldOut(JsonFields json) {
        return new HeldOut(
                (int) size(json, "places"), readErrors(json.child("before")), readErrors(json.child("after")));
    }

    private static JsonObject write(Errors errors) {
        JsonObject json = new JsonObject();
        json.addProperty("mean", toMillimetres(errors.mean()));
        json.addProperty("median", toMillimetres(errors.median()));
        json.addProperty("p90", toMillimetres(errors.p90()));
        return json;
    }

    private static Errors readErrors(JsonFields json) {
        return new Errors(size(json, "mean"), size(json, "median"), size(json, "p90"));
    }

    private static JsonObject write(Warning warning) {
        JsonObject json = new JsonObject();
        json.addProperty("code", warning.code().label());
        JsonArray anchors = new JsonArray();
        warning.anchors().forEach(anchors::add);
        json.add("anchors", anchors);
        json.addProperty("message", warning.message());
        return json;
    }

    private static Warning readWarning(JsonFields json) {
        Code code = Arrays.stream(Code.values())
                .filter(each -> each.label().equals(json.text("code")))
                .findFirst()
                .orElseThrow(() -> json.wrong("code", "is no warning's"));
        return new Warning(code, json.texts("anchors"), json.text("message"));
    }

    private static double size(JsonFields json, String key) {
        return json.number(key, 0, Long.MAX_VALUE);
    }

    private static double toMillimetres(double metres) {
        return Math.rint(1000 * metres) / 1000;
    }
}
