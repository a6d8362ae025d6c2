package dev.gltape.samples.copies;

import static org.lwjgl.opengl.GL45.*;

import dev.gltape.samples.lwjgl3.Window;
import java.util.Arrays;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GLDebugMessageCallback;

/** Copies under state that would spoil a careless read-back, and prints all that a recorder might have disturbed. */
public final class AwkwardState {
    private static final int GL_PACK_INVERT_MESA = 0x8758;
    private static final int[] STATE = {
        GL_PACK_ALIGNMENT,
        GL_PACK_ROW_LENGTH,
        GL_PACK_SKIP_ROWS,
        GL_PACK_SKIP_PIXELS,
        GL_PACK_SKIP_IMAGES,
        GL_PACK_IMAGE_HEIGHT,
        GL_PACK_SWAP_BYTES,
        GL_PACK_INVERT_MESA,
        GL_PIXEL_PACK_BUFFER_BINDING,
        GL_CLAMP_READ_COLOR,
        GL_RED_SCALE,
        GL_DEPTH_BIAS,
        GL_MAP_COLOR,
        GL_INDEX_SHIFT,
        GL_READ_FRAMEBUFFER_BINDING,
        GL_DRAW_FRAMEBUFFER_BINDING,
        GL_READ_BUFFER,
        GL_RENDERBUFFER_BINDING,
        GL_ACTIVE_TEXTURE,
        GL_TEXTURE_BINDING_2D,
        GL_FRAMEBUFFER_SRGB,
        GL_DEBUG_OUTPUT
    };

    private AwkwardState() {}

    public static void main(String[] args) {
        try (Window window = Window.sized(16, 16)
                        .hidden()
                        .hint(GLFW.GLFW_OPENGL_DEBUG_CONTEXT, 1)
                        .open();
                GLDebugMessageCallback callback =
                        GLDebugMessageCallback.create((source, type, id, severity, length, message, user) ->
                                System.out.println("debug: " + GLDebugMessageCallback.getMessage(length, message)))) {
            glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
            glDebugMessageCallback(callback, 0);
            int source = Scene.grey(GL_RGBA16F, 7, 2.5f);
            int renderbuffer = glGenRenderbuffers();
            glBindRenderbuffer(GL_RENDERBUFFER, renderbuffer);
            glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA16F, 7, 7);
            int target = Scene.grey(GL_RGBA8, 7, 0);
            glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_RENDERBUFFER, renderbuffer);
            glDrawBuffer(GL_COLOR_ATTACHMENT1);
            glClear(GL_COLOR_BUFFER_BIT);
            int unbound = Scene.texture(GL_RGBA16F, 7);
            Scene.texture(GL_RGBA16, 7);
            glBindRenderbuffer(GL_RENDERBUFFER, 0);
            glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
            spoil();
            report(() -> glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 0, 0, 5, 3));
            report(() -> glCopyTextureSubImage2D(unbound, 0, 1, 1, 0, 0, 5, 3));
            report(() -> glBlitFramebuffer(0, 0, 3, 3, 1, 1, 4, 4, GL_COLOR_BUFFER_BIT, GL_NEAREST));
            report(() -> glCopyImageSubData(
                    renderbuffer, GL_RENDERBUFFER, 0, 0, 0, 0, unbound, GL_TEXTURE_2D, 0, 2, 2, 0, 3, 3, 1));
            report(() -> glCopyTexSubImage2D(GL_TEXTURE_2D, 99, 0, 0, 0, 0, 1, 1));
            report(() -> {
                glEnable(0x1234);
                glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
            });
            glBindFramebuffer(GL_READ_FRAMEBUFFER, target);
            report(() -> {});
            window.swap();
        }
    }

    private static void spoil() {
        glPixelStorei(GL_PACK_ALIGNMENT, 8);
        for (int name : new int[] {
            GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS, GL_PACK_SKIP_IMAGES, GL_PACK_IMAGE_HEIGHT
        }) {
            glPixelStorei(name, 5000);
        }
        glPixelStorei(GL_PACK_SWAP_BYTES, 1);
        glPixelStorei(GL_PACK_INVERT_MESA, 1);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, glGenBuffers());
        glClampColor(GL_CLAMP_READ_COLOR, GL_TRUE);
        glPixelTransferf(GL_RED_SCALE, 0.125f);
        glPixelTransferf(GL_DEPTH_BIAS, 0.25f);
        glPixelTransferi(GL_INDEX_SHIFT, 2);
        glEnable(GL_FRAMEBUFFER_SRGB);
    }

    private static void report(Runnable copy) {
        copy.run();
        System.out.println("errors " + glGetError() + " " + glGetError() + ", next names " + glGenTextures() + " "
                + glGenFramebuffers() + " " + glGenRenderbuffers() + " " + glGenBuffers() + ", state "
                + Arrays.stream(STATE).mapToObj(name -> glGetFloat(name)).toList());
    }
}
