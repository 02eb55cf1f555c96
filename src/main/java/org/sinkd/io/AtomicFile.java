package org.sinkd.io;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Replaces a file so that a crash or a full disk leaves the old content or the new, never a mixture. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Produces a file's bytes, and leaves the stream open. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, String text) throws IOException {
        write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    public static void write(Path file, Content content) throws IOException {
        // A fixed name, so that crashes cannot pile up drafts.
        Path draft = file.toAbsolutePath().resolveSibling("." + file.getFileName() + ".new");
        try {
            try (FileChannel channel = FileChannel.open(draft, CREATE, TRUNCATE_EXISTING, WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel));
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException failure) {
            throw draft.toString().equals(failure.getFile()) ? blaming(file, failure) : failure;
        } finally {
            Files.deleteIfExists(draft);
        }
        // The rename is durable only once the folder is synced.
        try (FileChannel folder = FileChannel.open(draft.resolveSibling("."), READ)) {
            folder.force(true);
        }
    }

    /** The user named the file, and has never heard of its draft. */
    private static IOException blaming(Path file, FileSystemException failure) {
        IOException renamed = new FileSystemException(file.toString(), null, InputException.reason(failure));
        renamed.initCause(failure);
        return renamed;
    }
}
