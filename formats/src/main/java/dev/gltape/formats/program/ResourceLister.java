package dev.gltape.formats.program;

import dev.gltape.formats.driver.Gl;
import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.program.ProgramQueries.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists the resources of a linked program, with whichever queries the context's version has. */
final class ResourceLister {
    private static final int ACTIVE_UNIFORMS = 0x8B86;
    private static final int ACTIVE_ATTRIBUTES = 0x8B89;
    private static final int ACTIVE_UNIFORM_BLOCKS = 0x8A36;
    private static final int UNIFORM_BLOCK_BINDING = 0x8A3F;
    private static final int UNIFORM_OFFSET = 0x8A3B;
    private static final int PROGRAM_OUTPUT = 0x92E4;
    private static final int SHADER_STORAGE_BLOCK = 0x92E6;
    private static final int ACTIVE_RESOURCES = 0x92F5;
    private static final int BUFFER_BINDING = 0x9302;
    private static final int ACTIVE_SUBROUTINES = 0x8DE5;
    private static final int ACTIVE_SUBROUTINE_UNIFORMS = 0x8DE6;
    private static final int UNIFORM_SIZE = 0x8A38;
    private static final int[] DRAWING_STAGES = {0x8B31, 0x8B30, 0x8DD9, 0x8E88, 0x8E87};
    private static final int COMPUTE_SHADER = 0x91B9;

    /** The first and last of each run of sampler and image types. */
    private static final int[][] OPAQUE_TYPES = {
        {0x8B5D, 0x8B64},
        {0x8D66, 0x8D66},
        {0x8DC0, 0x8DC5},
        {0x8DC9, 0x8DD8},
        {0x900C, 0x900F},
        {0x904C, 0x906C},
        {0x9108, 0x910D}
    };

    /** With its other fields, a resource then takes little enough for the longest layout to fit in an event. */
    private static final int MOST_TEXT = 2 << 20;

    private final Gl gl;
    private final ContextInfo info;
    private final ProgramQueries queries;
    private final int program;
    private final boolean hasBlocks;
    private final List<ProgramResource> resources = new ArrayList<>();
    private int text;

    ResourceLister(Gl gl, ProgramQueries queries, int program) {
        this.gl = gl;
        this.queries = queries;
        this.program = program;
        info = gl.info();
        hasBlocks = (info.isGl(3, 1) || info.isEs(3, 0) || info.has("GL_ARB_uniform_buffer_object"))
                && binds("glGetActiveUniformBlockName", "glGetActiveUniformBlockiv", "glGetActiveUniformsiv");
    }

    List<ProgramResource> list() {
        listAttributes();
        if (hasBlocks) {
            listUniformBlocks();
        }
        if ((info.isGl(4, 3) || info.isEs(3, 1) || info.has("GL_ARB_program_interface_query"))
                && binds(
                        "glGetProgramInterfaceiv",
                        "glGetProgramResourceName",
                        "glGetProgramResourceiv",
                        "glGetProgramResourceLocation")) {
            listOutputs();
            if (info.isGl(4, 3) || info.isEs(3, 1) || info.has("GL_ARB_shader_storage_buffer_object")) {
                listStorageBlocks();
            }
        }
        if (info.isGl(4, 0) && info.has("GL_ARB_shader_subroutine") && binds("glGetProgramStageiv")) {
            for (int stage : DRAWING_STAGES) {
                listSubroutines(stage);
            }
            if (info.isGl(4, 3)) {
                listSubroutines(COMPUTE_SHADER);
            }
        }
        listUniforms();
        return resources;
    }

    /** A binding may leave out functions that the context has. */
    private boolean binds(String... commands) {
        for (String command : commands) {
            if (!gl.has(command)) {
                return false;
            }
        }
        return true;
    }

    private void listUniforms() {
        int count = queries.property(ACTIVE_UNIFORMS);
        for (int index = 0; index < count; index++) {
            Variable uniform = queries.variable("glGetActiveUniform", index);
            if (queries.callWithName("glGetUniformLocation", uniform.name, program) < 0) {
                listBlockMember(uniform, index);
                continue;
            }
            for (String name : elements(uniform.name, uniform.length)) {
                int location = queries.callWithName("glGetUniformLocation", name, program);
                int unit =
                        location >= 0 && isOpaque(uniform.type) ? gl.queryInt("glGetUniformiv", program, location) : 0;
                add(ResourceKind.UNIFORM, name, location, uniform.type, unit);
            }
        }
    }

    private void listBlockMember(Variable uniform, int index) {
        if (hasBlocks) {
            int offset = gl.queryInt("glGetActiveUniformsiv", program, 1, queries.addressOf(index), UNIFORM_OFFSET);
            add(ResourceKind.BLOCK_MEMBER, uniform.name, offset, uniform.type, 0);
        }
    }

