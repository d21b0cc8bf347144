package rxlab.internal.rx;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import rxlab.internal.probe.Outside;
import rxlab.internal.time.VirtualClock;
import rxlab.internal.view.Format;
import rxlab.internal.work.Timers;

/** Moves a virtual clock from task to task, and holds it still while real work that the stream depends on is under way. */
final class VirtualDriver {
    private static final long POLL = Duration.ofMillis(1).toNanos();

    /** How long a timer is held back for real work. A future that never ends must still be able to time out. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    /** How long a create or a subject may stay silent, with nothing scheduled, before the run is given up. */
    private static final Duration SILENCE = Duration.ofSeconds(1);

    private static final int MOST_FRUITLESS_TASKS = 100_000;
    private static final int MOST_TIDYING_TASKS = 1_000;

    private final VirtualClock clock;
    private final Outside outside;
    private final long olderThreads;
    private final Consumer<String> note;
    private int givenUpAt = -1;
    private boolean heldBack;

    /** Threads with an id above the given one were started by the cell. */
    VirtualDriver(VirtualClock clock, Outside outside, long olderThreads, Consumer<String> note) {
        this.clock = clock;
        this.outside = outside;
        this.olderThreads = olderThreads;
        this.note = note;
    }

    /** An id that every thread started from now on exceeds. */
    @SuppressWarnings("deprecation") // threadId came with Java 19.
    static long lastThreadId() {
        return new Thread(() -> {}).getId();
    }

    /** Runs until the stream is done, or returns why it must be stopped. */
    Optional<String> drive(@Nullable Duration limit, BooleanSupplier done, LongSupplier values, LongSupplier signals) {
        long end = limit == null ? VirtualClock.END : limit.toNanos();
        long seen = 0;
        int fruitless = 0;
        while (!done.getAsBoolean()) {
            if (!clock.runNext(clock.now())) {
                if (waitForRealWork(done, signals)) {
                    continue;
                }
                if (!clock.runNext(end)) {
                    return done.getAsBoolean() ? Optional.empty() : Optional.of(runOut(limit));
                }
            }
            if (limit == null && ++fruitless % 1024 == 0) {
                fruitless = values.getAsLong() == seen ? fruitless : 0;
                seen = values.getAsLong();
                if (fruitless > MOST_FRUITLESS_TASKS) {
                    return Optional.of(
                            "Stopped after 100,000 virtual tasks that gave no value. Add --for to choose how far to go.");
                }
            }
        }
        return Optional.empty();
    }

    /** Runs what the end of the stream set off at that same instant, such as a cancellation on another scheduler. */
    void tidy() {
        int tasks = 0;
        while (tasks < MOST_TIDYING_TASKS && clock.runNext(clock.now())) {
            tasks++;
        }
        if (heldBack) {
            note.accept(
                    "Some work ran on real threads. The virtual clock stood still for it, so it seems to take no time.");
        } else if (outside.silentCallback() && clock.now() > 0) {
            note.accept(outside.latest()
                    + " sent nothing. If a real thread feeds it, the virtual clock may have run ahead of that thread.");
        }
    }

    private String runOut(@Nullable Duration limit) {
        if (limit != null) {
            clock.skipTo(limit.toNanos());
            return Run.stoppedByFor(limit);
        }
        return clock.nextDue() == VirtualClock.NEVER
                ? "Stopped because nothing more is scheduled, so the stream could not go on."
                : "Stopped at the end of virtual time, which is 100 years.";
    }

    /** Returns true if something happened meanwhile that the caller should look at before moving the clock. */
    private boolean waitForRealWork(BooleanSupplier done, LongSupplier signals) {
        boolean idle = clock.nextDue() == VirtualClock.NEVER;
        if (!isBusy(idle) && !(idle && outside.awaitsCallback())) {
            return clock.nextDue() <= clock.now();
        }
        long began = System.nanoTime();
        long before = signals.getAsLong();
        while (!done.getAsBoolean() && clock.nextDue() > clock.now()) {
            idle = clock.nextDue() == VirtualClock.NEVER;
            long waited = System.nanoTime() - began;
            if (isBusy(idle)) {
                heldBack = true;
                if (!idle && waited > PATIENCE.toNanos()) {
                    givenUpAt = outside.opened();
                    note.accept((outside.awaitsAnswer() ? outside.latest() : "Work on a real thread")
                            + " had not ended after " + Format.time(PATIENCE.toNanos())
                            + " of real time, so the virtual clock went on without it.");
                    return false;
                }
            } else if (!idle || !outside.awaitsCallback() || waited > SILENCE.toNanos()) {
                heldBack |= signals.getAsLong() != before;
                return signals.getAsLong() != before;
            }
            LockSupport.parkNanos(POLL);
        }
        heldBack = true;
        return true;
    }

    private boolean isBusy(boolean idle) {
        if (!idle && givenUpAt == outside.opened()) {
            return false;
        }
        return (idle ? clock.escapes().pending() : clock.escapes().busy())
                || outside.awaitsAnswer()
                || (outside.awaitsCallback() && newThreadIsWorking());
    }

    @SuppressWarnings("deprecation")
    private boolean newThreadIsWorking() {
        Thread[] threads = new Thread[Thread.activeCount() + 8];
        return Arrays.stream(threads, 0, Thread.enumerate(threads))
                .filter(thread ->
                        thread.getId() > olderThreads && !thread.getName().startsWith(Timers.PREFIX))
                .anyMatch(thread -> thread.getState() == Thread.State.RUNNABLE
                        || Arrays.stream(thread.getStackTrace())
                                .limit(2)
                                .anyMatch(frame -> frame.getMethodName().startsWith("sleep")));
    }
}
