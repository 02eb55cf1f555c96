package org.sinkd.site;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sinkd.core.Ids;

/** An allow or deny list: whole ids in canonical form, and prefixes, which the site file ends with a star. */
public record IdPatterns(Set<String> ids, List<String> prefixes) {
    static IdPatterns of(List<String> entries) {
        return new IdPatterns(
                entries.stream()
                        .filter(entry -> !entry.endsWith("*"))
                        .map(Ids::canonical)
                        .collect(Collectors.toUnmodifiableSet()),
                entries.stream()
                        .filter(entry -> entry.endsWith("*"))
                        .map(entry -> entry.substring(0, entry.length() - 1))
                        .toList());
    }

    boolean matches(String id) {
        for (String prefix : prefixes) {
            if (Ids.startsWith(id, prefix)) {
                return true;
            }
        }
        return ids.contains(Ids.canonical(id));
    }
}
