package dev.gltape.formats.gl;

/** What a number stands for when the driver, not the program, chose it. */
public enum ObjectClass {
    BUFFER,
    TEXTURE,
    SAMPLER,
    RENDERBUFFER,
    /** Programs, shaders and ARB_shader_objects handles, which share one space of names. */
    PROGRAM,
    /** A program of ARB_vertex_program or ARB_fragment_program. */
    ASSEMBLY_PROGRAM,
    DISPLAY_LIST,
    SYNC,
    MEMORY_OBJECT,
    SEMAPHORE,
    FRAMEBUFFER,
    VERTEX_ARRAY,
    QUERY,
    TRANSFORM_FEEDBACK,
    PIPELINE,
    /** A texture, buffer or other object, as the enum parameter beside it says (glObjectLabel, glCopyImageSubData). */
    ANY,
    /** Of the call's program parameter, else of the program in use. */
    UNIFORM_LOCATION,
    UNIFORM_BLOCK,
    STORAGE_BLOCK,
    SUBROUTINE,
    /** A 64-bit handle of ARB_bindless_texture. */
    TEXTURE_HANDLE;

    /** Whether contexts of one share group see the same objects of this class. */
    public boolean isShared() {
        return this != FRAMEBUFFER
                && this != VERTEX_ARRAY
                && this != QUERY
                && this != TRANSFORM_FEEDBACK
                && this != PIPELINE;
    }
}
