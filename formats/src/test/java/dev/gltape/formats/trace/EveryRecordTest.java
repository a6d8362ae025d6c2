package dev.gltape.formats.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A trace of release 1.0 with every way to store a call, a payload and a snapshot, beside a list of what went into it. */
final class EveryRecordTest {
    @Test
    void readsAsItWasWritten() throws Exception {
        Items.Read read = Items.read(resource("every-record-1.gltape"));

        assertThat(read.items()).isEqualTo(Files.readAllLines(resource("every-record-1.txt")));
        assertThat(read.ending().kind()).isEqualTo(Ending.Kind.CLEANLY);
    }

    private static Path resource(String name) throws java.net.URISyntaxException {
        return Path.of(EveryRecordTest.class.getResource(name).toURI());
    }
}
