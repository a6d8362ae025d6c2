package dev.gltape.formats.trace;

import java.io.IOException;

/** A file cannot be read as a trace at all. The message is one line for the user, naming the file, cause and remedy. */
public final class TraceException extends IOException {
    private static final long serialVersionUID = 1;

    public TraceException(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
