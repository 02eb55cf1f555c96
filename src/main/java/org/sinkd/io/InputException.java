package org.sinkd.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** An input that cannot be used. The message is for the user: it names the file, line, cause and remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    public static InputException at(String file, long line, String problem) {
        return new InputException(file + ":" + line + ": " + problem);
    }

    public static InputException unreadable(Object file, IOException cause) {
        return new InputException(file + ": cannot read it: " + reason(cause), cause);
    }

    /** Why a file operation failed, in words; Java's own message is often just the path. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String said = failure instanceof FileSystemException onFile ? onFile.getReason() : failure.getMessage();
        return said == null ? failure.getClass().getSimpleName() : said;
    }
}
