package dev.gltape.samples.copies;

import static org.lwjgl.opengl.GL45.*;

import org.lwjgl.BufferUtils;

/** Copies in display lists, among other commands. Each case is judged where its list is called. */
public final class ListedCopies {
    private ListedCopies() {}

    public static void main(String[] args) {
        Scene.run(
                ListedCopies::usesStateAtCall,
                ListedCopies::setsItsOwnState,
                ListedCopies::drawsFirst,
                ListedCopies::drawsAround,
                ListedCopies::twoTextures,
                ListedCopies::oneTextureTwice,
                ListedCopies::nested,
                ListedCopies::invalid,
                ListedCopies::insideBegin,
                ListedCopies::compiledAndExecuted,
                ListedCopies::neverCalled,
                ListedCopies::replaced);
    }

    private static int list(Runnable commands) {
        int list = glGenLists(1);
        glNewList(list, GL_COMPILE);
        commands.run();
        glEndList();
        return list;
    }

    private static void copyRow(int y) {
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, y, 8, 0);
    }

    private static void clear(float red) {
        glClearColor(red, 0, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }

    static void usesStateAtCall() {
        int list = list(() -> copyRow(1));
        Scene.bind(GL_TEXTURE_1D);
        glPixelTransferf(GL_RED_SCALE, 2);
        glCallList(list);
        clear(0.25f);
        glCallList(list);
    }

    static void setsItsOwnState() {
        int texture = glGenTextures();
        glCallList(list(() -> {
            glActiveTexture(GL_TEXTURE2);
            glBindTexture(GL_TEXTURE_1D, texture);
            glPixelTransferf(GL_RED_BIAS, 0.5f);
            copyRow(1);
            glPixelTransferf(GL_RED_BIAS, 0);
            glBindTexture(GL_TEXTURE_1D, 0);
            glActiveTexture(GL_TEXTURE0);
        }));
    }

    static void drawsFirst() {
        Scene.bind(GL_TEXTURE_1D);
        glCallList(list(() -> {
            glBegin(GL_TRIANGLES);
            glVertex2f(-1, -1);
            glVertex2f(0, -1);
            glVertex2f(-1, 1);
            glEnd();
            copyRow(1);
        }));
    }

    static void drawsAround() {
        Scene.bind(GL_TEXTURE_1D);
        clear(0);
        glCallList(list(() -> {
            clear(1);
            copyRow(1);
            clear(0);
        }));
    }

    static void twoTextures() {
        int[] textures = {Scene.bind(GL_TEXTURE_1D), Scene.bind(GL_TEXTURE_1D)};
        glCallList(list(() -> {
            for (int i = 0; i < textures.length; i++) {
                glBindTexture(GL_TEXTURE_1D, textures[i]);
                copyRow(i);
            }
        }));
    }

    static void oneTextureTwice() {
        Scene.bind(GL_TEXTURE_1D);
        glCallList(list(() -> {
            copyRow(1);
            glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 2, 0, 5, 3);
        }));
    }

    static void nested() {
        Scene.bind(GL_TEXTURE_1D);
        int inner = list(() -> copyRow(3));
        int outer = list(() -> glCallList(inner));
        glListBase(outer - 1);
        glCallLists(BufferUtils.createIntBuffer(1).put(0, 1));
    }

    static void invalid() {
        Scene.bind(GL_TEXTURE_1D);
        glCallList(list(() -> glCopyTexImage1D(GL_TEXTURE_1D, 0, 3, 0, 0, 8, 0)));
    }

    static void insideBegin() {
        int list = list(() -> copyRow(1));
        glBegin(GL_POINTS);
        glCallList(list);
        glEnd();
    }

    static void compiledAndExecuted() {
        Scene.bind(GL_TEXTURE_1D);
        int list = glGenLists(1);
        glNewList(list, GL_COMPILE_AND_EXECUTE);
        copyRow(1);
        glEndList();
        glCallList(list);
    }

    static void neverCalled() {
        list(() -> copyRow(1));
    }

    static void replaced() {
        int list = list(() -> copyRow(1));
        glNewList(list, GL_COMPILE);
        glEndList();
        glCallList(list);
    }
}
