package org.sinkd.radio.framing;

import java.util.HexFormat;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sinkd.core.Ids;

/** Reads a line from left to right. What is not as expected throws {@link Malformed}. */
public final class Line {
    static final char UNDECODABLE = '\uFFFD';

    private static final int MOST_DIGITS = 18;
    private static final double[] POWERS = IntStream.rangeClosed(0, MOST_DIGITS)
            .mapToDouble(n -> Math.pow(10, n))
            .toArray();

    /** A double holds a number of so many digits exactly. */
    private static final int EXACT_DIGITS = 15;

    private final String text;
    private int at;

    public Line(String text) {
        this.text = text;
    }

    /** Refuses an id that only noise could have made. */
    public static String checkedId(String id) {
        if (id.length() > Ids.MAX_LENGTH) {
            throw new Malformed("an id is longer than " + Ids.MAX_LENGTH + " characters");
        }
        for (int i = 0; i < id.length(); i++) {
            if (Character.isISOControl(id.charAt(i)) || id.charAt(i) == UNDECODABLE) {
                throw new Malformed("an id is not UTF-8 text");
            }
        }
        return id;
    }

    /** The whole line, however much has been read. */
    public String text() {
        return text;
    }

    /** How many characters have been read. */
    public int position() {
        return at;
    }

    public boolean contains(String word) {
        return text.contains(word);
    }

    /** Moves past the next occurrence of a word, if there is one. */
    public boolean find(String word) {
        int found = text.indexOf(word, at);
        if (found >= 0) {
            at = found + word.length();
        }
        return found >= 0;
    }

    /** The next character, or 0 at the end. */
    public char peek() {
        return at < text.length() ? text.charAt(at) : 0;
    }

    public boolean atEnd() {
        return at == text.length();
    }

    /** Moves past a character if it comes next. */
    public boolean skip(char next) {
        boolean found = peek() == next;
        at += found ? 1 : 0;
        return found;
    }

    public boolean skip(String next) {
        boolean found = text.startsWith(next, at);
        at += found ? next.length() : 0;
        return found;
    }

    public Line skipSpaces() {
        while (peek() == ' ' || peek() == '\t') {
            at++;
        }
        return this;
    }

    public Line expect(char next) {
        if (!skip(next)) {
            throw expected("'" + next + "'");
        }
        return this;
    }

    public Line expect(String next) {
        if (!skip(next)) {
            throw expected("'" + next + "'");
        }
        return this;
    }

    /** Nothing but spaces may be left. */
    public void expectEnd() {
        if (!skipSpaces().atEnd()) {
            throw expected("the end of the line");
        }
    }

    /** The text up to a character, which is not consumed, or to the end. */
    public String until(char stop) {
        int from = at;
        int found = text.indexOf(stop, at);
        at = found < 0 ? text.length() : found;
        return text.substring(from, at);
    }

    public String quoted() {
        String inside = expect('"').until('"');
        expect('"');
        return inside;
    }

    /** An address of exactly so many hex digits, in upper case. */
    public String address(int digits) {
        String address = hex();
        if (address.length() != digits) {
            at -= address.length();
            throw expected(digits + " hex digits");
        }
        return address.toUpperCase(Locale.ROOT);
    }

    /** As many hex digits as come. */
    public String hex() {
        int from = at;
        while (HexFormat.isHexDigit(peek())) {
            at++;
        }
        return text.substring(from, at);
    }

    public long integer() {
        boolean negative = skip('-');
        int from = at;
        long value = digits(0);
        if (at == from || at - from > MOST_DIGITS) {
            at = from;
            throw expected("a whole number");
        }
        return negative ? -value : value;
    }

    public int integer(int min, int max) {
        int from = at;
        long value = integer();
        if (value < min || value > max) {
            at = from;
            throw expected("a number from " + min + " to " + max);
        }
        return (int) value;
    }

    /** A finite number, with or without a fraction and an exponent. */
    public double decimal() {
        int from = at;
        boolean negative = !skip('+') && skip('-');
        int start = at;
        long value = digits(0);
        int whole = at - start;
        int places = 0;
        if (skip('.')) {
            int point = at;
            value = digits(value);
            places = at - point;
        }
        if (whole + places == 0) {
            throw expected("a number");
        }
        if (peek() == 'e' || peek() == 'E' || whole + places > EXACT_DIGITS) {
            return unusualDecimal(from);
        }
        return (negative ? -value : value) / POWERS[places];
    }

    private double unusualDecimal(int from) {
        if (skip('e') || skip('E')) {
            if (skip('+') && peek() == '-') {
                throw expected("an exponent");
            }
            integer();
        }
        double value = Double.parseDouble(text.substring(from, at));
        if (!Double.isFinite(value)) {
            at = from;
            throw expected("a finite number");
        }
        return value;
    }

    private long digits(long soFar) {
        long value = soFar;
        for (char c = peek(); c >= '0' && c <= '9'; c = peek()) {
            value = 10 * value + (c - '0');
            at++;
        }
        return value;
    }

    private Malformed expected(String what) {
        return new Malformed("expected " + what + " at column " + (at + 1));
    }
}
