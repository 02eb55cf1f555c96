package org.sinkd.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;

/** Decodes text as editors and spreadsheets save it: UTF-8, UTF-16, UTF-32 or Windows-1252. */
public final class TextFile {
    private static final int SIGNATURE_BYTES = 4;

    /** How a file starts, as a pattern over hex digits. The first match counts. */
    private record Signature(String start, int markBytes, String charset) {}

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("efbbbf.*", 3, "UTF-8"),
            new Signature("fffe0000", 4, "UTF-32LE"),
            new Signature("0000feff", 4, "UTF-32BE"),
            new Signature("fffe.*", 2, "UTF-16LE"),
            new Signature("feff.*", 2, "UTF-16BE"),
            new Signature("..00..00", 0, "UTF-16LE"),
            new Signature("00..00..", 0, "UTF-16BE"));

    private TextFile() {}

    /** A whole file, with every line end as a line feed. */
    public static String read(Path file, int mostBytes, Consumer<String> warnings) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new InputException(file + ": larger than the limit of " + Decimals.fixed(mostBytes / 1e6, 0)
                        + " MB; is it the right file?");
            }
            StringWriter text = new StringWriter(bytes.length);
            decode(new ByteArrayInputStream(bytes), file.toString(), warnings).transferTo(text);
            return text.toString().replace("\r\n", "\n").replace('\r', '\n');
        } catch (IOException failure) {
            throw InputException.unreadable(file, failure);
        }
    }

    /** A stream's text, without its byte-order mark. The name is for messages. */
    public static Reader decode(InputStream bytes, String name, Consumer<String> warnings) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, SIGNATURE_BYTES);
        byte[] first = in.readNBytes(SIGNATURE_BYTES);
        String hex = HexFormat.of().formatHex(first);
        refuseBinary(hex, name);
        Signature signature = SIGNATURES.stream()
                .filter(known -> hex.matches(known.start()))
                .findFirst()
                .orElse(new Signature("", 0, "UTF-8"));
        in.unread(first, signature.markBytes(), first.length - signature.markBytes());
        Charset charset = Charset.forName(signature.charset());
        if (!charset.equals(StandardCharsets.UTF_8)) {
            return new InputStreamReader(in, charset);
        }
        return new LenientUtf8(
                in,
                () -> warnings.accept(
                        name + ": not UTF-8, so read as Windows-1252;" + " if names come out wrong, save it as UTF-8"));
    }

    private static void refuseBinary(String hex, String name) {
        if (hex.equals("504b0304") || hex.equals("d0cf11e0")) {
            throw new InputException(name + ": a workbook, document or zip archive; save it as CSV or plain text");
        }
        if (hex.startsWith("1f8b")) {
            throw new InputException(name + ": compressed with gzip; unpack it with gunzip or zcat");
        }
    }
}
