package org.sinkd.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinkd.site.Table.Mistake;
import org.tomlj.TomlParseError;

/** Recognises the usual slips in a site file's text, which a TOML parser describes only by its grammar. */
final class Typos {
    private record Slip(String pattern, String remedy) {}

    private static final List<Slip> SLIPS = List.of(
            new Slip("[“”„‘’]", "it has curly quotes; use straight ones, \""),
            new Slip("[\u00a0\u200b\u202f\ufeff]", "it has an invisible or no-break space; type the line again"),
            new Slip("[\u2212\u2013]\\d", "it has a typographic dash; use a plain minus, -"),
            new Slip("=\\s*[-+]?\\d+,\\d", "it has a decimal comma; use a point, as in 1.5"),
            new Slip("=\\s*\\[[^#\"]*;", "it has semicolons; write a list as [1.5, 2]"),
            new Slip("=\\s*[-+]?[\\d.]+\\s*(m|s|dBm?|deg|°|m/s)\\s*(#|$)", "write the number without its unit"),
            new Slip("=[^\"]*[\\s\\[,=]-?\\.\\d", "a number needs a digit before its point, as in 0.5"),
            new Slip("=\\s*\"[^\"]*\\\\", "it has a backslash; double it, or use single quotes"),
            new Slip("=\\s*(?i:true|false|yes|no|on|off)\\s*(#|$)", "write true or false, in lower case"),
            new Slip("=\\s*(?!true|false)([A-Za-z/]|0\\d)", "text needs double quotes round it"),
            new Slip("^\\s*\\w+\\s*:", "write key = value, with an equals sign"),
            new Slip("^\\s*(;|//)", "a comment starts with #"));

    /** Such as [3,5, 2]: three coordinates to TOML, but probably two to its author. */
    private static final Pattern UNEVEN_COMMAS =
            Pattern.compile("\\s*position\\s*=\\s*\\[\\s*(-?\\d+,\\d+,\\s+-?\\d+|-?\\d+,\\s+-?\\d+,\\d+)\\s*].*");

    private final List<String> lines;

    Typos(String toml) {
        lines = toml.lines().toList();
    }

    /** One mistake for each line with syntax errors, then those others that do not merely follow from them. */
    List<Mistake> explain(List<TomlParseError> errors, List<Mistake> others) {
        Map<Integer, String> broken = new TreeMap<>();
        errors.forEach(error -> broken.computeIfAbsent(error.position().line(), line -> describe(line, error)));
        List<Mistake> all = new ArrayList<>();
        broken.forEach((line, message) -> all.add(new Mistake(line, message)));
        // A key that seems to be missing may be on a line that the parser gave up on.
        others.stream()
                .filter(other ->
                        !broken.containsKey(other.line()) && !other.message().contains(" is missing;"))
                .forEach(all::add);
        return all;
    }

    List<Mistake> doubts() {
        return IntStream.range(0, lines.size())
                .filter(i -> UNEVEN_COMMAS.matcher(lines.get(i)).matches())
                .mapToObj(i -> new Mistake(
                        i + 1,
                        "this position is read as x, y and z; if a comma is meant as a decimal mark, use a point"))
                .toList();
    }

    private String describe(int line, TomlParseError error) {
        String text = line <= lines.size() ? lines.get(line - 1) : "";
        return SLIPS.stream()
                .filter(slip -> Pattern.compile(slip.pattern()).matcher(text).find())
                .map(Slip::remedy)
                .findFirst()
                .map(remedy -> "this line is not TOML: " + remedy)
                .orElse("this line is not TOML: " + error.getMessage());
    }
}
