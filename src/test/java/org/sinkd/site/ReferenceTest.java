package org.sinkd.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sinkd.io.InputException;

class ReferenceTest {
    private static final Pattern SECTION = Pattern.compile("`(\\[\\[?[\\w.-]+]]?)`");
    private static final String STRAY = "z".repeat(40) + " = 1\n";

    /** A stray key in each documented section makes the reader list the keys that it knows there. */
    @Test
    void theReferenceNamesEveryKeyThatTheReaderKnows() throws IOException {
        String page = Files.readString(Path.of("docs/site.md"));
        List<String> keys = Stream.concat(
                        Stream.of(""), SECTION.matcher(page).results().map(found -> found.group(1)))
                .distinct()
                .flatMap(ReferenceTest::keysOf)
                .toList();
        assertTrue(keys.size() > 100);
        assertEquals(
                List.of(),
                keys.stream()
                        .filter(key -> !page.contains("`" + key + "`") && !page.contains(key + "]"))
                        .toList());
    }

    private static Stream<String> keysOf(String section) {
        return assertThrows(InputException.class, () -> SiteReader.parse(section + "\n" + STRAY))
                .getMessage()
                .lines()
                .filter(line -> line.contains("zzz\"; expected one of "))
                .flatMap(line ->
                        Stream.of(line.replaceFirst(".*expected one of ", "").split(", ")));
    }
}
