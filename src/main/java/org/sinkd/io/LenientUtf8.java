package org.sinkd.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/**
 * Reads UTF-8, and any byte that is not UTF-8 as Windows-1252. Deciding byte by byte needs no look-ahead, so it works
 * on a pipe; Windows-1252 text is almost never valid UTF-8 by chance.
 */
final class LenientUtf8 extends Reader {
    private static final int BUFFER = 1 << 15;

    private final InputStream in;
    private final Runnable onFirstLegacyByte;
    private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();

    /** As large as the bytes, so that decoding never runs out of room. */
    private final CharBuffer chars = CharBuffer.allocate(BUFFER).flip();

    private boolean ended;
    private boolean legacySeen;

    LenientUtf8(InputStream in, Runnable onFirstLegacyByte) {
        this.in = in;
        this.onFirstLegacyByte = onFirstLegacyByte;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (ended) {
                return -1;
            }
            refill();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(into, offset, count);
        return count;
    }

    private void refill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
        chars.clear();
        while (utf8.decode(bytes, chars, ended).isError()) {
            chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
            if (!legacySeen) {
                legacySeen = true;
                onFirstLegacyByte.run();
            }
        }
        chars.flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
