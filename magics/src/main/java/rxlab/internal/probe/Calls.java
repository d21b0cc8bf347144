package rxlab.internal.probe;

import io.reactivex.rxjava3.operators.ScalarSupplier;
import java.lang.StackWalker.StackFrame;
import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import org.jspecify.annotations.Nullable;
import rxlab.internal.host.Host;
import rxlab.internal.work.Work;

/** Remembers, for each stage that is assembled, the call in the user's code that did it. */
final class Calls {
    /**
     * A look at the stack costs microseconds, and flatMap may assemble millions of stages. So a thread names this many
     * for one cell, and more only while a trace is still making lanes of them.
     */
    private static final int ALLOWANCE = 1_000;

    private static final int MOST_LINES = 10_000;
    private static final Set<String> SIGNALS =
            Set.of("subscribeActual", "onSubscribe", "onNext", "onSuccess", "onError", "onComplete", "request", "run");

    // Hidden frames are those of method references, as in flatMap(Flowable::fromIterable).
    private static final StackWalker STACK = StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES);

    private final Host host;
    private final Map<Object, Call> byStage = Collections.synchronizedMap(new WeakHashMap<>());
    private final Set<Class<?>> passedOver = ConcurrentHashMap.newKeySet();
    private final Map<String, Call> latestOfClass = new ConcurrentHashMap<>();
    private final Map<String, NavigableSet<Integer>> offsetsByLine = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // There is one of these for a kernel.
    private final ThreadLocal<Allowance> allowance = ThreadLocal.withInitial(Allowance::new);

    Calls(Host host) {
        this.host = host;
    }

    /** Whether a class is part of a stream library, as opposed to code that uses one. */
    static boolean isLibrary(String className) {
        return className.startsWith("io.reactivex.")
                || className.startsWith("rxlab.combine.")
                || className.startsWith("rxlab.marbles.")
                || className.startsWith("rxlab.widgets.");
    }

    void note(Object stage) {
        // compose and wrap announce a stage for a second time; the first call is the one that made it.
        if (!allowance.get().take()) {
            passedOver.add(stage.getClass());
        } else if (isSingleton(stage) || !byStage.containsKey(stage)) {
            Call call = STACK.walk(frames -> read(frames.iterator()));
            byStage.put(stage, call);
            latestOfClass.put(stage.getClass().getName(), call);
        }
    }

    /** Null if the stage was not noted. */
    @Nullable
    Call of(Object stage) {
        Call call = byStage.get(stage);
        if (call != null && call.site() != null && isSingleton(stage)) {
            return null;
        }
        return call;
    }

    /** Whether RxJava made this stage, which was not noted, without telling its hook, as it does some of an operator's parts. */
    boolean isUnannounced(Object stage) {
        return stage.getClass().getName().startsWith("io.reactivex.rxjava3.internal.")
                && !isSingleton(stage)
                && !passedOver.contains(stage.getClass());
    }

    void renewAllowance() {
        allowance.get().left = ALLOWANCE;
    }

    /** RxJava has one empty and one never of each type, so the call that last gave it says nothing of this use. */
    private static boolean isSingleton(Object stage) {
        String name = stage.getClass().getName();
        return name.startsWith("io.reactivex.")
                && (name.endsWith("Never")
                        || name.endsWith("CompletableEmpty")
                        || (stage instanceof ScalarSupplier<?> && name.endsWith("Empty")));
    }

    private Call read(Iterator<StackFrame> frames) {
        StackFrame entry = null;
        int route = 0;
        while (frames.hasNext()) {
            StackFrame frame = frames.next();
            if (isLibrary(frame.getClassName())) {
                if (SIGNALS.contains(frame.getMethodName())) {
                    return Call.INTERNAL;
                }
                if (frame.getMethodName().startsWith("fuseTo")) {
                    // toList().toFlowable() becomes one stage, which is still the toList that the user typed.
                    return latestOfClass.getOrDefault(frame.getClassName(), Call.INTERNAL);
                }
                route = 31 * route + frame.getMethodName().hashCode() + frame.getByteCodeIndex();
                entry = frame;
            } else if (entry != null && !frame.getClassName().startsWith("java.")) {
                return entry.getClassName().contains(".internal.")
                        ? Call.INTERNAL
                        : call(entry, frame, isTypedLambda(frame, frames), route);
            }
        }
        return Call.INTERNAL;
    }

    /** The kernel wraps a cell's own statements in a lambda too, and calls that itself, through one hidden frame. */
    private static boolean isTypedLambda(StackFrame frame, Iterator<StackFrame> callers) {
        boolean lambda = frame.getMethodName().startsWith("lambda$");
        for (int i = 0; lambda && i < 2 && callers.hasNext(); i++) {
            lambda = !callers.next().getClassName().startsWith("rxlab.kernel.");
        }
        return lambda;
    }

    private Call call(StackFrame entry, StackFrame caller, boolean inLambda, int route) {
        String name = entry.getMethodName().equals("<init>")
                ? entry.getClassName().substring(entry.getClassName().lastIndexOf('.') + 1)
                : entry.getMethodName();
        String method = caller.getClassName() + "#" + caller.getMethodName();
        int line = caller.getLineNumber();
        if (offsetsByLine.size() > MOST_LINES) {
            offsetsByLine.clear();
        }
        NavigableSet<Integer> neighbours =
                offsetsByLine.computeIfAbsent(method + ":" + line + ":" + name, key -> new ConcurrentSkipListSet<>());
        neighbours.add(caller.getByteCodeIndex());
        var location = line > 0 ? host.locate(caller.getClassName(), line).orElse(null) : null;
        return new Call(name, new Call.Site(method, caller.getByteCodeIndex(), inLambda, location, neighbours), route);
    }

    private static final class Allowance {
        private @Nullable Work work;
        private int left = ALLOWANCE;

        boolean take() {
            Work current = Work.current();
            if (current != work) {
                work = current;
                left = ALLOWANCE;
            }
            return left > 0 && left-- > 0;
        }
    }
}
