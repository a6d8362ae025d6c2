package dev.gltape.replayer.mesa.child;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.call.PointerKind;
import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.ObjectClass;
import dev.gltape.formats.gl.Trait;
import dev.gltape.formats.memory.Bytes;
import dev.gltape.formats.memory.RawMemory;
import dev.gltape.formats.program.ProgramQueries;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The calls that link, choose or delete programs. */
final class ProgramCalls {
    private static final int ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS = 0x8E47;

    private ProgramCalls() {}

    static @Nullable Route route(GlCommand command, DriverCall plain, ReplayContext context) {
        Programs programs = context.programs();
        if (ProgramQueries.links(command)) {
            return call -> {
                plain.make(call);
                programs.linked(link(call, programs.sources()));
                // The layout that follows shows better whether the link has failed here alone.
                context.messages().forget();
            };
        }
        return switch (command.canonicalName()) {
            case "glUseProgram" ->
                call -> {
                    plain.make(call);
                    if (context.isCompiling()) {
                        programs.assumeInUse(context.nameOf(ObjectClass.PROGRAM, call.intArg(0)));
                    } else {
                        programs.forgetInUse();
                    }
                };
            case "glBindProgramPipeline",
                    "glBindProgramPipelineEXT",
                    "glActiveShaderProgram",
                    "glActiveShaderProgramEXT",
                    "glCallList",
                    "glCallLists" ->
                call -> {
                    plain.make(call);
                    if (!context.isCompiling()) {
                        programs.forgetInUse();
                    }
                };
            case "glDeleteProgram", "glDeleteShader", "glDeleteObjectARB" ->
                call -> {
                    plain.make(call);
                    programs.deleted(call.intArg(0));
                };
            case "glGetProgramBinary" ->
                call -> {
                    plain.make(call);
                    int program = context.nameOf(ObjectClass.PROGRAM, call.intArg(0));
                    programs.sources().saved(programs.named(program), writtenBinary(call));
                };
            case "glUniformSubroutinesuiv" -> call -> chooseSubroutines(call, plain, context);
            default -> null;
        };
    }

    private static Programs.Link link(Call call, ProgramSources sources) {
        GlCommand command = call.command();
        if (command.canonicalName().equals("glProgramBinary")) {
            return new Programs.Link(command.name(), sources.of(call.data(2)), true);
        }
        if (!command.has(Trait.CREATES)) {
            return new Programs.Link(command.name(), List.of(), false);
        }
        byte[] strings = call.data(command.params().size() - 1).toArray();
        String text = new String(strings, StandardCharsets.ISO_8859_1).replace("\0", "");
        return new Programs.Link(command.name(), List.of(new ShaderText(call.intArg(0), text)), false);
    }

    private static Bytes writtenBinary(Call call) {
        Bytes room = call.data(4);
        long length = call.data(2).size() >= Integer.BYTES ? call.data(2).getInt(0) : room.size();
        return length >= 0 && length <= room.size() ? room.slice(0, length) : room;
    }

    private static void chooseSubroutines(Call call, DriverCall plain, ReplayContext context) {
        int stage = call.intArg(0);
        int program = context.programs().running(stage);
        int locations =
                context.gl().queryInt("glGetProgramStageiv", program, stage, ACTIVE_SUBROUTINE_UNIFORM_LOCATIONS);
        IntBuffer given = ByteBuffer.wrap(call.data(2).toArray())
                .order(ByteOrder.nativeOrder())
                .asIntBuffer();
        int[] recorded = new int[given.remaining()];
        given.get(recorded);
        int[] indices = context.programs().named(program).translateSubroutines(stage, recorded, locations);
        Bytes data = new Bytes().set(indices, RawMemory.arrayOffset(indices), (long) indices.length * Integer.BYTES);
        plain.make(Call.of(call.command().name(), stage, indices.length).setPointer(2, PointerKind.DATA, 0, data));
    }
}
