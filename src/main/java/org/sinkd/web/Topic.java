package org.sinkd.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One kind of server-sent event. Its newest message is made on demand, and once for all browsers. */
final class Topic {
    private final String name;
    private final Supplier<?> version;
    private final Supplier<String> json;
    private @Nullable Object madeFor;
    private byte[] message = new byte[0];

    /** The JSON, which must be one line, is asked for again only when the version differs. */
    Topic(String name, Supplier<?> version, Supplier<String> json) {
        this.name = name;
        this.version = version;
        this.json = json;
    }

    /** The same array for as long as the content is the same. */
    synchronized byte[] message() {
        Object wanted = version.get();
        if (!wanted.equals(madeFor)) {
            byte[] made = ("event: " + name + "\ndata: " + json.get() + "\n\n").getBytes(UTF_8);
            message = Arrays.equals(made, message) ? message : made;
            madeFor = wanted;
        }
        return message;
    }
}
