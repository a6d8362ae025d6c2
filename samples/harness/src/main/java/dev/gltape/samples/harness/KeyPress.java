package dev.gltape.samples.harness;

import dev.gltape.formats.event.Mark;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Presses F12 in a program's window, on an X server of its own so that no other window can take the key. */
public final class KeyPress {
    /** How many frames a program should draw after the key, for the agent to notice it. */
    public static final int FRAMES_AFTER = 4;

    private static final String READY = "waiting for the key";
    private static final String HEARD = "heard the key before frame ";

    private KeyPress() {}

    /** The program's side. Its window must have the title "test card". */
    public static void drawUntil(BooleanSupplier pressed, Runnable drawFrame) throws InterruptedException {
        int frames = 0;
        while (!pressed.getAsBoolean()) {
            drawFrame.run();
            if (++frames == 3) {
                System.out.println(READY);
            }
            Thread.sleep(20);
        }
        System.out.println(HEARD + frames);
    }

    /** The test's side: the program must get the key, and the agent must mark one frame then, with its snapshot. */
    public static void assertMarksAFrame(Program program, Path trace) {
        long heard = recordAndTap(program, trace);
        Contents contents = Contents.of(trace);
        List<Long> marks = contents.events(Mark.class).stream().map(Mark::frame).toList();
        if (marks.size() != 1 || Math.abs(marks.get(0) - heard) >= FRAMES_AFTER) {
            throw new AssertionError(
                    "The program heard the key before frame " + heard + ", but the marks are " + marks);
        }
        TestCard.assertRecorded(contents, 1);
    }

    private static long recordAndTap(Program program, Path trace) {
        try (Running server =
                new Running(new ProcessBuilder("Xvfb", "-displayfd", "1", "-noreset", "-screen", "0", "640x480x24"))) {
            String display = ":" + server.awaitLine("");
            try (Running game = program.withEnvironment("DISPLAY", display)
                    .withAgent(trace, "snapshots=off")
                    .start()) {
                game.awaitLine(READY);
                // xdotool cannot read the title of an SDL window, only its class. AWT takes the focus only on a click.
                String window = xdotool(
                        display,
                        "search",
                        "--sync",
                        "--onlyvisible",
                        "--limit",
                        "1",
                        "--any",
                        "--name",
                        "--class",
                        "test card|java");
                xdotool(display, "mousemove", "--window", window, "30", "30", "windowfocus", window, "click", "1");
                xdotool(display, "sleep", "0.3", "key", "F12");
                long frame = Long.parseLong(game.awaitLine(HEARD));
                game.finish().succeeded();
                return frame;
            } finally {
                server.process().destroy(); // Asked politely, it removes its socket.
                server.finish();
            }
        }
    }

    private static String xdotool(String display, String... arguments) {
        ProcessBuilder builder = new ProcessBuilder("xdotool");
        builder.command().addAll(List.of(arguments));
        builder.environment().put("DISPLAY", display);
        return Running.run(builder).succeeded().out().strip();
    }
}
