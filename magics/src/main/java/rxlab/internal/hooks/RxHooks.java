package rxlab.internal.hooks;

import io.reactivex.rxjava3.core.Scheduler;
import io.reactivex.rxjava3.functions.Function;
import io.reactivex.rxjava3.plugins.RxJavaPlugins;
import org.jspecify.annotations.Nullable;
import rxlab.internal.time.SwitchingScheduler;
import rxlab.internal.work.Work;

/**
 * Sets RxJava's hooks. Only vacant ones are set, so a hook that a user has set stays, and a call after
 * {@code RxJavaPlugins.reset()} brings ours back.
 */
public final class RxHooks {
    /** Which core a timer gets is chance, and a colour for each would bury the hops that do matter. */
    private static final int VIRTUAL_CORES = 1;

    private static volatile @Nullable StreamWatcher watcher;

    private RxHooks() {}

    /** Makes the standard schedulers obey a virtual clock, and their tasks keep their owner. It needs no kernel. */
    public static synchronized void installSchedulers() {
        if (RxJavaPlugins.isLockdown()) {
            return;
        }
        if (RxJavaPlugins.getComputationSchedulerHandler() == null) {
            RxJavaPlugins.setComputationSchedulerHandler(new Switch("RxComputationThreadPool-#", VIRTUAL_CORES));
        }
        if (RxJavaPlugins.getIoSchedulerHandler() == null) {
            RxJavaPlugins.setIoSchedulerHandler(new Switch("RxCachedThreadScheduler-#", Integer.MAX_VALUE));
        }
        if (RxJavaPlugins.getSingleSchedulerHandler() == null) {
            RxJavaPlugins.setSingleSchedulerHandler(new Switch("RxSingleScheduler-#", 1));
        }
        if (RxJavaPlugins.getNewThreadSchedulerHandler() == null) {
            RxJavaPlugins.setNewThreadSchedulerHandler(new Switch("RxNewThreadScheduler-#", Short.MAX_VALUE));
        }
        if (RxJavaPlugins.getScheduleHandler() == null) {
            RxJavaPlugins.setScheduleHandler(RxHooks::carry);
        }
    }

    /** Installs the schedulers, and sends assembly, subscription and undeliverable errors to the watcher. */
    public static synchronized void install(StreamWatcher to) {
        installSchedulers();
        if (RxJavaPlugins.isLockdown()) {
            return;
        }
        boolean fresh = watcher != to;
        watcher = to;
        if (fresh || RxJavaPlugins.getErrorHandler() == null) {
            RxJavaPlugins.setErrorHandler(to::undeliverable);
        }
        if (fresh || RxJavaPlugins.getOnFlowableAssembly() == null) {
            RxJavaPlugins.setOnFlowableAssembly(new Noting<>(to));
            RxJavaPlugins.setOnConnectableFlowableAssembly(new Noting<>(to));
            RxJavaPlugins.setOnObservableAssembly(new Noting<>(to));
            RxJavaPlugins.setOnConnectableObservableAssembly(new Noting<>(to));
            RxJavaPlugins.setOnSingleAssembly(new Noting<>(to));
            RxJavaPlugins.setOnMaybeAssembly(new Noting<>(to));
            RxJavaPlugins.setOnCompletableAssembly(new Noting<>(to));
        }
        if (fresh || RxJavaPlugins.getOnFlowableSubscribe() == null) {
            watchSubscriptions(to);
        }
    }

    @SuppressWarnings("unchecked") // The hooks are declared with raw types.
    private static void watchSubscriptions(StreamWatcher to) {
        RxJavaPlugins.setOnFlowableSubscribe(to::onFlowable);
        RxJavaPlugins.setOnObservableSubscribe(to::onObservable);
        RxJavaPlugins.setOnSingleSubscribe(to::onSingle);
        RxJavaPlugins.setOnMaybeSubscribe(to::onMaybe);
        RxJavaPlugins.setOnCompletableSubscribe(to::onCompletable);
    }

    private static Runnable carry(Runnable task) {
        Work work = Work.current();
        if (work == null) {
            return task;
        }
        Work.Clock clock = work.clock();
        return work.carry(clock == null ? task : clock.escaping(task));
    }

    /** Notes a stage and hands it back unwrapped. */
    private record Noting<T>(StreamWatcher watcher) implements Function<T, T> {
        @Override
        public T apply(T stage) {
            watcher.assembled(stage);
            return stage;
        }
    }

    /** Hands out one stand-in for a standard scheduler, so that {@code Schedulers.io() == Schedulers.io()} holds. */
    private static final class Switch implements Function<Scheduler, Scheduler> {
        private final String threadName;
        private final int threads;
        private volatile @Nullable Scheduler standIn;

        Switch(String threadName, int threads) {
            this.threadName = threadName;
            this.threads = threads;
        }

        @Override
        public Scheduler apply(Scheduler real) {
            Scheduler scheduler = standIn;
            if (scheduler == null) {
                scheduler = new SwitchingScheduler(real, threadName, threads);
                standIn = scheduler;
            }
            return scheduler;
        }
    }
}
