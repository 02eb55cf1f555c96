package org.sinkd.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.io.TextFile;
import org.sinkd.site.Table.Mistake;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

/** Reads a site file, or throws an {@link InputException} that lists every mistake with its line. */
public final class SiteReader {
    private static final int MOST_BYTES = 1_000_000;

    /** The parser needs much heap for each item of a list, so a file's size alone does not bound it. */
    private static final int MOST_COMMAS = 100_000;

    private static final int MOST_MISTAKES_SHOWN = 50;

    private SiteReader() {}

    public static Site read(Path file, Vocabulary vocabulary) {
        return read(file, vocabulary, warning -> {});
    }

    /** Also tells of what is valid, but may not be what its author meant. */
    public static Site read(Path file, Vocabulary vocabulary, Consumer<String> warnings) {
        String toml = TextFile.read(file, MOST_BYTES, warnings);
        Site site = parse(toml, file, vocabulary);
        new Typos(toml).doubts().forEach(doubt -> warnings.accept(describe(file, doubt)));
        return site;
    }

    /** Reads TOML that sinkd itself wrote. */
    public static Site parse(String toml) {
        return parse(toml, Path.of("site.toml"), Vocabulary.ANY);
    }

    static Site parse(String toml, Path file, Vocabulary vocabulary) {
        if (toml.chars().filter(c -> c == ',').count() > MOST_COMMAS) {
            throw new InputException(file + ": its lists hold more than the limit of " + MOST_COMMAS
                    + " items; simplify the zones, or use prefixes in the allow list");
        }
        TomlParseResult document = Toml.parse(toml);
        List<Mistake> mistakes = new ArrayList<>();
        Site site = Table.read(document, mistakes, table -> Site.read(table, file, vocabulary));
        if (document.hasErrors()) {
            throw refusal(file, new Typos(toml).explain(document.errors(), mistakes));
        }
        if (!mistakes.isEmpty()) {
            throw refusal(file, mistakes);
        }
        return site;
    }

    private static InputException refusal(Path file, List<Mistake> mistakes) {
        int unshown = mistakes.size() - MOST_MISTAKES_SHOWN;
        return new InputException(mistakes.stream()
                        .distinct()
                        .sorted(Comparator.comparingInt(Mistake::line))
                        .limit(MOST_MISTAKES_SHOWN)
                        .map(mistake -> describe(file, mistake))
                        .collect(Collectors.joining("\n"))
                + (unshown > 0 ? "\n" + file + ": and " + unshown + " more mistakes" : ""));
    }

    private static String describe(Path file, Mistake mistake) {
        return file + ":" + mistake.line() + ": " + Text.printable(mistake.message());
    }
}
