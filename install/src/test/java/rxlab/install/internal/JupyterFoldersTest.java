package rxlab.install.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JupyterFoldersTest {
    @ParameterizedTest
    @CsvSource({
        "Linux,      UNRELATED,        x,       me/.local/share/jupyter",
        "Linux,      XDG_DATA_HOME,    data,    data/jupyter",
        "Linux,      XDG_DATA_HOME,    '',      me/.local/share/jupyter",
        "Mac OS X,   XDG_DATA_HOME,    data,    me/Library/Jupyter",
        "Windows 11, APPDATA,          Roaming, Roaming/jupyter",
        "Windows 11, JUPYTER_DATA_DIR, chosen,  chosen"
    })
    void theUsersFolderFollowsJupytersRules(String os, String variable, String value, Path expected) {
        Path folder = new JupyterFolders(os, Map.of("HOME", "me", variable, value)).user();

        assertThat(folder).isEqualTo(expected);
    }

    @Test
    void anActiveEnvironmentIsSearchedAfterJupyterPathAndBeforeTheUser() {
        var environment = Map.of(
                "JUPYTER_PATH", "a" + File.pathSeparator + "b", "CONDA_PREFIX", "env", "JUPYTER_DATA_DIR", "mine");

        assertThat(new JupyterFolders("Linux", environment).searchPath())
                .startsWith(Path.of("a"), Path.of("b"), Path.of("env/share/jupyter"), Path.of("mine"));
    }
}
