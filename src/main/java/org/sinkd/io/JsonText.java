package org.sinkd.io;

import com.google.gson.stream.JsonWriter;
import java.io.CharArrayWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes the members of one JSON object. A number that is not finite becomes null, so none can leave this way. */
public final class JsonText {
    private static final DateTimeFormatter TO_THE_MILLISECOND =
            new DateTimeFormatterBuilder().appendInstant(3).toFormatter(Locale.ROOT);

    private final JsonWriter writer;

    private interface Step {
        void run() throws IOException;
    }

    private JsonText(JsonWriter writer) {
        this.writer = writer;
    }

    /** An object with these members, on one line. */
    public static String of(Consumer<JsonText> members) {
        CharArrayWriter text = new CharArrayWriter(256);
        new JsonText(new JsonWriter(text)).braces(members);
        return text.toString();
    }

    public JsonText text(String name, @Nullable String value) {
        return write(() -> writer.name(name).value(value));
    }

    public JsonText flag(String name, boolean value) {
        return write(() -> writer.name(name).value(value));
    }

    public JsonText count(String name, long value) {
        return write(() -> writer.name(name).value(value));
    }

    /** A number with from 0 to 6 decimal places. */
    public JsonText number(String name, double value, int places) {
        return json(name, digits(value, places));
    }

    /** A number with every digit that it needs to read back the same. */
    public JsonText number(String name, double value) {
        return json(name, Double.isFinite(value) ? Decimals.exact(value) : "null");
    }

    /** Seconds since 1970, as ISO 8601 in UTC with milliseconds. */
    public JsonText time(String name, double seconds) {
        return text(name, TO_THE_MILLISECOND.format(Instant.ofEpochMilli(Math.round(seconds * 1000))));
    }

    /** A value that is JSON already. */
    public JsonText json(String name, String value) {
        return write(() -> writer.name(name).jsonValue(value));
    }

    public JsonText object(String name, Consumer<JsonText> members) {
        return write(() -> writer.name(name)).braces(members);
    }

    /** An array with an object for each item. */
    public <T> JsonText objects(String name, Iterable<T> items, BiConsumer<JsonText, T> members) {
        write(() -> writer.name(name).beginArray());
        items.forEach(item -> braces(json -> members.accept(json, item)));
        return write(writer::endArray);
    }

    public JsonText texts(String name, Iterable<String> values) {
        write(() -> writer.name(name).beginArray());
        values.forEach(value -> write(() -> writer.value(value)));
        return write(writer::endArray);
    }

    /** An array of numbers, for {@link #json}. */
    public static String array(int places, double... values) {
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < values.length; i++) {
            text.append(i == 0 ? "" : ",").append(digits(values[i], places));
        }
        return text.append(']').toString();
    }

    private static String digits(double value, int places) {
        return Double.isFinite(value) ? Decimals.fixed(value, places) : "null";
    }

    private JsonText braces(Consumer<JsonText> members) {
        members.accept(write(writer::beginObject));
        return write(writer::endObject);
    }

    private JsonText write(Step step) {
        try {
            step.run();
            return this;
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
    }
}
