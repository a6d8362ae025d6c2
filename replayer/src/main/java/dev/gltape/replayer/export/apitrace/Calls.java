package dev.gltape.replayer.export.apitrace;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.GlParam;
import dev.gltape.formats.memory.Bytes;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The calls of the export, on the thread that is being read. */
final class Calls {
    private static final ApitraceWriter.Function MALLOC = ApitraceWriter.Function.invented("malloc", "size");
    private static final ApitraceWriter.Function MEMCPY =
            ApitraceWriter.Function.invented("memcpy", "dest", "src", "n");
    /** Far above any offset into a buffer, which glretrace tells from an address only by its value. */
    private static final long FIRST_ADDRESS = 1L << 44;

    int thread;

    @Nullable
    ContextInfo context;

    private final ApitraceWriter writer;
    private final Map<GlCommand, ApitraceWriter.Function> recorded = new HashMap<>();
    private final Map<GlCommand, ApitraceWriter.Function> invented = new HashMap<>();
    private final DistinctNames names = new DistinctNames();
    private long nextAddress = FIRST_ADDRESS;

    Calls(ApitraceWriter writer) {
        this.writer = writer;
    }

    /** A call that the program made. */
    void copy(Call call, List<String> stack) throws IOException {
        write(recorded.computeIfAbsent(call.command(), command -> function(command, false)), call, stack);
    }

    void invent(Call call) throws IOException {
        write(invented.computeIfAbsent(call.command(), command -> function(command, true)), call, List.of());
    }

    void invent(ApitraceWriter.Function function, @Nullable Value result, Value... args) throws IOException {
        writer.call(thread, function, List.of(args), result, List.of());
    }

    /** Addresses that nothing else has, or will have. */
    long reserve(long bytes) {
        long address = nextAddress;
        nextAddress += (bytes | 0xFFF) + 1;
        return address;
    }

    long malloc(long bytes) throws IOException {
        long address = reserve(bytes);
        invent(MALLOC, new Value.Pointer(address), new Value.Unsigned(bytes));
        return address;
    }

    void memcpy(long address, Bytes bytes) throws IOException {
        invent(MEMCPY, null, new Value.Pointer(address), new Value.Blob(bytes), new Value.Unsigned(bytes.size()));
    }

    private void write(ApitraceWriter.Function function, Call call, List<String> stack) throws IOException {
        Call renamed = context == null ? call : names.rename(call, context);
        writer.call(thread, function, Arguments.of(renamed), Arguments.result(renamed), stack);
    }

    private static ApitraceWriter.Function function(GlCommand command, boolean invented) {
        List<String> params = command.params().stream().map(GlParam::name).toList();
        return new ApitraceWriter.Function(command.name(), params, invented);
    }
}
