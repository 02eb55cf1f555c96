package org.sinkd.calibration;

import java.util.ArrayList;
import java.util.List;
import org.sinkd.calibration.fit.KindFit;
import org.sinkd.calibration.fit.ResponseFit;
import org.sinkd.calibration.fit.Series;
import org.sinkd.calibration.fit.SiteFit;
import org.sinkd.core.Kind;
import org.sinkd.evaluation.picture.TextTable;
import org.sinkd.io.Decimals;
import org.sinkd.measurement.Linear;
import org.sinkd.measurement.PathLoss;

/** A fit's figures, for the terminal and the page. */
final class FitTables {
    private FitTables() {}

    static String text(SiteFit fit, Summary summary) {
        List<String> parts = new ArrayList<>();
        fit.kinds()
                .forEach(kind -> parts.add(title(kind.kind()) + ". " + caption(kind) + "\n"
                        + table(kind).text()));
        summary.heldOut()
                .ifPresent(heldOut ->
                        parts.add(caption(heldOut) + "\n" + table(heldOut).text()));
        return String.join("\n", parts);
    }

    static String title(Kind kind) {
        return switch (kind) {
            case RSSI -> "RSSI, dB";
            case AZIMUTH -> "Azimuth, degrees";
            case ELEVATION -> "Elevation, degrees";
            case RANGE -> "Range, m";
        };
    }

    static String caption(KindFit fit) {
        Kind kind = fit.kind();
        String biases = fit.nlosMax().stream()
                .mapToObj(bound -> "; steady biases span " + amount(kind, bound) + " " + kind.unit())
                .findFirst()
                .orElse("");
        return "Errors stay alike over " + Decimals.fixed(fit.correlation(), 1) + " m" + biases + ".";
    }

    static TextTable table(KindFit fit) {
        List<String> header = new ArrayList<>(List.of("anchor", "reports", "places"));
        header.addAll(fit.kind() == Kind.RSSI ? List.of("at 1 m", "exponent") : List.of("offset", "scale"));
        header.addAll(List.of("noise", "spread"));
        if (fit.bends()) {
            header.add("far exponent");
        }
        TextTable table = new TextTable(header.toArray(String[]::new));
        fit.fits()
                .forEach(response ->
                        table.row(row(fit, response.allowingFor(fit.kernel())).toArray(String[]::new)));
        return table;
    }

    private static List<String> row(KindFit fit, ResponseFit response) {
        Series series = response.series();
        Kind kind = series.kind();
        List<String> row = new ArrayList<>(
                List.of(series.anchor().id(), String.valueOf(series.reports()), String.valueOf(series.places())));
        String interceptError = " +- " + amount(kind, response.interceptError());
        if (response.response() instanceof PathLoss loss) {
            row.add(amount(kind, loss.rssiAt1m()) + interceptError);
            row.add(Decimals.fixed(loss.exponent(), 2) + " +- " + Decimals.fixed(response.slopeError(), 2));
        } else if (response.response() instanceof Linear line) {
            row.add(amount(kind, line.offset()) + interceptError);
            row.add(Decimals.fixed(line.scale(), 3) + " +- " + Decimals.fixed(response.slopeError(), 3));
        }
        row.add(amount(kind, fit.noise(series)));
        row.add(amount(kind, fit.spread(response)));
        if (fit.bends() && response.response() instanceof PathLoss loss) {
            row.add(Decimals.fixed(loss.farExponent(), 2) + " past " + Decimals.fixed(loss.breakpoint(), 1) + " m");
        }
        return row;
    }

    static String caption(HeldOut heldOut) {
        return "Position error at " + heldOut.places() + " held-out places, m";
    }

    static TextTable table(HeldOut heldOut) {
        return new TextTable("", "mean", "median", "90 %")
                .row(row("before", heldOut.before()))
                .row(row("after", heldOut.after()));
    }

    private static String[] row(String name, HeldOut.Errors errors) {
        return new String[] {
            name, Decimals.fixed(errors.mean(), 2), Decimals.fixed(errors.median(), 2), Decimals.fixed(errors.p90(), 2)
        };
    }

    private static String amount(Kind kind, double value) {
        return Decimals.fixed(value, kind == Kind.RANGE ? 2 : 1);
    }
}
