package org.sinkd.web;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinkd.calibration.HeldOut;
import org.sinkd.calibration.JsonFields;
import org.sinkd.calibration.Summary;
import org.sinkd.calibration.survey.PointJson;
import org.sinkd.core.Point;
import org.sinkd.io.Decimals;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;

/** A survey as a terminal shows it, and places as a surveyor types them. */
final class SurveyText {
    private static final String NUMBER = "([-+]?(?:\\d{1,9}(?:\\.\\d*)?|\\.\\d+))";
    private static final Pattern PLACE = Pattern.compile("\\(?" + NUMBER + "(?:\\s*,\\s*|\\s+)" + NUMBER + "\\)?");

    private SurveyText() {}

    static Point parsePlace(String typed) {
        Matcher place = PLACE.matcher(typed.strip());
        if (!place.matches()) {
            throw new InputException(Text.quoted(typed.strip())
                    + " is not a place; type x and y in metres with decimal points, such as 4.5 12");
        }
        return new Point(Double.parseDouble(place.group(1)), Double.parseDouble(place.group(2)));
    }

    static List<Point> parseRoute(String typed) {
        return Arrays.stream(typed.split(";", -1)).map(SurveyText::parsePlace).toList();
    }

    static String place(JsonFields json) {
        Point point = PointJson.read(json);
        return "(" + Decimals.exact(point.x()) + ", " + Decimals.exact(point.y()) + ")";
    }

    static String tag(JsonFields position) {
        Point near = PointJson.read(position);
        String name = position.has("name") ? " (" + position.text("name") + ")" : "";
        return "  " + position.text("tag") + name + ", near (" + Decimals.fixed(near.x(), 1) + ", "
                + Decimals.fixed(near.y(), 1) + ")";
    }

    static String leg(JsonFields leg) {
        long dropped = count(leg, "dropped");
        return String.format(
                Locale.ROOT,
                "%3d  %s: %d s, %d samples from %d anchors%s",
                count(leg, "id"),
                leg.children("places").stream().map(SurveyText::place).collect(joining(" > ")),
                count(leg, "seconds"),
                count(leg, "samples"),
                count(leg, "anchors"),
                dropped > 0 ? ", thinned from " + (count(leg, "samples") + dropped) : "");
    }

    static String samples(JsonFields recording) {
        return percent(recording)
                + recording.children("anchors").stream()
                        .map(anchor -> anchor.text("id") + ": " + count(anchor, "samples"))
                        .collect(joining("  "));
    }

    static String fitting(JsonFields fitting) {
        return percent(fitting) + fitting.text("stage");
    }

    static List<String> fit(Summary fit) {
        List<String> lines = new ArrayList<>();
        fit.heldOut()
                .ifPresentOrElse(
                        errors -> lines.addAll(List.of(
                                "Error at " + errors.places() + " places, each left out of the fit that it tests:",
                                "            mean  median    90 %",
                                errors("before", errors.before()),
                                errors("after", errors.after()))),
                        () -> lines.add("There are too few points to test this fit."));
        fit.warnings().forEach(warning -> lines.add("Warning: " + warning.message()));
        lines.add(advice(fit));
        return lines;
    }

    private static String advice(Summary fit) {
        if (!fit.passed()) {
            return "This fit should not be used. If you must, type 'apply anyway'.";
        }
        HeldOut errors = fit.heldOut().orElseThrow();
        return errors.after().mean() < errors.before().mean()
                ? "Type 'apply' to use it."
                : "This fit does not lower the error. Record more points, or type 'apply' to use it all the same.";
    }

    static long count(JsonFields json, String key) {
        return Math.round(json.number(key, 0, Integer.MAX_VALUE));
    }

    private static String errors(String when, HeldOut.Errors errors) {
        return String.format(
                Locale.ROOT, "  %-6s%6.2f m%6.2f m%6.2f m", when, errors.mean(), errors.median(), errors.p90());
    }

    private static String percent(JsonFields activity) {
        return String.format(Locale.ROOT, "%4.0f %%  ", 100 * activity.number("fraction", 0, 1));
    }
}
