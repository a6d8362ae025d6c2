package dev.gltape.samples.memory;

import static org.lwjgl.opengl.GL45.*;

import dev.gltape.samples.lwjgl3.Window;
import org.lwjgl.opengl.GLDebugMessageCallback;

/** Makes calls that the driver refuses, with pointers that cannot be read, and prints all that the game can observe. */
public final class BadArguments {
    private static final int MANY = 100_000;

    private BadArguments() {}

    public static void main(String[] args) {
        try (Window window = Window.open(Stage.SIZE, Stage.SIZE)) {
            glEnable(GL_DEBUG_OUTPUT);
            glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
            glDebugMessageCallback(
                    (source, type, id, severity, length, message, user) -> {
                        if (type == GL_DEBUG_TYPE_ERROR) {
                            System.out.println(GLDebugMessageCallback.getMessage(length, message));
                        }
                    },
                    0);
            draws();
            mappings();
            new Stage(window).scene("still drawing", colour -> {
                Stage.setColour(colour);
                glRectf(-1, -1, 1, 1);
            });
        }
    }

    private static void refused(String name, Runnable call) {
        call.run();
        int error = glGetError();
        if (error == 0) {
            throw new IllegalStateException("The driver accepted " + name);
        }
        System.out.printf(
                "%s: %x, units %x %x, buffer %d%n",
                name,
                error,
                glGetInteger(GL_ACTIVE_TEXTURE),
                glGetInteger(GL_CLIENT_ACTIVE_TEXTURE),
                glGetInteger(GL_ARRAY_BUFFER_BINDING));
    }

    private static void draws() {
        long nothing = Fenced.nothing();
        glEnableClientState(GL_VERTEX_ARRAY);
        glVertexPointer(2, GL_FLOAT, 0, nothing);
        refused("an unknown mode", () -> glDrawArrays(0x1234, 0, MANY));
        refused("a negative count", () -> glDrawArrays(GL_POINTS, 0, -1));
        refused("negative instances", () -> glDrawArraysInstanced(GL_POINTS, 0, 3, -1));
        refused("an unknown index type", () -> glDrawElements(GL_POINTS, 3, GL_FLOAT, nothing));
        refused("a backward range", () -> glDrawRangeElements(GL_POINTS, 5, 1, 3, GL_UNSIGNED_INT, nothing));
        refused("one negative count", () -> glMultiDrawArrays(GL_POINTS, new int[2], new int[] {3, -1}));
        refused("a negative draw count", () -> nglMultiDrawArrays(GL_POINTS, nothing, nothing, -1));
        refused("patches without tessellation", () -> glDrawArrays(GL_PATCHES, 0, 3));
        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        refused("an incomplete framebuffer", () -> glDrawArrays(GL_POINTS, 0, MANY));
        refused("an incomplete framebuffer, few vertices", () -> glDrawArrays(GL_POINTS, 0, 3));
        refused("an incomplete framebuffer, indexed", () -> glDrawElements(GL_POINTS, 3, GL_UNSIGNED_INT, nothing));
        glBindFramebuffer(GL_FRAMEBUFFER, 0);

        glVertexPointer(2, GL_FLOAT, 0, Fenced.floats(Stage.COVER));
        refused("a pointer of no type", () -> glVertexPointer(2, GL_RGBA, 0, nothing));

        refused("an attribute that does not exist", () -> glVertexAttribPointer(30, 2, GL_FLOAT, false, 0, nothing));
        refused("enabling it", () -> glEnableVertexAttribArray(30));
        refused("an earlier error survives a draw", () -> {
            glEnable(0x1234);
            glDrawArrays(GL_TRIANGLES, 0, 3);
        });
        glDisableClientState(GL_VERTEX_ARRAY);
    }

    private static void mappings() {
        int access = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT;
        int flushed = glCreateBuffers();
        int coherent = glCreateBuffers();
        glNamedBufferStorage(flushed, 64, access);
        glNamedBufferStorage(coherent, 64, access | GL_MAP_COHERENT_BIT);
        refused("mapping too much", () -> glMapNamedBufferRange(flushed, 0, 1L << 30, access));
        glMapNamedBufferRange(flushed, 0, 64, access | GL_MAP_FLUSH_EXPLICIT_BIT);
        glMapNamedBufferRange(coherent, 0, 64, access | GL_MAP_COHERENT_BIT);
        refused("mapping twice", () -> glMapNamedBufferRange(flushed, 0, 32, access));
        refused("flushing too much", () -> glFlushMappedNamedBufferRange(flushed, 0, 1L << 30));
        refused("flushing before the start", () -> glFlushMappedNamedBufferRange(flushed, -(1L << 30), 4));
        refused("unmapping an unknown target", () -> glUnmapBuffer(GL_TEXTURE_2D));
        refused("copying too much", () -> glCopyNamedBufferSubData(coherent, flushed, 8, 0, Long.MAX_VALUE));
        refused("copying from before the start", () -> glCopyNamedBufferSubData(coherent, flushed, -(1L << 30), 0, 4));
        refused("new storage for an immutable buffer", () -> glNamedBufferData(coherent, 16, GL_STATIC_DRAW));
        refused("a binding that does not exist", () -> glBindBufferBase(GL_UNIFORM_BUFFER, MANY, coherent));
        refused("deleting a negative number", () -> nglDeleteBuffers(-1, Fenced.nothing()));
        glCallList(1);
    }
}
