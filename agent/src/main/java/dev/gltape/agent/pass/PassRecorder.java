package dev.gltape.agent.pass;

import dev.gltape.agent.record.CallObserver;
import dev.gltape.agent.record.Recording;
import dev.gltape.formats.gl.GlCommand;

public final class PassRecorder implements CallObserver {
    public PassRecorder(Recording recording) {}

    @Override
    public boolean watches(GlCommand command) {
        return false;
    }
}
