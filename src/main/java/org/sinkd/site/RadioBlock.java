package org.sinkd.site;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.site.Table.Mistake;
import org.tomlj.Toml;

/** A {@code [[radio]]} block made outside a site file: from a command's options, or for the user to paste. */
public final class RadioBlock {
    /** Each key's value, as TOML. */
    private final Map<String, String> values = new LinkedHashMap<>();

    /** The protocol is empty while it is unknown. */
    public RadioBlock(String port, String protocol) {
        text("port", port).text("protocol", protocol);
    }

    public RadioBlock text(String key, String text) {
        values.put(key, '"' + Text.printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"');
        return this;
    }

    /** A value as it would be typed in a site file, except that text needs no quotes. */
    public RadioBlock value(String key, String value) {
        if (!key.matches("[\\w-]+")) {
            throw new InputException(Text.quoted(key) + " cannot be a key of a [[radio]] block");
        }
        if (!Text.printable(value).equals(value) || Toml.parse("key = " + value).hasErrors()) {
            return text(key, value);
        }
        values.put(key, value);
        return this;
    }

    /** What the site reader would make of the block, or an {@link InputException} with its mistakes. */
    public RadioSettings settings() {
        List<Mistake> mistakes = new ArrayList<>();
        RadioSettings settings =
                Table.read(Toml.parse(lines()), mistakes, table -> RadioSettings.read(table, Vocabulary.ANY));
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes.stream().map(Mistake::message).collect(joining("\n")));
        }
        return settings;
    }

    public String toToml() {
        return "[[radio]]\n" + lines();
    }

    private String lines() {
        return values.entrySet().stream()
                .map(line -> line.getKey() + " = " + line.getValue() + "\n")
                .collect(joining());
    }
}
