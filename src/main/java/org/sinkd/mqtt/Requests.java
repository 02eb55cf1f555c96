package org.sinkd.mqtt;

import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import org.sinkd.io.InputException;
import org.sinkd.io.JsonText;
import org.sinkd.io.Text;
import org.sinkd.mqtt.input.Fields;

/** Answers requests in zigbee2mqtt's manner: status, data, an error if any, and the caller's transaction. */
final class Requests {
    private static final String NO_DATA = "{}";

    private final Map<String, Function<Fields, String>> handlers;

    /** A handler returns its data as JSON, or throws an {@link InputException}. */
    Requests(Map<String, Function<Fields, String>> handlers) {
        this.handlers = handlers;
    }

    String answer(String name, String payload) {
        Optional<String> transaction = Optional.empty();
        try {
            Fields fields = Fields.parse(payload.isBlank() ? NO_DATA : payload);
            transaction = fields.scalar("transaction");
            Function<Fields, String> handler = handlers.get(name);
            if (handler == null) {
                throw new InputException("there is no request " + Text.quoted(name) + "; "
                        + Text.suggestion(name, new TreeSet<>(handlers.keySet())));
            }
            return response(handler.apply(fields), Optional.empty(), transaction);
        } catch (InputException | Fields.Unusable refusal) {
            return response(NO_DATA, Optional.of(String.valueOf(refusal.getMessage())), transaction);
        }
    }

    private static String response(String data, Optional<String> error, Optional<String> transaction) {
        return JsonText.of(json -> {
            json.text("status", error.isEmpty() ? "ok" : "error").json("data", data);
            error.ifPresent(text -> json.text("error", text));
            transaction.ifPresent(value -> json.json("transaction", value));
        });
    }
}
