package dev.gltape.agent.options;

/** How much evidence of one kind to keep. */
public enum Sampling {
    AUTO,
    ALL,
    OFF
}
