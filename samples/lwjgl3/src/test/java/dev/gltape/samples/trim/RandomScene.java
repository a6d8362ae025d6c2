package dev.gltape.samples.trim;

import static org.lwjgl.opengl.GL45.*;

import dev.gltape.samples.lwjgl3.Shaders;
import dev.gltape.samples.trim.Shapes.Target;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;

/** Seeded random calls, which find the dependencies that nobody thought to write a scene for. */
final class RandomScene implements Scenes.Scene {
    private static final int CALLS_PER_FRAME = 40;
    private static final int[] CAPABILITIES = {
        GL_BLEND,
        GL_DEPTH_TEST,
        GL_STENCIL_TEST,
        GL_SCISSOR_TEST,
        GL_TEXTURE_2D,
        GL_TEXTURE_2D,
        GL_LIGHTING,
        GL_LIGHT0,
        GL_COLOR_MATERIAL,
        GL_FOG,
        GL_CLIP_PLANE0,
        GL_TEXTURE_GEN_S
    };
    private static final int[] ATTRIBUTE_GROUPS = {
        GL_ALL_ATTRIB_BITS,
        GL_ENABLE_BIT,
        GL_CURRENT_BIT,
        GL_COLOR_BUFFER_BIT,
        GL_DEPTH_BUFFER_BIT,
        GL_LIGHTING_BIT,
        GL_TRANSFORM_BIT,
        GL_SCISSOR_BIT,
        GL_TEXTURE_BIT,
        GL_STENCIL_BUFFER_BIT | GL_VIEWPORT_BIT
    };
    private static final int LISTS = 4;

    private final Random random;
    private final int[] textures = new int[3];
    private final int[] buffers = new int[2];
    private final int[] programs = new int[3];
    private final int[] framebuffers = {
        0, Target.create().framebuffer(), Target.create().framebuffer()
    };
    /** Calls that a display list can hold. */
    private final List<Runnable> listable = new ArrayList<>();

    private final List<Runnable> others = new ArrayList<>();
    private int attributeDepth;
    private int clientDepth;

    RandomScene(int seed) {
        random = new Random(seed);
        random.nextLong();
        Arrays.setAll(textures, i -> Shapes.texture(16, i));
        for (int i = 0; i < buffers.length; i++) {
            buffers[i] = glGenBuffers();
            glBindBuffer(GL_ARRAY_BUFFER, buffers[i]);
            glBufferData(GL_ARRAY_BUFFER, Shapes.corners(8, i), GL_DYNAMIC_DRAW);
        }
        glVertexPointer(2, GL_FLOAT, 0, 0);
        glEnableClientState(GL_VERTEX_ARRAY);
        for (int i = 1; i < programs.length; i++) {
            programs[i] = Shaders.program(
                    "void main() { gl_Position = ftransform(); gl_TexCoord[0] = gl_Vertex; }",
                    "uniform sampler2D image; uniform vec4 tint; void main() { gl_FragColor = texture2D(image, gl_TexCoord[0].xy) + tint; }");
        }
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        addState();
        addStacks();
        addImages();
        addDraws();
    }

    @Override
    public void draw(int round) {
        for (int i = 0; i < CALLS_PER_FRAME; i++) {
            int choice = random.nextInt(listable.size() + others.size());
            (choice < listable.size() ? listable.get(choice) : others.get(choice - listable.size())).run();
            if (i == CALLS_PER_FRAME / 2) {
                // A window that is really cleared lets earlier frames go, and so shows what was wrongly let go with
                // them.
                glPushAttrib(GL_ALL_ATTRIB_BITS);
                glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
                glDisable(GL_SCISSOR_TEST);
                glColorMask(true, true, true, true);
                glDepthMask(true);
                glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
                glPopAttrib();
            }
        }
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        Shapes.triangle(round);
    }

