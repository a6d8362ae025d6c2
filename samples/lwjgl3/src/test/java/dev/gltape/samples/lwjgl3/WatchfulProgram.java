package dev.gltape.samples.lwjgl3;

import static org.lwjgl.opengl.GL32.*;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.lwjgl.BufferUtils;

/**
 * Sets all the state that a read-back must change, leaves errors pending across copies and swaps, and prints what it
 * can see of errors, state, new names and pixels. Argument: the number of frames.
 */
public final class WatchfulProgram {
    private static final int SIZE = CardProgram.SIZE;
    private static final int[] WATCHED = {
        GL_PACK_ALIGNMENT,
        GL_PACK_ROW_LENGTH,
        GL_PACK_SKIP_ROWS,
        GL_PACK_SWAP_BYTES,
        GL_PIXEL_PACK_BUFFER_BINDING,
        GL_READ_BUFFER,
        GL_DRAW_BUFFER,
        GL_READ_FRAMEBUFFER_BINDING,
        GL_DRAW_FRAMEBUFFER_BINDING,
        GL_RENDERBUFFER_BINDING,
        GL_ACTIVE_TEXTURE,
        GL_TEXTURE_BINDING_1D,
        GL_TEXTURE_BINDING_2D,
        GL_RED_SCALE,
        GL_CLAMP_READ_COLOR,
        GL_ATTRIB_STACK_DEPTH,
        GL_CLIENT_ATTRIB_STACK_DEPTH,
        GL_NUM_EXTENSIONS
    };

    public static void main(String[] args) {
        try (Window window = Window.open(SIZE, SIZE)) {
            int framebuffer = setUpState();
            int list = glGenLists(1);
            for (int frame = 0; frame < Integer.parseInt(args[0]); frame++) {
                glEnable(0x1234); // GL_INVALID_ENUM stays pending through everything below.
                glBindFramebuffer(GL_FRAMEBUFFER, 0);
                CardProgram.draw();
                glPixelTransferf(GL_RED_SCALE, 0.5f);
                glNewList(list, GL_COMPILE_AND_EXECUTE);
                glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, 16, 0);
                glEndList();
                glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
                glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
                glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
                window.swap();
                printErrors();
                glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 12, 0, 0, 8); // The copy's own GL_INVALID_VALUE.
                printErrors();
                printState();
                glPixelTransferf(GL_RED_SCALE, 1);
            }
            printPixels();
        }
    }

    private static int setUpState() {
        glPixelStorei(GL_PACK_ALIGNMENT, 8);
        glPixelStorei(GL_PACK_ROW_LENGTH, SIZE + 3);
        glPixelStorei(GL_PACK_SKIP_ROWS, 1);
        glPixelStorei(GL_PACK_SWAP_BYTES, GL_TRUE);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, glGenBuffers());
        glBufferData(GL_PIXEL_PACK_BUFFER, new int[2 * SIZE * SIZE], GL_STREAM_READ);
        glActiveTexture(GL_TEXTURE3);
        glBindTexture(GL_TEXTURE_1D, glGenTextures());
        glBindTexture(GL_TEXTURE_2D, glGenTextures());
        int colour = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, colour);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, SIZE, SIZE);
        int framebuffer = glGenFramebuffers();
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colour);
        return framebuffer;
    }

    private static void printErrors() {
        System.out.printf("errors %x %x%n", glGetError(), glGetError());
    }

    private static void printState() {
        System.out.println("state "
                + Arrays.stream(WATCHED).mapToObj(name -> glGetFloat(name)).toList());
        System.out.println("names "
                + List.of(
                        glGenTextures(),
                        glGenBuffers(),
                        glGenFramebuffers(),
                        glGenRenderbuffers(),
                        glGenQueries(),
                        glGenVertexArrays(),
                        glGenLists(1),
                        glCreateProgram()));
    }

    /** The whole pack buffer, so that a stray write to it shows too. */
    private static void printPixels() {
        glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, 0L);
        ByteBuffer packed = BufferUtils.createByteBuffer(8 * SIZE * SIZE);
        glGetBufferSubData(GL_PIXEL_PACK_BUFFER, 0, packed);
        CRC32 checksum = new CRC32();
        checksum.update(packed);
        System.out.printf("pixels %08x%n", checksum.getValue());
    }
}
