package dev.gltape.samples.export;

import static org.lwjgl.opengl.EXTDirectStateAccess.glCopyMultiTexImage2DEXT;
import static org.lwjgl.opengl.EXTDirectStateAccess.glCopyTextureSubImage2DEXT;
import static org.lwjgl.opengl.GL46.*;

import dev.gltape.samples.lwjgl3.Window;
import java.util.List;
import java.util.Random;

/**
 * One copy in each method. Mesa 22.3 gets those whose names start with "faulty" wrong, the program those that start
 * with "flawed", and nobody the rest.
 */
final class CopyKinds {
    private static final int SIZE = 32;

    private CopyKinds() {}

    public static void main(String[] args) {
        try (Window window = Window.open(SIZE, SIZE)) {
            List<Runnable> copies = List.of(
                    CopyKinds::faultyBorder,
                    CopyKinds::faultyTransferFromWindow,
                    CopyKinds::faultyStencilOffset,
                    CopyKinds::faultyCubeFace,
                    CopyKinds::flawedOffset,
                    CopyKinds::flawedDepthBlit,
                    CopyKinds::flawedInsideBegin,
                    CopyKinds::flawedSourceOutside,
                    CopyKinds::lineInList,
                    CopyKinds::mappedLuminance,
                    CopyKinds::layerOfImmutableArray,
                    CopyKinds::faceByName,
                    CopyKinds::halfFloatsOnUnit,
                    CopyKinds::integers,
                    CopyKinds::windowDepth,
                    CopyKinds::flippedBlitIntoWindow,
                    CopyKinds::depthStencilBlit,
                    CopyKinds::imageData);
            for (Runnable copy : copies) {
                paintWindow();
                glPushAttrib(GL_ALL_ATTRIB_BITS);
                copy.run();
                glBindFramebuffer(GL_FRAMEBUFFER, 0);
                glPopAttrib();
                glGetError();
                window.swap();
            }
        }
    }

