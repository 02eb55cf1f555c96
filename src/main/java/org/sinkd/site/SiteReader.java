package org.sinkd.site;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.site.Table.Mistake;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Reads a site file, or throws an {@link InputException} that lists every mistake with its line. */
public final class SiteReader {
    private SiteReader() {}

    public static Site read(Path file, Vocabulary vocabulary) {
        try {
            return parse(Files.readString(file), file, vocabulary);
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    /** Reads TOML that sinkd itself wrote. */
    public static Site parse(String toml) {
        return parse(toml, Path.of("site.toml"), Vocabulary.ANY);
    }

    static Site parse(String toml, Path file, Vocabulary vocabulary) {
        TomlParseResult document = Toml.parse(toml);
        List<Mistake> mistakes = new ArrayList<>();
        document.errors()
                .forEach(error ->
                        mistakes.add(new Mistake(error.position().line(), String.valueOf(error.getMessage()))));
        Site site = Table.read(document, mistakes, table -> Site.read(table, file, vocabulary));
        if (!mistakes.isEmpty()) {
            throw new InputException(mistakes.stream()
                    .sorted(Comparator.comparingInt(Mistake::line))
                    .map(mistake -> file + ":" + mistake.line() + ": " + Text.printable(mistake.message()))
                    .collect(Collectors.joining("\n")));
        }
        return site;
    }
}
