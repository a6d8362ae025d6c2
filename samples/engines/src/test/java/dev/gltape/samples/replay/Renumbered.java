package dev.gltape.samples.replay;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.event.Event;
import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.GlParam;
import dev.gltape.formats.gl.ObjectClass;
import dev.gltape.formats.mapping.MappedWrite;
import dev.gltape.formats.memory.Bytes;
import dev.gltape.formats.memory.RawMemory;
import dev.gltape.formats.program.ProgramLayout;
import dev.gltape.formats.program.ProgramResource;

/** The trace as a driver would have made it that counts names and locations differently. */
final class Renumbered extends EditedTrace {
    private static final int ATTRIBUTES = 16;

    @Override
    Call edit(Call call, long frame) {
        GlCommand command = call.command();
        for (int i = 0; i < command.params().size(); i++) {
            GlParam param = command.param(i);
            if (param.name().equals("index") && command.name().matches("gl.*VertexAttrib.*|glBindAttribLocation")) {
                call.args()[i] = attribute(call.intArg(i));
            } else if (param.objectClass() != null && !param.isPointer()) {
                call.args()[i] = renumber(param.objectClass(), call.arg(i));
            } else if (param.objectClass() != null) {
                Bytes names = call.data(i);
                for (long at = 0; at < names.size(); at += Integer.BYTES) {
                    RawMemory.putInt(
                            names.base(), names.offset() + at, (int) renumber(param.objectClass(), names.getInt(at)));
                }
            }
        }
        ObjectClass result = command.result().objectClass();
        return result == null ? call : call.setResult(renumber(result, call.result()));
    }

    @Override
    Event edit(Event event) {
        if (event instanceof MappedWrite write) {
            int buffer = (int) renumber(ObjectClass.BUFFER, write.buffer());
            return new MappedWrite(buffer, write.offset(), write.bytes(), write.afterGpuWrites());
        }
        if (event instanceof ProgramLayout layout) {
            int program = (int) renumber(ObjectClass.PROGRAM, layout.program());
            return new ProgramLayout(
                    program,
                    layout.linked(),
                    layout.resources().stream().map(Renumbered::edit).toList());
        }
        return event;
    }

    private static ProgramResource edit(ProgramResource resource) {
        long number =
                switch (resource.kind()) {
                    case UNIFORM -> renumber(ObjectClass.UNIFORM_LOCATION, resource.number());
                    case UNIFORM_BLOCK -> renumber(ObjectClass.UNIFORM_BLOCK, resource.number());
                    case ATTRIBUTE -> attribute(resource.number());
                    default -> resource.number();
                };
        return new ProgramResource(resource.kind(), resource.name(), (int) number, resource.type(), resource.binding());
    }

    /** Location 0 stays, because a compatibility context draws only where it has an array. */
    private static int attribute(int location) {
        return location <= 0 ? location : ATTRIBUTES - location;
    }

    private static long renumber(ObjectClass objectClass, long number) {
        return switch (objectClass) {
            case UNIFORM_LOCATION, UNIFORM_BLOCK -> number < 0 ? number : 4000 - 3 * number;
            default -> number == 0 ? 0 : 7 * number + 1;
        };
    }
}
