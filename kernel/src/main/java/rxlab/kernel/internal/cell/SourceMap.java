package rxlab.kernel.internal.cell;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** Says where the code of a stack frame was typed. Any thread may ask. */
public final class SourceMap {
    /** How the name of each class that holds a cell's code starts. Classes declared in a cell are nested in those. */
    public static final String WRAPPER_PREFIX = "REPL.$JShell$";

    private static final Pattern WRAPPER = Pattern.compile("(REPL\\.)?\\$JShell\\$\\w+[$.]");

    private final Map<String, Map<Integer, Place>> wrappers = new ConcurrentHashMap<>();

    /**
     * A line of a script.
     *
     * @param reusable whether it is in a method or a class, which later cells may well be the ones to call
     */
    public record Place(Script script, int line, boolean reusable) {}

    /** The outermost class of a class that came from a cell. */
    public static String wrapperOf(String className) {
        int end = className.indexOf('$', WRAPPER_PREFIX.length());
        return end < 0 ? className : className.substring(0, end);
    }

    /** Text with the names of classes as they were typed. */
    public static String withoutWrappers(String text) {
        return WRAPPER.matcher(text).replaceAll("");
    }

    /** Records the place of each line number in a wrapper's bytecode. */
    public void put(String wrapper, Map<Integer, Place> places) {
        wrappers.put(wrapper, Map.copyOf(places));
    }

    public Optional<Place> find(String className, int line) {
        if (!className.startsWith(WRAPPER_PREFIX)) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                wrappers.getOrDefault(wrapperOf(className), Map.of()).get(line));
    }
}
