package dev.gltape.samples.replay;

import static org.lwjgl.opengl.GL46.GL_ARRAY_BUFFER;
import static org.lwjgl.opengl.GL46.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL46.GL_FLOAT;
import static org.lwjgl.opengl.GL46.GL_FRAGMENT_SHADER;
import static org.lwjgl.opengl.GL46.GL_FRAGMENT_SHADER_BIT;
import static org.lwjgl.opengl.GL46.GL_NO_ERROR;
import static org.lwjgl.opengl.GL46.GL_PROGRAM_BINARY_LENGTH;
import static org.lwjgl.opengl.GL46.GL_SHADER_STORAGE_BLOCK;
import static org.lwjgl.opengl.GL46.GL_SHADER_STORAGE_BUFFER;
import static org.lwjgl.opengl.GL46.GL_STATIC_DRAW;
import static org.lwjgl.opengl.GL46.GL_TRIANGLES;
import static org.lwjgl.opengl.GL46.GL_UNIFORM_BUFFER;
import static org.lwjgl.opengl.GL46.GL_VERTEX_SHADER;
import static org.lwjgl.opengl.GL46.GL_VERTEX_SHADER_BIT;
import static org.lwjgl.opengl.GL46.glActiveShaderProgram;
import static org.lwjgl.opengl.GL46.glBindBuffer;
import static org.lwjgl.opengl.GL46.glBindBufferBase;
import static org.lwjgl.opengl.GL46.glBindProgramPipeline;
import static org.lwjgl.opengl.GL46.glBindVertexArray;
import static org.lwjgl.opengl.GL46.glBufferData;
import static org.lwjgl.opengl.GL46.glClear;
import static org.lwjgl.opengl.GL46.glCreateProgram;
import static org.lwjgl.opengl.GL46.glCreateShaderProgramv;
import static org.lwjgl.opengl.GL46.glDeleteProgram;
import static org.lwjgl.opengl.GL46.glDrawArrays;
import static org.lwjgl.opengl.GL46.glEnableVertexAttribArray;
import static org.lwjgl.opengl.GL46.glGenBuffers;
import static org.lwjgl.opengl.GL46.glGenProgramPipelines;
import static org.lwjgl.opengl.GL46.glGenVertexArrays;
import static org.lwjgl.opengl.GL46.glGetAttribLocation;
import static org.lwjgl.opengl.GL46.glGetError;
import static org.lwjgl.opengl.GL46.glGetProgramBinary;
import static org.lwjgl.opengl.GL46.glGetProgramResourceIndex;
import static org.lwjgl.opengl.GL46.glGetProgrami;
import static org.lwjgl.opengl.GL46.glGetSubroutineIndex;
import static org.lwjgl.opengl.GL46.glGetUniformBlockIndex;
import static org.lwjgl.opengl.GL46.glGetUniformLocation;
import static org.lwjgl.opengl.GL46.glProgramBinary;
import static org.lwjgl.opengl.GL46.glShaderStorageBlockBinding;
import static org.lwjgl.opengl.GL46.glUniform1f;
import static org.lwjgl.opengl.GL46.glUniform3f;
import static org.lwjgl.opengl.GL46.glUniformBlockBinding;
import static org.lwjgl.opengl.GL46.glUniformSubroutinesui;
import static org.lwjgl.opengl.GL46.glUseProgram;
import static org.lwjgl.opengl.GL46.glUseProgramStages;
import static org.lwjgl.opengl.GL46.glVertexAttrib4f;
import static org.lwjgl.opengl.GL46.glVertexAttribPointer;

import dev.gltape.samples.lwjgl3.Shaders;
import dev.gltape.samples.lwjgl3.Window;
import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;

/** Uses each kind of number that a driver chooses for a program, and each way to get a program. */
public final class ManyPrograms {
    static final int FRAMES = 3;

