package rxlab.kernel.internal.jshell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The libraries that cells see, for the compiler and at run time alike: the JDK, a few of the kernel's jars, and what the
 * user adds. The kernel's other jars are hidden, so a cell's own Gson or ASM is the one that it gets.
 */
public final class ClassPath {
    private static final List<String> SHARED_PACKAGES = List.of(
            "rxlab.",
            "io.reactivex.rxjava3.",
            "org.reactivestreams.",
            "com.fasterxml.jackson.",
            "io.github.spencerpark.");

    /** One class from each jar or folder that holds those packages. */
    private static final List<String> SHARED_CLASSES = List.of(
            "rxlab/kernel/Notebook",
            "rxlab/internal/Session",
            "io/reactivex/rxjava3/core/Flowable",
            "org/reactivestreams/Publisher",
            "com/fasterxml/jackson/databind/JsonNode",
            "com/fasterxml/jackson/core/JsonParser",
            "com/fasterxml/jackson/annotation/JsonProperty",
            "io/github/spencerpark/jupyter/kernel/BaseKernel");

    private static final ClassLoader KERNEL = ClassPath.class.getClassLoader();

    private final List<Path> bundled = SHARED_CLASSES.stream()
            .flatMap(name -> home(name + ".class").stream())
            .distinct()
            .toList();
    private final List<Path> added = new CopyOnWriteArrayList<>();
    private final Libraries libraries = new Libraries();

    /** The kernel's jars that cells see. They win over any that are added. */
    public List<Path> bundled() {
        return bundled;
    }

    public List<Path> added() {
        return List.copyOf(added);
    }

    /** Adds jars and folders of classes, from the next statement on. Earlier entries win; a repeat is skipped. */
    public synchronized void add(List<Path> entries) {
        for (Path entry : entries) {
            Path path = entry.toAbsolutePath().normalize();
            if (!added.contains(path)) {
                if (added.isEmpty()) {
                    Agent.instrumentation().ifPresent(agent -> agent.addTransformer(Weaver.forLibraries(libraries)));
                }
                libraries.add(path);
                added.add(path);
            }
        }
    }

    List<Path> all() {
        return Stream.concat(bundled.stream(), added.stream()).toList();
    }

    ClassLoader loader() {
        return libraries;
    }

    private static Optional<Path> home(String resource) {
        URL url = KERNEL.getResource(resource);
        try {
            if (url == null) {
                return Optional.empty();
            }
            if (url.openConnection() instanceof JarURLConnection jar) {
                return Optional.of(Path.of(jar.getJarFileURL().toURI()));
            }
            return Optional.of(Path.of(url.toURI().resolve("../".repeat(resource.split("/", -1).length - 1))));
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("Cannot tell which jar holds " + url, e);
        }
    }

    private static final class Libraries extends URLClassLoader {
        static {
            registerAsParallelCapable();
        }

        Libraries() {
            super(new URL[0], new Shared());
        }

        void add(Path path) {
            try {
                addURL(path.toUri().toURL());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The kernel's loader, with all but the JDK and the shared packages out of sight. */
    private static final class Shared extends ClassLoader {
        static {
            registerAsParallelCapable();
        }

        /** The compiler and other tools are part of the JDK, yet are loaded beside the kernel. */
        private final Set<String> toolPackages = ModuleLayer.boot().modules().stream()
                .filter(module -> KERNEL.equals(module.getClassLoader()))
                .flatMap(module -> module.getPackages().stream())
                .collect(Collectors.toSet());

        Shared() {
            // ServiceLoader finds the JDK's providers by walking up the parents, so the kernel's loader stays among
            // them.
            super(KERNEL);
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            return (shares(name) ? KERNEL : getPlatformClassLoader()).loadClass(name);
        }

        @Override
        public @Nullable URL getResource(String name) {
            return (shares(name.replace('/', '.')) ? KERNEL : getPlatformClassLoader()).getResource(name);
        }

        @Override
        public Enumeration<URL> getResources(String name) throws IOException {
            List<URL> found = new ArrayList<>();
            Optional.ofNullable(getResource(name)).ifPresent(found::add);
            return Collections.enumeration(found);
        }

        private boolean shares(String name) {
            for (String prefix : SHARED_PACKAGES) {
                if (name.startsWith(prefix)) {
                    return true;
                }
            }
            return toolPackages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
        }
    }
}
