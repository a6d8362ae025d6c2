package dev.gltape.replayer.guard;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.call.PointerKind;
import dev.gltape.formats.event.GlProfile;
import dev.gltape.formats.gl.GlEnums;
import dev.gltape.formats.memory.Bytes;
import dev.gltape.formats.vertex.ArrayFormat;
import dev.gltape.formats.vertex.ArraySlot;
import dev.gltape.formats.vertex.ClientArray;
import dev.gltape.formats.vertex.ClientArrayData;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Each draw is brought elements 2 to 5 of a client-side position array, and is refused if it reads any other. */
class DrawGuardTest {
    private static final ArrayFormat TWO_FLOATS = new ArrayFormat(2, 0x1406, ArrayFormat.Conversion.FLOAT, 8);
    private static final String PAST_DATA = "more than the trace holds";
    private static final String NO_DATA = "holds no memory for it";

    @AutoClose
    private final GuardedContext gl = new GuardedContext(GlProfile.COMPATIBILITY);

    @BeforeEach
    void enablePositions() {
        gl.make("glVertexPointer", 2, "GL_FLOAT", 0, PointerKind.CLIENT);
        gl.make("glEnableClientState", "GL_VERTEX_ARRAY");
    }

    private @Nullable String bring(int slot, ArrayFormat format) {
        return gl.guard()
                .apply(new ClientArrayData(Bytes.of(new byte[32]), List.of(new ClientArray(slot, format, -16))));
    }

    private @Nullable String draw(String command, Object... arguments) {
        assertThat(bring(ArraySlot.VERTEX, TWO_FLOATS)).isNull();
        return gl.attempt(command, arguments);
    }

    private @Nullable String drawIndices(int... indices) {
        return draw("glDrawElements", "GL_POINTS", indices.length, "GL_UNSIGNED_INT", indices);
    }

    @Test
    void boundsARangeOfVertices() {
        assertThat(draw("glDrawArrays", "GL_POINTS", 2, 4)).isNull();
        assertThat(draw("glDrawArrays", "GL_POINTS", 2, 5))
                .isEqualTo("it reads elements 2 to 6 of the position array, " + PAST_DATA);
        assertThat(draw("glDrawArrays", "GL_POINTS", 1, 4)).contains(PAST_DATA);
        assertThat(draw("glMultiDrawArrays", "GL_POINTS", new int[] {2, 5}, new int[] {1, 2}, 2))
                .contains(PAST_DATA);
    }

    @Test
    void forgetsAnArrayAfterItsDraw() {
        assertThat(draw("glDrawArrays", "GL_POINTS", 2, 4)).isNull();
        assertThat(gl.attempt("glDrawArrays", "GL_POINTS", 2, 4)).contains(NO_DATA);
    }

    @Test
    void boundsIndicesWithTheirBaseVertex() {
        assertThat(drawIndices(5, 2)).isNull();
        assertThat(drawIndices(5, 6)).contains(PAST_DATA);
        assertThat(draw("glDrawElementsBaseVertex", "GL_POINTS", 1, "GL_UNSIGNED_INT", new int[] {9}, -4))
                .isNull();
        assertThat(draw("glDrawElementsBaseVertex", "GL_POINTS", 1, "GL_UNSIGNED_INT", new int[] {3}, 3))
                .contains(PAST_DATA);
        assertThat(draw("glDrawElementsBaseVertex", "GL_POINTS", 1, "GL_UNSIGNED_INT", new int[] {3}, -4))
                .contains("below 0");
    }

    @Test
    void doesNotTrustAPromisedRange() {
        assertThat(draw("glDrawRangeElements", "GL_POINTS", 0, 1 << 20, 2, "GL_UNSIGNED_INT", new int[] {2, 5}))
                .isNull();
        assertThat(draw("glDrawRangeElements", "GL_POINTS", 2, 5, 2, "GL_UNSIGNED_INT", new int[] {2, 1 << 20}))
                .contains(PAST_DATA);

        gl.make("glDisableClientState", "GL_VERTEX_ARRAY");
        gl.make("glDrawRangeElements", "GL_TRIANGLES", 1, 3, 6, "GL_UNSIGNED_INT", new int[] {1, 2, 3, 1, 2, 65_000});
        assertThat(gl.gl().discardErrors()).isZero();
    }

