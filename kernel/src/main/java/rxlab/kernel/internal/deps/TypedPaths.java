package rxlab.kernel.internal.deps;

import io.github.spencerpark.jupyter.kernel.util.GlobFinder;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import rxlab.internal.host.UsageException;

/** Paths as people type them: relative to the notebook, from {@code ~}, or with wildcards. */
final class TypedPaths {
    private TypedPaths() {}

    static Path of(String typed) {
        try {
            return Path.of(fromHome(typed));
        } catch (InvalidPathException e) {
            throw new UsageException(typed + " cannot be a path: " + e.getReason() + ".");
        }
    }

    /** All that exists and matches, absolute and in order of name. Several may be joined as on a class path. */
    static List<Path> matching(String typed) {
        List<Path> found = matchingOne(typed);
        if (found.isEmpty() && typed.contains(File.pathSeparator)) {
            return Arrays.stream(typed.split(File.pathSeparator))
                    .filter(part -> !part.isEmpty())
                    .flatMap(part -> matchingOne(part).stream())
                    .toList();
        }
        return found;
    }

    /** For a message about a path that was not found. */
    static String hint() {
        return "Relative paths start from " + Path.of("").toAbsolutePath() + ".";
    }

    private static List<Path> matchingOne(String typed) {
        List<Path> found = new ArrayList<>();
        if (typed.contains("*") || typed.contains("?")) {
            try {
                new GlobFinder(fromHome(typed)).computeMatchingPaths().forEach(found::add);
            } catch (NoSuchFileException | NotDirectoryException e) {
                return List.of();
            } catch (IOException | InvalidPathException e) {
                throw new UsageException("Cannot look for " + typed + ": " + e);
            }
        } else {
            found.add(of(typed));
        }
        return found.stream()
                .filter(Files::exists)
                .map(path -> path.toAbsolutePath().normalize())
                .sorted()
                .toList();
    }

    private static String fromHome(String typed) {
        boolean home = typed.equals("~") || typed.startsWith("~/") || typed.startsWith("~" + File.separator);
        return home ? System.getProperty("user.home") + typed.substring(1) : typed;
    }
}
