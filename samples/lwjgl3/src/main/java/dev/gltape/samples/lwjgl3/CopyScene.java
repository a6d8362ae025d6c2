package dev.gltape.samples.lwjgl3;

import static org.lwjgl.opengl.GL14.*;

/** The scene that is written once for each binding, call for call. Argument: the number of frames. */
public final class CopyScene {
    private static final int SIZE = 64;

    private CopyScene() {}

    public static void main(String[] args) {
        try (Window window = Window.open(SIZE, SIZE)) {
            for (int frame = 0; frame < Integer.parseInt(args[0]); frame++) {
                draw(frame);
                copyRightly();
                earnEachVerdict();
                window.swap();
            }
        }
    }

    private static void draw(int frame) {
        glClearColor(0.25f, 0.5f, 0.75f, 0.5f);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glEnable(GL_DEPTH_TEST);
        glBegin(GL_TRIANGLES);
        glColor4f(1, 0, 0, 1);
        glVertex3f(-1, -1, -0.5f);
        glColor4f(0, 1, 0, 0.5f);
        glVertex3f(1, -1, 0.5f);
        glColor4f(0, 0, 1, 0);
        glVertex3f(frame % 8 / 8f, 1, 0);
        glEnd();
    }

    private static void copyRightly() {
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 8, 32, 0);
        glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 4, 20, 30, 16);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 8, 8, 16, 16, 0);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE8_ALPHA8, 0, 0, 32, 32, 0);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, 24, 24, 8, 8);
    }

    private static void earnEachVerdict() {
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIZE - 4, 0, 8, 8); // Reads past the window's edge.
        glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 30, 0, 0, 8); // Writes past the texture's end.
        System.out.println("GL error " + glGetError());
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 8, 18, 1); // Legal, but Mesa drops the border.
    }
}
