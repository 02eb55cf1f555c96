package org.sinkd.web;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_OK;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonSyntaxException;
import java.io.IOException;
import java.util.Map;
import java.util.function.BiConsumer;
import org.sinkd.calibration.JsonFields;
import org.sinkd.calibration.survey.Activity;
import org.sinkd.calibration.survey.Leg;
import org.sinkd.calibration.survey.PointJson;
import org.sinkd.calibration.survey.Status;
import org.sinkd.calibration.survey.Survey;
import org.sinkd.calibration.survey.Surveyor;
import org.sinkd.io.InputException;
import org.sinkd.io.JsonText;

/** The survey over HTTP, for the page and for {@code sinkd survey}. Every action answers with the new status. */
final class SurveyApi {

    private final Surveyor surveyor;
    private final Map<String, Action> actions;

    private interface Action {
        void take(JsonFields body) throws IOException;
    }

    SurveyApi(Surveyor surveyor) {
        this.surveyor = surveyor;
        actions = Map.of(
                "start", body -> surveyor.start(body.text("tag")),
                "stand", body -> surveyor.stand(PointJson.read(body), seconds(body)),
                "walk",
                        body -> surveyor.walk(body.children("waypoints").stream()
                                .map(PointJson::read)
                                .toList()),
                "pass", body -> surveyor.pass(),
                "stop", body -> surveyor.stop(),
                "remove", body -> surveyor.remove(id(body)),
                "skip", body -> surveyor.skip(),
                "fit", body -> surveyor.fit(),
                "apply", body -> surveyor.apply(body.flag("force")),
                "rollback", body -> surveyor.rollBack());
    }

    /** What answers a request for each action, by name. */
    void forEachAction(BiConsumer<String, Routes.Answer> out) {
        actions.forEach((name, action) -> out.accept(name, request -> act(action, request)));
    }

    private void act(Action action, Exchange request) throws IOException {
        String text = request.jsonBody();
        try {
            JsonFields body = JsonFields.of(JsonParser.parseString(text.isBlank() ? "{}" : text), "");
            Workers.withoutDeadline(() -> action.take(body));
        } catch (JsonSyntaxException malformed) {
            throw new Refused(HTTP_BAD_REQUEST, "the body is not JSON");
        } catch (JsonParseException wrong) {
            throw new Refused(HTTP_BAD_REQUEST, String.valueOf(wrong.getMessage()));
        } catch (IOException failure) {
            throw new Refused(
                    HTTP_INTERNAL_ERROR, "cannot write to the storage directory: " + InputException.reason(failure));
        }
        request.json(HTTP_OK, status());
    }

    String status() {
        Status status = surveyor.status();
        return JsonText.of(json -> {
            status.obstacle().ifPresent(reason -> json.text("obstacle", reason));
            status.problem().ifPresent(problem -> json.text("problem", problem));
            status.open().ifPresent(open -> json.object("survey", members -> survey(members, open)));
            status.activity().ifPresent(activity -> activity(json, activity));
        });
    }

    private static int id(JsonFields body) {
        double id = body.number("id", 1, Integer.MAX_VALUE);
        if (id != Math.rint(id)) {
            throw new JsonParseException("id must be a whole number");
        }
        return (int) id;
    }

    private static double seconds(JsonFields body) {
        return body.has("seconds") ? body.number("seconds", 1, Surveyor.LONGEST_STAND) : Surveyor.USUAL_STAND;
    }

    private static void survey(JsonText json, Status.Open open) {
        Survey survey = open.survey();
        json.text("tag", survey.tag())
                .text("folder", open.folder().toAbsolutePath().toString())
                .objects("legs", survey.legs(), SurveyApi::leg)
                .object("suggestion", members -> PointJson.write(members, open.suggestion()))
                .flag("applied", survey.use() == Survey.Use.LATEST)
                .flag("can_roll_back", survey.use() != Survey.Use.NONE);
        survey.fit().ifPresent(fit -> json.json("fit", fit.toJson().toString()));
    }

    private static void leg(JsonText json, Leg leg) {
        json.count("id", leg.id())
                .objects("places", leg.places(), PointJson::write)
                .number("seconds", leg.seconds(), 1)
                .count("samples", leg.samples())
                .count("dropped", leg.dropped())
                .count("anchors", leg.anchors());
    }

    private static void activity(JsonText json, Activity activity) {
        if (activity instanceof Activity.Recording recording) {
            json.object(
                    "recording",
                    members -> members.objects("places", recording.places(), PointJson::write)
                            .count("passed", recording.passed())
                            .number("fraction", recording.fraction(), 2)
                            .flag("awaits_pass", recording.awaitsPass())
                            .objects(
                                    "anchors",
                                    recording.samples().entrySet(),
                                    (row, each) -> row.text("id", each.getKey()).count("samples", each.getValue())));
        } else if (activity instanceof Activity.Fitting fitting) {
            json.object(
                    "fitting",
                    members -> members.text("stage", fitting.stage()).number("fraction", fitting.fraction(), 2));
        }
    }
}
