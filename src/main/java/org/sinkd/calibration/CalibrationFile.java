package org.sinkd.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonIOException;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonSyntaxException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinkd.io.AtomicFile;
import org.sinkd.io.Decimals;
import org.sinkd.io.InputException;
import org.sinkd.io.TextFile;
import org.sinkd.measurement.Calibration;
import org.sinkd.site.Site;

/** Reads and writes a calibration as versioned JSON. */
public final class CalibrationFile {
    private static final String FORMAT = "sinkd-calibration";
    private static final int VERSION = 1;
    private static final int MOST_MEGABYTES = 16;
    private static final String REMEDY = "; make a new one with 'sinkd calibrate'";
    private static final Pattern LINE = Pattern.compile("at line (\\d+)");

    private CalibrationFile() {}

    /**
     * The part of a stored calibration that still holds for a site.
     *
     * @param warnings hears of each anchor that the site has moved, turned, gained or lost since
     * @throws InputException if the file is unreadable, damaged, of a newer format, or for another site
     */
    public static Calibration read(Path file, Site site, Consumer<String> warnings) {
        Calibration stored = read(file);
        if (!stored.anchors().isEmpty()
                && stored.anchors().stream()
                        .allMatch(each -> site.anchors().numberOf(each.anchor().id()) < 0)) {
            throw new InputException(
                    file + ": none of its anchors is in " + site.file() + ", so it is for another site" + REMEDY);
        }
        return SiteChanges.reconcile(stored, site, warning -> warnings.accept(file + ": " + warning));
    }

    /** A calibration as it was stored. */
    public static Calibration read(Path file) {
        try (InputStream bytes = Files.newInputStream(file);
                Reader in = TextFile.decode(bytes, file.toString(), warning -> {})) {
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw new InputException(
                        file + ": too large for a calibration; the limit is " + MOST_MEGABYTES + " MB");
            }
            JsonFields json = JsonFields.of(JsonParser.parseReader(in), "");
            checkFormat(json, file);
            return CalibrationJson.read(json);
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        } catch (JsonIOException failure) {
            throw InputException.unreadable(file, cause(failure));
        } catch (JsonSyntaxException failure) {
            Matcher line = LINE.matcher(String.valueOf(failure.getMessage()));
            String where = line.find() ? file + ":" + line.group(1) : file.toString();
            throw new InputException(where + ": not a calibration: its JSON is damaged or cut off" + REMEDY, failure);
        } catch (JsonParseException failure) {
            throw new InputException(file + ": not a usable calibration: " + failure.getMessage() + REMEDY, failure);
        }
    }

    /** Replaces the file atomically. */
    public static void write(Path file, Calibration calibration) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("format", FORMAT);
        json.addProperty("version", VERSION);
        CalibrationJson.write(calibration, json);
        // What could not be loaded must not replace what can.
        try {
            CalibrationJson.read(JsonFields.of(json, ""));
        } catch (JsonParseException absurd) {
            throw new InputException(
                    file + ": not written, since the fit is absurd: " + absurd.getMessage()
                            + "; check the units of the reports and the truth",
                    absurd);
        }
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, UTF_8);
            try {
                new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json, text);
            } catch (JsonIOException failure) {
                throw cause(failure);
            }
            text.append('\n').flush();
        });
    }

    private static void checkFormat(JsonFields json, Path file) {
        if (!json.text("format").equals(FORMAT)) {
            throw json.wrong("format", "must be \"" + FORMAT + "\"");
        }
        double version = json.number("version", 1, Integer.MAX_VALUE);
        if (version > VERSION) {
            throw new InputException(file + ": its format is version " + Decimals.exact(version)
                    + ", and this sinkd reads up to version " + VERSION + "; upgrade sinkd, or calibrate again");
        }
    }

    private static IOException cause(JsonIOException failure) {
        return failure.getCause() instanceof IOException io ? io : new IOException(failure);
    }
}
