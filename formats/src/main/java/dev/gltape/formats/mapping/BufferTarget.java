package dev.gltape.formats.mapping;

import dev.gltape.formats.driver.Gl;
import dev.gltape.formats.event.ContextInfo;
import org.jspecify.annotations.Nullable;

/** A point that buffers are bound to, and the contexts that have it. */
public enum BufferTarget {
    ARRAY(0x8892, 0x8894, 15, 20, "GL_ARB_vertex_buffer_object"),
    ELEMENT(0x8893, 0x8895, 15, 20, "GL_ARB_vertex_buffer_object"),
    PACK(0x88EB, 0x88ED, 21, 30, "GL_ARB_pixel_buffer_object"),
    UNPACK(0x88EC, 0x88EF, 21, 30, "GL_ARB_pixel_buffer_object"),
    FEEDBACK(0x8C8E, 0x8C8F, 30, 30, "GL_EXT_transform_feedback"),
    COPY_READ(0x8F36, 0x8F36, 31, 30, "GL_ARB_copy_buffer"),
    COPY_WRITE(0x8F37, 0x8F37, 31, 30, "GL_ARB_copy_buffer"),
    UNIFORM(0x8A11, 0x8A28, 31, 30, "GL_ARB_uniform_buffer_object"),
    TEXTURE(0x8C2A, 0x8C2A, 31, 32, "GL_ARB_texture_buffer_object", "GL_EXT_texture_buffer", "GL_OES_texture_buffer"),
    DRAW_INDIRECT(0x8F3F, 0x8F43, 40, 31, "GL_ARB_draw_indirect"),
    ATOMIC_COUNTER(0x92C0, 0x92C1, 42, 31, "GL_ARB_shader_atomic_counters"),
    DISPATCH_INDIRECT(0x90EE, 0x90EF, 43, 31, "GL_ARB_compute_shader"),
    STORAGE(0x90D2, 0x90D3, 43, 31, "GL_ARB_shader_storage_buffer_object"),
    QUERY(0x9192, 0x9193, 44, 99, "GL_ARB_query_buffer_object"),
    PARAMETER(0x80EE, 0x80EF, 46, 99, "GL_ARB_indirect_parameters");

    private static final BufferTarget[] ALL = values();

    private final int target;
    private final int bindingQuery;
    private final int sinceGl;
    private final int sinceEs;

    @SuppressWarnings("ImmutableEnumChecker") // Never written to, never handed out.
    private final String[] extensions;

    BufferTarget(int target, int bindingQuery, int sinceGl, int sinceEs, String... extensions) {
        this.target = target;
        this.bindingQuery = bindingQuery;
        this.sinceGl = sinceGl;
        this.sinceEs = sinceEs;
        this.extensions = extensions;
    }

    private static @Nullable BufferTarget find(int target) {
        for (BufferTarget candidate : ALL) {
            if (candidate.target == target) {
                return candidate;
            }
        }
        return null;
    }

    /** The buffer bound to a target that a program named; 0 also if the context has no such target. */
    public static int boundTo(Gl gl, int target) {
        BufferTarget known = find(target);
        return known == null ? 0 : known.bound(gl);
    }

    public int target() {
        return target;
    }

    /** Also the name for glGetIntegeri_v, where the target has indexed bindings. */
    public int bindingQuery() {
        return bindingQuery;
    }

    public boolean existsIn(ContextInfo context) {
        if (context.major() * 10 + context.minor() >= (context.isEs() ? sinceEs : sinceGl)) {
            return true;
        }
        for (String extension : extensions) {
            if (context.has(extension)) {
                return true;
            }
        }
        return false;
    }

    /** The buffer that is bound here; 0 also if the context has no such target. */
    public int bound(Gl gl) {
        return existsIn(gl.info()) ? gl.getInteger(bindingQuery) : 0;
    }
}