    @Test
    void skipsTheRestartIndexOnlyWhileItIsEnabled() {
        gl.make("glEnable", "GL_PRIMITIVE_RESTART_FIXED_INDEX");
        assertThat(drawIndices(2, -1, 5)).isNull();
        gl.make("glDisable", "GL_PRIMITIVE_RESTART_FIXED_INDEX");
        assertThat(drawIndices(2, -1, 5)).contains(PAST_DATA);
    }

    @Test
    void readsIndicesAndCommandsOutOfBuffers() {
        gl.buffer("GL_ELEMENT_ARRAY_BUFFER", 2, 5, 6);
        assertThat(draw("glDrawElements", "GL_POINTS", 2, "GL_UNSIGNED_INT", 0)).isNull();
        assertThat(draw("glDrawElements", "GL_POINTS", 2, "GL_UNSIGNED_INT", 4)).contains(PAST_DATA);
        assertThat(draw("glDrawElements", "GL_POINTS", 4, "GL_UNSIGNED_INT", 0)).contains("not all within a buffer");
        assertThat(draw("glDrawArraysIndirect", "GL_POINTS", new int[] {5, 1, 2, 0}))
                .contains(PAST_DATA);
        gl.buffer("GL_DRAW_INDIRECT_BUFFER", 2, 1, 0, 0, 0, 3, 1, 0, 0, 0);
        assertThat(draw("glMultiDrawElementsIndirect", "GL_POINTS", "GL_UNSIGNED_INT", 0, 1, 0))
                .isNull();
        assertThat(draw("glMultiDrawElementsIndirect", "GL_POINTS", "GL_UNSIGNED_INT", 0, 2, 0))
                .contains(PAST_DATA);
        assertThat(draw("glDrawTransformFeedback", "GL_POINTS", 0)).isNotNull();
    }

    @Test
    void boundsInstancedArraysByInstance() {
        gl.make("glEnableVertexAttribArray", 0);
        gl.make("glVertexAttribDivisor", 0, 2);
        bring(ArraySlot.FIRST_GENERIC, TWO_FLOATS);
        assertThat(gl.attempt("glDrawArraysInstancedBaseInstance", "GL_POINTS", 0, 50, 8, 2))
                .isNull();
        bring(ArraySlot.FIRST_GENERIC, TWO_FLOATS);
        assertThat(gl.attempt("glDrawArraysInstancedBaseInstance", "GL_POINTS", 0, 50, 9, 2))
                .contains("2 to 6", "attribute 0");
    }

    @Test
    void refusesAClientArrayThatBorrowsABinding() {
        gl.make("glEnableVertexAttribArray", 0);
        gl.make("glVertexAttribBinding", 0, 1);
        bring(ArraySlot.FIRST_GENERIC, TWO_FLOATS);
        assertThat(gl.attempt("glDrawArrays", "GL_POINTS", 2, 4)).contains("binding of another");
    }

    @Test
    void noticesAnArrayThatLostItsBuffer() {
        int buffer = gl.buffer("GL_ARRAY_BUFFER", new int[64]);
        gl.make("glVertexPointer", 2, "GL_FLOAT", 0, 16);
        gl.make("glDrawArrays", "GL_POINTS", 0, 3);
        gl.make("glDeleteBuffers", 1, new int[] {buffer});
        assertThat(gl.attempt("glDrawArrays", "GL_POINTS", 0, 3)).contains(NO_DATA);
    }

    @Test
    void noticesArraysThatComeBack() {
        gl.make("glPushClientAttrib", "GL_CLIENT_VERTEX_ARRAY_BIT");
        gl.make("glDisableClientState", "GL_VERTEX_ARRAY");
        gl.make("glDrawArrays", "GL_POINTS", 0, 3);
        gl.make("glPopClientAttrib");
        assertThat(gl.attempt("glDrawArrays", "GL_POINTS", 0, 3)).contains(NO_DATA);

        gl.make("glGenVertexArrays", 1, PointerKind.OUTPUT);
        gl.make("glBindVertexArray", gl.guard().output(1).getInt(0));
        gl.make("glDrawArrays", "GL_POINTS", 0, 3);
        gl.make("glBindVertexArray", 0);
        assertThat(gl.attempt("glDrawArrays", "GL_POINTS", 0, 3)).contains(NO_DATA);
    }

