package rxlab.combine.internal;

import io.reactivex.rxjava3.core.Flowable;
import io.reactivex.rxjava3.exceptions.Exceptions;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscriber;
import org.reactivestreams.Subscription;

/** Calls a hook before passing each signal on. Unlike RxJava's {@code doOn} hooks, all go silent at the end. */
public final class HandleEvents<T> extends Flowable<T> {
    private final Flowable<T> source;
    private final Hooks<T> hooks;

    /** The ending's hook gets the error, if there is one. */
    public record Hooks<T>(
            Consumer<? super Subscription> subscription,
            Consumer<? super T> output,
            Consumer<Optional<Throwable>> ending,
            Runnable cancel,
            LongConsumer request) {}

    public HandleEvents(Flowable<T> source, Hooks<T> hooks) {
        this.source = source;
        this.hooks = hooks;
    }

    @Override
    protected void subscribeActual(Subscriber<? super T> downstream) {
        source.subscribe(new HookSubscriber<>(downstream, hooks));
    }

    private static final class HookSubscriber<T> extends Relay<T, T> {
        private final AtomicBoolean silent = new AtomicBoolean();
        private final Hooks<T> hooks;

        HookSubscriber(Subscriber<? super T> downstream, Hooks<T> hooks) {
            super(downstream);
            this.hooks = hooks;
        }

        @Override
        public void onSubscribe(Subscription subscription) {
            Throwable thrown = attempt(() -> hooks.subscription().accept(subscription));
            if (thrown != null) {
                silent.set(true);
                subscription.cancel();
            }
            super.onSubscribe(subscription);
            if (thrown != null) {
                super.onError(thrown);
            }
        }

        @Override
        public void onNext(T value) {
            if (silent.get()) {
                return;
            }
            Throwable thrown = attempt(() -> hooks.output().accept(value));
            if (thrown == null) {
                downstream.onNext(value);
            } else {
                silent.set(true);
                abort(thrown);
            }
        }

        @Override
        public void onError(Throwable error) {
            end(error);
        }

        @Override
        public void onComplete() {
            end(null);
        }

        private void end(@Nullable Throwable error) {
            Throwable thrown =
                    silent.getAndSet(true) ? null : attempt(() -> hooks.ending().accept(Optional.ofNullable(error)));
            if (thrown != null) {
                if (error != null && !thrown.equals(error)) {
                    thrown.addSuppressed(error);
                }
                super.onError(thrown);
            } else if (error != null) {
                super.onError(error);
            } else {
                super.onComplete();
            }
        }

        @Override
        public void request(long n) {
            if (!silent.get()) {
                report(attempt(() -> hooks.request().accept(n)));
                upstream.request(n);
            }
        }

        @Override
        public void cancel() {
            if (!silent.getAndSet(true)) {
                report(attempt(hooks.cancel()));
                upstream.cancel();
            }
        }

        // A request or a cancel can overlap a value, so what its hook throws cannot be sent downstream.
        private static void report(@Nullable Throwable thrown) {
            if (thrown != null) {
                RxJavaPlugins.onError(thrown);
            }
        }

        private static @Nullable Throwable attempt(Runnable hook) {
            try {
                hook.run();
                return null;
            } catch (Throwable thrown) {
                Exceptions.throwIfFatal(thrown);
                return thrown;
            }
        }
    }
}
