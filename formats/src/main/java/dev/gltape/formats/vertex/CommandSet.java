package dev.gltape.formats.vertex;

import dev.gltape.formats.gl.GlCommand;

/**
 * Commands listed by name, without {@code gl}. A name also stands for its aliases and its ARB and EXT forms; one that
 * ends in a star stands for all that start with it. Regular expressions would slow a game's start.
 */
public final class CommandSet {
    private static final int PREFIX = "gl".length();

    private final String[] names;

    public CommandSet(String... names) {
        this.names = names.clone();
    }

    public boolean contains(GlCommand command) {
        String full = command.canonicalName();
        int length = full.length() - PREFIX - (full.endsWith("ARB") || full.endsWith("EXT") ? 3 : 0);
        for (String name : names) {
            boolean open = name.endsWith("*");
            if ((open || name.length() == length)
                    && full.regionMatches(PREFIX, name, 0, name.length() - (open ? 1 : 0))) {
                return true;
            }
        }
        return false;
    }
}
