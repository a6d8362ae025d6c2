package dev.gltape.agent.memory;

import dev.gltape.agent.record.CallObserver;
import dev.gltape.agent.record.Recording;
import dev.gltape.formats.gl.GlCommand;

public final class ClientArrayRecorder implements CallObserver {
    public ClientArrayRecorder(Recording recording) {}

    @Override
    public boolean watches(GlCommand command) {
        return false;
    }
}
