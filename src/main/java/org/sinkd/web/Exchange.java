package org.sinkd.web;

import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNSUPPORTED_TYPE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** One request and its answer. */
final class Exchange {
    static final String JSON = "application/json";
    static final int LONGEST_BODY = 16_384;

    /** The server copies each write into a buffer that it keeps for as long as the connection. */
    private static final int LONGEST_WRITE = 4096;

    private final HttpExchange http;

    Exchange(HttpExchange http) {
        this.http = http;
        set(
                "Content-Security-Policy",
                "default-src 'self'; img-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'");
        set("Cross-Origin-Resource-Policy", "same-origin");
        set("X-Content-Type-Options", "nosniff");
        set("Cache-Control", "no-store");
    }

    /** The method, with HEAD counted as GET. */
    String method() {
        return wantsBody() ? http.getRequestMethod() : "GET";
    }

    boolean wantsBody() {
        return !http.getRequestMethod().equals("HEAD");
    }

    String path() {
        return Objects.requireNonNullElse(http.getRequestURI().getPath(), "");
    }

    Optional<String> header(String name) {
        return Optional.ofNullable(http.getRequestHeaders().getFirst(name));
    }

    Optional<String> parameter(String name) {
        String query = Objects.requireNonNullElse(http.getRequestURI().getRawQuery(), "");
        return Arrays.stream(query.split("&", -1))
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> URLDecoder.decode(pair.substring(name.length() + 1), UTF_8))
                .findFirst();
    }

    /** The body, which must be declared as JSON: no form can do that, and no other site's script without our leave. */
    String jsonBody() throws IOException {
        String type = header("Content-Type").orElse("").split(";", -1)[0];
        if (!type.strip().toLowerCase(Locale.ROOT).equals(JSON)) {
            throw new Refused(HTTP_UNSUPPORTED_TYPE, "send the header Content-Type: " + JSON);
        }
        byte[] body = http.getRequestBody().readNBytes(LONGEST_BODY + 1);
        if (body.length > LONGEST_BODY) {
            throw new Refused(HTTP_ENTITY_TOO_LARGE, "the body is too long; the limit is " + LONGEST_BODY + " bytes");
        }
        return new String(body, UTF_8);
    }

    void set(String header, String value) {
        http.getResponseHeaders().set(header, value);
    }

    void json(int status, String text) throws IOException {
        send(status, JSON, (text + "\n").getBytes(UTF_8));
    }

    void send(int status, String type, byte[] body) throws IOException {
        start(status, type, body.length);
        if (wantsBody()) {
            write(http.getResponseBody(), body);
        }
    }

    /** Begins an answer of unknown length. */
    OutputStream stream(String type) throws IOException {
        start(HTTP_OK, type, 0);
        return wantsBody() ? http.getResponseBody() : OutputStream.nullOutputStream();
    }

    static void write(OutputStream out, byte[] bytes) throws IOException {
        for (int from = 0; from < bytes.length; from += LONGEST_WRITE) {
            out.write(bytes, from, Math.min(LONGEST_WRITE, bytes.length - from));
        }
    }

    /** Ends the answer. A failure must reach the server, which otherwise counts the connection as open for ever. */
    void finish() throws IOException {
        if (wantsBody()) {
            http.getResponseBody().close();
        }
        http.close();
    }

    private void start(int status, String type, long length) throws IOException {
        set("Content-Type", type);
        http.sendResponseHeaders(status, wantsBody() ? length : -1);
    }
}
