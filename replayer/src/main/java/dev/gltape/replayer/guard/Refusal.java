package dev.gltape.replayer.guard;

import java.util.Locale;
import java.util.Objects;

/** Why a call must not reach the driver. The message is a clause for the user. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    Refusal(String format, Object... values) {
        super(String.format(Locale.ROOT, format, values), null, false, false);
    }

    String reason() {
        return Objects.requireNonNull(getMessage());
    }
}
