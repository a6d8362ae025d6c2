package dev.gltape.replayer.trim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A framebuffer object, or a context's settings for its window. */
final class Framebuffer extends GlObject {
    final Map<Integer, Image.Part> attachments = new HashMap<>();
    List<Integer> drawBuffers = List.of(Enums.COLOR_ATTACHMENT0);
    int readBuffer = Enums.COLOR_ATTACHMENT0;
    /** Whether a command that is not modelled has worked on it. */
    boolean attachmentsUnknown;

    Framebuffer(Effects effects) {
        super(effects);
    }
}
