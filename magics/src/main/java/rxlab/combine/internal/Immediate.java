package rxlab.combine.internal;

import io.reactivex.rxjava3.core.Scheduler;
import io.reactivex.rxjava3.disposables.Disposable;
import java.util.concurrent.TimeUnit;

/** Runs each task in the call that schedules it, whatever its delay. A periodic task runs once. */
public final class Immediate extends Scheduler {
    public static final Scheduler INSTANCE = new Immediate();

    private Immediate() {}

    @Override
    public Worker createWorker() {
        return new InlineWorker();
    }

    private static final class InlineWorker extends Worker {
        private volatile boolean disposed;

        @Override
        public Disposable schedule(Runnable task, long delay, TimeUnit unit) {
            if (!disposed) {
                task.run();
            }
            return Disposable.disposed();
        }

        @Override
        public Disposable schedulePeriodically(Runnable task, long initialDelay, long period, TimeUnit unit) {
            return schedule(task);
        }

        @Override
        public void dispose() {
            disposed = true;
        }

        @Override
        public boolean isDisposed() {
            return disposed;
        }
    }
}
