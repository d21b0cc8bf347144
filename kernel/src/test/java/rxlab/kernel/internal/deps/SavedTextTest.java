package rxlab.kernel.internal.deps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rxlab.internal.host.UsageException;

class SavedTextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aMarkWinsOverTheNamedEncoding(String charset) throws IOException {
        Path file = save("\uFEFFé\r\n世\r😀\n\u001a", charset);

        assertThat(SavedText.read(file, Charset.forName("GBK"))).isEqualTo("é\n世\n😀\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeNeedsNoMark(String charset) throws IOException {
        assertThat(SavedText.read(save("int é;", charset))).isEqualTo("int é;");
        assertThat(SavedText.read(save("", charset))).isEmpty();
    }

    @Test
    void aCodePageIsNotGuessed() throws IOException {
        Path file = save("a\r\nb\r\n世界", "GBK");

        assertThatThrownBy(() -> SavedText.read(file))
                .isInstanceOf(UsageException.class)
                .hasMessageContaining("line 3, is not UTF-8");
        assertThat(SavedText.read(file, Charset.forName("GBK"))).isEqualTo("a\nb\n世界");
    }

    @Test
    void aMissingFileIsNamed() {
        assertThatThrownBy(() -> SavedText.read(folder.resolve("gone.jsh")))
                .hasMessageContainingAll("There is no file", "gone.jsh");
    }

    private Path save(String text, String charset) throws IOException {
        return Files.writeString(folder.resolve("file"), text, Charset.forName(charset));
    }
}
