package org.sinkd.core;

/** Ids are text, but a radio address is the same address however it is typed. */
public final class Ids {
    /** The most characters in an id. */
    public static final int MAX_LENGTH = 128;

    /** The ways to type 16, 48 or 64 bits, where H is a hex digit, in either case. */
    private static final String[] ADDRESS_SHAPES = {
        "HHHH",
        "HHHHHHHHHHHH",
        "HHHHHHHHHHHHHHHH",
        "0XHHHH",
        "0XHHHHHHHHHHHH",
        "0XHHHHHHHHHHHHHHHH",
        "HH:HH",
        "HH:HH:HH:HH:HH:HH",
        "HH-HH-HH-HH-HH-HH",
        "HH:HH:HH:HH:HH:HH:HH:HH",
        "HH-HH-HH-HH-HH-HH-HH-HH",
        "HHHH.HHHH.HHHH",
        "HHHH:HHHH:HHHH",
        "HHHH.HHHH.HHHH.HHHH",
        "HHHH:HHHH:HHHH:HHHH"
    };

    private Ids() {}

    /** What to compare an id by: an address as bare upper-case hex, and anything else unchanged. */
    public static String canonical(String id) {
        return isBareHex(id) || !isAddress(id) ? id : bare(id);
    }

    /** Whether an id begins with a prefix, which for an address may be typed in any of an address's ways. */
    public static boolean startsWith(String id, String prefix) {
        return id.startsWith(prefix) || (isAddress(id) && canonical(id).startsWith(bare(prefix)));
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

    private static boolean isBareHex(String id) {
        for (int i = 0; i < id.length(); i++) {
            if (!isHexDigit(id.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isAddress(String id) {
        for (String shape : ADDRESS_SHAPES) {
            if (shape.length() == id.length() && fits(id, shape)) {
                return true;
            }
        }
        return false;
    }

    private static boolean fits(String id, String shape) {
        for (int i = 0; i < shape.length(); i++) {
            char c = Character.toUpperCase(id.charAt(i));
            if (shape.charAt(i) == 'H' ? !isHexDigit(c) : c != shape.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isHexDigit(char c) {
        return (c >= '0' && c <= '9') || (c >= 'A' && c <= 'F');
    }

    private static String bare(String address) {
        StringBuilder digits = new StringBuilder(address.length());
        for (int i = address.regionMatches(true, 0, "0x", 0, 2) ? 2 : 0; i < address.length(); i++) {
            char c = address.charAt(i);
            if (c != ':' && c != '-' && c != '.') {
                digits.append(Character.toUpperCase(c));
            }
        }
        return digits.toString();
    }
}
