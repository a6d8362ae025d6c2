package dev.gltape.samples.copies;

import static org.lwjgl.opengl.GL45.*;

/** The mistakes behind most public reports of broken copies, one method each. */
public final class CommonMistakes {
    private CommonMistakes() {}

    public static void main(String[] args) {
        Scene.run(
                CommonMistakes::depthFormatsDiffer,
                CommonMistakes::multisampledSource,
                CommonMistakes::windowUnits,
                CommonMistakes::scaleAppliedTwice,
                CommonMistakes::leftoverScissor,
                CommonMistakes::blitOntoItself,
                CommonMistakes::copyOntoItself,
                CommonMistakes::neverBound,
                CommonMistakes::definedUnbound,
                CommonMistakes::neverAllocated,
                CommonMistakes::pastTheEdge,
                CommonMistakes::blitPastTheEdge,
                CommonMistakes::srgbBlit,
                CommonMistakes::noDepthBuffer,
                CommonMistakes::insideBegin,
                CommonMistakes::mipmapFilter);
    }

    static void depthFormatsDiffer() {
        int shadow = Scene.framebuffer(GL_DEPTH_ATTACHMENT, Scene.texture(GL_DEPTH_COMPONENT24, 16));
        int scene = Scene.framebuffer(GL_DEPTH_STENCIL_ATTACHMENT, Scene.texture(GL_DEPTH24_STENCIL8, 16));
        Scene.blit(scene, shadow, 16, 16, GL_DEPTH_BUFFER_BIT);
    }

    static void multisampledSource() {
        int samples = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, samples);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, 4, GL_RGBA8, 16, 16);
        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, samples);
        Scene.texture(GL_RGBA8, 16);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 16, 16);
    }

    /** On a 2x display, a window of 16x16 pixels measures 8x8 units. */
    static void windowUnits() {
        Scene.bind(GL_TEXTURE_2D);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 8, 8, 0);
    }

    static void scaleAppliedTwice() {
        Scene.bind(GL_TEXTURE_2D);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 32, 32, 0);
    }

    static void leftoverScissor() {
        int scene = Scene.grey(GL_RGBA8, 16, 0.5f);
        glEnable(GL_SCISSOR_TEST);
        glScissor(2, 2, 4, 3);
        Scene.blit(scene, 0, 16, 16, GL_COLOR_BUFFER_BIT);
    }

    static void blitOntoItself() {
        int scene = Scene.grey(GL_RGBA8, 16, 0.5f);
        Scene.blit(scene, scene, 16, 16, GL_COLOR_BUFFER_BIT);
    }

    static void copyOntoItself() {
        Scene.grey(GL_RGBA8, 16, 0.5f);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 16, 16);
    }

    static void neverBound() {
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 16, 16);
    }

    static void definedUnbound() {
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, 16, 0);
    }

    static void neverAllocated() {
        Scene.bind(GL_TEXTURE_2D);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 16, 16);
    }

    static void pastTheEdge() {
        Scene.texture(GL_RGBA8, 12);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 16, 16);
    }

    static void blitPastTheEdge() {
        Scene.blit(0, Scene.grey(GL_RGBA8, 12, 0), 16, 16, GL_COLOR_BUFFER_BIT);
    }

    static void srgbBlit() {
        int encoded = Scene.grey(GL_SRGB8_ALPHA8, 16, 0.5f);
        int linear = Scene.grey(GL_RGBA8, 16, 0);
        glEnable(GL_FRAMEBUFFER_SRGB);
        Scene.blit(encoded, linear, 16, 16, GL_COLOR_BUFFER_BIT);
    }

    static void noDepthBuffer() {
        Scene.grey(GL_RGBA8, 16, 0);
        Scene.texture(GL_DEPTH_COMPONENT24, 16);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, 16, 16);
    }

    static void insideBegin() {
        Scene.bind(GL_TEXTURE_1D);
        glBegin(GL_POINTS);
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, 16, 0);
        glEnd();
    }

    static void mipmapFilter() {
        int from = Scene.texture(GL_RGBA8, 4);
        int to = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, to);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[16]);
        glCopyImageSubData(from, GL_TEXTURE_2D, 0, 0, 0, 0, to, GL_TEXTURE_2D, 0, 0, 0, 0, 4, 4, 1);
    }
}
