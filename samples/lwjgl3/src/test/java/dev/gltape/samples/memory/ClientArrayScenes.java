package dev.gltape.samples.memory;

import static dev.gltape.samples.memory.Stage.COVER;
import static org.lwjgl.opengl.GL45.*;
import static org.lwjgl.system.MemoryUtil.memPutInt;

import dev.gltape.samples.lwjgl3.Shaders;
import dev.gltape.samples.lwjgl3.Window;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.EXTDirectStateAccess;

/** Client-side arrays in every form, each ending at a forbidden page. */
public final class ClientArrayScenes {
    private final Stage stage;
    private final int attributes = Stage.attributeProgram("vec4", "colour");

    private ClientArrayScenes(Stage stage) {
        this.stage = stage;
    }

    public static void main(String[] args) {
        try (Window window = Window.open(Stage.SIZE, Stage.SIZE)) {
            ClientArrayScenes scenes = new ClientArrayScenes(new Stage(window));
            scenes.conventional();
            scenes.indexed();
            scenes.generic();
            scenes.oneByOne();
            scenes.unread();
        }
    }

    /** Arrays of which only the elements from {@code first} to {@code first + 2} exist. */
    private static void arrays(int colour, int first) {
        glEnableClientState(GL_VERTEX_ARRAY);
        glEnableClientState(GL_COLOR_ARRAY);
        glVertexPointer(2, GL_FLOAT, 0, Fenced.intsAtStart(Stage.bits(COVER)) - 8L * first);
        glColorPointer(4, GL_UNSIGNED_BYTE, 0, Fenced.ints(colour, colour, colour) - 4L * first);
    }

    private void draw(String name, int first, Runnable draw) {
        stage.scene(name, colour -> {
            arrays(colour, first);
            draw.run();
        });
    }

    private static void triangle() {
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    private void conventional() {
        draw("arrays that start late", 5000, () -> glDrawArrays(GL_TRIANGLES, 5000, 3));
        draw("multi-draw", 7, () -> glMultiDrawArrays(GL_TRIANGLES, new int[] {7, 900}, new int[] {3, 0}));
        draw("indirect from memory", 4, () -> glDrawArraysIndirect(GL_TRIANGLES, new int[] {3, 1, 4, 0}));
        draw("state pushed and popped", 0, () -> {
            glPushClientAttrib(GL_CLIENT_VERTEX_ARRAY_BIT);
            arrays(0, 0);
            triangle();
            glPopClientAttrib();
            triangle();
        });
        draw("back from a vertex array object", 0, () -> {
            glBindVertexArray(glGenVertexArrays());
            triangle();
            glBindVertexArray(0);
            triangle();
        });
        draw("picked, then drawn", 0, () -> {
            nglSelectBuffer(8, Fenced.ints(new int[8]));
            glRenderMode(GL_SELECT);
            glPushName(1);
            triangle();
            if (glRenderMode(GL_RENDER) == 1) {
                triangle();
            }
        });
        draw("positions in a buffer", 0, () -> {
            Stage.buffer(GL_ARRAY_BUFFER, Stage.bits(COVER));
            glVertexPointer(2, GL_FLOAT, 0, 0);
            triangle();
        });
        stage.scene("written after the pointer was given", colour -> {
            arrays(0, 0);
            long colours = Fenced.ints(0, 0, 0);
            glColorPointer(GL_BGRA, GL_UNSIGNED_BYTE, 0, colours);
            triangle();
            for (int i = 0; i < 3; i++) {
                memPutInt(colours + 4L * i, Integer.rotateRight(Integer.reverseBytes(colour), 8));
            }
            triangle();
        });
        stage.scene("interleaved", colour -> {
            int[] xy = Stage.bits(COVER);
            nglInterleavedArrays(
                    GL_C4UB_V2F, 0, Fenced.ints(colour, xy[0], xy[1], colour, xy[2], xy[3], colour, xy[4], xy[5]));
            triangle();
        });
        for (boolean direct : new boolean[] {false, true}) {
            stage.scene("coordinates of a second unit, direct " + direct, colour -> secondUnit(colour, direct));
        }
    }

    private static void secondUnit(int colour, boolean direct) {
        arrays(-1, 0);
        glActiveTexture(GL_TEXTURE1);
        Stage.texture(GL_TEXTURE_1D);
        glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {0, colour});
        glEnable(GL_TEXTURE_1D);
        glActiveTexture(GL_TEXTURE0);
        long coordinates = Fenced.floats(0.75f, 0.75f, 0.75f);
        if (direct) {
            EXTDirectStateAccess.glMultiTexCoordPointerEXT(GL_TEXTURE1, 1, GL_FLOAT, 0, coordinates);
            EXTDirectStateAccess.glEnableClientStateIndexedEXT(GL_TEXTURE_COORD_ARRAY, 1);
        } else {
            glClientActiveTexture(GL_TEXTURE1);
            glTexCoordPointer(1, GL_FLOAT, 0, coordinates);
            glEnableClientState(GL_TEXTURE_COORD_ARRAY);
            glClientActiveTexture(GL_TEXTURE0);
        }
        triangle();
    }

