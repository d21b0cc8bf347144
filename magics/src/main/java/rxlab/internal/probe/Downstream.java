package rxlab.internal.probe;

import io.reactivex.rxjava3.core.CompletableObserver;
import io.reactivex.rxjava3.core.MaybeObserver;
import io.reactivex.rxjava3.core.Observer;
import io.reactivex.rxjava3.core.SingleObserver;
import io.reactivex.rxjava3.operators.SimpleQueue;
import io.reactivex.rxjava3.processors.FlowableProcessor;
import io.reactivex.rxjava3.subjects.Subject;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscriber;
import rxlab.internal.work.Work;

/**
 * Finds the traced stage that a new subscriber feeds, by following its fields downstream to the nearest probe.
 *
 * <p>The subscribe hook is not told who subscribes, and a guess from the current thread goes wrong as soon as an operator
 * subscribes later or elsewhere, as concat, retry and subscribeOn do. The fields are the truth, on any thread.
 */
final class Downstream {
    /** An operator's probe lies a few objects away; only parallel rails, which have no probes, take dozens. */
    private static final int MOST_OBJECTS = 128;

    private static final List<Class<?>> CONSUMERS = List.of(
            Subscriber.class, Observer.class, SingleObserver.class, MaybeObserver.class, CompletableObserver.class);
    private static final ClassValue<List<Field>> PATHS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return paths(type);
        }
    };

    private Downstream() {}

    static @Nullable StageTap of(Object subscriber) {
        if (subscriber instanceof Probe probe) {
            return open(probe);
        }
        List<Object> found = new ArrayList<>();
        found.add(subscriber);
        boolean throughSubject = false;
        for (int i = 0; i < found.size(); i++) {
            Object node = found.get(i);
            throughSubject |= isSubject(node) || Internals.isHub(node);
            int known = found.size();
            expand(node, found);
            for (Object next : found.subList(known, found.size())) {
                StageTap tap = next instanceof Probe probe ? open(probe) : null;
                // Whoever feeds a subject from another cell is no part of a pipeline that listens to it.
                if (tap != null && (!throughSubject || tap.recorder().work() == Work.current())) {
                    return tap;
                }
            }
        }
        return null;
    }

    static boolean isSubject(Object object) {
        return object instanceof Subject<?> || object instanceof FlowableProcessor<?>;
    }

    /** Whether instances of this class hand signals on to a subscriber, as an operator's do. */
    static boolean hasSubscriber(Class<?> type) {
        return PATHS.get(type).stream().anyMatch(field -> isConsumer(field.getType()) || isParent(field));
    }

    private static @Nullable StageTap open(Probe probe) {
        return probe.tap instanceof StageTap tap && tap.recorder().isOpen() ? tap : null;
    }

    private static void expand(Object node, List<Object> found) {
        if (node instanceof Probe) {
            return;
        }
        for (Field field : PATHS.get(node.getClass())) {
            try {
                add(field.get(node), found);
            } catch (IllegalAccessException e) {
                throw new LinkageError("Cannot read " + field, e);
            }
        }
        // A shared source keeps its subscribers in an atomic array. Any other atomic reference points upstream.
        if (node instanceof AtomicReference<?> reference && reference.get() instanceof Object[] subscribers) {
            add(subscribers, found);
        }
    }

    private static void add(@Nullable Object node, List<Object> found) {
        if (node instanceof CopyOnWriteArrayList<?> list) {
            add(list.toArray(), found);
        } else if (node instanceof Object[] array) {
            for (int i = 0; i < array.length && found.size() < MOST_OBJECTS; i++) {
                add(array[i] instanceof Object[] ? null : array[i], found);
            }
        } else if (node != null && found.size() < MOST_OBJECTS) {
            for (Object seen : found) {
                if (seen == node) {
                    return;
                }
            }
            found.add(node);
        }
    }

    private static List<Field> paths(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        if (Calls.isLibrary(type.getName()) ? !type.isHidden() : isConsumer(type)) {
            for (Class<?> c = type; c != null && !c.getName().startsWith("java."); c = c.getSuperclass()) {
                for (Field field : c.getDeclaredFields()) {
                    if (!Modifier.isStatic(field.getModifiers())
                            && leadsDownstream(field)
                            && field.trySetAccessible()) {
                        fields.add(field);
                    }
                }
            }
        }
        fields.sort(Comparator.comparing(field -> !field.getName().equals("downstream") && !isParent(field)));
        return List.copyOf(fields);
    }

    private static boolean leadsDownstream(Field field) {
        Class<?> type = field.getType().isArray() ? field.getType().getComponentType() : field.getType();
        String name = type.getName();
        if (field.getName().equals("upstream") || field.getName().startsWith("source")) {
            return false;
        }
        return isConsumer(type)
                || isParent(field)
                || type == AtomicReference.class
                || field.getName().equals("conduits")
                || (Calls.isLibrary(name) && name.contains(".internal.") && !SimpleQueue.class.isAssignableFrom(type));
    }

    private static boolean isParent(Field field) {
        return field.getName().equals("parent")
                && Calls.isLibrary(field.getType().getName());
    }

    private static boolean isConsumer(Class<?> type) {
        return CONSUMERS.stream().anyMatch(consumer -> consumer.isAssignableFrom(type));
    }
}
