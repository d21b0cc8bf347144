package rxlab.kernel.internal.deps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rxlab.internal.host.UsageException;

class CoordinatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.b:c_2.13:1.0-rc1       | ''  | ''    | 1.0-rc1
            a.b:c_2.13:1.0;          | ''  | ''    | 1.0
            a.b:c_2.13:pom:1         | pom | ''    | 1
            a.b:c_2.13:jar:linux:1   | jar | linux | 1
            a.b:c_2.13::linux:1      | ''  | linux | 1
            a.b:c_2.13:[1,2)         | ''  | ''    | [1,2)
            a.b:c_2.13:1.2.+         | ''  | ''    | [1.2.*]
            a.b:c_2.13:+             | ''  | ''    | RELEASE
            a.b#c_2.13;latest.release | '' | ''    | RELEASE
            """)
    void mavensAndIvysFormsAreRead(String typed, String type, String classifier, String version) {
        assertThat(Coordinates.parse(typed)).isEqualTo(new Coordinates("a.b", "c_2.13", type, classifier, version));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "gson", "a:b", "a::1", "a:b:c:d:e:f", "a:..:1", "a:b:../1", "lib/a.jar"})
    void anythingElseIsRefusedWithTheRightForm(String typed) {
        assertThatThrownBy(() -> Coordinates.parse(typed))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("GROUP:ARTIFACT:VERSION");
    }
}
