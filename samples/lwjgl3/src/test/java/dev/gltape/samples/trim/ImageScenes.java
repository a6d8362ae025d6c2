package dev.gltape.samples.trim;

import static org.lwjgl.opengl.GL45.*;

import dev.gltape.samples.lwjgl3.Shaders;
import dev.gltape.samples.lwjgl3.Window;
import dev.gltape.samples.trim.Scenes.Scene;
import dev.gltape.samples.trim.Shapes.Target;
import java.util.concurrent.CompletableFuture;

/** Scenes that depend on textures and render targets. */
final class ImageScenes {
    private static final String VERTEX = "void main() { gl_Position = gl_Vertex; gl_TexCoord[0] = gl_Vertex; }";

    private ImageScenes() {}

    /** One texture is rendered over two early frames, another copied from the window of a third. */
    static Scene renderedEarly() {
        Target target = Target.create();
        int grabbed = Shapes.texture(32, 1);
        return round -> {
            if (round <= 3) {
                target.drawInto(() -> {
                    if (round <= 2) {
                        Shapes.clear(round);
                    }
                    Shapes.coloredTriangle(round);
                });
            }
            Shapes.clear(round);
            Shapes.coloredTriangle(round + 100);
            if (round == 5) {
                glBindTexture(GL_TEXTURE_2D, grabbed);
                glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 4, 4, 20, 20, 24, 24);
            }
            Shapes.show(target.texture(), -1, 1);
            Shapes.show(grabbed, 0, 1);
        };
    }

    /** The last frame's picture is bound all the time, but on a unit or a target that the shader does not sample. */
    static Scene staleTargetBound() {
        Target target = Target.create();
        int previous = Shapes.texture(Scenes.SIZE, 1);
        int cube = glGenTextures();
        glBindTexture(GL_TEXTURE_CUBE_MAP, cube);
        glTexParameteri(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        for (int face = 0; face < 6; face++) {
            glTexImage2D(
                    GL_TEXTURE_CUBE_MAP_POSITIVE_X + face,
                    0,
                    GL_RGBA8,
                    4,
                    4,
                    0,
                    GL_RGBA,
                    GL_UNSIGNED_BYTE,
                    Shapes.noise(64, face));
        }
        glActiveTexture(GL_TEXTURE2);
        Shapes.texture(8, 2);
        glActiveTexture(GL_TEXTURE0);
        int program = Shaders.program(VERTEX, """
                uniform samplerCube sky;
                uniform sampler2D detail[2];
                void main() {
                    vec3 at = gl_TexCoord[0].xyz;
                    gl_FragColor = textureCube(sky, at) * texture2D(detail[0], at.xy) + texture2D(detail[1], at.yx) / 4.0;
                }""");
        glProgramUniform1iv(program, glGetUniformLocation(program, "detail"), new int[] {2, 2});
        return round -> {
            target.drawInto(() -> {
                Shapes.clear(round);
                glUseProgram(program);
                Shapes.triangle(round);
                glUseProgram(0);
            });
            Shapes.clear(round + 1);
            Shapes.show(target.texture(), -1, 1.5f);
            glBindTexture(GL_TEXTURE_2D, previous);
            glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, Scenes.SIZE, Scenes.SIZE);
        };
    }

    /** Some tiles are uploaded once and one in every frame, after which the mipmaps are made anew. */
    static Scene atlasAndMipmaps() {
        int atlas = Shapes.texture(32, 1);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        return round -> {
            if (round == 2) {
                glPixelStorei(GL_UNPACK_ROW_LENGTH, 9);
            }
            if (round < 4) {
                glTexSubImage2D(
                        GL_TEXTURE_2D, 0, 6 * round, 3, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE, Shapes.noise(512, round));
            }
            glTexSubImage2D(
                    GL_TEXTURE_2D, 0, 8 * (round % 2), 16, 8, 8, GL_RGBA, GL_UNSIGNED_BYTE, Shapes.noise(512, round));
            glGenerateMipmap(GL_TEXTURE_2D);
            Shapes.clear(round);
            Shapes.show(atlas, -1, 0.4f);
            Shapes.show(atlas, 0, 1);
        };
    }

    /** The window is cleared in two halves; its blue channel, and a strip between the halves, only once. */
    static Scene splitScreen() {
        glEnable(GL_DEPTH_TEST);
        return round -> {
            if (round == 1) {
                glDisable(GL_SCISSOR_TEST);
                Shapes.clear(4);
                Shapes.coloredTriangle(2);
            }
            glEnable(GL_SCISSOR_TEST);
            for (int half = 0; half < 2; half++) {
                glScissor(half * 36, 0, 28, Scenes.SIZE);
                Shapes.clear(round + half);
                Shapes.coloredTriangle(round);
                glColorMask(true, false, false, true);
                Shapes.clear(round + 3);
                glColorMask(true, true, true, true);
            }
        };
    }

    /** An early frame is read into a buffer and uploaded from it later; every frame reads into the part beside it. */
    static Scene throughPixelBuffer() {
        int texture = Shapes.texture(32, 1);
        int buffer = glCreateBuffers();
        glNamedBufferData(buffer, 8192, GL_STREAM_COPY);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, buffer);
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
        return round -> {
            Shapes.clear(round);
            Shapes.coloredTriangle(round);
            glReadPixels(16, 16, 32, 32, GL_RGBA, GL_UNSIGNED_BYTE, round == 3 ? 0 : 4096);
            if (round > 3) {
                glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 32, 32, GL_RGBA, GL_UNSIGNED_BYTE, 0);
            }
            Shapes.show(texture, 0, 1);
        };
    }

    /** Name 77 stands for a new texture after each deletion, and every frame makes and deletes others. */
    static Scene reusedNames() {
        int[] together = {Shapes.texture(4, 1), Shapes.texture(4, 2)};
        return round -> {
            if (round <= 4) {
                glDeleteTextures(77);
                glBindTexture(GL_TEXTURE_2D, 77);
                glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
                glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, Shapes.noise(64, round));
            }
            if (round == 1) {
                glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
            }
            Shapes.clear(round);
            Shapes.show(77, -1, 1);
            int passing = Shapes.texture(4, round);
            Shapes.show(passing, 0, 0.5f);
            Shapes.show(together[0], 0.5f, 0.5f);
            glDeleteTextures(new int[] {passing, together[0]});
            together[0] = together[1];
            together[1] = Shapes.texture(4, round + 50);
        };
    }

    /** Another thread, with a context that shares objects, renders a texture that the scene shows from then on. */
    static Scene loaderThread(Window window) {
        Window loader =
                Window.sized(Scenes.SIZE, Scenes.SIZE).hidden().sharing(window).create();
        int[] texture = {Shapes.texture(4, 1)};
        return round -> {
            if (round == 2 || round == 4) {
                long fence = CompletableFuture.supplyAsync(
                                () -> {
                                    loader.makeCurrent();
                                    Target target = Target.create();
                                    target.drawInto(() -> Shapes.coloredTriangle(round));
                                    texture[0] = target.texture();
                                    long done = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
                                    glFlush();
                                    loader.release();
                                    return done;
                                },
                                task -> new Thread(task).start())
                        .join();
                glClientWaitSync(fence, 0, Long.MAX_VALUE);
                glDeleteSync(fence);
            }
            Shapes.clear(round);
            Shapes.show(texture[0], -0.8f, 1.6f);
        };
    }

    /** Each frame draws the one before it into a cleared target, and adds a triangle. */
    static Scene feedbackEffect() {
        Target[] targets = {Target.create(), Target.create()};
        return round -> {
            targets[round % 2].drawInto(() -> {
                Shapes.clear(0);
                Shapes.show(targets[1 - round % 2].texture(), -1, 2);
                Shapes.color(round);
                glRectf(round / 32f - 1, -0.5f, round / 32f - 0.95f, 0.5f);
            });
            Shapes.clear(0);
            Shapes.show(targets[round % 2].texture(), -1, 2);
        };
    }
}
