package dev.gltape.samples.cli;

import java.io.File;
import java.io.IOException;

/** Like Gradle or a game's launcher: a JVM that uses no GL, and starts the game in another one, in another folder. */
public final class Launcher {
    static final int STATUS = 7;

    private Launcher() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int status = new ProcessBuilder(args)
                .directory(new File("/"))
                .inheritIO()
                .start()
                .waitFor();
        System.exit(status == 0 ? STATUS : status);
    }
}
