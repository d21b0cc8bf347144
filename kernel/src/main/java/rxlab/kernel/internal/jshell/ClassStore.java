package rxlab.kernel.internal.jshell;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.UnmodifiableClassException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import jdk.jshell.spi.ExecutionControl;
import org.jspecify.annotations.Nullable;
import rxlab.kernel.internal.cell.SourceMap;

/**
 * Takes the classes that JShell compiles, and runs none of them. The kernel runs them afterwards, on the cell's thread and
 * outside JShell's locks, once it knows which lines they came from.
 */
final class ClassStore implements ExecutionControl {
    private final Map<String, byte[]> compiled = new HashMap<>();
    private final Map<String, Set<String>> changedByWrapper = new HashMap<>();
    private final Set<String> frozen = new HashSet<>();
    private final Loader loader;
    private boolean scratch;

    ClassStore(ClassLoader libraries) {
        loader = new Loader(libraries);
    }

    ClassLoader loader() {
        return loader;
    }

    /** While this is on, a class may be compiled again in any shape, because only copies of it are ever loaded. */
    void scratch(boolean on) {
        scratch = on;
    }

    /** Keeps a wrapper's code as it is from now on, so that JShell gives its successor another name. */
    void freeze(String wrapper) {
        frozen.add(wrapper);
    }

    /** The wrappers whose classes were compiled and are not installed yet. */
    Set<String> changed() {
        return Set.copyOf(changedByWrapper.keySet());
    }

    /** Counts a wrapper's classes as newly compiled. JShell does not pass on those whose bytes came out the same. */
    void touch(String wrapper) {
        compiled.keySet().stream()
                .filter(name -> SourceMap.wrapperOf(name).equals(wrapper))
                .forEach(this::markChanged);
    }

    /** Makes a wrapper's newly compiled classes the ones that run. */
    void install(String wrapper, LineTable lines) {
        for (String name : changedByWrapper.getOrDefault(wrapper, Set.of())) {
            loader.put(name, Weaver.weave(bytes(name), lines.file(), lines::map, UnaryOperator.identity()));
        }
        changedByWrapper.remove(wrapper);
    }

    /** Installs a wrapper, and the nested classes that it uses, under another name. */
    void installCopy(String wrapper, String copy, LineTable lines) {
        changedByWrapper.remove(wrapper);
        Set<String> seen = new HashSet<>(Set.of(wrapper));
        Deque<String> waiting = new ArrayDeque<>(seen);
        UnaryOperator<String> rename = used -> {
            String name = used.replace('/', '.');
            if (!SourceMap.wrapperOf(name).equals(wrapper)) {
                return used;
            }
            if (seen.add(name)) {
                waiting.add(name);
            }
            return (copy + name.substring(wrapper.length())).replace('.', '/');
        };
        while (!waiting.isEmpty()) {
            String name = waiting.remove();
            loader.put(
                    copy + name.substring(wrapper.length()),
                    Weaver.weave(bytes(name), lines.file(), lines::map, rename));
        }
    }

    @Override
    public void load(ClassBytecodes[] classes) {
        for (ClassBytecodes given : classes) {
            compiled.put(given.name(), given.bytecodes());
            markChanged(given.name());
        }
    }

    @Override
    public void redefine(ClassBytecodes[] classes) throws ClassInstallException {
        if (!scratch && !Arrays.stream(classes).allMatch(this::canReplace)) {
            freeze(SourceMap.wrapperOf(classes[0].name()));
            throw new ClassInstallException("It needs a new class.", new boolean[classes.length]);
        }
        load(classes);
    }

    private void markChanged(String name) {
        changedByWrapper
                .computeIfAbsent(SourceMap.wrapperOf(name), wrapper -> new HashSet<>())
                .add(name);
    }

    private boolean canReplace(ClassBytecodes given) {
        if (frozen.contains(SourceMap.wrapperOf(given.name()))) {
            return false;
        }
        return Agent.instrumentation().isPresent()
                ? Shapes.swappable(bytes(given.name()), given.bytecodes())
                : Shapes.sameCode(bytes(given.name()), given.bytecodes());
    }

    private byte[] bytes(String name) {
        return Objects.requireNonNull(compiled.get(name), name);
    }

    @Override
    public String invoke(String className, String methodName) {
        return "";
    }

    @Override
    public String varValue(String className, String varName) {
        return "";
    }

    @Override
    public void addToClasspath(String path) {
        // The loader's parent has it already.
    }

    @Override
    public void stop() {
        // Nothing runs here.
    }

    @Override
    public Object extensionCommand(String command, Object argument) throws NotImplementedException {
        throw new NotImplementedException(command);
    }

    @Override
    public void close() {
        // Streams and threads may still use the classes.
    }

    private static final class Loader extends ClassLoader {
        static {
            registerAsParallelCapable();
        }

        private final Map<String, byte[]> woven = new ConcurrentHashMap<>();

        Loader(ClassLoader libraries) {
            super(libraries);
            setPackageAssertionStatus("REPL", true);
        }

        void put(String name, byte[] bytes) {
            Class<?> loaded;
            synchronized (getClassLoadingLock(name)) {
                loaded = Arrays.equals(woven.put(name, bytes), bytes) ? null : findLoadedClass(name);
            }
            if (loaded != null && Agent.instrumentation().isPresent()) {
                try {
                    Agent.instrumentation().get().redefineClasses(new ClassDefinition(loaded, bytes));
                } catch (ClassNotFoundException | UnmodifiableClassException e) {
                    throw new IllegalStateException("Cannot replace the code of " + name, e);
                }
            }
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!woven.containsKey(name)) {
                return getParent().loadClass(name);
            }
            synchronized (getClassLoadingLock(name)) {
                Class<?> loaded = findLoadedClass(name);
                byte[] bytes = woven.getOrDefault(name, new byte[0]);
                return loaded != null ? loaded : defineClass(name, bytes, 0, bytes.length);
            }
        }

        /** Libraries that read bytecode, to mock a class or to ship a lambda, ask for it as a resource. */
        @Override
        public @Nullable InputStream getResourceAsStream(String name) {
            byte[] bytes = woven.get(name.replaceFirst("\\.class$", "").replace('/', '.'));
            return bytes == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(bytes);
        }
    }
}
