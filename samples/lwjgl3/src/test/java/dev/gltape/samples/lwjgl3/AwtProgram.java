package dev.gltape.samples.lwjgl3;

import java.awt.EventQueue;
import java.awt.Frame;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.awt.AWTGLCanvas;
import org.lwjgl.opengl.awt.GLData;

/** The test card on an AWT canvas, whose library makes the context and swaps by itself. Argument: the number of frames. */
public final class AwtProgram extends AWTGLCanvas {
    private AwtProgram() {
        super(new GLData());
    }

    public static void main(String[] args) throws Exception {
        EventQueue.invokeAndWait(() -> {
            AwtProgram canvas = new AwtProgram();
            canvas.setSize(CardProgram.SIZE, CardProgram.SIZE);
            Frame window = new Frame();
            window.setUndecorated(true);
            window.add(canvas);
            window.pack();
            window.setVisible(true);
            for (int frame = 0; frame < Integer.parseInt(args[0]); frame++) {
                canvas.render();
            }
        });
        System.exit(0);
    }

    @Override
    public void initGL() {
        GL.createCapabilities();
    }

    @Override
    public void paintGL() {
        CardProgram.draw();
        swapBuffers();
    }
}
