package org.sinkd.recording;

/** A row that cannot be read. The message gives the cause and the remedy; the sheet adds the file and line. */
final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Whether the other rows are in doubt too, so that reading must stop. */
    final boolean fatal;

    private BadRow(String message, boolean fatal) {
        super(message, null, false, false);
        this.fatal = fatal;
    }

    static BadRow skip(String message) {
        return new BadRow(message, false);
    }

    static BadRow stop(String message) {
        return new BadRow(message, true);
    }
}
