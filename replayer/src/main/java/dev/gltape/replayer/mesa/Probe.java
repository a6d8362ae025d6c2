package dev.gltape.replayer.mesa;

/**
 * Whether a driver works on this machine.
 *
 * @param remedy if it does not, one line with the cause and what to install; else empty
 */
public record Probe(boolean works, String renderer, String version, String remedy) {}
