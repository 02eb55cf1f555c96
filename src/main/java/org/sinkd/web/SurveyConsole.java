package org.sinkd.web;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sinkd.calibration.JsonFields;
import org.sinkd.calibration.Summary;
import org.sinkd.calibration.survey.PointJson;
import org.sinkd.core.Ids;
import org.sinkd.core.Point;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;

/** The guided survey as a dialogue in plain lines, which any terminal or script can hold. */
public final class SurveyConsole {
    /** What can be typed. */
    public static final String COMMANDS = """
              Enter               record the tag at the suggested spot
              X Y                 record it at this place, in metres
              walk X Y; X Y; ...  record a walk through these waypoints
              skip                suggest another spot
              list                show the points and walks so far
              remove N            remove one of them
              fit                 fit, and show the error before and after
              apply [anyway]      track with the fit from now on
              rollback            return to the calibration before it
              new [TAG]           begin another survey, or list the tags
              wait, stop          follow or end what another terminal began
              help, quit\
            """;

    private static final Set<String> FAREWELLS = Set.of("quit", "exit");
    private static final int POLL_MILLIS = 100;
    private static final int POLLS_PER_LINE = 10;

    private final SurveyClient daemon;
    private final BufferedReader in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final double seconds;

    /** Results go to {@code out}; prompts and progress to {@code err}. A point is recorded for so many seconds. */
    public SurveyConsole(SurveyClient daemon, BufferedReader in, PrintWriter out, PrintWriter err, double seconds) {
        this.daemon = daemon;
        this.in = in;
        this.out = out;
        this.err = err;
        this.seconds = seconds;
    }

    /**
     * Resumes the daemon's survey, unless that is of another tag than the one given, and talks until the input ends.
     *
     * @return whether the last command was carried out, as a shell would
     */
    public boolean run(Optional<String> tag) throws IOException, InterruptedException {
        open(tag);
        boolean done = true;
        for (Optional<String> line = prompt(); line.isPresent() && !FAREWELLS.contains(line.get()); line = prompt()) {
            try {
                obey(line.get());
                done = true;
            } catch (InputException refused) {
                say(err, "sinkd: " + refused.getMessage());
                done = false;
            }
        }
        return done;
    }

    private void open(Optional<String> tag) throws IOException, InterruptedException {
        JsonFields status = daemon.status();
        if (status.has("obstacle")) {
            throw new InputException(status.text("obstacle"));
        }
        if (status.has("problem")) {
            say(err, "sinkd: " + status.text("problem"));
        }
        Optional<JsonFields> same =
                status.optionalChild("survey").filter(survey -> tag.isEmpty() || isOf(survey, tag.get()));
        if (same.isPresent()) {
            say(
                    out,
                    "Resuming the survey of " + same.get().text("tag") + " in "
                            + same.get().text("folder"));
            list();
            if (status.has("recording") || status.has("fitting")) {
                say(err, "It is busy; type 'wait' to follow what it is doing, or 'stop' to end that.");
            }
        } else {
            begin(tag.orElse(""));
        }
        say(err, "Type 'help' for the commands.");
    }

    private Optional<String> prompt() throws IOException, InterruptedException {
        return ask(daemon.status()
                .optionalChild("survey")
                .map(survey -> "Enter records at " + SurveyText.place(survey.child("suggestion")) + " > ")
                .orElse("> "));
    }

    private void obey(String line) throws IOException, InterruptedException {
        String word = line.split("\\s", 2)[0];
        String rest = line.substring(word.length()).strip();
        switch (word) {
            case "" -> stand(PointJson.read(survey().child("suggestion")));
            case "walk" -> walk(SurveyText.parseRoute(rest));
            case "skip", "stop" -> daemon.act(word);
            case "wait" -> follow(daemon.status());
            case "list" -> list();
            case "remove" -> remove(rest);
            case "fit" -> fit();
            case "apply" -> {
                daemon.act("apply", body -> body.flag("force", rest.equals("anyway")));
                say(out, "The new calibration is in use. Type 'rollback' to undo that.");
            }
            case "rollback" -> {
                daemon.act("rollback");
                say(out, "The former calibration is in use again.");
            }
            case "new" -> begin(rest);
            case "help" -> COMMANDS.lines().forEach(text -> say(err, text));
            default -> {
                if (Character.isLetter(word.charAt(0))) {
                    throw new InputException("unknown command " + Text.quoted(word) + "; type 'help'");
                }
                stand(SurveyText.parsePlace(line));
            }
        }
    }

