package org.sinkd.core;

import java.util.Locale;
import java.util.regex.Pattern;

/** Ids are text, but a radio address is the same address however it is typed. */
public final class Ids {
    /** The most characters in an id. */
    public static final int MAX_LENGTH = 128;

    /** 16, 48 or 64 bits of hex (H): bare or after 0x, in bytes, or in groups of four. */
    private static final Pattern ADDRESS = Pattern.compile(
            String.join(
                            "|",
                            "(0x)?(H{4}|H{12}|H{16})",
                            "HH:HH",
                            "HH([:-]HH){5}",
                            "HH([:-]HH){7}",
                            "H{4}([.:]H{4}){2,3}")
                    .replace("H", "[0-9a-f]"),
            Pattern.CASE_INSENSITIVE);

    private static final Pattern DECORATION = Pattern.compile("^0[xX]|[:.-]");

    private Ids() {}

    /** What to compare an id by: an address as bare upper-case hex, and anything else unchanged. */
    public static String canonical(String id) {
        return isAddress(id) ? bare(id) : id;
    }

    /** Whether an id begins with a prefix, which for an address may be typed in any of an address's ways. */
    public static boolean startsWith(String id, String prefix) {
        return id.startsWith(prefix) || (isAddress(id) && bare(id).startsWith(bare(prefix)));
    }

    /** A hash of the canonical id (64-bit FNV-1a over UTF-16 units) that is the same in every run and release. */
    public static long stableHash(String id) {
        String key = canonical(id);
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < key.length(); i++) {
            hash = (hash ^ key.charAt(i)) * 0x100000001b3L;
        }
        return hash;
    }

    private static boolean isAddress(String id) {
        return ADDRESS.matcher(id).matches();
    }

    private static String bare(String address) {
        return DECORATION.matcher(address).replaceAll("").toUpperCase(Locale.ROOT);
    }
}
