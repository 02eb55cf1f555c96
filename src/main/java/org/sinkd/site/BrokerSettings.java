package org.sinkd.site;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinkd.io.Secret;

/**
 * The keys of {@code [mqtt]} that say how to reach the broker.
 *
 * @param keepAlive the seconds of silence after which either side checks on the other
 */
public record BrokerSettings(
        String host,
        int port,
        Optional<Tls> tls,
        Optional<String> username,
        Optional<Secret> password,
        Optional<String> clientId,
        int keepAlive) {

    private static final Pattern URL = Pattern.compile(
            "(?<scheme>mqtts?)://(?:(?<name>[\\w.-]+)|\\[(?<address>[0-9a-f:.]+)])(?::(?<port>\\d{1,5}))?/?",
            Pattern.CASE_INSENSITIVE);

    /**
     * The PEM files of a TLS connection.
     *
     * @param authority whom to trust in place of the system's authorities
     */
    public record Tls(Optional<Secret> authority, Optional<Secret> certificate, Optional<Secret> key) {}

    static BrokerSettings read(Table table, Path siteFile) {
        Matcher url = URL.matcher(table.text("url").orElse("mqtt://localhost").strip());
        boolean valid = url.matches();
        boolean secure = valid && url.group("scheme").toLowerCase(Locale.ROOT).equals("mqtts");
        int port = valid && url.group("port") != null ? Integer.parseInt(url.group("port")) : secure ? 8883 : 1883;
        if (!valid || port < 1 || port > 65_535) {
            // The value is not repeated, because it may hold a password.
            table.reject(
                    "url",
                    "must be mqtt://HOST[:PORT] or mqtts://HOST[:PORT]; a login goes in username and password_file");
        }
        Tls tls = readTls(table, siteFile, secure || !valid);
        if (table.has("password")) {
            table.reject(
                    "password", "does not belong in the site file; put it in a file, and name that in password_file");
        }
        needs(table, "password_file", "username");
        return new BrokerSettings(
                valid ? url.group(url.group("name") != null ? "name" : "address") : "",
                port,
                secure ? Optional.of(tls) : Optional.empty(),
                word(table, "username"),
                file(table, "password_file", siteFile),
                word(table, "client_id"),
                table.integer("keep_alive", 10, 1, 3600));
    }

    public String url() {
        return (tls.isPresent() ? "mqtts://" : "mqtt://") + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    /** Whether our client takes a text as a topic, name or password. It refuses more than MQTT does. */
    public static boolean canSend(String text) {
        return text.codePoints()
                .noneMatch(code -> Character.isISOControl(code)
                        || Character.getType(code) == Character.SURROGATE
                        || (code >= 0xfdd0 && code <= 0xffff)
                        || (code & 0xfffe) == 0xfffe);
    }

    private static Tls readTls(Table table, Path siteFile, boolean allowed) {
        for (String key : new String[] {"ca_file", "certificate_file"}) {
            if (table.has(key) && !allowed) {
                table.reject(key, "has no effect without TLS; begin the url with mqtts://");
            }
        }
        needs(table, "certificate_file", "key_file");
        needs(table, "key_file", "certificate_file");
        return new Tls(
                file(table, "ca_file", siteFile),
                file(table, "certificate_file", siteFile),
                file(table, "key_file", siteFile));
    }

    private static void needs(Table table, String key, String other) {
        if (table.has(key) && !table.has(other)) {
            table.reject(key, "needs " + other + " beside it");
        }
    }

    private static Optional<Secret> file(Table table, String key, Path siteFile) {
        return word(table, key).map(reference -> Secret.at(reference, siteFile));
    }

    private static Optional<String> word(Table table, String key) {
        Optional<String> found = table.text(key);
        if (found.filter(text -> text.isEmpty() || text.length() > 1000 || !canSend(text))
                .isPresent()) {
            table.reject(key, "must have 1 to 1000 characters, and no control characters");
        }
        return found;
    }
}
