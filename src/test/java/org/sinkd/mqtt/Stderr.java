package org.sinkd.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** Catches the log until it is closed. */
final class Stderr implements AutoCloseable {
    private final PrintStream original = System.err;
    private final ByteArrayOutputStream caught = new ByteArrayOutputStream();

    Stderr() {
        System.setErr(new PrintStream(caught, true, UTF_8));
    }

    long linesWith(String part) {
        return toString().lines().filter(line -> line.contains(part)).count();
    }

    @Override
    public String toString() {
        return caught.toString(UTF_8);
    }

    @Override
    public void close() {
        System.setErr(original);
    }
}
