package rxlab.internal.probe;

import io.reactivex.rxjava3.flowables.ConnectableFlowable;
import io.reactivex.rxjava3.flowables.GroupedFlowable;
import io.reactivex.rxjava3.functions.Supplier;
import io.reactivex.rxjava3.observables.ConnectableObservable;
import io.reactivex.rxjava3.observables.GroupedObservable;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import rxlab.combine.internal.Hub;
import rxlab.combine.internal.Multicast;
import rxlab.internal.trace.ValueText;

/** Facts about a stage that only RxJava's class names and fields tell. Each has a test, for the day RxJava changes. */
final class Internals {
    /** The stages that a call returns without the assembly hook learning of it, with the name of that call. */
    private static final Map<String, String> TYPED_YET_UNANNOUNCED = Map.of(
            "MulticastFlowable", "replay", "FlowableFromObservable", "toFlowable", "CompletableEmpty", "complete");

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
        String name = stage.getClass().getName();
        return name.endsWith("Intercept") && name.contains("Window");
    }

    static boolean isGroup(Object stage) {
        return stage instanceof GroupedFlowable<?, ?> || stage instanceof GroupedObservable<?, ?>;
    }

    /** Whether this is the stream that publish or replay hands to its selector. */
    static boolean isShared(Object stage, @Nullable Call call) {
        boolean connectable = stage instanceof ConnectableFlowable<?> || stage instanceof ConnectableObservable<?>;
        return (connectable && call != null && call.site() == null)
                || stage.getClass().getName().contains("PublishMulticast$");
    }

    /** Whether a stage that RxJava did not announce is, for all that, no mere part of the operator below it. */
    static boolean standsAlone(Object stage, String below) {
        String type = stage.getClass().getSimpleName();
        if (type.equals("FlowableFromObservable") && below.matches("toFlowable|fromObservable")) {
            return false;
        }
        return isGroup(stage) || isWindow(stage) || TYPED_YET_UNANNOUNCED.containsKey(type);
    }

    /** An operator's name from its class alone: FlowableMap is map. */
    static String nameOf(Object stage) {
        String name = ValueText.simpleName(stage.getClass().getName()).replaceFirst("\\$.*", "");
        String typed = TYPED_YET_UNANNOUNCED.get(stage.getClass().getSimpleName());
        if (typed != null) {
            return typed;
        }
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
