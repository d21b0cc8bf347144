package rxlab.internal.probe;

import io.reactivex.rxjava3.functions.Supplier;
import java.lang.reflect.Field;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rxlab.combine.internal.Hub;
import rxlab.combine.internal.Multicast;
import rxlab.internal.trace.ValueText;

/** Facts about a stage that only RxJava's class names and fields tell. Each has a test, for the day RxJava changes. */
final class Internals {
    private Internals() {}

    /** Whether a flattening stage reads its input's one value directly, and so never subscribes to it. */
    static boolean inlinesInput(Object stage, Object firstSubscribed) {
        Object source = field(stage, "source");
        return stage.getClass().getName().contains("ScalarXMap")
                || (source instanceof Supplier<?> && source != firstSubscribed);
    }

    /** Whether a flattening stage may hold an inner stream back until an earlier one has ended. */
    static boolean queuesInners(Object stage) {
        return stage.getClass().getSimpleName().equals("ObservableFlatMap")
                && field(stage, "maxConcurrency") instanceof Integer most
                && most != Integer.MAX_VALUE;
    }

    /** Whether this is a connectable that has no connection. */
    static boolean isUnconnected(Object stage) {
        if (field(stage, "current") instanceof AtomicReference<?> current && current.get() != null) {
            Predicate<String> unset = name -> field(current.get(), name) instanceof AtomicBoolean flag && !flag.get();
            return unset.test("connect") || unset.test("shouldConnect");
        }
        return stage instanceof Multicast<?> multicast && !multicast.wasConnected();
    }

    /** Whether this is the inside of a Combine subject. */
    static boolean isHub(Object stage) {
        return stage instanceof Hub<?>;
    }

    /** Whether this subscriber is the connection of a publish, a replay or a Combine connectable. */
    static boolean isConnection(Class<?> subscriber) {
        return Calls.isLibrary(subscriber.getName())
                && subscriber.getSimpleName().matches("PublishConnection|ReplaySubscriber|ReplayObserver|OwnedFeed");
    }

    static boolean isWindow(Object stage) {
        return stage.getClass().getName().endsWith("WindowSubscribeIntercept");
    }

    /** An operator's name from its class alone: FlowableMap is map. */
    static String nameOf(Object stage) {
        String name = ValueText.simpleName(stage.getClass().getName()).replaceFirst("\\$.*", "");
        if (Downstream.isSubject(stage) || !Calls.isLibrary(stage.getClass().getName())) {
            return name;
        }
        name = name.replaceFirst("^(Flowable|Observable|Single|Maybe|Completable)(?=.)", "");
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    private static @Nullable Object field(@Nullable Object of, String name) {
        if (of == null) {
            return null;
        }
        for (Class<?> c = of.getClass(); c != null && Calls.isLibrary(c.getName()); c = c.getSuperclass()) {
            for (Field field : c.getDeclaredFields()) {
                if (field.getName().equals(name) && field.trySetAccessible()) {
                    try {
                        return field.get(of);
                    } catch (IllegalAccessException e) {
                        throw new LinkageError("Cannot read " + field, e);
                    }
                }
            }
        }
        return null;
    }
}
