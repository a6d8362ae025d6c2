package dev.gltape.formats.trace;

import static dev.gltape.formats.trace.Forgery.define;
import static dev.gltape.formats.trace.Forgery.event;
import static dev.gltape.formats.trace.Forgery.join;
import static dev.gltape.formats.trace.Forgery.payload;
import static dev.gltape.formats.trace.Forgery.record;
import static dev.gltape.formats.trace.Forgery.words;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.github.luben.zstd.Zstd;
import dev.gltape.formats.call.Call;
import dev.gltape.formats.call.PointerKind;
import dev.gltape.formats.memory.Bytes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Traces from a later release, and traces that lie, all with checksums that hold. */
class ForgedTraceTest {
    private static final byte[] CLEAR = join(define(32, "glClear iv"), record(32, words(256)));
    private static final byte[] VERTEX = define(33, "glVertex3fv pv");
    private static final int DATA = 0x201;
    private static final int KEEP = 1 << 30;
    private static final int KEPT = 2 << 30;
    private static final int DIFFERENCES = 3 << 30;

    @TempDir
    Path folder;

    @Test
    void skipsBlocksRecordsEventsAndFieldsOfALaterRelease() throws IOException {
        Items.Read read = read(new Forgery()
                .block(77, 9, -1, new byte[] {1, 2, 3})
                .records(record(20, words(1, 2)), event(999, 1, 2), event(7, 5, 123456), CLEAR));

        assertThat(read.items()).containsExactly("0 mark 5", "0 glClear 256");
        assertThat(read.ending().kind()).isEqualTo(Ending.Kind.CLEANLY);
    }

    @Test
    void namesACommandOfALaterReleaseAndKeepsItsPayloadAndItsNumber() throws IOException {
        Items.Read read = read(new Forgery()
                .records(define(40, "glFuture lpi"), record(40, words(1, 2, DATA, 9, KEEP | 4, 0, 77)))
                .records(VERTEX, record(33, words(DATA, KEPT | 4, 0))));

        assertThat(read.items()).hasSize(2);
        assertThat(read.items().get(0)).contains("blind", "glFuture");
        assertThat(read.items().get(1))
                .isEqualTo("0 "
                        + Items.of(Call.of("glVertex3fv").setPointer(0, PointerKind.DATA, 0, Bytes.of(words(77)))));
        assertThat(read.summary().calls()).isEqualTo(2);
    }

    @Test
    void aDefinitionCannotTurnAPointerIntoAValueNorWidenAnInt() throws IOException {
        Items.Read read = read(new Forgery()
                .records(define(32, "glVertex3fv lv"), record(32, words(0x1000, 0x7f00)))
                .records(define(32, "glClear lv"), record(32, words(1, 1))));

        assertThat(read.items().get(0)).contains("blind");
        assertThat(read.items().get(1)).isEqualTo("0 glClear 1");
    }

    static List<Arguments> lies() {
        return List.of(
                arguments("record's size is over the limit", words(0xFFFF_0004, -1)),
                arguments("last record is incomplete", words(0xFFFF_0004, 200_000_000)),
                arguments("has not been defined", record(99)),
                arguments("shorter than its contents", record(32)),
                arguments("shorter than its contents", join(VERTEX, record(33, words(DATA, 12, 0)))),
                arguments("definition makes no sense", define(34, "gl\033[2J v")),
                arguments("definition is over the limits", define(3, "glFlush v")),
                arguments("does not hold", join(VERTEX, record(33, words(DATA, KEPT | 12, 0)))),
                arguments("outside the store", join(VERTEX, record(33, words(DATA, KEEP | 4, 4, 0)))),
                arguments("outside the store", join(VERTEX, record(33, words(DATA, KEEP | 4, -4, 0)))),
                arguments("size and bytes disagree", record(5, words(1, 0, 0, 16384, 16384, 0))),
                arguments("snapshot's size is over the limit", record(5, words(1, 0, 0, -1, -1, 0))),
                arguments(
                        "outside the history",
                        join(VERTEX, record(33, words(DATA, DIFFERENCES | 8, 0, (1 << 20) - 1, 0, 0, 0)))),
                arguments("outside the history", join(VERTEX, record(33, words(DATA, DIFFERENCES | 4, 0, 0, 2, 0)))),
                arguments("refers to nothing", record(5, words(1, 0, 0, 1, 1, 0, 1, 0))),
                arguments("outside its limits", event(2, 1, 1 << 20, 1 << 20)),
                arguments("longer than its event", event(9, 60_000)),
                arguments("make no sense", event(3)),
                arguments("lacks a payload", event(6, 1, 0, 0, 1, 1, 0)),
                arguments("number is over the limit", join(event(10, 1L << 50, 0), event(10, 1L << 50, 0))),
                arguments("fields are over the size limit", record(4, words(7), payload(new byte[(4 << 20) + 1]))),
                arguments("more payloads than the limit", record(4, words(7), new byte[4 * 70_000])),
                arguments(
                        "more threads than the limit",
                        join(IntStream.range(0, 270_000)
                                .mapToObj(id -> words(0x10001, id))
                                .toArray(byte[][]::new))));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("lies")
    void refusesARecordThatBreaksTheFormatOrALimit(String problem, byte[] records) throws IOException {
        Items.Read read = read(new Forgery().records(CLEAR, records));

        assertThat(read.items()).startsWith("0 glClear 256");
        assertThat(read.ending().message()).contains("damaged", problem);
    }

    @Test
    void refusesABlockThatExpandsFurtherThanItSaysOrMay() throws IOException {
        byte[] bomb = Zstd.compress(new byte[20 << 20], 1);

        assertThat(read(new Forgery().block(1, 1, 20 << 20, bomb)).ending().message())
                .contains("expansion is over the limit");
        assertThat(read(new Forgery().block(1, 1, 1000, bomb)).ending().message())
                .contains("stated size");
    }

    @Test
    void refusesAZstdWindowOverTheLimit() throws IOException {
        byte[] twoGigabyteWindow = {0x28, (byte) 0xB5, 0x2F, (byte) 0xFD, 0, (byte) 0xA8, 0x20, 0, 0, 0, 0, 0, 0};

        assertThat(read(new Forgery().block(1, 1, 4, twoGigabyteWindow))
                        .ending()
                        .message())
                .contains("window");
    }

    @Test
    void countsForItselfWhereTheStoredSummaryMakesNoSense() throws IOException {
        Path trace = new Forgery()
                .records(CLEAR)
                .summary(record(6, payload((byte) 1)))
                .writeTo(folder.resolve("forged"));

        assertThat(TraceSummary.of(trace).calls()).isEqualTo(1);
    }

    private Items.Read read(Forgery forgery) throws IOException {
        return Items.read(forgery.writeTo(folder.resolve("forged")));
    }
}
