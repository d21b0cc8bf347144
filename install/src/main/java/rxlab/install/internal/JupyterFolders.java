package rxlab.install.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where Jupyter keeps its data, worked out by its own rules so that Jupyter need not be installed yet. */
record JupyterFolders(String osName, Map<String, String> environment) {
    static JupyterFolders here() {
        return new JupyterFolders(System.getProperty("os.name"), System.getenv());
    }

    static Path under(Path prefix) {
        return prefix.resolve("share").resolve("jupyter");
    }

    Path user() {
        return variable("JUPYTER_DATA_DIR").orElseGet(() -> {
            Path home = variable("HOME").orElse(Path.of(System.getProperty("user.home")));
            if (windows()) {
                return variable("APPDATA").map(data -> data.resolve("jupyter")).orElse(home.resolve(".jupyter/data"));
            }
            return osName.startsWith("Mac")
                    ? home.resolve("Library/Jupyter")
                    : variable("XDG_DATA_HOME")
                            .orElse(home.resolve(".local/share"))
                            .resolve("jupyter");
        });
    }

    /** The folder of the active Python environment, or else of the Python on PATH. */
    Optional<Path> sysPrefix() {
        return activeEnvironment()
                .or(() -> prefixOf("python3"))
                .or(() -> prefixOf("python"))
                .map(JupyterFolders::under);
    }

    /** The folders in which Jupyter looks for a kernel, first to last. */
    List<Path> searchPath() {
        List<Path> folders = new ArrayList<>();
        Pattern.compile(File.pathSeparator)
                .splitAsStream(environment.getOrDefault("JUPYTER_PATH", ""))
                .filter(folder -> !folder.isEmpty())
                .forEach(folder -> folders.add(Path.of(folder)));
        activeEnvironment().map(JupyterFolders::under).ifPresent(folders::add);
        folders.add(user());
        sysPrefix().ifPresent(folders::add);
        if (!windows()) {
            folders.addAll(List.of(under(Path.of("/usr/local")), under(Path.of("/usr"))));
        }
        return folders;
    }

    private boolean windows() {
        return osName.startsWith("Windows");
    }

    private Optional<Path> activeEnvironment() {
        return variable("VIRTUAL_ENV").or(() -> variable("CONDA_PREFIX"));
    }

    private Optional<Path> variable(String name) {
        return Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    private static Optional<Path> prefixOf(String python) {
        try {
            Process process = new ProcessBuilder(python, "-X", "utf8", "-c", "import sys; print(sys.prefix)")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            String prefix = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            return process.onExit().join().exitValue() == 0 ? Optional.of(Path.of(prefix)) : Optional.empty();
        } catch (IOException notOnPath) {
            return Optional.empty();
        }
    }
}
