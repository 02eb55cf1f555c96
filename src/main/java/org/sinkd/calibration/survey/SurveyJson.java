package org.sinkd.calibration.survey;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sinkd.calibration.JsonFields;
import org.sinkd.calibration.Summary;
import org.sinkd.io.JsonText;

/** The stored form of a survey. */
final class SurveyJson {
    private static final String FORMAT = "sinkd-survey";
    private static final int VERSION = 1;

    private SurveyJson() {}

    static String write(Survey survey) {
        return JsonText.of(json -> {
                    json.text("format", FORMAT)
                            .count("version", VERSION)
                            .text("tag", survey.tag())
                            .objects("legs", survey.legs(), SurveyJson::writeLeg)
                            .objects("skipped", survey.skipped(), PointJson::write)
                            .text("in_use", label(survey.use()));
                    survey.fit().ifPresent(fit -> json.json("fit", fit.toJson().toString()));
                })
                + "\n";
    }

    /** Throws a {@link JsonParseException} if the text is damaged or of a later version. */
    static Survey read(String text) {
        JsonFields json = JsonFields.of(JsonParser.parseString(text), "");
        if (!json.text("format").equals(FORMAT) || count(json, "version") > VERSION) {
            throw new JsonParseException("this sinkd reads only " + FORMAT + " up to version " + VERSION);
        }
        String use = json.text("in_use");
        return new Survey(
                json.text("tag"),
                json.children("legs").stream().map(SurveyJson::readLeg).toList(),
                json.children("skipped").stream().map(PointJson::read).toList(),
                json.optionalChild("fit").map(fit -> Summary.fromJson(fit.object())),
                Arrays.stream(Survey.Use.values())
                        .filter(each -> label(each).equals(use))
                        .findFirst()
                        .orElseThrow(() -> new JsonParseException("in_use must be none, earlier or latest")));
    }

    private static void writeLeg(JsonText json, Leg leg) {
        json.count("id", leg.id())
                .count("samples", leg.samples())
                .count("dropped", leg.dropped())
                .count("anchors", leg.anchors())
                .objects(
                        "marks",
                        leg.marks(),
                        (row, mark) -> PointJson.write(row.number("time", mark.time()), mark.place()));
    }

    private static Leg readLeg(JsonFields json) {
        List<Leg.Mark> marks = json.children("marks").stream()
                .map(mark -> new Leg.Mark(mark.number("time", 0, 1e12), PointJson.read(mark)))
                .toList();
        if (marks.size() < 2) {
            throw new JsonParseException(json.path() + " needs two marks");
        }
        return new Leg(
                count(json, "id"), marks, count(json, "samples"), count(json, "dropped"), count(json, "anchors"));
    }

    private static int count(JsonFields json, String key) {
        return (int) json.number(key, 0, Integer.MAX_VALUE);
    }

    private static String label(Survey.Use use) {
        return use.name().toLowerCase(Locale.ROOT);
    }
}
