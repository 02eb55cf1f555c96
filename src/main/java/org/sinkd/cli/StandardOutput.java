package org.sinkd.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** Standard output whose failures get through a PrintWriter, so that a full disk or a closed pipe stops the command. */
final class StandardOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private boolean failed;

    /** Whether the reader has gone, as {@code head} does, which needs no message. */
    static boolean isClosedPipe(Throwable failure) {
        return failure instanceof UncheckedIOException
                && String.valueOf(failure.getMessage()).endsWith("standard output: Broken pipe");
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (!failed) {
                out.write(bytes, offset, length);
            }
        } catch (IOException failure) {
            failed = true;
            throw new UncheckedIOException(
                    new IOException("cannot write to standard output: " + failure.getMessage(), failure));
        }
    }
}
