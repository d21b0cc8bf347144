package rxlab.internal.probe;

import io.reactivex.rxjava3.disposables.Disposable;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import rxlab.Ending;
import rxlab.combine.internal.Sink;
import rxlab.internal.host.Host;
import rxlab.internal.host.Location;
import rxlab.internal.work.Leftovers;
import rxlab.internal.work.Running;
import rxlab.internal.work.Work;

/** Enters each subscription that users' code makes in its cell's list, so that it can be cancelled later. */
final class Subscriptions {
    /** RxJava's own final subscribers whose isDisposed turns true when the stream ends. These need no probe. */
    private static final String SELF_AWARE =
            "(Lambda|Bounded|ForEachWhile|DisposableAutoRelease(Multi)?)(Subscriber|Observer)"
                    + "|(Bi)?ConsumerSingleObserver|MaybeCallbackObserver|(Callback|Empty)CompletableObserver";

    private static final ClassValue<Kind> KINDS = new ClassValue<>() {
        @Override
        protected Kind computeValue(Class<?> type) {
            return kindOf(type);
        }
    };

    private final Host host;
    private final Leftovers leftovers;
    private final Calls calls;

    private enum Kind {
        /** Part of an operator; whoever subscribed at the end of the chain cancels it. */
        OPERATOR,
        DISPOSABLE,
        OTHER_FINAL,
        CONNECTION
    }

    Subscriptions(Host host, Leftovers leftovers, Calls calls) {
        this.host = host;
        this.leftovers = leftovers;
        this.calls = calls;
    }

    /** A connection may be part of a traced pipeline and a cell's to cancel at once, so this comes before tracing. */
    void adoptIfConnection(Object stage, Object subscriber) {
        if (KINDS.get(subscriber.getClass()) == Kind.CONNECTION) {
            String connector = connector();
            Location assembled = location(stage);
            // refCount disconnects by itself. autoConnect never connects twice, so only its own cell may end it.
            if (!Calls.isLibrary(connector)) {
                own(new Leftover("connection", stage, () -> (Disposable) subscriber));
            } else if (connector.contains("AutoConnect") && assembled != null) {
                leftovers.add(assembled.cell(), new Leftover("connection", stage, () -> (Disposable) subscriber));
            }
        }
    }

    /** Returns a tap if a probe is needed to learn of the subscription's handle and end. */
    @Nullable
    Tap adopt(Object stage, Object subscriber) {
        Kind kind = KINDS.get(subscriber.getClass());
        if (kind == Kind.DISPOSABLE) {
            own(new Leftover("subscription", stage, () -> (Disposable) subscriber));
        } else if (kind == Kind.OTHER_FINAL) {
            HandleTap tap = new HandleTap();
            own(new Leftover("subscription", stage, () -> tap.handle));
            return tap;
        }
        return null;
    }

    private void own(Running running) {
        Work.Owner owner = Work.currentOwner();
        if (owner != null) {
            owner.own(running);
        } else {
            host.currentCell().ifPresent(cell -> leftovers.add(cell, running));
        }
    }

    private @Nullable Location location(Object stage) {
        Call call = calls.of(stage);
        return call == null || call.site() == null ? null : call.site().location();
    }

    /** The class that called connect. */
    private static String connector() {
        return StackWalker.getInstance()
                .walk(frames -> frames.dropWhile(frame -> !frame.getMethodName().equals("connect"))
                        .dropWhile(frame ->
                                frame.getMethodName().equals("connect") && Calls.isLibrary(frame.getClassName()))
                        .findFirst())
                .map(StackWalker.StackFrame::getClassName)
                .orElse("");
    }

    private static Kind kindOf(Class<?> type) {
        String name = type.getName();
        if (Internals.isConnection(type)) {
            return Kind.CONNECTION;
        }
        if (name.startsWith("io.reactivex.")) {
            if (type.getSimpleName().matches(SELF_AWARE)) {
                return Kind.DISPOSABLE;
            }
            boolean last = List.of(".subjects.", ".processors.").stream().anyMatch(name::contains)
                    || type.getSimpleName().matches("(Strict|Test|Future|FutureMulti|Safe\\w*)(Subscriber|Observer)");
            return last ? Kind.OTHER_FINAL : Kind.OPERATOR;
        }
        if (name.startsWith("rxlab.")) {
            return type == Sink.class ? Kind.DISPOSABLE : Kind.OPERATOR;
        }
        return Downstream.hasSubscriber(type) ? Kind.OPERATOR : Kind.OTHER_FINAL;
    }

    private static final class HandleTap extends Tap {
        /** Stands in until onSubscribe, which a source may send late. */
        private volatile Disposable handle = Disposable.empty();

        @Override
        void subscribed(Disposable subscription) {
            Disposable early = handle;
            handle = subscription;
            if (early.isDisposed()) {
                subscription.dispose();
            }
        }

        @Override
        void ended(Ending ending, @Nullable Throwable error) {
            handle = Disposable.disposed();
        }
    }

    private final class Leftover implements Running {
        private final String kind;
        private final Object stage;
        private final Supplier<Disposable> handle;

        Leftover(String kind, Object stage, Supplier<Disposable> handle) {
            this.kind = kind;
            this.stage = stage;
            this.handle = handle;
        }

        @Override
        public String kind() {
            return kind;
        }

        @Override
        public String description() {
            Call call = calls.of(stage);
            Location location = location(stage);
            String name = call == null || call.site() == null ? Internals.nameOf(stage) : call.name();
            if (call == null || call.site() == null || location == null) {
                return name;
            }
            String arguments = CallText.of(name, call.site(), location)
                    .map(CallText::arguments)
                    .orElse("…");
            return name + "(" + arguments + "), " + LaneLabels.place(location, null);
        }

        @Override
        public boolean isRunning() {
            return !handle.get().isDisposed();
        }

        @Override
        public void cancel(String reason) {
            handle.get().dispose();
        }
    }
}
