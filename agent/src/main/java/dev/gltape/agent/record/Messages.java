package dev.gltape.agent.record;

import java.io.PrintStream;

/** The agent's lines on standard error. */
public final class Messages {
    /** Taken at the start: a game may later route System.err into code that is not ready for us. */
    private static final PrintStream ERR = System.err;

    private Messages() {}

    public static void say(String message) {
        StringBuilder line = new StringBuilder("gltape: ");
        for (int i = 0; i < message.length(); i++) {
            line.append(Character.isISOControl(message.charAt(i)) ? '?' : message.charAt(i));
        }
        ERR.println(line);
    }

    static String size(long bytes) {
        if (bytes < 1000) {
            return bytes + " bytes";
        }
        boolean mega = bytes >= 1_000_000;
        long tenths = bytes / (mega ? 100_000 : 100);
        return tenths / 10 + "." + tenths % 10 + (mega ? " MB" : " kB");
    }
}
