package dev.gltape.agent.program;

import dev.gltape.agent.record.CallObserver;
import dev.gltape.agent.record.Recording;
import dev.gltape.formats.gl.GlCommand;

public final class ProgramRecorder implements CallObserver {
    public ProgramRecorder(Recording recording) {}

    @Override
    public boolean watches(GlCommand command) {
        return false;
    }
}
