package dev.gltape.replayer.replay;

/**
 * Calls that the replay did not make, or copies that it did not judge, for one reason.
 *
 * @param call the first of them
 */
public record Omission(String function, String reason, long call, long count) {}
