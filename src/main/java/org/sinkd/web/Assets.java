package org.sinkd.web;

import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinkd.io.InputException;
import org.sinkd.site.Site;
import org.sinkd.site.WebSettings;

/** The files that the page is made of. */
final class Assets {
    private static final int PIECE = 1 << 16;
    private static final Pattern NAME = Pattern.compile("/[a-z-]+\\.([a-z]+)");
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml");

    private Assets() {}

    /** Sends a file from the jar. These say nothing of the site, and must load before a token can be typed. */
    static void page(Exchange request) throws IOException {
        String path = request.path().equals("/") ? "/index.html" : request.path();
        Matcher name = NAME.matcher(path);
        String type = name.matches() ? TYPES.get(name.group(1)) : null;
        try (InputStream in = type == null ? null : Assets.class.getResourceAsStream("page" + path)) {
            if (type == null || in == null) {
                throw new Refused(HTTP_NOT_FOUND, "no such page; try /, /api/tags, /healthz or /metrics");
            }
            request.send(HTTP_OK, type, in.readAllBytes());
        }
    }

    /** Sends the picture in pieces, as it may be larger than the heap. */
    static void floorPlan(Exchange request, Site site) throws IOException {
        WebSettings.FloorPlan plan = site.web()
                .flatMap(WebSettings::floorPlan)
                .orElseThrow(() -> new Refused(HTTP_NOT_FOUND, "the site has no floor plan; set web.floor_plan"));
        try (InputStream in = open(plan)) {
            // An SVG file may hold scripts.
            request.set("Content-Security-Policy", "sandbox; default-src 'none'; style-src 'unsafe-inline'");
            OutputStream out = request.stream(plan.mediaType());
            for (byte[] piece = in.readNBytes(PIECE); piece.length > 0; piece = in.readNBytes(PIECE)) {
                Exchange.write(out, piece);
                Workers.renewDeadline();
            }
        }
    }

    private static InputStream open(WebSettings.FloorPlan plan) {
        try {
            return Files.newInputStream(plan.file());
        } catch (IOException failure) {
            throw new Refused(HTTP_NOT_FOUND, plan.file() + ": cannot read it: " + InputException.reason(failure));
        }
    }
}
