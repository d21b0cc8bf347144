package rxlab.install.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * All that RxLab ships, as one folder: the installer, the kernel's jars, the course and the notices. It is packed in
 * rxlab.jar, and an installed kernelspec is a copy of it with a kernel.json added.
 */
record Bundle(Path folder) {
    static final String LIB = "lib";
    private static final String KERNEL_JAR = "rxlab-kernel-";

    Path course() {
        return folder.resolve("course");
    }

    /** The file names of the jars in class path order. A class-data archive is valid for one order only. */
    List<String> jars() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve(LIB))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".jar"))
                    .sorted(Comparator.comparing((String name) -> !name.startsWith(KERNEL_JAR))
                            .thenComparing(name -> !name.startsWith("rxlab-"))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }

    String kernelJar() throws IOException {
        return jars().get(0);
    }

    String version() throws IOException {
        String jar = kernelJar();
        return jar.substring(KERNEL_JAR.length(), jar.lastIndexOf('.'));
    }

    boolean kernelIsAgent() throws IOException {
        try (JarFile jar = new JarFile(folder.resolve(LIB).resolve(kernelJar()).toFile())) {
            Manifest manifest = jar.getManifest();
            return manifest != null && manifest.getMainAttributes().getValue("Premain-Class") != null;
        }
    }

    void copyTo(Path target) throws IOException {
        for (Path file : Folders.files(folder)) {
            Folders.copyFile(folder.resolve(file), target.resolve(file));
        }
    }
}
