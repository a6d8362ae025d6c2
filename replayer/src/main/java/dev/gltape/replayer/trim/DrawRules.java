package dev.gltape.replayer.trim;

import dev.gltape.formats.gl.ObjectClass;

/** Draws, from arrays and in immediate mode; dispatches; transform feedback. */
final class DrawRules {
    private DrawRules() {}

    static void addTo(Rules rules) {
        rules.geometry("Begin", step -> {
            step.context.primitive = step.effects.item();
            step.effects.set(step.context.scratch, Slot.PRIMITIVE.key());
            step.effects.draws();
        });
        rules.geometry("End", DrawRules::end);
        rules.geometry(
                "VertexP?[2-4]u?[bsifdxh]v?(NV)?|Eval(Coord|Point)[12][fdx]?v?|PrimitiveRestartNV", DrawRules::vertex);
        rules.geometry("VertexAttrib[ILP]?[1-4]N?u?([bsifdh]|i64)v?(NV)?", step -> {
            if (step.arg("index") == 0 && step.context.primitive >= 0) {
                vertex(step);
            } else {
                StateRules.set(step);
            }
        });
        rules.geometry("ArrayElement", step -> {
            vertex(step);
            VertexFetch.read(step);
        });
        rules.geometry("Rect[sifdx]v?|EvalMesh[12]", DrawRules::draw);
        rules.geometry(
                "(Multi)?Draw((Range)?(Arrays|Elements)|TransformFeedback)"
                        + "(Stream|Instanced|BaseVertex|BaseInstance|Indirect|Count)*",
                step -> {
                    draw(step);
                    VertexFetch.read(step);
                });
        rules.compiled("DispatchCompute(Indirect|GroupSize)?", DrawRules::dispatch);
        rules.compiled("BindTransformFeedback", step -> {
            Context context = step.context;
            context.capture = step.bind(ObjectClass.TRANSFORM_FEEDBACK, step.arg("id")) instanceof Capture named
                    ? named
                    : context.defaultCapture;
            context.setBinding(ObjectClass.TRANSFORM_FEEDBACK);
        });
        rules.compiled("BeginTransformFeedback", DrawRules::beginCapture);
        rules.compiled("(End|Pause|Resume)TransformFeedback", DrawRules::steerCapture);
    }

    static void draw(Step step) {
        Context context = step.context;
        step.effects.draws();
        ShaderAccess.run(step, false);
        RenderTarget.destination(step, context.drawFramebuffer).draw();
        for (Context.ActiveQuery active : context.queries.values()) {
            step.effects.paint(active.query().contents, Extent.ALL);
        }
        Capture capture = context.capture;
        if (capture.beginning != Capture.INACTIVE && !capture.paused) {
            // Where a draw's vertices land depends on the draws before it.
            step.effects.change(capture.contents, Slot.CAPTURE.key());
            step.effects.read(capture.contents, Slot.CAPTURE.key());
            for (Buffer.Range range : capture.buffers.values()) {
                BufferRules.writeOnGpu(step, range.buffer(), range.extent(), false);
                step.model.redraws.drawInto(range.buffer().contents, range.extent());
            }
        }
    }

    /** A draw under a condition or a capture does something else without it. */
    static void needBrackets(Step step) {
        Context context = step.context;
        if (context.condition != null) {
            step.effects.need(context.scratch, Slot.CONDITION.key());
        }
        if (context.capture.beginning != Capture.INACTIVE) {
            context.needBinding(ObjectClass.TRANSFORM_FEEDBACK);
            step.effects.need(context.capture.storage, Slot.CAPTURE.key());
        }
    }

    private static void vertex(Step step) {
        if (step.context.primitive >= 0) {
            step.effects.draws();
            step.effects.change(step.context.scratch, Slot.PRIMITIVE.key());
            step.effects.readAll(step.context.state);
        }
    }

    /** The whole primitive is drawn here: its glBegin and its vertices are what this call needs. */
    private static void end(Step step) {
        Context context = step.context;
        if (context.primitive == step.effects.item()) {
            // All of it lies in one list, which may be kept only for some state that it sets.
            step.effects.read(context.scratch, Slot.PRIMITIVE.key());
        } else if (context.primitive >= 0) {
            step.effects.need(context.scratch, Slot.PRIMITIVE.key());
            step.effects.closes(context.primitive);
        }
        context.primitive = -1;
        draw(step);
    }

    private static void dispatch(Step step) {
        step.effects.draws();
        needBrackets(step);
        ShaderAccess.run(step, true);
        Buffer buffer = step.has("indirect") ? step.context.buffer(Enums.DISPATCH_INDIRECT_BUFFER) : null;
        if (buffer != null) {
            buffer.read(step.effects, Extent.bytes(step.arg("indirect"), 3 * Integer.BYTES));
        }
    }

    private static void beginCapture(Step step) {
        Capture capture = needCapture(step);
        step.effects.needAll(capture.state);
        capture.buffers.values().forEach(range -> step.effects.needAll(range.buffer().storage));
        step.effects.set(capture.storage, Slot.CAPTURE.key());
        step.effects.set(capture.contents, Slot.CAPTURE.key());
        capture.beginning = step.effects.item();
        capture.paused = false;
    }

    private static void steerCapture(Step step) {
        Capture capture = needCapture(step);
        if (capture.beginning != Capture.INACTIVE) {
            step.effects.need(capture.storage, Slot.CAPTURE.key());
            step.effects.closes(capture.beginning);
            capture.paused = step.name().startsWith("glPause");
            capture.beginning = step.name().startsWith("glEnd") ? Capture.INACTIVE : capture.beginning;
        }
    }

    private static Capture needCapture(Step step) {
        step.context.needBinding(ObjectClass.TRANSFORM_FEEDBACK);
        step.context.needBinding(ObjectClass.PROGRAM);
        step.context.needBinding(ObjectClass.PIPELINE);
        if (step.context.pipeline != null) {
            step.context.pipeline.need(step.effects);
        }
        ShaderAccess.programs(step.context).forEach(program -> step.effects.needAll(program.state));
        return step.context.capture;
    }
}
