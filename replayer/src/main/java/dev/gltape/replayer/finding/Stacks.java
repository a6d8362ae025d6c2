package dev.gltape.replayer.finding;

import java.util.List;
import java.util.stream.IntStream;

/** Tells a game's own frames from those of its engine, which makes every GL call from the same few lines. */
public final class Stacks {
    private static final List<String> LIBRARIES = List.of(
            "com.badlogic.",
            "com.jme3.",
            "com.mojang.blaze3d.",
            "org.newdawn.slick.",
            "processing.",
            "java.",
            "jdk.",
            "sun.");

    private Stacks() {}

    /** The index of the game's innermost frame; 0 if it has none. */
    public static int firstOwn(List<String> stack) {
        return IntStream.range(0, stack.size())
                .filter(index -> LIBRARIES.stream().noneMatch(stack.get(index)::startsWith))
                .findFirst()
                .orElse(0);
    }

    /** The stack down to that many frames from the game's innermost one. */
    public static List<String> top(List<String> stack, int ownFrames) {
        return List.copyOf(stack.subList(0, Math.min(stack.size(), firstOwn(stack) + ownFrames)));
    }
}