    private static void faultyBorder() {
        bind(GL_TEXTURE_1D);
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, 6, 1);
    }

    private static void faultyTransferFromWindow() {
        bind(GL_TEXTURE_2D);
        glPixelTransferf(GL_GREEN_SCALE, 0.5f);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 1, 1, 2, 0);
    }

    private static void faultyStencilOffset() {
        bind(GL_TEXTURE_2D);
        glTexImage2D(
                GL_TEXTURE_2D, 0, GL_DEPTH24_STENCIL8, 1, 1, 0, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8, new int[] {17});
        glPixelTransferi(GL_INDEX_OFFSET, 1);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 1, 1);
    }

    private static void faultyCubeFace() {
        glCopyTextureSubImage2DEXT(cube(), GL_TEXTURE_CUBE_MAP_POSITIVE_X, 0, 0, 0, 0, 0, 1, 1);
    }

    private static void flawedOffset() {
        texture(GL_RGBA8);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 30, 0, 0, 0, 8, 8);
    }

    /** The window has stencil bits too. Mesa raises no error. */
    private static void flawedDepthBlit() {
        attach(GL_DRAW_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, texture(GL_DEPTH_COMPONENT24));
        glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_DEPTH_BUFFER_BIT, GL_NEAREST);
    }

    private static void flawedInsideBegin() {
        glBegin(GL_POINTS);
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, 4, 0);
        glEnd();
    }

    private static void flawedSourceOutside() {
        bind(GL_TEXTURE_1D);
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 28, 0, 16, 0);
    }

    private static void lineInList() {
        bind(GL_TEXTURE_1D);
        glNewList(1, GL_COMPILE);
        glCopyTexImage1D(GL_TEXTURE_1D, 1, GL_RGB5, 3, 5, 16, 0);
        glEndList();
        glCallList(1);
    }

    private static void mappedLuminance() {
        bind(GL_TEXTURE_1D);
        glPixelMapfv(GL_PIXEL_MAP_R_TO_R, new float[] {0.9f, 0.7f, 0.4f, 0.2f});
        glPixelTransferi(GL_MAP_COLOR, GL_TRUE);
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_LUMINANCE16, 0, 2, SIZE, 0);
    }

    private static void layerOfImmutableArray() {
        bind(GL_TEXTURE_2D_ARRAY);
        glTexStorage3D(GL_TEXTURE_2D_ARRAY, 2, GL_RGBA8, SIZE, SIZE, 3);
        glCopyTexSubImage3D(GL_TEXTURE_2D_ARRAY, 1, 2, 3, 2, 10, 12, 12, 9);
    }

    private static void faceByName() {
        glCopyTextureSubImage3D(cube(), 0, 1, 1, 4, 5, 6, 3, 3);
    }

    private static void halfFloatsOnUnit() {
        int source = texture(GL_RGBA32F);
        glClearTexImage(source, 0, GL_RGBA, GL_FLOAT, new float[] {2.5f, -3, 0.1f, 100});
        attach(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, source);
        glReadBuffer(GL_COLOR_ATTACHMENT1);
        glCopyMultiTexImage2DEXT(GL_TEXTURE3, GL_TEXTURE_RECTANGLE, 0, GL_RGBA16F, 1, 1, 4, 4, 0);
    }

    private static void integers() {
        int source = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, source);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32I, SIZE, SIZE);
        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, source);
        glClearBufferiv(GL_COLOR, 0, new int[] {-70000, 5, 300, -2});
        bind(GL_TEXTURE_1D_ARRAY);
        glCopyTexImage2D(GL_TEXTURE_1D_ARRAY, 0, GL_RG16I, 0, 0, 4, 3, 0);
    }

    private static void windowDepth() {
        bind(GL_TEXTURE_2D);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_DEPTH_COMPONENT16, 4, 4, 16, 16, 0);
    }

    private static void flippedBlitIntoWindow() {
        int source = texture(GL_RGBA8);
        int[] texels = new Random(1).ints(SIZE * SIZE).toArray();
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        attach(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, source);
        glEnable(GL_SCISSOR_TEST);
        glScissor(2, 2, 20, 20);
        glBlitFramebuffer(0, 16, 16, 0, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }

    private static void depthStencilBlit() {
        int framebuffer = attach(GL_DRAW_FRAMEBUFFER, GL_DEPTH_STENCIL_ATTACHMENT, texture(GL_DEPTH24_STENCIL8));
        glBlitNamedFramebuffer(
                0, framebuffer, 0, 0, 8, 8, 4, 4, 12, 12, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    }

    private static void imageData() {
        int source = texture(GL_RGBA8);
        glClearTexImage(source, 0, GL_RGBA, GL_FLOAT, new float[] {0.2f, 0.4f, 0.6f, 0.8f});
        glCopyImageSubData(source, GL_TEXTURE_2D, 0, 1, 2, 0, cube(), GL_TEXTURE_CUBE_MAP, 0, 0, 0, 3, 4, 4, 1);
    }

    private static void paintWindow() {
        glClearStencil(0x5A);
        glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glEnable(GL_DEPTH_TEST);
        glBegin(GL_QUADS);
        for (int corner = 0; corner < 4; corner++) {
            float x = corner == 1 || corner == 2 ? 1 : 0;
            float y = corner < 2 ? 0 : 1;
            glColor4f(x, y, 1 - y, 0.8f);
            glVertex3f(2 * x - 1, 2 * y - 1, (x + y) / 4);
        }
        glEnd();
    }

    private static int bind(int target) {
        int texture = glGenTextures();
        glBindTexture(target, texture);
        return texture;
    }

    private static int texture(int format) {
        int texture = bind(GL_TEXTURE_2D);
        glTexStorage2D(GL_TEXTURE_2D, 1, format, SIZE, SIZE);
        return texture;
    }

    private static int cube() {
        int texture = bind(GL_TEXTURE_CUBE_MAP);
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
                    new int[16]);
        }
        return texture;
    }

    private static int attach(int target, int point, int texture) {
        int framebuffer = glGenFramebuffers();
        glBindFramebuffer(target, framebuffer);
        glFramebufferTexture2D(target, point, GL_TEXTURE_2D, texture, 0);
        return framebuffer;
    }
}