    @Test
    void noticesAnArrayThatAListEnables() {
        gl.make("glNewList", 1, "GL_COMPILE");
        gl.make("glEnable", "GL_COLOR_ARRAY");
        gl.make("glEndList");
        assertThat(draw("glDrawArrays", "GL_POINTS", 2, 4)).isNull();
        gl.make("glCallList", 1);
        assertThat(draw("glDrawArrays", "GL_POINTS", 2, 4)).contains("the colour array", NO_DATA);
    }

    @Test
    void leavesAnUnreadArrayEnabled() {
        gl.make("glEnableClientState", "GL_NORMAL_ARRAY");
        assertThat(draw("glDrawArrays", "GL_POINTS", 2, 4)).isNull();
        assertThat(gl.gl().isEnabled(GlEnums.value("GL_NORMAL_ARRAY"))).isTrue();
        gl.make("glEnable", "GL_LIGHTING");
        assertThat(draw("glDrawArrays", "GL_POINTS", 2, 4)).contains("the normal array");
    }

    @Test
    void refusesAFormatThatTheDriverDoesNotTake() {
        assertThat(gl.attempt("glVertexPointer", 2, "GL_FLOAT", 65544, PointerKind.CLIENT))
                .contains("stride");
        assertThat(bring(ArraySlot.NORMAL, TWO_FLOATS)).contains("no valid size");
        bring(ArraySlot.VERTEX, new ArrayFormat(2, GlEnums.value("GL_UNSIGNED_BYTE"), ArrayFormat.Conversion.FLOAT, 8));
        assertThat(gl.attempt("glDrawArrays", "GL_POINTS", 2, 4)).contains("GL_INVALID_ENUM");
    }

    @Test
    void refusesAUnitThatHasNoArray() {
        gl.make("glMultiTexCoordPointerEXT", "GL_TEXTURE7", 2, "GL_FLOAT", 0, PointerKind.CLIENT);
        assertThat(gl.attempt("glMultiTexCoordPointerEXT", "GL_TEXTURE28", 2, "GL_FLOAT", 0, PointerKind.CLIENT))
                .contains("texture unit");
    }

    @Test
    void refusesAnArrayThatCannotBeAskedAbout() {
        assertThat(gl.attempt("glEnableClientState", "GL_POINT_SIZE_ARRAY_OES")).contains("point sizes");
    }

    @Test
    void boundsArrayElements() {
        gl.make("glBegin", "GL_POINTS");
        assertThat(draw("glArrayElement", 5)).isNull();
        assertThat(draw("glArrayElement", 6)).contains(PAST_DATA);
        assertThat(gl.attempt("glArrayElement", 5)).contains(NO_DATA);
        gl.make("glEnd");
    }

    @Test
    void boundsBuffersWhereTheDriverReadsThemOneByOne() {
        gl.buffer("GL_ARRAY_BUFFER", new int[8]);
        gl.make("glVertexPointer", 2, "GL_FLOAT", 0, 8);
        gl.make("glNewList", 1, "GL_COMPILE");
        gl.make("glDrawArrays", "GL_POINTS", 0, 3);
        assertThat(gl.attempt("glDrawArrays", "GL_POINTS", 0, 4)).contains("whose buffer holds 3");
        assertThat(gl.attempt("glDrawArrays", "GL_POINTS", -9999, 4)).contains("invalid");
        gl.make("glEndList");

        gl.make("glArrayElement", 2);
        gl.make("glBufferData", "GL_ARRAY_BUFFER", 16, null, "GL_STATIC_DRAW");
        assertThat(gl.attempt("glArrayElement", 2)).contains("whose buffer holds 1");
    }
}
