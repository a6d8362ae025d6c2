package dev.gltape.agent.memory;

import dev.gltape.formats.gl.BufferBinding;
import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.mapping.BufferTarget;
import dev.gltape.formats.vertex.ArrayChange;
import dev.gltape.formats.vertex.CommandSet;
import dev.gltape.formats.vertex.DrawCommand;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a command has to do with mapped buffers, worked out once from its name and its row in the table. */
final class MappingDuty {
    /** A part that commands play, with those commands. */
    enum Role {
        MAP("MapBuffer*", "MapNamedBuffer*"),
        FLUSH("FlushMappedBufferRange", "FlushMappedNamedBufferRange"),
        UNMAP("UnmapBuffer", "UnmapNamedBuffer"),
        ALLOCATE("BufferData", "BufferStorage", "NamedBufferData", "NamedBufferStorage"),
        DELETE("DeleteBuffers"),
        BIND_INDEXED("BindBufferBase", "BindBufferRange", "BindBufferOffset"),
        BIND_MANY_INDEXED("BindBuffersBase", "BindBuffersRange"),
        ATTACH_TO_TEXTURE("TexBuffer*", "TextureBuffer*", "MultiTexBuffer"),
        CHANGE_PROGRAM(
                "LinkProgram",
                "ProgramBinary",
                "CreateShaderProgram*",
                "UniformBlockBinding",
                "ShaderStorageBlockBinding"),
        BEGIN("Begin"),
        RUN_SHADERS(
                "Rect*",
                "RasterPos*",
                "DrawPixels",
                "CopyPixels",
                "Bitmap",
                "EvalMesh*",
                "DrawMeshTasks*",
                "MultiDrawMeshTasks*"),
        DISPATCH("DispatchCompute*"),
        CALL_LIST("CallList", "CallLists"),
        FEED_BACK(
                "BeginTransformFeedback", "EndTransformFeedback", "PauseTransformFeedback", "ResumeTransformFeedback"),
        BARRIER("MemoryBarrier"),
        FENCE("FenceSync"),
        DELETE_FENCE("DeleteSync"),
        WAIT("ClientWaitSync", "GetSynciv"),
        FINISH("Finish"),
        NONE;

        @SuppressWarnings("ImmutableEnumChecker") // It has no way to change.
        private final CommandSet commands;

        Role(String... names) {
            commands = new CommandSet(names);
        }
    }

    private static final Set<Role> RUNS_SHADERS =
            EnumSet.of(Role.BEGIN, Role.RUN_SHADERS, Role.DISPATCH, Role.CALL_LIST);
    private static final Set<Role> SILENT = EnumSet.of(Role.NONE, Role.BIND_INDEXED, Role.BIND_MANY_INDEXED);
    private static final CommandSet COPIES =
            new CommandSet("CopyBufferSubData", "CopyNamedBufferSubData", "NamedCopyBufferSubData");
    private static final CommandSet WRITES = new CommandSet(
            "BufferSubData",
            "NamedBufferSubData",
            "ClearBufferData",
            "ClearBufferSubData",
            "ClearNamedBufferData",
            "ClearNamedBufferSubData");

    final Role role;
    final @Nullable DrawCommand draw;
    final @Nullable ArrayChange arrayChange;
    /** The buffer that the role is about, if it is about one. */
    private final @Nullable BufferOperand subject;

    final @Nullable BufferOperand reads;
    final @Nullable BufferOperand writes;
    /** Whether it publishes or drops what was written to any kind of mapping. */
    final boolean endsWrites;
    /** Whether it can read, or start to write, a persistent mapping. */
    final boolean mayRead;

    final boolean hasEffectsToNote;

    MappingDuty(GlCommand command) {

        role = roleOf(command);
        draw = DrawCommand.of(command);
        arrayChange = ArrayChange.of(command);
        subject = subjectOf(command, role);
        if (COPIES.contains(command)) {
            reads = BufferOperand.named(command, 0, 2, 4);
            writes = BufferOperand.named(command, 1, 3, 4);
        } else {
            reads = command.name().equals("glDispatchComputeIndirect")
                    ? BufferOperand.bound(BufferTarget.DISPATCH_INDIRECT, 0)
                    : pointerInto(command, BufferBinding.UNPACK, BufferTarget.UNPACK);
            writes = writtenBy(command);
        }
        endsWrites = role == Role.FLUSH || role == Role.UNMAP || role == Role.DELETE;
        mayRead = draw != null || reads != null || RUNS_SHADERS.contains(role) || role == Role.FEED_BACK;
        hasEffectsToNote = writes != null || !(endsWrites || RUNS_SHADERS.contains(role) || SILENT.contains(role));
    }

    BufferOperand subject() {
        return Objects.requireNonNull(subject);
    }

    boolean isWatched() {
        return role != Role.NONE || draw != null || arrayChange != null || reads != null || writes != null;
    }

    private static Role roleOf(GlCommand command) {
        for (Role role : Role.values()) {
            if (role.commands.contains(command)) {
                return role;
            }
        }
        return Role.NONE;
    }

    private static @Nullable BufferOperand subjectOf(GlCommand command, Role role) {
        if (role == Role.ATTACH_TO_TEXTURE) {
            return BufferOperand.named(
                    command, command.indexOf("buffer"), command.indexOf("offset"), command.indexOf("size"));
        }
        return role == Role.MAP || role == Role.FLUSH || role == Role.UNMAP || role == Role.ALLOCATE
                ? BufferOperand.named(command, 0, command.indexOf("offset"), command.indexOf("length"))
                : null;
    }

    private static @Nullable BufferOperand writtenBy(GlCommand command) {
        if (WRITES.contains(command)) {
            return BufferOperand.named(command, 0, command.indexOf("offset"), command.indexOf("size"));
        }
        if (command.name().startsWith("glGetQueryBufferObject")) {
            return BufferOperand.named(command, 1, 3, -1);
        }
        BufferOperand pixels = pointerInto(command, BufferBinding.PACK, BufferTarget.PACK);
        return pixels != null ? pixels : pointerInto(command, BufferBinding.QUERY, BufferTarget.QUERY);
    }

    private static @Nullable BufferOperand pointerInto(GlCommand command, BufferBinding binding, BufferTarget target) {
        for (int param = 0; param < command.params().size(); param++) {
            if (command.param(param).buffer() == binding) {
                return BufferOperand.bound(target, param);
            }
        }
        return null;
    }
}