    private void begin(String tag) throws IOException, InterruptedException {
        List<JsonFields> heard = daemon.tags();
        if (tag.isEmpty()) {
            say(out, heard.isEmpty() ? "No tag is being heard." : "These tags are being heard:");
            heard.forEach(position -> say(out, SurveyText.tag(position)));
            say(err, "Type 'new TAG' for the one that you will carry.");
        } else if (heard.stream().noneMatch(position -> isOf(position, tag))) {
            // A slip of the finger must not close the open survey, and with it the way to roll back.
            throw new InputException("no tag " + Text.quoted(tag)
                    + " is being heard; switch it on, or type 'new' at the prompt to list those that are");
        } else {
            JsonFields survey =
                    daemon.act("start", body -> body.text("tag", tag)).child("survey");
            say(out, "Surveying with " + tag + " into " + survey.text("folder"));
        }
    }

    private static boolean isOf(JsonFields json, String tag) {
        return Ids.canonical(json.text("tag")).equals(Ids.canonical(tag));
    }

    private void stand(Point place) throws IOException, InterruptedException {
        showRecorded(daemon.act("stand", body -> PointJson.write(body, place).number("seconds", seconds)));
    }

    private void walk(List<Point> route) throws IOException, InterruptedException {
        showRecorded(daemon.act("walk", body -> body.objects("waypoints", route, PointJson::write)));
    }

    private void showRecorded(JsonFields begun) throws IOException, InterruptedException {
        int before = begun.child("survey").children("legs").size();
        follow(begun).children("legs").stream().skip(before).forEach(leg -> say(out, SurveyText.leg(leg)));
    }

    private void list() throws IOException, InterruptedException {
        survey().children("legs").forEach(leg -> say(out, SurveyText.leg(leg)));
    }

    private void remove(String number) throws IOException, InterruptedException {
        if (!number.matches("[1-9]\\d{0,8}")) {
            throw new InputException("say which to remove by its number in 'list', such as: remove 3");
        }
        daemon.act("remove", body -> body.json("id", number));
        say(out, "Removed number " + number + ".");
    }

    private void fit() throws IOException, InterruptedException {
        follow(daemon.act("fit"))
                .optionalChild("fit")
                .ifPresent(fit -> SurveyText.fit(Summary.fromJson(fit.object())).forEach(line -> say(out, line)));
    }

    /** Shows a recording or a fit until it ends, and returns the survey as it then is. */
    private JsonFields follow(JsonFields first) throws IOException, InterruptedException {
        JsonFields status = first;
        String shown = "";
        for (int polls = 1; status.has("recording") || status.has("fitting"); polls++) {
            Optional<JsonFields> recording = status.optionalChild("recording");
            if (recording.isPresent() && recording.get().flag("awaits_pass")) {
                status = awaitWaypoint(recording.get());
            } else {
                String progress = recording.isPresent()
                        ? SurveyText.samples(recording.get())
                        : SurveyText.fitting(status.child("fitting"));
                if (polls % POLLS_PER_LINE == 0 && !progress.equals(shown)) {
                    say(err, progress);
                    shown = progress;
                }
                Thread.sleep(POLL_MILLIS);
                status = daemon.status();
            }
        }
        if (status.has("problem")) {
            throw new InputException(status.text("problem"));
        }
        return survey();
    }

    private JsonFields awaitWaypoint(JsonFields recording) throws IOException, InterruptedException {
        int passed = (int) SurveyText.count(recording, "passed");
        if (passed > 1) {
            say(err, SurveyText.samples(recording));
        }
        String next = SurveyText.place(recording.children("places").get(passed));
        Optional<String> answer = ask("Walk steadily to " + next + " and press Enter there, or type 'stop' > ");
        if (answer.filter(String::isEmpty).isPresent()) {
            return daemon.act("pass");
        }
        say(err, passed > 1 ? "The walk ends at waypoint " + passed + "." : "The walk is given up.");
        return daemon.act("stop");
    }

    private JsonFields survey() throws IOException, InterruptedException {
        return daemon.status()
                .optionalChild("survey")
                .orElseThrow(() -> new InputException("no survey is open; type 'new TAG' first"));
    }

    private Optional<String> ask(String question) throws IOException {
        err.print(question);
        err.flush();
        Optional<String> answer = Optional.ofNullable(in.readLine()).map(String::strip);
        if (answer.isEmpty()) {
            say(err, "");
        }
        return answer;
    }

    private static void say(PrintWriter to, String line) {
        to.println(Text.printable(line));
        to.flush();
    }
}
