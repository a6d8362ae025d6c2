package dev.gltape.replayer.finding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindingListTest {
    private final FindingList list = new FindingList();

    @Test
    void countsRepeatsAtOneSiteUnderTheirFirstCall() {
        list.add(finding(Verdict.UNDEFINED, 20, "Sky.java:88"));
        list.add(finding(Verdict.UNDEFINED, 15, "Lake.java:12"));
        list.add(finding(Verdict.UNDEFINED, 10, "Sky.java:88"));
        list.add(finding(Verdict.NOTE, 5, "Sky.java:88"));

        assertThat(list.findings())
                .extracting(Finding::call, Finding::count)
                .containsExactly(tuple(10L, 2L), tuple(15L, 1L));
        assertThat(list.notes()).extracting(Finding::call).containsExactly(5L);
    }

    @Test
    void tellsApartTheGamesLinesBelowADeepEngine() {
        for (String line : List.of("game.Sky.draw(Sky.java:1)", "game.Sky.draw(Sky.java:2)")) {
            List<String> stack = new ArrayList<>(Collections.nCopies(12, "com.jme3.Renderer.render(Renderer.java:9)"));
            stack.add(line);
            list.add(finding(Verdict.UNDEFINED, 0, line).withStack(stack));
        }
        assertThat(list.findings()).hasSize(2);
    }

    @Test
    void staysSmallAndLosesNoCountWhenEverySiteIsNew() {
        for (int call = 0; call < 5000; call++) {
            list.add(finding(Verdict.INVALID_CALL, call, "Generated.java:" + call));
        }
        list.add(finding(Verdict.DRIVER_FAULT, 5000, "Late.java:1"));

        assertThat(list.findings())
                .hasSizeLessThan(1000)
                .last()
                .extracting(Finding::verdict)
                .isEqualTo(Verdict.DRIVER_FAULT);
        assertThat(list.findings().stream().mapToLong(Finding::count).sum()).isEqualTo(5001);
    }

    private static Finding finding(Verdict verdict, long call, String site) {
        return new Finding(verdict, "rule", call, 0, "glCopyTexImage1D", 1, "message " + call, List.of(site));
    }
}
