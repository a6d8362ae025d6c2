package dev.gltape.replayer.trim;

import dev.gltape.formats.gl.ObjectClass;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Building programs, choosing them, and setting their uniforms. */
final class ProgramRules {
    private static final int FRAGMENT_SHADER = 0x8B30;
    private static final int STAGES = 6;
    private static final List<String> LOCAL_SELECTORS = List.of("index", "count");

    private ProgramRules() {}

    static void addTo(Rules rules) {
        rules.executed("ShaderSource", onFirst((step, shader) -> {
            shader.storageBlocks = StorageBlocks.in(step.call.data(2));
            step.effects.setAll(shader.storage);
        }));
        rules.executed("CompileShader|SpecializeShader", onFirst((step, shader) -> {
            step.effects.needAll(shader.storage);
            step.effects.set(shader.state, Slot.LINK.key());
        }));
        rules.executed(
                "ShaderBinary", step -> ObjectRules.forEachNamed(step, shader -> step.effects.setAll(shader.storage)));
        rules.executed("(Attach|Detach)Shader", onFirst(ProgramRules::attach));
        rules.executed(
                "Bind(Attrib|FragData)Location(Indexed)?|TransformFeedbackVaryings|ProgramParameteri",
                onFirst((step, program) -> step.effects.change(program.storage, Slot.SETUP.key())));
        rules.executed("LinkProgram|ProgramBinary", onFirst(ProgramRules::link));
        rules.compiled("UseProgram", ProgramRules::use);
        rules.compiled("(Program)?Uniform([1-4]|Matrix|Handle).*", ProgramRules::setUniform);
        rules.compiled("(Uniform|ShaderStorage)BlockBinding", onFirst(ProgramRules::bindBlock));
        rules.compiled("UniformSubroutinesuiv", step -> {
            step.context.needBinding(ObjectClass.PROGRAM);
            step.context.needBinding(ObjectClass.PIPELINE);
            ShaderAccess.programs(step.context).forEach(program -> program.need(step.effects));
            StateRules.set(step);
        });
        rules.executed("BindProgramPipeline", step -> {
            step.context.pipeline = (Pipeline) step.bind(ObjectClass.PIPELINE, step.arg("pipeline"));
            step.context.setBinding(ObjectClass.PIPELINE);
        });
        rules.compiled("UseProgramStages|ActiveShaderProgram", ProgramRules::fillPipeline);
        addAssemblyPrograms(rules);
    }

    private static void addAssemblyPrograms(Rules rules) {
        rules.compiled("BindProgram", step -> {
            int target = step.call.intArg(0);
            Updates.put(
                    step.context.assemblyPrograms, target, step.bind(ObjectClass.ASSEMBLY_PROGRAM, step.call.arg(1)));
            step.context.set(
                    step.context.state, Slot.OBJECT_BINDING.key(ObjectClass.ASSEMBLY_PROGRAM.hashCode(), target));
        });
        rules.compiled("ProgramString|ProgramLocalParameters?4[fd]v?", step -> {
            int target = step.intArg("target");
            step.effects.need(
                    step.context.state, Slot.OBJECT_BINDING.key(ObjectClass.ASSEMBLY_PROGRAM.hashCode(), target));
            GlObject program = step.context.assemblyPrograms.get(target);
            step.effects.set(
                    program == null ? step.context.state : program.state,
                    Effects.key(step.keyOf(LOCAL_SELECTORS), target));
        });
    }

    /** Also glCreateShaderProgramv, which compiles and links at once. */
    static void createShader(Step step) {
        for (GlObject made : ObjectRules.create(step)) {
            Program shader = (Program) made;
            shader.stage = step.call.intArg(0);
            if (step.name().contains("Program")) {
                shader.storageBlocks = StorageBlocks.in(
                        step.call.data(step.call.command().params().size() - 1));
                shader.shadesFragments = shader.stage == FRAGMENT_SHADER;
            }
        }
    }

