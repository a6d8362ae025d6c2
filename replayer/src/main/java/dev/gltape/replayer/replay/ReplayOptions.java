package dev.gltape.replayer.replay;

import dev.gltape.replayer.reference.PortableTarget;
import java.time.Duration;
import java.util.Set;

/**
 * How to replay.
 *
 * @param timeout how long the replaying driver may stay in one call
 */
public record ReplayOptions(Engine engine, Set<PortableTarget> portableTo, Duration timeout) {}
