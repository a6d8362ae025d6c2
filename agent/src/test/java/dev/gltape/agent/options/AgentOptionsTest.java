package dev.gltape.agent.options;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.event.TraceMode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgentOptionsTest {
    @Test
    void hasTheDocumentedDefaults() {
        AgentOptions options = AgentOptions.parse("");

        assertThat(options.mode()).isEqualTo(TraceMode.FULL);
        assertThat(options.snapshots()).isEqualTo(Sampling.AUTO);
        assertThat(options.copies()).isEqualTo(Sampling.AUTO);
        assertThat(options.key().isNamed("F12")).isTrue();
        assertThat(options.limit()).isEqualTo(2L * 1024 * 1024 * 1024);
        assertThat(options.marks(0)).isFalse();
        assertThat(options.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "out=My Game.gltape,snapshots=5,copies=all",
                " OUT = My Game.gltape , Snapshots = 5 , COPIES = All , ",
                "out=\"My Game.gltape\",snapshots='5',copies=all,",
                "\"out=My Game.gltape,snapshots=5,copies=all\"",
                "\"out=My Game.gltape\",\"snapshots=5\",\"copies=all\"",
                "out=\u201CMy Game.gltape\u201D,snapshots=5,,copies=all",
                "\uFEFFout=My Game.gltape,\u00A0snapshots=5,copies=all\r\n",
                "out=My Game.gltape snapshots=5;copies=all"
            })
    void readsOptionsAsPeopleTypeThem(String text) {
        AgentOptions options = AgentOptions.parse(text);

        assertThat(options.problems()).isEmpty();
        assertThat(options.out()).isEqualTo("My Game.gltape");
        assertThat(options.snapshots()).isEqualTo(Sampling.ALL);
        assertThat(options.snapshotInterval()).isEqualTo(5);
        assertThat(options.copies()).isEqualTo(Sampling.ALL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "C:\\Users\\Zo\u00eb\\bug 1.gltape",
                "/home/o'neil/a=b/t.gltape",
                "D:\\Games, old\\t.gltape",
                "\u30b2\u30fc\u30e0/",
                "C:\\traces\\"
            })
    void keepsAPathWhole(String path) {
        for (String typed : List.of(path, '"' + path + '"')) {
            AgentOptions options = AgentOptions.parse("out=" + typed + ",mode=copies");

            assertThat(options.out()).isEqualTo(path);
            assertThat(options.mode()).isEqualTo(TraceMode.COPIES);
        }
    }

    @ParameterizedTest
    @CsvSource({"4096,4096", "64k,65536", "500M,524288000", "1.5 GB,1610612736", "2GiB,2147483648"})
    void readsSizes(String typed, long bytes) {
        assertThat(AgentOptions.parse("limit=" + typed).limit()).isEqualTo(bytes);
    }

    @Test
    void namesTheValidOptionsForAMistypedOneAndKeepsTheRest() {
        AgentOptions options = AgentOptions.parse("snapshot=all,mark=3");

        assertThat(options.problems())
                .singleElement()
                .asString()
                .contains("\"snapshot\"", "out, mode, snapshots, copies, key, mark, limit");
        assertThat(options.marks(3)).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "mode=fast,full or copies",
        "snapshots=0,every Nth",
        "copies=7,all or off",
        "key=F99,F1 to F24",
        "mark=-1,counted from 0",
        "limit=big,500m",
        "out=,a folder"
    })
    void namesTheValidValues(String text, String hint) {
        assertThat(AgentOptions.parse(text).problems())
                .singleElement()
                .asString()
                .contains(hint);
    }

    @Test
    void knowsAKeyByEachToolkitsName() {
        MarkKey key = AgentOptions.parse("key=page up").key();

        assertThat(List.of("PAGE_UP", "PAGEUP", "PRIOR")).allMatch(key::isNamed);
        assertThat(key.isNamed("PAGE_DOWN")).isFalse();
    }

    @Test
    void putsTheTraceInsideAFolderAndNumbersATakenName(@TempDir Path folder) {
        Path inside = new TracePath(folder.toString()).candidate(1);

        assertThat(inside).hasParentRaw(folder);
        assertThat(inside.getFileName().toString()).matches("\\w+-\\d{8}-\\d{6}\\.gltape");
        assertThat(new TracePath(folder.resolve("bug.gltape").toString()).candidate(2))
                .isEqualTo(folder.resolve("bug-2.gltape"));
    }
}
