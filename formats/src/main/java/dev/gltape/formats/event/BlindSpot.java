package dev.gltape.formats.event;

/** Something that the game did and the trace does not hold. */
public final class BlindSpot implements Event {
    private final String description;

    public BlindSpot(String description) {
        this.description = description;
    }

    /** One sentence for the user, the same each time it happens. */
    public String description() {
        return description;
    }
}
