package dev.gltape.agent.copy;

import dev.gltape.agent.record.CallObserver;
import dev.gltape.agent.record.Recording;
import dev.gltape.formats.gl.GlCommand;

public final class CopyRecorder implements CallObserver {
    public CopyRecorder(Recording recording) {}

    @Override
    public boolean watches(GlCommand command) {
        return false;
    }
}
