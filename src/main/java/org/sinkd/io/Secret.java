package org.sinkd.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a password, token or key is kept. It holds the place and never the value, so printing it gives nothing away.
 *
 * @param reference a path relative to the site file, or {@code credential:NAME} for a systemd credential
 */
public record Secret(String reference, Path siteFile) {
    private static final String CREDENTIAL = "credential:";
    private static final int MOST_BYTES = 65_535;

    public static Secret at(String reference, Path siteFile) {
        return new Secret(reference, siteFile);
    }

    /** The present value, without the line end or byte-order mark that an editor adds. */
    public String read() {
        return read(System.getenv("CREDENTIALS_DIRECTORY"));
    }

    String read(@Nullable String credentials) {
        try (InputStream in = Files.newInputStream(file(credentials))) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException(this + ": too long for a secret; the limit is " + MOST_BYTES + " bytes");
            }
            String value = decode(bytes).replaceFirst("[\r\n]+\\z", "");
            if (value.isBlank()) {
                throw new InputException(this + ": it is empty; write the secret into it");
            }
            return value;
        } catch (IOException failure) {
            throw InputException.unreadable(this, failure);
        } catch (InvalidPathException failure) {
            throw new InputException(Text.quoted(reference) + " is not a file name", failure);
        }
    }

    private Path file(@Nullable String credentials) {
        if (!reference.startsWith(CREDENTIAL)) {
            return siteFile.resolveSibling(reference);
        }
        String name = reference.substring(CREDENTIAL.length());
        if (credentials == null) {
            throw new InputException(this + ": systemd passed no credentials; add LoadCredential="
                    + Text.printable(name) + ":/path/to/file to the unit, or name a file instead");
        }
        return Path.of(credentials, name);
    }

    private static String decode(byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        boolean wide = mark == 0xfffe || mark == 0xfeff;
        return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replaceFirst("^\ufeff", "");
    }

    @Override
    public String toString() {
        boolean asTyped = reference.startsWith(CREDENTIAL) || reference.startsWith("/") || siteFile.getParent() == null;
        return Text.printable(asTyped ? reference : siteFile.getParent() + "/" + reference);
    }
}
