package rxlab.internal.rx;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import rxlab.Trace;
import rxlab.internal.host.UsageException;
import rxlab.internal.trace.Recording;
import rxlab.internal.trace.TraceReader;
import rxlab.internal.trace.TraceWriter;
import rxlab.internal.view.View;

/** Saves and loads traces. */
public final class TraceFiles {
    private static final long MOST_BYTES = 256_000_000;

    private TraceFiles() {}

    public static Trace load(Path file) {
        try {
            if (Files.size(file) > MOST_BYTES) {
                throw new IllegalArgumentException("it is larger than 256 MB");
            }
            Recording run = TraceReader.read(Files.readAllBytes(file));
            return new RecordedTrace(() -> run);
        } catch (NoSuchFileException e) {
            throw new UsageException("Cannot load " + file + ": there is no file " + file.toAbsolutePath() + ".");
        } catch (IOException | IllegalArgumentException e) {
            throw new UsageException("Cannot load " + file + ": " + e.getMessage()
                    + ". Trace.load reads what save(\"name.json\") wrote.");
        }
    }

    static void save(Recording run, Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        try {
            byte[] bytes = switch (name.substring(name.lastIndexOf('.') + 1)) {
                case "svg" -> View.svg(run).getBytes(StandardCharsets.UTF_8);
                case "json" -> TraceWriter.write(run).getBytes(StandardCharsets.UTF_8);
                case "png" -> png(run);
                default ->
                    throw new UsageException("Cannot save " + file + ": the name must end in .svg, .png or .json.");
            };
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new UsageException("Cannot save " + file + ": " + e);
        }
    }

    private static byte[] png(Recording run) throws IOException {
        try {
            return View.png(run);
        } catch (LinkageError | InternalError e) {
            throw new UsageException("This Java cannot draw text, so it cannot make a PNG (" + e
                    + "). Install fontconfig and a font, or save as .svg.");
        }
    }
}
