package rxlab.internal.rx;

import io.reactivex.rxjava3.core.Flowable;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import rxlab.internal.probe.Recorder;
import rxlab.internal.probe.Timeline;
import rxlab.internal.trace.Recording;
import rxlab.internal.work.Work;

/** Loads the tracer's classes before the first run, whose times would otherwise be mostly that. */
final class Warmup {
    private static final AtomicBoolean DONE = new AtomicBoolean();

    private Warmup() {}

    static void once(StreamTools tools) {
        if (DONE.getAndSet(true)) {
            return;
        }
        Timeline timeline = Timeline.real(new Stopwatch());
        Recorder recorder = tools.tracer()
                .record(new Recorder.Settings("", Recording.Mode.REAL, new Work(null, null), timeline, true, Map.of()));
        try {
            recorder.output(Flowable.range(1, 3).map(n -> -n).take(2), "", "")
                    .subscribe(Long.MAX_VALUE, Long.MAX_VALUE, () -> {});
        } finally {
            recorder.close();
        }
    }
}
