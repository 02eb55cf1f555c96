package org.sinkd.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Predicate;

/** A bare HTTP/1.0 connection to a server under test, free to send any header, or to stop reading. */
final class Wire implements AutoCloseable {
    private final Socket socket = new Socket();
    private final BufferedReader in;

    /** The headers are in lower case. */
    record Answer(int status, String headers, String body) {
        JsonElement json() {
            return JsonParser.parseString(body);
        }
    }

    Wire(WebServer server) throws IOException {
        URI address = URI.create(server.url());
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(90_000);
        socket.connect(new InetSocketAddress(address.getHost(), address.getPort()));
        in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
    }

    /** One whole exchange; the request is such as {@code GET /}. */
    static Answer ask(WebServer server, String request, String body, String... headers) throws IOException {
        try (Wire wire = new Wire(server)) {
            String[] parts = wire.request(request, body, headers).rest().split("\n\n", 2);
            return new Answer(Integer.parseInt(parts[0].substring(9, 12)), parts[0].toLowerCase(Locale.ROOT), parts[1]);
        }
    }

    Wire request(String request, String body, String... headers) throws IOException {
        StringBuilder text = new StringBuilder(request + " HTTP/1.0\r\n");
        Arrays.stream(headers).forEach(header -> text.append(header).append("\r\n"));
        if (text.indexOf("Host:") < 0) {
            text.append("Host: localhost\r\n");
        }
        return send(text + "Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
    }

    Wire send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return this;
    }

    int status() throws IOException {
        return Integer.parseInt(in.readLine().substring(9, 12));
    }

    /** The next server-sent event of this name whose data is as wanted. */
    JsonObject event(String name, Predicate<String> wanted) throws IOException {
        long deadline = System.nanoTime() + 90_000_000_000L;
        while (System.nanoTime() - deadline < 0) {
            if (in.readLine().equals("event: " + name)) {
                String data = in.readLine().substring("data: ".length());
                if (wanted.test(data)) {
                    return JsonParser.parseString(data).getAsJsonObject();
                }
            }
        }
        throw new AssertionError("no such " + name + " event came");
    }

    /** All that comes until the server hangs up. */
    String rest() {
        return String.join("\n", in.lines().toList()) + "\n";
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
