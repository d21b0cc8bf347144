package rxlab.install.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The main class of rxlab.jar. The JVM cannot load a jar inside a jar, so this unpacks the bundle into a temporary
 * folder and runs the installer from there. It alone is compiled for Java 8, so that an old Java is told what is wrong.
 */
public final class Bootstrap {
    private static final String BUNDLE = "bundle/";

    private Bootstrap() {}

    public static void main(String[] args) throws Exception {
        String version = System.getProperty("java.specification.version").replaceFirst("^1\\.", "");
        if (Integer.parseInt(version) < 17) {
            System.err.println("The Java in " + System.getProperty("java.home") + " is version " + version
                    + ". Install a JDK, version 17 or later, and run this with its java.");
            System.exit(1);
        }
        Path self = Paths.get(Bootstrap.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Path folder = Files.createTempDirectory("rxlab");
        int status;
        try (URLClassLoader loader = new URLClassLoader(
                unpack(self, folder), ClassLoader.getSystemClassLoader().getParent())) {
            status = (Integer) loader.loadClass("rxlab.install.internal.Installer")
                    .getMethod("run", Path.class, String[].class)
                    .invoke(null, folder, args);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
        System.exit(status);
    }

    /** Returns the jars among the unpacked files. */
    private static URL[] unpack(Path jar, Path folder) throws IOException {
        List<URL> jars = new ArrayList<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.isDirectory() || !entry.getName().startsWith(BUNDLE)) {
                    continue;
                }
                Path file = folder.resolve(entry.getName().substring(BUNDLE.length()));
                Files.createDirectories(file.getParent());
                try (InputStream content = zip.getInputStream(entry)) {
                    Files.copy(content, file);
                }
                if (entry.getName().endsWith(".jar")) {
                    jars.add(file.toUri().toURL());
                }
            }
        }
        return jars.toArray(new URL[0]);
    }
}
