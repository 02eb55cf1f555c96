package org.sinkd.evaluation.picture;

/** A colour that reads on a light page and on a dark one. */
public record Ink(String style) {
    /** The text's colour, for the truth. */
    public static final Ink PLAIN = new Ink("plain");

    /** Grey and dashed, for a bound or an assumption. */
    public static final Ink FAINT = new Ink("faint");

    private static final int COLOURS = 8;

    /** The colour of a numbered series, from 0. Once the colours run out, they come again as dashed lines. */
    public static Ink series(int number) {
        return new Ink("series" + number % COLOURS + (number < COLOURS ? "" : " dashed"));
    }
}
