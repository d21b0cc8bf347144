package rxlab.internal.probe;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import rxlab.Ending;
import rxlab.internal.trace.Branch.Role;

/** The tap on one stage of a traced pipeline. */
final class StageTap extends Tap {
    final Object stage;

    /** The lane that the stage is part of; null past the caps. */
    final @Nullable LaneRecorder lane;

    private final Recorder recorder;

    /** The same lane if this stage's signals are the lane's; null if it is an inner part of the lane's operator. */
    private final @Nullable LaneRecorder heard;

    private final @Nullable Feeders counted;
    private final AtomicReference<@Nullable AtomicInteger> outside = new AtomicReference<>();
    private final AtomicBoolean ended = new AtomicBoolean();
    private boolean expected;
    private boolean unheard;
    private long values;

    private StageTap(
            Recorder recorder,
            Object stage,
            @Nullable LaneRecorder lane,
            @Nullable LaneRecorder heard,
            @Nullable Feeders counted) {
        this.recorder = recorder;
        this.stage = stage;
        this.lane = lane;
        this.heard = heard;
        this.counted = counted;
        // Nothing below an output schedules or prints, so it can be spared the switch.
        this.work = heard != null && heard.role == Role.OUTPUT ? null : recorder.work();
    }

    static StageTap head(Recorder recorder, Object stage, LaneRecorder lane) {
        return new StageTap(recorder, stage, lane, lane, null);
    }

    static StageTap folded(Recorder recorder, Object stage, @Nullable LaneRecorder lane) {
        return new StageTap(recorder, stage, lane, null, null);
    }

    static StageTap counted(Recorder recorder, Object stage, Feeders among) {
        among.opened();
        return new StageTap(recorder, stage, null, null, among);
    }

    Recorder recorder() {
        return recorder;
    }

    /** Says that the subscribe hook is about to see this tap's own stage, which needs no second probe. */
    StageTap expectOwnStage() {
        expected = true;
        return this;
    }

    boolean takeIfExpected(Object subscribedTo) {
        boolean own = expected && subscribedTo == stage;
        expected = false;
        return own;
    }

    StageTap countOutside(@Nullable AtomicInteger counter) {
        outside.set(counter);
        unheard = counter != null;
        return this;
    }

    /** Something traced now feeds this stage, so it is no source. */
    void fed() {
        work = null;
        if (unheard) {
            heardFromOutside();
        }
        settled();
    }

    @Override
    void value(Object value) {
        if (unheard) {
            heardFromOutside();
        }
        if (heard != null) {
            heard.value(value);
        } else {
            values++;
        }
    }

    @Override
    void requested(long amount) {
        if (heard != null) {
            heard.requested(amount);
        }
    }

    @Override
    void fused(boolean synchronously) {
        if (heard != null) {
            heard.fused(synchronously);
        }
    }

    @Override
    void ended(Ending ending, @Nullable Throwable error) {
        if (heard != null) {
            heard.ended(ending, error);
        } else if (counted != null && !ended.getAndSet(true)) {
            counted.closed(ending, error, values);
        }
        if (ending == Ending.CANCELLED) {
            settled();
        } else if (unheard) {
            heardFromOutside();
        }
    }

    private void heardFromOutside() {
        unheard = false;
        recorder.outside().heard();
    }

    /** Only now may a virtual clock move on: the stages below have had their chance to schedule. */
    @Override
    void settled() {
        AtomicInteger counter = outside.get() == null ? null : outside.getAndSet(null);
        if (counter != null) {
            counter.decrementAndGet();
        }
    }
}
