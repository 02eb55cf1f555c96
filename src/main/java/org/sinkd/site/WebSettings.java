package org.sinkd.site;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinkd.io.Secret;
import org.sinkd.io.Text;

/**
 * The {@code [web]} section.
 *
 * @param host as in a URL, so an IPv6 address is in brackets
 * @param port 0 for any that is free
 */
public record WebSettings(String host, int port, Optional<Secret> token, Optional<FloorPlan> floorPlan) {
    private static final Pattern LISTEN = Pattern.compile("(?<host>[\\w.-]+|\\[[0-9a-fA-F:.]+]):(?<port>\\d{1,5})");
    private static final Pattern LOOPBACK =
            Pattern.compile("localhost|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|\\[::1]", Pattern.CASE_INSENSITIVE);
    private static final Map<String, String> PICTURES = Map.of(
            "png",
            "image/png",
            "jpg",
            "image/jpeg",
            "jpeg",
            "image/jpeg",
            "webp",
            "image/webp",
            "svg",
            "image/svg+xml");

    /**
     * A picture to draw under the map.
     *
     * @param extent the rectangle that it covers, if that is not the site's area
     */
    public record FloorPlan(Path file, String mediaType, Optional<Area> extent) {}

    static WebSettings read(Table table, Path siteFile) {
        String listen = table.text("listen").orElse("127.0.0.1:8080");
        Optional<Secret> token = table.text("token_file").map(reference -> Secret.at(reference, siteFile));
        Optional<FloorPlan> floorPlan = readFloorPlan(table, siteFile);
        Matcher address = LISTEN.matcher(listen.strip());
        if (!address.matches() || Integer.parseInt(address.group("port")) > 65_535) {
            table.reject("listen", "must be ADDRESS:PORT, such as \"127.0.0.1:8080\", not " + Text.quoted(listen));
            return new WebSettings("", 0, token, floorPlan);
        }
        if (!isLoopback(address.group("host")) && token.isEmpty()) {
            table.reject(
                    "listen",
                    "lets other machines see positions, so it needs a token; run 'openssl rand -hex 16 > web.token'"
                            + " beside the site file, and add token_file = \"web.token\"");
        }
        return new WebSettings(address.group("host"), Integer.parseInt(address.group("port")), token, floorPlan);
    }

    /** Whether a URL's host is this machine by its very spelling, which no DNS answer can change. */
    public static boolean isLoopback(String host) {
        return LOOPBACK.matcher(host).matches();
    }

    public WebSettings withPort(int other) {
        return new WebSettings(host, other, token, floorPlan);
    }

    /** The page's address, as seen from this machine. */
    public String url() {
        boolean everywhere = host.equals("0.0.0.0") || host.equals("[::]");
        return "http://" + (everywhere ? "127.0.0.1" : host) + ":" + port + "/";
    }

    private static Optional<FloorPlan> readFloorPlan(Table table, Path siteFile) {
        Optional<Area> extent = readExtent(table);
        Optional<String> name = table.text("floor_plan");
        if (name.isEmpty()) {
            extent.ifPresent(unused -> table.reject("floor_plan_min", "needs floor_plan beside it"));
            return Optional.empty();
        }
        String type = PICTURES.get(name.get().replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT));
        if (type == null) {
            table.reject("floor_plan", "must name a .png, .jpg, .webp or .svg file");
            return Optional.empty();
        }
        try {
            return Optional.of(new FloorPlan(siteFile.resolveSibling(name.get()), type, extent));
        } catch (InvalidPathException invalid) {
            table.reject("floor_plan", "is not a file name");
            return Optional.empty();
        }
    }

    private static Optional<Area> readExtent(Table table) {
        if (!table.has("floor_plan_min") && !table.has("floor_plan_max")) {
            return Optional.empty();
        }
        Area extent = new Area(table.point("floor_plan_min"), table.point("floor_plan_max"));
        if (extent.width() <= 0 || extent.height() <= 0) {
            table.reject("floor_plan_max", "must be greater than floor_plan_min in both x and y");
        }
        return Optional.of(extent);
    }
}