    private void listAttributes() {
        int count = queries.property(ACTIVE_ATTRIBUTES);
        for (int index = 0; index < count; index++) {
            Variable attribute = queries.variable("glGetActiveAttrib", index);
            if (!attribute.name.startsWith("gl_")) {
                int location = queries.callWithName("glGetAttribLocation", attribute.name, program);
                add(ResourceKind.ATTRIBUTE, attribute.name, location, attribute.type, 0);
            }
        }
    }

    private void listUniformBlocks() {
        int count = queries.property(ACTIVE_UNIFORM_BLOCKS);
        for (int index = 0; index < count; index++) {
            String name = queries.name("glGetActiveUniformBlockName", program, index);
            int binding = gl.queryInt("glGetActiveUniformBlockiv", program, index, UNIFORM_BLOCK_BINDING);
            add(ResourceKind.UNIFORM_BLOCK, name, index, 0, binding);
        }
    }

    private void listStorageBlocks() {
        int count = gl.queryInt("glGetProgramInterfaceiv", program, SHADER_STORAGE_BLOCK, ACTIVE_RESOURCES);
        for (int index = 0; index < count; index++) {
            String name = queries.name("glGetProgramResourceName", program, SHADER_STORAGE_BLOCK, index);
            long property = queries.addressOf(BUFFER_BINDING);
            int binding =
                    gl.queryInt("glGetProgramResourceiv", program, SHADER_STORAGE_BLOCK, index, 1, property, 1, 0);
            add(ResourceKind.STORAGE_BLOCK, name, index, 0, binding);
        }
    }

    private void listOutputs() {
        boolean dualSource = (info.isGl(3, 3) || info.has("GL_ARB_blend_func_extended")) && binds("glGetFragDataIndex");
        int count = gl.queryInt("glGetProgramInterfaceiv", program, PROGRAM_OUTPUT, ACTIVE_RESOURCES);
        for (int i = 0; i < count; i++) {
            String name = queries.name("glGetProgramResourceName", program, PROGRAM_OUTPUT, i);
            if (!name.startsWith("gl_")) {
                int location = queries.callWithName("glGetProgramResourceLocation", name, program, PROGRAM_OUTPUT);
                int index = dualSource ? queries.callWithName("glGetFragDataIndex", name, program) : 0;
                add(ResourceKind.OUTPUT, name, location, 0, Math.max(index, 0));
            }
        }
    }

    private void listSubroutines(int stage) {
        int count = gl.queryInt("glGetProgramStageiv", program, stage, ACTIVE_SUBROUTINES);
        for (int i = 0; i < count; i++) {
            String name = queries.name("glGetActiveSubroutineName", program, stage, i);
            int index = queries.callWithName("glGetSubroutineIndex", name, program, stage);
            add(ResourceKind.SUBROUTINE, name, index, stage, 0);
        }
        int uniforms = count == 0 ? 0 : gl.queryInt("glGetProgramStageiv", program, stage, ACTIVE_SUBROUTINE_UNIFORMS);
        for (int i = 0; i < uniforms; i++) {
            int length = gl.queryInt("glGetActiveSubroutineUniformiv", program, stage, i, UNIFORM_SIZE);
            for (String name : elements(queries.name("glGetActiveSubroutineUniformName", program, stage, i), length)) {
                int location = queries.callWithName("glGetSubroutineUniformLocation", name, program, stage);
                add(ResourceKind.SUBROUTINE_UNIFORM, name, location, stage, 0);
            }
        }
    }

    /** Drivers name an array with or without "[0]", and need not give its elements consecutive locations. */
    private static List<String> elements(String name, int length) {
        if (length <= 1) {
            return Arrays.asList(name);
        }
        String array = name.endsWith("[0]") ? name.substring(0, name.length() - 3) : name;
        List<String> names = new ArrayList<>();
        for (int i = 0; i < Math.min(length, ProgramLayout.MOST_RESOURCES); i++) {
            names.add(array + "[" + i + "]");
        }
        return names;
    }

    private static boolean isOpaque(int type) {
        for (int[] run : OPAQUE_TYPES) {
            if (type >= run[0] && type <= run[1]) {
                return true;
            }
        }
        return false;
    }

    private void add(ResourceKind kind, String name, int number, int type, int binding) {
        text += name.length();
        if (number >= 0 && resources.size() < ProgramLayout.MOST_RESOURCES && text < MOST_TEXT) {
            resources.add(new ProgramResource(kind, name, number, type, binding));
        }
    }
}
