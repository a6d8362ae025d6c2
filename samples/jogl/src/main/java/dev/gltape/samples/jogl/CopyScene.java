package dev.gltape.samples.jogl;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.newt.opengl.GLWindow;
import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLProfile;

/** The scene that is written once for each binding, call for call. Argument: the number of frames. */
public final class CopyScene {
    private static final int SIZE = 64;

    private CopyScene() {}

    public static void main(String[] args) {
        GLCapabilities capabilities = new GLCapabilities(GLProfile.get(GLProfile.GL2));
        capabilities.setAlphaBits(8);
        capabilities.setDepthBits(24);
        capabilities.setStencilBits(8);
        GLWindow window = GLWindow.create(capabilities);
        window.setSize(SIZE, SIZE);
        window.setAutoSwapBufferMode(false);
        window.setVisible(true);
        window.getContext().makeCurrent();
        GL2 gl = window.getGL().getGL2();
        for (int frame = 0; frame < Integer.parseInt(args[0]); frame++) {
            draw(gl, frame);
            copyRightly(gl);
            earnEachVerdict(gl);
            window.swapBuffers();
        }
        window.getContext().release();
        window.destroy();
    }

    private static void draw(GL2 gl, int frame) {
        gl.glClearColor(0.25f, 0.5f, 0.75f, 0.5f);
        gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        gl.glEnable(GL_DEPTH_TEST);
        gl.glBegin(GL_TRIANGLES);
        gl.glColor4f(1, 0, 0, 1);
        gl.glVertex3f(-1, -1, -0.5f);
        gl.glColor4f(0, 1, 0, 0.5f);
        gl.glVertex3f(1, -1, 0.5f);
        gl.glColor4f(0, 0, 1, 0);
        gl.glVertex3f(frame % 8 / 8f, 1, 0);
        gl.glEnd();
    }

    private static void copyRightly(GL2 gl) {
        gl.glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 8, 32, 0);
        gl.glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 4, 20, 30, 16);
        gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT24, 8, 8, 16, 16, 0);
        gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE8_ALPHA8, 0, 0, 32, 32, 0);
        gl.glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, 24, 24, 8, 8);
    }

    private static void earnEachVerdict(GL2 gl) {
        gl.glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIZE - 4, 0, 8, 8); // Reads past the window's edge.
        gl.glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 30, 0, 0, 8); // Writes past the texture's end.
        System.out.println("GL error " + gl.glGetError());
        gl.glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 8, 18, 1); // Legal, but Mesa drops the border.
    }
}
