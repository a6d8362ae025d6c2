package dev.gltape.samples.harness;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.event.Event;
import dev.gltape.formats.event.Snapshot;
import dev.gltape.formats.texel.TexelImage;
import dev.gltape.formats.trace.TraceException;
import dev.gltape.formats.trace.TraceReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The calls and events of a small trace, in memory. Events that view the reader's memory must not be opened. */
public record Contents(List<Call> calls, List<Event> events) {
    /** Fails unless the trace is whole. */
    public static Contents of(Path trace) {
        List<Call> calls = new ArrayList<>();
        List<Event> events = new ArrayList<>();
        try (TraceReader reader = TraceReader.open(trace)) {
            while (reader.next()) {
                if (reader.isCall()) {
                    calls.add(reader.call().copy());
                } else {
                    events.add(reader.event());
                }
            }
            if (!reader.ending().isWhole()) {
                throw new AssertionError(reader.ending().message());
            }
        } catch (TraceException e) {
            throw new AssertionError(e.getMessage(), e);
        }
        return new Contents(calls, events);
    }

    public <T extends Event> List<T> events(Class<T> kind) {
        return events.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public List<TexelImage> pictures() {
        return events(Snapshot.class).stream().map(Snapshot::image).toList();
    }

    /** Each picture's size, such as "64x48". */
    public List<String> pictureSizes() {
        return pictures().stream()
                .map(picture -> picture.width() + "x" + picture.height())
                .toList();
    }

    public List<String> bindings() {
        return events(ContextInfo.class).stream().map(ContextInfo::binding).toList();
    }

    public List<String> callNames() {
        return calls.stream().map(call -> call.command().name()).toList();
    }

    /** The calls whose names match, each with the float that its last argument is or points to: "glLineWidth 2". */
    public List<String> serials(String names) {
        return calls.stream()
                .filter(call -> call.command().name().matches(names))
                .map(call -> call.command().name() + " " + (int) lastFloat(call))
                .toList();
    }

    private static float lastFloat(Call call) {
        int last = call.command().params().size() - 1;
        return call.command().param(last).isPointer()
                ? Float.intBitsToFloat(call.data(last).getInt(0))
                : call.floatArg(last);
    }
}
