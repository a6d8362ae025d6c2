package dev.gltape.formats.copy;

import dev.gltape.formats.readback.Storage;
import dev.gltape.formats.texel.Patch;
import org.jspecify.annotations.Nullable;

/** An image at one moment: what the driver said about it, and those of its texels that were read. */
public final class Side {
    private final Storage storage;
    private final @Nullable Patch texels;

    public Side(Storage storage, @Nullable Patch texels) {
        this.storage = storage;
        this.texels = texels;
    }

    public Storage storage() {
        return storage;
    }

    public @Nullable Patch texels() {
        return texels;
    }
}
