package dev.gltape.agent.memory;

import dev.gltape.agent.record.CallObserver;
import dev.gltape.agent.record.Recording;
import dev.gltape.formats.gl.GlCommand;

public final class MappingRecorder implements CallObserver {
    public MappingRecorder(Recording recording) {}

    @Override
    public boolean watches(GlCommand command) {
        return false;
    }
}
