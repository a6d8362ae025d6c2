package dev.gltape.samples.jogl;

import com.jogamp.newt.event.KeyAdapter;
import com.jogamp.newt.event.KeyEvent;
import com.jogamp.newt.opengl.GLWindow;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.awt.GLCanvas;
import com.jogamp.opengl.awt.GLJPanel;
import dev.gltape.samples.harness.KeyPress;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JFrame;

/**
 * Draws the {@link Card}. Arguments: the number of frames, the {@link Host}, JOGL's name of a profile, and optionally
 * {@code key} to draw on until F12 first, or {@code resize} to draw as many frames again at 96x80.
 */
public final class CardProgram {
    private static final int SIZE = 64;
    private static final AtomicBoolean pressed = new AtomicBoolean();

    enum Host {
        NEWT,
        CANVAS,
        PANEL,
        FRAMEBUFFER_OBJECT,
        PBUFFER
    }

    public static void main(String[] args) throws Exception {
        int frames = Integer.parseInt(args[0]);
        GLCapabilities capabilities = new GLCapabilities(GLProfile.get(args[2]));
        GLAutoDrawable drawable =
                switch (Host.valueOf(args[1])) {
                    case NEWT -> window(capabilities);
                    case CANVAS -> framed(new GLCanvas(capabilities));
                    case PANEL -> framed(new GLJPanel(capabilities));
                    case FRAMEBUFFER_OBJECT -> offscreen(capabilities, true);
                    case PBUFFER -> offscreen(capabilities, false);
                };
        String extra = args.length > 3 ? args[3] : "";
        if (extra.equals("key")) {
            KeyPress.drawUntil(pressed::get, drawable::display);
        }
        draw(drawable, frames);
        if (extra.equals("resize")) {
            ((GLWindow) drawable).setSurfaceSize(96, 80);
            draw(drawable, frames);
        }
        drawable.destroy();
        System.exit(0);
    }

    private static void draw(GLAutoDrawable drawable, int frames) {
        for (int frame = 0; frame < frames; frame++) {
            drawable.display();
        }
    }

    private static GLAutoDrawable window(GLCapabilities capabilities) {
        GLWindow window = GLWindow.create(capabilities);
        window.addGLEventListener(new Card());
        window.addKeyListener(new KeyAdapter() {
            @Override
            public void keyPressed(KeyEvent event) {
                pressed.compareAndSet(false, event.getKeyCode() == KeyEvent.VK_F12);
            }
        });
        window.setTitle("test card");
        window.setSize(SIZE, SIZE);
        window.setVisible(true);
        return window;
    }

    private static <T extends Component & GLAutoDrawable> GLAutoDrawable framed(T component) throws Exception {
        component.addGLEventListener(new Card());
        component.addKeyListener(new java.awt.event.KeyAdapter() {
            @Override
            public void keyPressed(java.awt.event.KeyEvent event) {
                pressed.compareAndSet(false, event.getKeyCode() == java.awt.event.KeyEvent.VK_F12);
            }
        });
        EventQueue.invokeAndWait(() -> {
            JFrame frame = new JFrame("test card");
            frame.setUndecorated(true);
            component.setPreferredSize(new Dimension(SIZE, SIZE));
            frame.add(component);
            frame.pack();
            frame.setVisible(true);
            component.requestFocus();
        });
        return component;
    }

    private static GLAutoDrawable offscreen(GLCapabilities capabilities, boolean framebufferObject) {
        capabilities.setOnscreen(false);
        capabilities.setFBO(framebufferObject);
        capabilities.setPBuffer(!framebufferObject);
        GLAutoDrawable drawable = GLDrawableFactory.getFactory(capabilities.getGLProfile())
                .createOffscreenAutoDrawable(null, capabilities, null, SIZE, SIZE);
        drawable.addGLEventListener(new Card());
        return drawable;
    }
}
