package org.sinkd.web;

import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAUTHORIZED;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sinkd.calibration.JsonFields;
import org.sinkd.io.InputException;
import org.sinkd.io.JsonText;
import org.sinkd.io.Secret;
import org.sinkd.io.Text;

/** The other end of {@link SurveyApi}. */
public final class SurveyClient {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI page;
    private final Optional<String> token;

    /** For the daemon whose map is at this address. */
    public SurveyClient(String url, Optional<Secret> token) {
        if (!url.matches("https?://([\\w.-]+|\\[[0-9a-fA-F:.]+])(:\\d{1,5})?(/[\\w./~-]*)?")) {
            throw new InputException(Text.quoted(url) + " is not the address of a map, such as http://127.0.0.1:8080/");
        }
        this.page = URI.create(url.endsWith("/") ? url : url + "/");
        this.token = token.map(Access::read);
    }

    /** The positions of the tags being tracked. */
    List<JsonFields> tags() throws IOException, InterruptedException {
        return send(request("api/tags")).getAsJsonArray().asList().stream()
                .map(position -> JsonFields.of(position, ""))
                .toList();
    }

    JsonFields status() throws IOException, InterruptedException {
        return JsonFields.of(send(request("api/survey")), "");
    }

    /** Takes an action and returns the status. If the daemon refuses, an {@link InputException} says why. */
    JsonFields act(String action, Consumer<JsonText> body) throws IOException, InterruptedException {
        HttpRequest.Builder post = request("api/survey/" + action)
                .header("Content-Type", Exchange.JSON)
                .POST(HttpRequest.BodyPublishers.ofString(JsonText.of(body)));
        return JsonFields.of(send(post), "");
    }

    JsonFields act(String action) throws IOException, InterruptedException {
        return act(action, body -> {});
    }

    private HttpRequest.Builder request(String path) {
        HttpRequest.Builder request = HttpRequest.newBuilder(page.resolve(path)).timeout(PATIENCE);
        token.ifPresent(value -> request.header("Authorization", "Bearer " + value));
        return request;
    }

    private JsonElement send(HttpRequest.Builder request) throws IOException, InterruptedException {
        HttpResponse<String> response;
        try {
            response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
        } catch (IOException failure) {
            throw new IOException(
                    "no answer from " + page + "; check that the daemon is running, with a [web] section."
                            + " Whatever was recorded is kept.",
                    failure);
        }
        if (response.statusCode() == HTTP_UNAUTHORIZED) {
            throw new InputException(page + " needs its token; give the right one with --token-file");
        }
        try {
            JsonElement body = JsonParser.parseString(response.body());
            if (response.statusCode() != HTTP_OK) {
                throw new InputException(JsonFields.of(body, "").text("error"));
            }
            return body;
        } catch (JsonParseException foreign) {
            throw new IOException(page + " does not answer as sinkd does; check the address", foreign);
        }
    }
}
