package rxlab.combine;

import static rxlab.combine.internal.Arguments.given;

import io.reactivex.rxjava3.core.Flowable;
import java.io.PrintStream;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Subscription;
import rxlab.combine.internal.Halt;
import rxlab.combine.internal.HandleEvents;
import rxlab.combine.internal.Print;

/** The operators that watch signals go by and change none. */
final class Debugging {
    private Debugging() {}

    public abstract static class Operators<T> extends Recovering.Operators<T> {
        Operators(Flowable<T> flowable, @Nullable Object description) {
            super(flowable, description);
        }

        /** Writes a line to standard output for each subscription, request, value, ending and cancel. */
        public AnyPublisher<T> print() {
            return print("");
        }

        /** Like {@link #print()}, with each line led by the prefix and a colon. */
        public AnyPublisher<T> print(String prefix) {
            // System.out is read for each line, since it can be replaced after the pipeline is built.
            return printLines(prefix, line -> System.out.println(line));
        }

        /** Like {@link #print(String)}, to the given stream. */
        public AnyPublisher<T> print(String prefix, PrintStream to) {
            return printLines(prefix, given(to, "to")::println);
        }

        private AnyPublisher<T> printLines(String prefix, Consumer<String> to) {
            String lead = given(prefix, "prefix").isEmpty() ? "" : prefix + ": ";
            return own("Print", new Print<>(flowable, description, line -> to.accept(lead + line)));
        }

        /**
         * Calls hooks, named as in Swift, before passing each signal on: {@code handleEvents(on ->
         * on.receiveCancel(…))}. All go silent after the ending or a cancel.
         */
        public AnyPublisher<T> handleEvents(Consumer<EventHooks<T>> hooks) {
            EventHooks<T> chosen = new EventHooks<>();
            given(hooks, "hooks").accept(chosen);
            return own("HandleEvents", new HandleEvents<>(flowable, chosen.build()));
        }

        /** Like {@link #handleEvents(Consumer)}, with all five hooks in Swift's order. */
        public AnyPublisher<T> handleEvents(
                Consumer<? super Subscription> receiveSubscription,
                Consumer<? super T> receiveOutput,
                Consumer<? super Completion> receiveCompletion,
                Runnable receiveCancel,
                LongConsumer receiveRequest) {
            return handleEvents(on -> on.receiveSubscription(receiveSubscription)
                    .receiveOutput(receiveOutput)
                    .receiveCompletion(receiveCompletion)
                    .receiveCancel(receiveCancel)
                    .receiveRequest(receiveRequest));
        }

        /** Where Swift would trap at a matching value, writes it and the stack to standard error, and goes on. */
        public AnyPublisher<T> breakpoint(Predicate<? super T> receiveOutput) {
            return breakpoint(subscription -> false, receiveOutput, completion -> false);
        }

        /** Like {@link #breakpoint(Predicate)}, with a test for each kind of signal. */
        public AnyPublisher<T> breakpoint(
                Predicate<? super Subscription> receiveSubscription,
                Predicate<? super T> receiveOutput,
                Predicate<? super Completion> receiveCompletion) {
            return trap(
                    new Halt("breakpoint"),
                    given(receiveSubscription, "receiveSubscription"),
                    given(receiveOutput, "receiveOutput"),
                    given(receiveCompletion, "receiveCompletion"));
        }

        /** Where Swift would trap at a failure, writes it and its stack to standard error, and passes it on. */
        public AnyPublisher<T> breakpointOnError() {
            return trap(
                    new Halt("breakpointOnError"),
                    subscription -> false,
                    value -> false,
                    completion -> !completion.isFinished());
        }

        private AnyPublisher<T> trap(
                Halt halt,
                Predicate<? super Subscription> atSubscription,
                Predicate<? super T> atValue,
                Predicate<? super Completion> atCompletion) {
            EventHooks<T> hooks = new EventHooks<T>()
                    .receiveSubscription(when(atSubscription, subscription -> halt.at("receive subscription")))
                    .receiveOutput(Operators.<T>when(atValue, halt::atValue))
                    .receiveCompletion(Operators.<Completion>when(
                            atCompletion,
                            ending -> ending.error()
                                    .ifPresentOrElse(halt::atFailure, () -> halt.at("receive finished"))));
            return own(description, new HandleEvents<>(flowable, hooks.build()));
        }

        private static <S> Consumer<S> when(Predicate<? super S> test, Consumer<S> action) {
            return signal -> {
                if (test.test(signal)) {
                    action.accept(signal);
                }
            };
        }
    }
}
