package dev.gltape.replayer.mesa.child;

/**
 * The source of one shader.
 *
 * @param text a character for each byte
 */
record ShaderText(int stage, String text) {}