    private static final String VERTEX = """
            out gl_PerVertex { vec4 gl_Position; };
            in vec4 shade;
            in vec2 corner;
            layout(location = 0) out vec4 tint;
            void main() { gl_Position = vec4(corner, 0, 1); tint = shade; }
            """;
    private static final String FRAGMENT = """
            struct Lamp { float power; vec3 colours[2]; };
            uniform Lamp lamps[2];
            uniform float weights[3];
            layout(location = 20) uniform float blue;
            layout(binding = 2) uniform sampler2D unlit;
            layout(std140) uniform Fog { vec4 fog; };
            layout(std430) buffer Glow { vec4 glow; };
            subroutine float Curve(float x);
            subroutine(Curve) float straight(float x) { return x; }
            subroutine(Curve) float square(float x) { return x * x; }
            subroutine uniform Curve curve;
            layout(location = 0) in vec4 tint;
            out vec4 colour;
            void main() {
                colour = tint + fog * glow + texture(unlit, tint.xy);
                colour.rgb += lamps[1].colours[1] * lamps[1].power + vec3(0, curve(weights[2]), blue);
            }
            """;

    private ManyPrograms() {}

    /** The argument is the version of GLSL. */
    public static void main(String[] args) {
        String version = "#version " + args[0] + " core\n";
        try (Window window = Window.sized(32, 32).core(4, 5).open()) {
            glBindVertexArray(glGenVertexArrays());
            int buffer = glGenBuffers();
            glBindBuffer(GL_ARRAY_BUFFER, buffer);
            glBufferData(GL_ARRAY_BUFFER, new float[] {0.5f, 0.5f, -0.9f, 0.7f, 0.2f, -0.8f}, GL_STATIC_DRAW);
            glBindBufferBase(GL_UNIFORM_BUFFER, 3, buffer);
            glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 4, buffer);

            int linked = Shaders.program(version + VERTEX, version + FRAGMENT);
            glUseProgram(linked);
            draw(window, linked, linked);

            int loaded = copyOf(linked);
            glDeleteProgram(linked);
            glUseProgram(loaded);
            draw(window, loaded, loaded);

            int vertex = glCreateShaderProgramv(GL_VERTEX_SHADER, version, VERTEX);
            int fragment = glCreateShaderProgramv(GL_FRAGMENT_SHADER, version, FRAGMENT);
            int pipeline = glGenProgramPipelines();
            glUseProgram(0);
            glBindProgramPipeline(pipeline);
            glUseProgramStages(pipeline, GL_VERTEX_SHADER_BIT, vertex);
            glUseProgramStages(pipeline, GL_FRAGMENT_SHADER_BIT, fragment);
            glActiveShaderProgram(pipeline, fragment);
            draw(window, vertex, fragment);
        }
    }

    private static int copyOf(int program) {
        ByteBuffer binary = BufferUtils.createByteBuffer(glGetProgrami(program, GL_PROGRAM_BINARY_LENGTH));
        int[] format = new int[1];
        glGetProgramBinary(program, null, format, binary);
        int copy = glCreateProgram();
        glProgramBinary(copy, format[0], binary);
        return copy;
    }

    private static void draw(Window window, int vertex, int fragment) {
        int corner = glGetAttribLocation(vertex, "corner");
        glEnableVertexAttribArray(corner);
        glVertexAttribPointer(corner, 2, GL_FLOAT, false, 0, 0);
        glVertexAttrib4f(glGetAttribLocation(vertex, "shade"), 0.1f, 0, 0, 1);
        glUniform1f(glGetUniformLocation(fragment, "lamps[1].power"), 0.3f);
        glUniform3f(glGetUniformLocation(fragment, "lamps[1].colours[1]"), 1, 0, 0);
        glUniform1f(glGetUniformLocation(fragment, "weights") + 2, 0.6f);
        glUniform1f(20, 0.7f);
        glUniformBlockBinding(fragment, glGetUniformBlockIndex(fragment, "Fog"), 3);
        glShaderStorageBlockBinding(fragment, glGetProgramResourceIndex(fragment, GL_SHADER_STORAGE_BLOCK, "Glow"), 4);
        glUniformSubroutinesui(GL_FRAGMENT_SHADER, glGetSubroutineIndex(fragment, GL_FRAGMENT_SHADER, "square"));
        glClear(GL_COLOR_BUFFER_BIT);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        if (glGetError() != GL_NO_ERROR) {
            throw new IllegalStateException("GL refused a call");
        }
        window.swap();
    }
}
