package dev.gltape.agent;

import dev.gltape.agent.copy.CopyRecorder;
import dev.gltape.agent.memory.ClientArrayRecorder;
import dev.gltape.agent.memory.MappingRecorder;
import dev.gltape.agent.pass.PassRecorder;
import dev.gltape.agent.program.ProgramRecorder;
import dev.gltape.agent.record.CallObserver;
import dev.gltape.agent.record.Recording;
import dev.gltape.formats.event.TraceMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Everything that records more than the calls, in the order in which it is told of a call. */
final class Observers implements Function<Recording, List<CallObserver>> {
    private final List<CallObserver> last = new ArrayList<>();

    void addLast(CallObserver observer) {
        last.add(observer);
    }

    @Override
    public List<CallObserver> apply(Recording recording) {
        List<CallObserver> observers = new ArrayList<>();
        if (recording.options().mode() == TraceMode.FULL) {
            observers.add(new PassRecorder(recording));
            observers.add(new MappingRecorder(recording));
            observers.add(new ClientArrayRecorder(recording));
            observers.add(new ProgramRecorder(recording));
        }
        observers.add(new CopyRecorder(recording));
        observers.addAll(last);
        return observers;
    }
}
