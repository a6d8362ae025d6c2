package dev.gltape.samples.copies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.trace.TraceException;
import dev.gltape.samples.harness.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommonMistakesTest {
    private static Cases cases;

    @BeforeAll
    static void record(@TempDir Path folder) throws TraceException {
        cases = Cases.record(Program.of(CommonMistakes.class), folder.resolve("mistakes.gltape"), "mode=copies");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            depthFormatsDiffer | invalid-call/depth-format-mismatch | GL_DEPTH24_STENCIL8 and the destination's is GL_DEPTH_COMPONENT24
            multisampledSource | invalid-call/multisampled-source   | Resolve it with glBlitFramebuffer
            windowUnits        | note/window-units                  | 8x8 pixels, exactly half
            scaleAppliedTwice  | undefined/source-outside           | 768 of 1024 source pixels lie outside the 16x16 window
            leftoverScissor    | note/scissored-blit                | only 12 of the blit's 256 pixels
            blitOntoItself     | undefined/overlap                  | Bind another framebuffer
            copyOntoItself     | undefined/feedback                 | while reading from it
            neverBound         | invalid-call/undefined-image       | no texture is bound to GL_TEXTURE_2D
            definedUnbound     | note/default-texture               | no texture is bound to GL_TEXTURE_1D
            neverAllocated     | invalid-call/undefined-image       | has no image yet
            pastTheEdge        | invalid-call/region-outside        | 16x16 at (0, 0) reaches past the edge of the 12x12
            blitPastTheEdge    | note/clipped-blit                  | 112 of its 256 pixels were dropped
            srgbBlit           | note/srgb-mismatch                 | GL_FRAMEBUFFER_SRGB is on
            noDepthBuffer      | invalid-call/no-depth-buffer       | has no depth buffer
            insideBegin        | invalid-call/inside-begin          | Call glEnd first
            mipmapFilter       | invalid-call/incomplete-texture    | GL_TEXTURE_MIN_FILTER
            """)
    void explains(String method, String rule, String words) {
        assertThat(cases.rules(method)).containsExactly(rule);
        assertThat(cases.messages(method)).contains(words);
    }

    @Test
    void namesTheLineOfTheCopyFirst() {
        assertThat(cases.of("pastTheEdge")
                        .get(0)
                        .judgement()
                        .findings()
                        .get(0)
                        .stack()
                        .get(0))
                .matches("dev.gltape.samples.copies.CommonMistakes.pastTheEdge\\(CommonMistakes.java:\\d+\\)");
    }
}
