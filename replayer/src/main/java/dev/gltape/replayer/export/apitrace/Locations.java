package dev.gltape.replayer.export.apitrace;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.call.PointerKind;
import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.memory.Bytes;
import dev.gltape.formats.program.ProgramLayout;
import dev.gltape.formats.program.ProgramResource;
import dev.gltape.formats.program.ResourceKind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** The calls through which glretrace comes by the locations that the recording driver chose. */
final class Locations {
    private Locations() {}

    /** Attributes and outputs are not remapped, so they are bound before the link. */
    static void bind(ProgramLayout layout, ContextInfo context, Calls calls) throws IOException {
        for (ProgramResource resource : layout.resources()) {
            if (resource.name().startsWith("gl_") || resource.number() < 0) {
                continue;
            }
            if (resource.kind() == ResourceKind.ATTRIBUTE) {
                calls.invent(named("glBindAttribLocation", resource, layout.program(), resource.number()));
            } else if (resource.kind() == ResourceKind.OUTPUT && !context.isEs() && resource.binding() == 0) {
                calls.invent(named("glBindFragDataLocation", resource, layout.program(), resource.number()));
            }
        }
    }

    /** Uniforms and blocks are remapped from the queries in a trace, which a program need not have made. */
    static void query(ProgramLayout layout, Calls calls) throws IOException {
        for (ProgramResource resource : layout.resources()) {
            Call query =
                    switch (resource.kind()) {
                        case UNIFORM -> named("glGetUniformLocation", resource, layout.program());
                        case UNIFORM_BLOCK -> named("glGetUniformBlockIndex", resource, layout.program());
                        case SUBROUTINE -> named("glGetSubroutineIndex", resource, layout.program(), resource.type());
                        default -> null;
                    };
            if (query != null && resource.number() >= 0) {
                calls.invent(query.setResult(resource.number()));
            }
        }
    }

    private static Call named(String command, ProgramResource resource, long... args) {
        return Call.of(command, args)
                .setPointer(
                        args.length,
                        PointerKind.DATA,
                        0,
                        Bytes.of(resource.name().getBytes(StandardCharsets.UTF_8)));
    }
}
