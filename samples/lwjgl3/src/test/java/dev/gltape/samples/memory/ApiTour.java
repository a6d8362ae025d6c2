package dev.gltape.samples.memory;

import static org.lwjgl.opengl.GL45.*;

import dev.gltape.samples.lwjgl3.Shaders;
import dev.gltape.samples.lwjgl3.Window;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.ARBIndirectParameters;
import org.lwjgl.system.MemoryUtil;

/** The corners of the API where a pointer's size takes thought. Inputs end at a forbidden page. */
public final class ApiTour {
    private final Stage stage;
    private final int fromTexture = Stage.painter("uniform sampler2D image;", "texelFetch(image, ivec2(1), 0)");
    private final int fromUniform =
            Stage.painter("layout(binding = 0) uniform U { uint value; };", "unpackUnorm4x8(value)");

    private ApiTour(Stage stage) {
        this.stage = stage;
    }

    public static void main(String[] args) {
        try (Window window = Window.open(Stage.SIZE, Stage.SIZE)) {
            ApiTour tour = new ApiTour(new Stage(window));
            tour.pixels();
            tour.draws();
            tour.objects();
            tour.oldApi();
        }
    }

    private void pixels() {
        stage.scene("unpack state", colour -> {
            Stage.texture(GL_TEXTURE_2D);
            glPixelStorei(GL_UNPACK_ROW_LENGTH, 3);
            glPixelStorei(GL_UNPACK_ALIGNMENT, 8);
            glPixelStorei(GL_UNPACK_SKIP_ROWS, 1);
            glPixelStorei(GL_UNPACK_SKIP_PIXELS, 1);
            long pixels = Fenced.ints(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, colour);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
            Stage.paintWith(fromTexture);
        });
        stage.scene("unpack state of a volume", colour -> {
            Stage.texture(GL_TEXTURE_3D);
            glPixelStorei(GL_UNPACK_IMAGE_HEIGHT, 2);
            glPixelStorei(GL_UNPACK_SKIP_IMAGES, 1);
            glTexImage3D(
                    GL_TEXTURE_3D, 0, GL_RGBA8, 1, 1, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, Fenced.ints(0, 0, 0, 0, colour));
            Stage.paintWith(Stage.painter("uniform sampler3D image;", "texelFetch(image, ivec3(0, 0, 1), 0)"));
        });
        stage.scene("a compressed upload and read-back", colour -> {
            Stage.texture(GL_TEXTURE_2D);
            glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RED_RGTC1, 4, 4, 0, 8, Fenced.ints(colour, 0));
            Stage.buffer(GL_PIXEL_PACK_BUFFER, 0, 0, 0, 0);
            glGetCompressedTexImage(GL_TEXTURE_2D, 0, 0);
            show(glGetInteger(GL_PIXEL_PACK_BUFFER_BINDING));
        });
        stage.scene("through pixel buffers", colour -> {
            Stage.setColour(colour);
            glRectf(-1, -1, 1, 1);
            int buffer = Stage.buffer(GL_PIXEL_PACK_BUFFER, new int[8]);
            glReadPixels(0, 0, 2, 2, GL_RGBA, GL_UNSIGNED_BYTE, 16);
            glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
            glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
            Stage.texture(GL_TEXTURE_2D);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, 16);
            glGetTexImage(GL_TEXTURE_2D, 0, GL_RGBA, GL_FLOAT, new float[16]);
            glClear(GL_COLOR_BUFFER_BIT);
            Stage.paintWith(fromTexture);
        });
        stage.scene("null for no data, and a clear value", colour -> {
            int texture = Stage.texture(GL_TEXTURE_2D);
            glTexImage2D(GL_PROXY_TEXTURE_2D, 0, GL_RGBA8, 64, 64, 0, GL_RGBA, GL_UNSIGNED_BYTE, Fenced.nothing());
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0);
            nglClearTexImage(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, 0);
            nglClearTexImage(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, Fenced.ints(colour));
            nglBindSamplers(0, 4, 0);
            nglBindBuffersRange(GL_UNIFORM_BUFFER, 0, 2, 0, 0, 0);
            Stage.paintWith(fromTexture);
        });
    }

    private void show(int buffer) {
        glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
        Stage.paintWith(fromUniform);
    }

    private void draws() {
        stage.scene("offsets of a multi-draw", colour -> {
            glBindBufferBase(GL_UNIFORM_BUFFER, 0, Stage.buffer(GL_UNIFORM_BUFFER, colour, 0, 0, 0));
            glUseProgram(fromUniform);
            Stage.buffer(GL_ELEMENT_ARRAY_BUFFER, 0, 0, 0, 1, 2);
            glMultiDrawElements(
                    GL_TRIANGLES,
                    new int[] {3, 3},
                    GL_UNSIGNED_INT,
                    PointerBuffer.allocateDirect(2).put(1, 8));
        });
        stage.scene("commands that a compute shader made", colour -> {
            int commands = Stage.buffer(GL_DRAW_INDIRECT_BUFFER, new int[8]);
            glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, commands);
            int program = Shaders.link(Shaders.compile(GL_COMPUTE_SHADER, """
                    #version 450
                    layout(local_size_x = 1) in;
                    layout(binding = 0) buffer S { uvec4 first, second; };
                    uniform uvec2 values[2];
                    void main() { first = uvec4(values[1].y, 1, 0, 0); second = uvec4(3, 1, 0, 0); }
                    """));
            glUseProgram(program);
            nglUniform2uiv(glGetUniformLocation(program, "values"), 2, Fenced.ints(0, 0, 0, colour));
            glDispatchCompute(1, 1, 1);
            glMemoryBarrier(GL_ALL_BARRIER_BITS);
            glBindBufferBase(GL_UNIFORM_BUFFER, 0, commands);
            glUseProgram(fromUniform);
            glBindBuffer(ARBIndirectParameters.GL_PARAMETER_BUFFER_ARB, commands);
            ARBIndirectParameters.glMultiDrawArraysIndirectCountARB(GL_TRIANGLES, 16, 4, 1, 0);
            glBindBuffer(GL_DRAW_INDIRECT_BUFFER, 0);
        });
        stage.scene("transform feedback", colour -> {
            int program = Stage.painter("", "unpackUnorm4x8(" + Integer.toUnsignedString(colour) + "u)");
            glTransformFeedbackVaryings(program, new CharSequence[] {"gl_Position", "tint"}, GL_INTERLEAVED_ATTRIBS);
            glLinkProgram(program);
            int feedback = glCreateTransformFeedbacks();
            glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, feedback);
            glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, Stage.buffer(GL_ARRAY_BUFFER, new int[24]));
            glUseProgram(program);
            glBeginTransformFeedback(GL_TRIANGLES);
            glDrawArrays(GL_TRIANGLES, 0, 3);
            glEndTransformFeedback();
            glClear(GL_COLOR_BUFFER_BIT);
            glUseProgram(Stage.attributeProgram("vec4", "colour"));
            for (int attribute = 0; attribute < 2; attribute++) {
                glVertexAttribPointer(attribute, 4, GL_FLOAT, false, 32, 16L * attribute);
                glEnableVertexAttribArray(attribute);
            }
            glDrawTransformFeedback(GL_TRIANGLES, feedback);
        });
    }

    private void objects() {
        stage.scene("a query written to a buffer", colour -> {
            int query = glGenQueries();
            glBeginQuery(GL_SAMPLES_PASSED, query);
            glRectf(-1, -1, 1, 1);
            glEndQuery(GL_SAMPLES_PASSED);
            int samples = glGetQueryObjecti(query, GL_QUERY_RESULT);
            glBindBufferBase(GL_UNIFORM_BUFFER, 0, Stage.buffer(GL_QUERY_BUFFER, colour - samples, 0, 0, 0));
            glGetQueryObjectuiv(query, GL_QUERY_RESULT, 4);
            glBindBuffer(GL_QUERY_BUFFER, 0);
            Stage.paintWith(Stage.painter("layout(binding = 0) uniform U { uvec2 v; };", "unpackUnorm4x8(v.x + v.y)"));
        });
        stage.scene("labels, groups, callbacks and syncs", colour -> {
            glDebugMessageCallback((source, type, id, severity, length, message, user) -> {}, 0x12345678);
            nglPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 1, 4, Fenced.ints(0x64636261));
            nglDebugMessageControl(GL_DONT_CARE, GL_DONT_CARE, GL_DONT_CARE, 0, 0, true);
            glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 2, GL_DEBUG_SEVERITY_LOW, "here");
            int buffer = Stage.buffer(GL_UNIFORM_BUFFER, colour, 0, 0, 0);
            nglObjectLabel(GL_BUFFER, buffer, -1, Fenced.ints(0x00636261));
            glGetObjectLabel(GL_BUFFER, buffer);
            nglObjectLabel(GL_BUFFER, buffer, 0, 0);
            long sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
            glObjectPtrLabel(sync, "fence");
            glWaitSync(sync, 0, GL_TIMEOUT_IGNORED);
            glGetSynci(sync, GL_SYNC_STATUS, null);
            glDeleteSync(sync);
            glIsSync(sync);
            glGetProgramInfoLog(fromUniform, 100);
            glGetBufferSubData(GL_UNIFORM_BUFFER, 0, new int[4]);
            glPopDebugGroup();
            show(buffer);
        });
    }

    private void oldApi() {
        stage.scene("an evaluator", colour -> {
            Stage.setColour(colour);
            nglMap2f(
                    GL_MAP2_VERTEX_3,
                    0,
                    1,
                    4,
                    2,
                    0,
                    1,
                    8,
                    2,
                    Fenced.floats(-1, -1, 0, 9, 1, -1, 0, 9, -1, 1, 0, 9, 1, 1, 0));
            glGetMapfv(GL_MAP2_VERTEX_3, GL_COEFF, new float[12]);
            glEnable(GL_MAP2_VERTEX_3);
            glMapGrid2f(2, 0, 1, 2, 0, 1);
            glEvalMesh2(GL_FILL, 0, 2, 0, 2);
        });
        stage.scene("a bitmap in a list, called by a string", colour -> {
            int base = glGenLists(2);
            glNewList(base + 1, GL_COMPILE);
            nglBitmap(32, 2, 0, 0, 0, 0, Fenced.ints(-1, -1));
            glEndList();
            nglBitmap(0, 0, 0, 0, 1, 0, 0);
            Stage.setColour(colour);
            glWindowPos2i(0, Stage.SIZE / 2);
            glListBase(base);
            nglCallLists(2, GL_2_BYTES, Fenced.ints(0x01000100));
        });
        stage.scene("a stipple and materials", colour -> {
            int[] all = new int[32];
            Arrays.fill(all, -1);
            nglPolygonStipple(Fenced.ints(all));
            glGetPolygonStipple(BufferUtils.createByteBuffer(128));
            glEnable(GL_POLYGON_STIPPLE);
            glEnable(GL_LIGHTING);
            nglLightModelfv(GL_LIGHT_MODEL_AMBIENT, Fenced.floats(0, 0, 0, 1));
            glBegin(GL_TRIANGLES);
            nglMaterialfv(GL_FRONT, GL_SHININESS, Fenced.floats(3));
            nglMaterialfv(
                    GL_FRONT,
                    GL_EMISSION,
                    Fenced.floats(channel(colour, 0), channel(colour, 1), channel(colour, 2), 1));
            for (int i = 0; i < 6; i += 2) {
                nglVertex2fv(Fenced.floats(Stage.COVER[i], Stage.COVER[i + 1]));
            }
            glEnd();
        });
        stage.scene("pixels drawn, and uploaded through a map", colour -> {
            int[] maps = {GL_PIXEL_MAP_R_TO_R, GL_PIXEL_MAP_G_TO_G, GL_PIXEL_MAP_B_TO_B, GL_PIXEL_MAP_A_TO_A};
            for (int i = 0; i < maps.length; i++) {
                nglPixelMapfv(maps[i], 2, Fenced.floats(channel(colour, i), channel(colour, i)));
            }
            glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, Fenced.ints(-1));
            glPixelTransferi(GL_MAP_COLOR, 1);
            Stage.texture(GL_TEXTURE_2D);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 2, 2, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[4]);
            Stage.paintWith(fromTexture);
        });
        stage.scene("feedback and selection", colour -> {
            FloatBuffer feedback = MemoryUtil.memAllocFloat(64);
            IntBuffer selection = MemoryUtil.memAllocInt(16);
            glFeedbackBuffer(GL_2D, feedback);
            glSelectBuffer(selection);
            Stage.setColour(colour);
            for (int mode : new int[] {GL_FEEDBACK, GL_SELECT, GL_RENDER}) {
                glRenderMode(mode);
                glPushName(1);
                glRectf(-1, -1, 1, 1);
            }
            MemoryUtil.memFree(feedback);
            MemoryUtil.memFree(selection);
        });
    }

    private static float channel(int colour, int index) {
        return ((colour >> (8 * index)) & 0xFF) / 255f;
    }
}
