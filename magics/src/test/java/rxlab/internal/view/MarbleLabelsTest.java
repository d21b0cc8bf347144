package rxlab.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class MarbleLabelsTest {
    @Test
    void aListLosesItsSpacesBeforeItsElements() {
        assertThat(MarbleLabels.squeeze("[1, 3]", 37)).isEqualTo("[1,3]");
        assertThat(MarbleLabels.squeeze("[1, 3]", 58)).isEqualTo("[1, 3]");
    }

    @Test
    void valuesThatDifferOnlyInTheMiddleLoseTheirSharedStart() {
        assertThat(MarbleLabels.of(List.of("1970-01-01T00:00:00.100Z", "1970-01-01T00:00:00.200Z"), 37))
                .containsExactly("…100Z", "…200Z");
    }

    @Test
    void labelsThatDifferAlreadyKeepBothEnds() {
        assertThat(MarbleLabels.of(List.of("reading 11", "reading 12", "reading 12"), 37))
                .containsExactly("re…11", "re…12", "re…12");
    }

    @Test
    void aLongRecordLosesItsFieldNamesFirst() {
        assertThat(MarbleLabels.squeeze("Pair[first=1, second=a]", 60)).isEqualTo("(1, a)");
    }

    @Test
    void textIsNeverCutInsideACharacter() {
        String family = "👨‍👩‍👧";
        assertThat(MarbleLabels.squeeze(family.repeat(9), 60)).isEqualTo(family + family + "…" + family);
    }
}
