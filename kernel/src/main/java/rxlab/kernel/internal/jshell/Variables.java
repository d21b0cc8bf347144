package rxlab.kernel.internal.jshell;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The fields that hold the cells' variables. When JShell moves a variable to a new class, its value moves along. */
final class Variables {
    private final ClassLoader loader;
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private final Set<String> reset = new LinkedHashSet<>();

    /** What other threads see: the variables that can be used now. */
    private volatile Map<String, Field> usable = Map.of();

    Variables(ClassLoader loader) {
        this.loader = loader;
    }

    static Field field(ClassLoader loader, String wrapper, String name) {
        try {
            Field field = loader.loadClass(wrapper).getDeclaredField(name);
            field.setAccessible(true);
            return field;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("JShell made no field for " + name, e);
        }
    }

    static @Nullable Object read(Field field) {
        try {
            return field.get(null);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    static void write(Field field, @Nullable Object value) {
        try {
            field.set(null, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Takes note of the class that now holds each usable variable. */
    void update(Map<String, String> wrappersByName) {
        Map<String, Field> now = new LinkedHashMap<>();
        wrappersByName.forEach((name, wrapper) -> {
            Field old = fields.get(name);
            Field field =
                    old != null && old.getDeclaringClass().getName().equals(wrapper) ? old : moved(name, old, wrapper);
            fields.put(name, field);
            now.put(name, field);
        });
        usable = now;
    }

    Map<String, Field> usable() {
        return usable;
    }

    /** The class that holds a variable, or last held it. */
    Optional<String> wrapperOf(String name) {
        return Optional.ofNullable(fields.get(name))
                .map(field -> field.getDeclaringClass().getName());
    }

    /** The user gives this one a value, so its loss is no news. */
    void declared(String name) {
        reset.remove(name);
    }

    /** The variables that have lost their values since this was last asked. */
    List<String> takeReset() {
        List<String> names = new ArrayList<>(reset);
        reset.clear();
        return names;
    }

    private Field moved(String name, @Nullable Field old, String wrapper) {
        Field field = field(loader, wrapper, name);
        if (old == null) {
            return field;
        }
        // The names tell two versions of a cell's class apart, also among type arguments.
        if (old.getGenericType().getTypeName().equals(field.getGenericType().getTypeName())) {
            write(field, read(old));
        } else if (read(old) != null) {
            reset.add(name);
        }
        return field;
    }
}
