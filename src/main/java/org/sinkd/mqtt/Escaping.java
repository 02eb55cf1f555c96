package org.sinkd.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** Ways to spell any id with few characters: each other byte of its UTF-8 becomes a mark and two hex digits. */
enum Escaping {
    TOPIC('%', "_.:-"),
    HOME_ASSISTANT('_', "-");

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final char mark;
    private final String punctuation;

    Escaping(char mark, String punctuation) {
        this.mark = mark;
        this.punctuation = punctuation;
    }

    String encode(String id) {
        StringBuilder text = new StringBuilder();
        for (byte code : id.getBytes(UTF_8)) {
            if (code > 0 && (Character.isLetterOrDigit(code) || punctuation.indexOf(code) >= 0)) {
                text.append((char) code);
            } else {
                text.append(mark).append(HEX.toHexDigits(code));
            }
        }
        return text.toString();
    }

    /** A mark without its two digits stands for itself. */
    String decode(String text) {
        byte[] spelt = text.getBytes(UTF_8);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int at = 0;
        while (at < spelt.length) {
            if (spelt[at] == mark
                    && at + 2 < spelt.length
                    && HexFormat.isHexDigit(spelt[at + 1])
                    && HexFormat.isHexDigit(spelt[at + 2])) {
                bytes.write(HexFormat.fromHexDigit(spelt[at + 1]) << 4 | HexFormat.fromHexDigit(spelt[at + 2]));
                at += 3;
            } else {
                bytes.write(spelt[at++]);
            }
        }
        return bytes.toString(UTF_8);
    }
}
