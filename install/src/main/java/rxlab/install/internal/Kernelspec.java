package rxlab.install.internal;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The folder that tells Jupyter how to start the kernel. */
record Kernelspec(Path folder) {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String FILE = "kernel.json";
    private static final String RESOURCE_DIR = "{resource_dir}";
    private static final String CONNECTION_FILE = "{connection_file}";

    boolean exists() {
        return Files.exists(folder.resolve(FILE));
    }

    /** Replaces an earlier installation only once the new one is whole. */
    void install(Bundle bundle) throws IOException {
        for (String separator : List.of(File.pathSeparator, "=")) {
            if (folder.toString().contains(separator)) {
                throw new Problem("Java cannot start from " + folder + ", because the path holds '" + separator
                        + "'. Choose another with --prefix DIR.");
            }
        }
        if (exists()) {
            requireInstalledByJar();
        }
        List<String> argv = new ArrayList<>(List.of(Jdk.java().toString()));
        argv.addAll(Launch.arguments(bundle, folder.toString(), File.pathSeparator));
        argv.add(CONNECTION_FILE);
        Kernelspec staged = new Kernelspec(sibling("new"));
        Path old = sibling("old");
        try {
            staged.write(bundle, argv, "jar");
            // A rename fails whole where a running kernel locks its jars; deleting would fail halfway.
            if (Files.exists(folder)) {
                Files.move(folder, old);
            }
            Files.move(staged.folder, folder);
            Folders.delete(old);
        } finally {
            Folders.delete(staged.folder);
        }
    }

    /**
     * A wheel cannot know where it will be unpacked, nor which Java will be there. Its launch.py fills those in and
     * gives way to the same command that {@link #install} writes.
     */
    void writeForWheel(Bundle bundle) throws IOException {
        write(bundle, List.of("python", "-I", "-S", RESOURCE_DIR + "/launch.py", CONNECTION_FILE), "pip");
        Files.write(folder.resolve("launch.args"), Launch.arguments(bundle, RESOURCE_DIR, "{pathsep}"));
    }

    void uninstall() throws IOException {
        requireInstalledByJar();
        Path old = sibling("old");
        Files.move(folder, old);
        Folders.delete(old);
    }

    /** The command with its blanks filled in, as Jupyter would run it. */
    List<String> command(Path connectionFile) throws IOException {
        List<String> command = new ArrayList<>();
        for (JsonNode word : read().path("argv")) {
            command.add(word.asText()
                    .replace(RESOURCE_DIR, folder.toString())
                    .replace(CONNECTION_FILE, connectionFile.toString()));
        }
        if (command.isEmpty()) {
            throw new Problem(folder.resolve(FILE) + " has no argv. Delete its folder, and install again.");
        }
        if (command.get(0).equals("python")) {
            command.set(0, System.getProperty("rxlab.python", File.separatorChar == '/' ? "python3" : "python"));
        }
        return command;
    }

    /** The variables that kernel.json adds to the kernel's environment. */
    Map<String, String> environment() throws IOException {
        Map<String, String> variables = new HashMap<>();
        read().path("env")
                .properties()
                .forEach(entry -> variables.put(entry.getKey(), entry.getValue().asText()));
        return variables;
    }

    private void requireInstalledByJar() throws IOException {
        switch (read().at("/metadata/rxlab/installer").asText()) {
            case "jar" -> {}
            case "pip" ->
                throw new Problem("The kernel in " + folder + " belongs to pip. Remove it with: pip uninstall rxlab");
            default ->
                throw new Problem(
                        "The kernel in " + folder + " is not RxLab, so it is left alone. Use another --name, or"
                                + " remove it with: jupyter kernelspec remove " + folder.getFileName());
        }
    }

    private void write(Bundle bundle, List<String> argv, String installer) throws IOException {
        bundle.copyTo(folder);
        ObjectNode spec = JSON.createObjectNode()
                .putPOJO("argv", argv)
                .put("display_name", "Java (RxLab)")
                .put("language", "java")
                .put("interrupt_mode", "message");
        spec.putObject("metadata")
                .putObject("rxlab")
                .put("version", bundle.version())
                .put("installer", installer);
        JSON.writerWithDefaultPrettyPrinter().writeValue(folder.resolve(FILE).toFile(), spec);
    }

    private JsonNode read() throws IOException {
        try {
            return JSON.readTree(folder.resolve(FILE).toFile());
        } catch (JsonProcessingException malformed) {
            throw new Problem(folder.resolve(FILE) + " is not valid JSON. Delete its folder, and install again.");
        }
    }

    private Path sibling(String suffix) {
        return folder.resolveSibling(
                "." + folder.getFileName() + "-" + ProcessHandle.current().pid() + "." + suffix);
    }
}