    private static Consumer<Step> onFirst(BiConsumer<Step, Program> rule) {
        return step -> {
            Program program = step.program(step.call.arg(0));
            if (program != null) {
                rule.accept(step, program);
            }
        };
    }

    private static void attach(Step step, Program program) {
        Program shader = step.program(step.call.arg(1));
        if (shader != null) {
            Updates.toggle(program.shaders, shader, step.name().startsWith("glAttach"));
            step.effects.needAll(program.storage);
            step.effects.change(program.storage, Slot.SETUP.key());
        }
    }

    private static void link(Step step, Program program) {
        boolean fromShaders = step.name().equals("glLinkProgram");
        step.effects.needAll(program.storage);
        program.shaders.forEach(shader -> step.effects.needAll(shader.state));
        program.storageBlocks = fromShaders
                ? StorageBlocks.of(program.shaders.stream()
                        .map(shader -> shader.storageBlocks)
                        .toList())
                : StorageBlocks.UNKNOWN;
        program.shadesFragments =
                fromShaders && program.shaders.stream().anyMatch(shader -> shader.stage == FRAGMENT_SHADER);
        program.inputs = null;
        // It replaces nothing: if it fails, the program goes on as the last link left it.
        step.effects.change(program.state, Slot.LINK.key());
    }

    private static void use(Step step) {
        Program program = step.program(step.call.arg(0));
        if (program != null) {
            step.effects.needAll(program.state);
        }
        step.context.program = program;
        step.context.setBinding(ObjectClass.PROGRAM);
    }

    private static void setUniform(Step step) {
        Program program = step.has("program") ? step.program(step.arg("program")) : inUse(step);
        int location = step.intArg("location");
        if (program == null || location < 0) {
            return;
        }
        step.effects.needAll(program.state);
        // The count and the command tell calls apart, as one of the wrong type or for fewer elements replaces nothing.
        step.effects.set(
                program.contents, location, Effects.key(step.call.command().id(), step.intArg("count", 1)));
        if (program.inputs != null
                && program.inputs.isSampler(location)
                && (step.name().endsWith("1i") || step.name().endsWith("1iv"))) {
            int last = step.call.command().params().size() - 1;
            boolean isArray = step.has("count");
            program.inputs.setUnits(location, isArray ? step.elementCount(last) : 1, i ->
                    (int) (isArray ? step.element(last, i) : step.call.arg(last)));
        }
    }

    /** The program that glUniform sets, which a replay also needs in order to find the location. */
    static @Nullable Program inUse(Step step) {
        Context context = step.context;
        context.needBinding(ObjectClass.PROGRAM);
        if (context.program != null || context.pipeline == null) {
            return context.program;
        }
        context.needBinding(ObjectClass.PIPELINE);
        step.effects.needAll(context.pipeline.state);
        return context.pipeline.active;
    }

    private static void bindBlock(Step step, Program program) {
        step.effects.needAll(program.state);
        step.effects.set(program.contents, Effects.key(step.call.command().id(), step.call.arg(1)));
        if (program.inputs != null) {
            program.inputs.bindBlock(step.name().contains("Storage"), step.call.intArg(1), step.call.intArg(2));
        }
    }

    private static void fillPipeline(Step step) {
        Program program = step.program(step.arg("program"));
        if (!(step.object(ObjectClass.PIPELINE, step.arg("pipeline")) instanceof Pipeline pipeline)) {
            return;
        }
        if (program != null) {
            step.effects.needAll(program.state);
        }
        step.effects.set(pipeline.state, Effects.key(step.call.command().id(), step.intArg("stages", 0)));
        if (!step.has("stages")) {
            pipeline.active = program;
        }
        for (int stage = 0; stage < STAGES; stage++) {
            if ((step.intArg("stages", 0) & 1 << stage) != 0) {
                Updates.put(pipeline.stages, stage, program);
            }
        }
    }
}