    private void indexed() {
        draw("byte indices", 200, () -> glDrawElements(GL_TRIANGLES, 4, GL_UNSIGNED_BYTE, Fenced.ints(0xC8CAC9C8)));
        draw(
                "a loose range",
                9,
                () -> glDrawRangeElements(GL_TRIANGLES, 0, 999, 3, GL_UNSIGNED_INT, Fenced.ints(9, 10, 11)));
        draw(
                "base vertex",
                3,
                () -> glDrawElementsBaseVertex(GL_TRIANGLES, 3, GL_UNSIGNED_INT, Fenced.ints(50, 51, 52), -47));
        draw("indices in a buffer", 6, () -> {
            Stage.buffer(GL_ELEMENT_ARRAY_BUFFER, 9999, 6, 7, 8, 9999);
            glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, 4);
        });
        draw("a chosen restart index", 0, () -> {
            glEnable(GL_PRIMITIVE_RESTART);
            glPrimitiveRestartIndex(777);
            glDrawElements(GL_TRIANGLE_STRIP, 5, GL_UNSIGNED_INT, Fenced.ints(2, 777, 0, 1, 2));
            glDisable(GL_PRIMITIVE_RESTART);
        });
        draw("the fixed restart index", 0, () -> {
            glEnable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
            glDrawElements(GL_TRIANGLE_STRIP, 4, GL_UNSIGNED_SHORT, Fenced.ints(0x0000FFFF, 0x00020001));
            glDisable(GL_PRIMITIVE_RESTART_FIXED_INDEX);
        });
        draw("several index arrays", 10, () -> {
            PointerBuffer indices =
                    PointerBuffer.allocateDirect(2).put(0, Fenced.ints(1, 1, 1)).put(1, Fenced.ints(5, 6, 7));
            glMultiDrawElementsBaseVertex(GL_TRIANGLES, new int[] {3, 3}, GL_UNSIGNED_INT, indices, new int[] {10, 5});
        });
        draw("indirect from a buffer", 22, () -> {
            Stage.buffer(GL_ELEMENT_ARRAY_BUFFER, 9999, 20, 21, 22);
            Stage.buffer(GL_DRAW_INDIRECT_BUFFER, 1, 0, 0, 0, 0, 3, 1, 1, 2, 0);
            glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, 0, 2, 0);
            glBindBuffer(GL_DRAW_INDIRECT_BUFFER, 0);
        });
    }

    private static void attributes(int program) {
        glUseProgram(program);
        glEnableVertexAttribArray(0);
        glEnableVertexAttribArray(1);
        glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, Fenced.floats(COVER));
    }

    private void generic() {
        stage.scene("instanced", colour -> {
            attributes(attributes);
            glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, true, 0, Fenced.ints(0, 0, 0, 0, 0, 0, colour));
            glVertexAttribDivisor(1, 2);
            glDrawArraysInstancedBaseInstance(GL_TRIANGLES, 0, 3, 5, 4);
            glVertexAttribDivisor(1, 0);
        });
        stage.scene("integer attributes", colour -> {
            attributes(Stage.attributeProgram("uint", "unpackUnorm4x8(colour)"));
            glVertexAttribIPointer(1, 1, GL_UNSIGNED_INT, 8, Fenced.ints(colour, 0, colour, 0, colour));
            triangle();
        });
        stage.scene("double attributes", colour -> {
            attributes(Stage.attributeProgram("double", "unpackUnorm4x8(unpackDouble2x32(colour).x)"));
            int one = 0x3FF00000;
            glVertexAttribLPointer(1, 1, GL_DOUBLE, 0, Fenced.ints(colour, one, colour, one, colour, one));
            triangle();
        });
        stage.scene("a matrix attribute", colour -> {
            attributes(Stage.attributeProgram("mat2x4", "colour[0] + colour[1]"));
            glEnableVertexAttribArray(2);
            glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, true, 0, Fenced.ints(0, 0, 0));
            glVertexAttribPointer(2, 4, GL_UNSIGNED_BYTE, true, 0, Fenced.ints(colour, colour, colour));
            triangle();
        });
        draw("built-in inputs", 0, () -> {
            glUseProgram(Shaders.program(
                    "void main() { gl_Position = ftransform(); gl_FrontColor = gl_Color; }",
                    "void main() { gl_FragColor = gl_Color; }"));
            triangle();
        });
    }

    private static void elements(int first) {
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < 3; i++) {
            glArrayElement(first + i);
        }
        glEnd();
    }

    private static void throughList(int mode, Runnable draw) {
        int list = glGenLists(1);
        glNewList(list, mode);
        draw.run();
        glEndList();
        arrays(0, 0);
        glCallList(list);
    }

    private void oneByOne() {
        draw("array elements", 40, () -> elements(40));
        draw("array elements beside a buffer", 1, () -> {
            Stage.buffer(GL_ARRAY_BUFFER, Stage.bits(0, 0, -1, -1, 3, -1, -1, 3));
            glVertexPointer(2, GL_FLOAT, 0, 0);
            elements(1);
        });
        for (int mode : new int[] {GL_COMPILE, GL_COMPILE_AND_EXECUTE}) {
            draw("listed arrays", 2, () -> throughList(mode, () -> glDrawArrays(GL_TRIANGLES, 2, 3)));
            draw(
                    "listed indices",
                    2,
                    () -> throughList(
                            mode, () -> glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, Fenced.ints(2, 3, 4))));
            draw("listed elements", 2, () -> throughList(mode, () -> elements(2)));
        }
    }

    private void unread() {
        draw("stale arrays that the fixed pipeline does not read", 0, () -> {
            glEnableClientState(GL_NORMAL_ARRAY);
            glEnableClientState(GL_TEXTURE_COORD_ARRAY);
            glNormalPointer(GL_FLOAT, 0, Fenced.nothing());
            glTexCoordPointer(2, GL_FLOAT, 0, Fenced.nothing());
            triangle();
        });
        stage.scene("stale and null attributes that the program does not read", colour -> {
            attributes(attributes);
            glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, true, 0, Fenced.ints(colour, colour, colour));
            glVertexAttribPointer(5, 4, GL_FLOAT, false, 0, Fenced.nothing());
            glEnableVertexAttribArray(5);
            glEnableVertexAttribArray(6);
            triangle();
        });
    }
}