    private void addState() {
        listable.addAll(List.of(
                () -> glEnable(pick(CAPABILITIES)),
                () -> glDisable(pick(CAPABILITIES)),
                () -> glDisable(pick(CAPABILITIES)),
                () -> glColor4f(unit(), unit(), unit(), unit()),
                () -> glNormal3f(unit(), unit(), 1),
                () -> glColorMask(likely(), likely(), likely(), true),
                () -> glDepthMask(likely()),
                () -> glDepthFunc(pick(GL_LESS, GL_GEQUAL, GL_ALWAYS)),
                () -> glStencilFunc(pick(GL_ALWAYS, GL_EQUAL), 0, 1),
                () -> glStencilOp(GL_KEEP, GL_KEEP, pick(GL_KEEP, GL_INCR)),
                () -> glScissor(random.nextInt(20), random.nextInt(20), 50, 50),
                () -> glViewport(0, 0, pick(64, 48), pick(64, 56)),
                () -> glClearColor(unit(), unit(), unit(), 1),
                () -> glBlendFunc(pick(GL_SRC_ALPHA, GL_ONE), GL_ONE_MINUS_SRC_ALPHA),
                () -> glBlendFuncSeparate(GL_DST_COLOR, GL_SRC_COLOR, GL_ONE, GL_ZERO),
                () -> glMaterialfv(
                        pick(GL_FRONT, GL_FRONT_AND_BACK),
                        pick(GL_DIFFUSE, GL_EMISSION, GL_AMBIENT_AND_DIFFUSE),
                        vector()),
                () -> glColorMaterial(GL_FRONT_AND_BACK, pick(GL_DIFFUSE, GL_EMISSION)),
                () -> glLightfv(GL_LIGHT0, pick(GL_POSITION, GL_DIFFUSE), vector()),
                () -> glClipPlane(GL_CLIP_PLANE0, new double[] {unit(), unit(), 0, 0.5}),
                () -> glTexGenfv(GL_S, GL_EYE_PLANE, vector()),
                () -> glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, pick(GL_MODULATE, GL_ADD, GL_REPLACE)),
                () -> glWindowPos2i(random.nextInt(40), random.nextInt(40))));
        others.addAll(List.of(
                () -> glUseProgram(likely() ? 0 : pick(programs)),
                () -> onProgram(
                        "image", (program, location) -> glProgramUniform1i(program, location, random.nextInt(2))),
                () -> onProgram(
                        "tint", (program, location) -> glProgramUniform4f(program, location, unit(), 0, unit(), 0))));
    }

    private void addStacks() {
        listable.addAll(List.of(
                () -> glMatrixMode(pick(GL_MODELVIEW, GL_MODELVIEW, GL_PROJECTION, GL_TEXTURE)),
                () -> glLoadIdentity(),
                () -> glRotatef(40 * unit(), 0, 0, 1),
                () -> glTranslatef(unit() / 4 - 0.125f, 0, 0),
                () -> glPushMatrix(),
                () -> glPopMatrix()));
        others.addAll(List.of(
                () -> {
                    if (attributeDepth < 2 && random.nextBoolean()) {
                        glPushAttrib(pick(ATTRIBUTE_GROUPS));
                        attributeDepth++;
                    } else if (attributeDepth > 0) {
                        glPopAttrib();
                        attributeDepth--;
                    }
                },
                () -> {
                    if (clientDepth == 0) {
                        glPushClientAttrib(pick(GL_CLIENT_PIXEL_STORE_BIT, GL_CLIENT_VERTEX_ARRAY_BIT));
                    } else {
                        glPopClientAttrib();
                    }
                    clientDepth = 1 - clientDepth;
                },
                this::compileList,
                () -> glDeleteLists(1 + random.nextInt(4 * LISTS), 1)));
    }

    private void addImages() {
        listable.addAll(List.of(
                () -> glActiveTexture(pick(GL_TEXTURE0, GL_TEXTURE0, GL_TEXTURE1)),
                () -> glBindTexture(GL_TEXTURE_2D, pick(textures)),
                () -> glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, pick(GL_NEAREST, GL_LINEAR)),
                () -> glTexImage2D(
                        GL_TEXTURE_2D,
                        0,
                        GL_RGBA8,
                        16,
                        16,
                        0,
                        GL_RGBA,
                        GL_UNSIGNED_BYTE,
                        Shapes.noise(2048, random.nextInt())),
                () -> glTexSubImage2D(
                        GL_TEXTURE_2D,
                        0,
                        pick(0, 4, 8),
                        pick(0, 8),
                        8,
                        8,
                        GL_RGBA,
                        GL_UNSIGNED_BYTE,
                        Shapes.noise(1024, random.nextInt())),
                () -> glCopyTexSubImage2D(
                        GL_TEXTURE_2D, 0, pick(0, 8), 0, random.nextInt(48), random.nextInt(48), 8, 16)));
        others.addAll(List.of(
                () -> glPixelStorei(GL_UNPACK_ROW_LENGTH, pick(0, 20)),
                () -> glBindFramebuffer(
                        pick(GL_FRAMEBUFFER, GL_READ_FRAMEBUFFER, GL_DRAW_FRAMEBUFFER), pick(framebuffers)),
                () -> {
                    int from = random.nextInt(3);
                    glBlitNamedFramebuffer(
                            framebuffers[from],
                            framebuffers[(from + 1) % 3],
                            8,
                            8,
                            56,
                            56,
                            0,
                            0,
                            pick(32, 64),
                            64,
                            GL_COLOR_BUFFER_BIT,
                            pick(GL_NEAREST, GL_LINEAR));
                },
                () -> glBindBuffer(GL_ARRAY_BUFFER, pick(buffers)),
                () -> glVertexPointer(2, GL_FLOAT, 0, pick(0, 8, 24)),
                () -> glBufferSubData(GL_ARRAY_BUFFER, 8L * random.nextInt(18), Shapes.corners(2, random.nextInt()))));
    }

    private void addDraws() {
        listable.addAll(List.of(
                () -> glClear(
                        pick(GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT, GL_COLOR_BUFFER_BIT | GL_STENCIL_BUFFER_BIT)),
                () -> Shapes.triangle(random.nextInt()),
                () -> Shapes.triangle(random.nextInt()),
                () -> Shapes.coloredTriangle(random.nextInt(1000)),
                () -> glDrawArrays(GL_TRIANGLES, random.nextInt(12), 6),
                () -> glBitmap(0, 0, 0, 0, 3, 1, (ByteBuffer) null),
                () -> glDrawPixels(8, 8, GL_RGBA, GL_UNSIGNED_BYTE, Shapes.noise(1024, random.nextInt()))));
        others.addAll(Collections.nCopies(3, () -> glCallList(1 + random.nextInt(LISTS))));
    }

    private void compileList() {
        int name = 1 + random.nextInt(LISTS);
        glNewList(name, pick(GL_COMPILE, GL_COMPILE_AND_EXECUTE));
        for (int i = 0; i < 5; i++) {
            listable.get(random.nextInt(listable.size())).run();
        }
        if (name > 1) {
            glCallList(name - 1);
        }
        glEndList();
    }

    private void onProgram(String uniform, BiConsumer<Integer, Integer> set) {
        int program = programs[1 + random.nextInt(2)];
        set.accept(program, glGetUniformLocation(program, uniform));
    }

    private int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private boolean likely() {
        return random.nextInt(5) > 0;
    }

    private float unit() {
        return random.nextFloat();
    }

    private float[] vector() {
        return new float[] {unit(), unit(), unit(), 1};
    }
}
