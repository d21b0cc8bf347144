package rxlab.kernel.internal.assist;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JavadocTest {
    @Test
    void markupGoesAndCodeStays() {
        String comment = """
                 Gives a {@code List<T>} if <i>n</i> &lt; 2; see {@link Map#get(Object) get} and {@link #size()}.
                 <p>Also {@code new int[] {1}}.
                 @param <T> the type
                 @return the list
                 @since 9
                """;

        assertThat(Javadoc.toText(comment)).isEqualTo("""
                Gives a List<T> if n < 2; see get and size().

                Also new int[] {1}.
                <T>: the type
                Returns the list""");
    }
}
