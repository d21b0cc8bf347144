package rxlab.install.internal;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command line of rxlab.jar. */
@Command(name = "rxlab", mixinStandardHelpOptions = true)
public final class Installer {
    private final Bundle bundle;

    private Installer(Bundle bundle) {
        this.bundle = bundle;
    }

    /** Returns the exit status. */
    public static int run(Path bundle, String[] args) {
        return new CommandLine(new Installer(new Bundle(bundle))).execute(args);
    }

    @Command(description = "Registers the kernel with Jupyter.")
    void install(@Option(names = "--prefix", required = true) Path prefix) throws IOException {
        Path home = prefix.toAbsolutePath().resolve("share/jupyter/kernels/rxlab");
        Path lib = Files.createDirectories(home.resolve(Bundle.LIB));
        for (String jar : bundle.jars()) {
            Files.copy(
                    bundle.folder().resolve(Bundle.LIB).resolve(jar),
                    lib.resolve(jar),
                    StandardCopyOption.REPLACE_EXISTING);
        }
        new ObjectMapper()
                .writeValue(
                        home.resolve("kernel.json").toFile(),
                        Map.of(
                                "argv", Launch.command(bundle, home),
                                "display_name", "Java (RxLab)",
                                "language", "java",
                                "interrupt_mode", "message"));
    }
}
