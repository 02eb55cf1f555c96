package org.sinkd.evaluation;

import static org.sinkd.evaluation.picture.TextTable.number;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sinkd.evaluation.picture.TextTable;
import org.sinkd.io.JsonText;
import org.sinkd.site.Site;

/**
 * Trackers side by side on the same runs, as text or JSON.
 *
 * @param lag the seconds of smoothing that the trackers were allowed
 */
public record Comparison(List<OnRun> runs, double lag) {
    private static final int FORMAT = 1;
    private static final int PLACES = 4;

    /** One run's scores, by tracker, in the order to be shown. */
    public record OnRun(String name, Site site, Map<String, Score> scores, Optional<Bounds> bounds) {}

    /** All runs as one, under the first one's site. It has bounds only if each run has. */
    public OnRun overall() {
        Map<String, Score> scores = new LinkedHashMap<>();
        for (String tracker : runs.get(0).scores().keySet()) {
            scores.put(
                    tracker,
                    Score.pooled(
                            runs.stream().map(run -> run.scores().get(tracker)).toList()));
        }
        List<Bounds> bounds =
                runs.stream().flatMap(run -> run.bounds().stream()).toList();
        return new OnRun(
                "",
                runs.get(0).site(),
                scores,
                bounds.size() == runs.size() ? Optional.of(Bounds.pooled(bounds)) : Optional.empty());
    }

    /** The names of the runs' sites. */
    String siteNames() {
        return runs.stream().map(run -> run.site().name()).distinct().collect(Collectors.joining(", "));
    }

    boolean hasZones() {
        return runs.stream().anyMatch(run -> !run.site().zones().isEmpty());
    }

    public String text() {
        OnRun overall = overall();
        return errorTable(overall).text()
                + (hasZones() ? "\n" + zoneTable(overall).text() : "");
    }

    public String json() {
        return JsonText.of(json -> {
            json.count("format", FORMAT).text("site", siteNames()).number("lag", lag);
            write(json, overall());
            json.objects("runs", runs, (member, run) -> write(member.text("name", run.name()), run));
        });
    }

    static TextTable errorTable(OnRun run) {
        TextTable table = new TextTable(
                "tracker",
                "mean m",
                "median",
                "rmse",
                "p90",
                "p95",
                "with fix %",
                "in radius %",
                "radius m",
                "us/report");
        run.scores().forEach((tracker, score) -> {
            Errors errors = score.errors();
            table.row(
                    tracker,
                    number(errors.mean(), 2),
                    number(errors.median(), 2),
                    number(errors.rmse(), 2),
                    number(errors.percentile(90), 2),
                    number(errors.percentile(95), 2),
                    number(100 * errors.answered(), 1),
                    number(100 * errors.coverage(), 1),
                    number(errors.meanRadius(), 2),
                    number(score.microsPerReport(), 1));
        });
        Function<Bound, String> rmse = bound -> number(bound.rmse(), 2);
        run.bounds()
                .ifPresent(bounds -> table.row(
                                "(bound, one period)", "", "", rmse.apply(bounds.snapshot()), "", "", "", "", "", "")
                        .row("(bound, posterior)", "", "", rmse.apply(bounds.posterior()), "", "", "", "", "", ""));
        return table;
    }

    static TextTable zoneTable(OnRun run) {
        TextTable table = new TextTable(
                "tracker", "right zone %", "false changes/h", "crossings", "missed", "median delay s", "p90 delay s");
        run.scores().forEach((tracker, score) -> {
            ZoneScore zones = score.zones();
            table.row(
                    tracker,
                    number(100 * zones.shareRight(), 1),
                    number(zones.falseChangesPerHour(), 2),
                    String.valueOf(zones.delays().size() + zones.missed()),
                    String.valueOf(zones.missed()),
                    number(zones.delay(50), 1),
                    number(zones.delay(90), 1));
        });
        return table;
    }

    private void write(JsonText json, OnRun run) {
        json.objects(
                "trackers",
                run.scores().entrySet(),
                (member, entry) -> write(member.text("tracker", entry.getKey()), entry.getValue()));
        run.bounds()
                .ifPresent(bounds -> json.object(
                        "bound",
                        member -> member.number(
                                        "snapshot_rmse", bounds.snapshot().rmse(), PLACES)
                                .number("posterior_rmse", bounds.posterior().rmse(), PLACES)));
    }

    private void write(JsonText json, Score score) {
        Errors errors = score.errors();
        json.count("reports", score.reports())
                .count("fixes", errors.samples().size())
                .number("mean", errors.mean(), PLACES)
                .number("median", errors.median(), PLACES)
                .number("rmse", errors.rmse(), PLACES)
                .number("p90", errors.percentile(90), PLACES)
                .number("p95", errors.percentile(95), PLACES)
                .number("with_fix", errors.answered(), PLACES)
                .number("in_radius", errors.coverage(), PLACES)
                .number("mean_radius", errors.meanRadius(), PLACES)
                .number("microseconds_per_report", score.microsPerReport(), 2);
        if (hasZones()) {
            ZoneScore zones = score.zones();
            json.object(
                    "zones",
                    member -> member.number("right", zones.shareRight(), PLACES)
                            .number("false_changes_per_hour", zones.falseChangesPerHour(), PLACES)
                            .count("crossings", zones.delays().size() + zones.missed())
                            .count("missed", zones.missed())
                            .number("median_delay", zones.delay(50), 2)
                            .number("p90_delay", zones.delay(90), 2));
        }
    }
}
