package rxlab.internal.probe;

import io.reactivex.rxjava3.flowables.ConnectableFlowable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rxlab.internal.explain.Operators;
import rxlab.internal.probe.LaneRecorder.Origin;
import rxlab.internal.trace.Branch.Role;
import rxlab.internal.trace.Moment;
import rxlab.internal.trace.Recording;
import rxlab.internal.work.Work;
import rxlab.marbles.internal.MarbleSource;

/** One traced run: it grows a tree of lanes as the pipeline subscribes, within fixed caps. */
public final class Recorder {
    static final int MOST_LANES = 200;

    /** Making a lane costs far more than a tight flatMap spends on an inner stream, so their rate is capped too. */
    private static final int LANES_AT_ONCE = 600;

    private static final long NANOS_FOR_A_LANE = 10_000_000;

    private final Tracer tracer;
    private final Settings settings;
    private final Outside outside = new Outside();
    private final List<LaneRecorder> outputs = new ArrayList<>();
    private final LaneLabels labels;
    private int made;
    private int held;
    private volatile boolean open = true;

    /**
     * How to record.
     *
     * @param stages whether to show the lanes above the outputs
     * @param variables the cells' variables, to name lanes by
     */
    public record Settings(
            String title,
            Recording.Mode mode,
            Work work,
            Timeline timeline,
            boolean stages,
            Map<Object, String> variables) {}

    Recorder(Tracer tracer, Settings settings) {
        this.tracer = tracer;
        this.settings = settings;
        Work.Owner owner = settings.work().owner();
        this.labels = new LaneLabels(owner == null ? null : owner.cell(), settings.variables());
    }

    /** Adds an output, not yet subscribed to. An empty name or title is taken from the call that made the stream. */
    public synchronized Output output(Object stream, String name, String title) {
        LaneRecorder lane = newLane(
                origin(stream, name, title),
                Role.OUTPUT,
                null,
                settings.timeline().stamp());
        outputs.add(lane);
        return new Output(this, lane, tap(StageTap.head(this, stream, lane), lane.origin.name()));
    }

    /** Adds an output that is no stream, but is handed its signals. It starts at time zero. */
    public synchronized Feed feed(String name, String title) {
        Moment start = new Moment(0, 0, Thread.currentThread().getName());
        LaneRecorder lane = newLane(new Origin(null, null, name, title), Role.OUTPUT, null, start);
        outputs.add(lane);
        return new Feed(lane);
    }

    public Recording snapshot(List<String> notes) {
        return new Snapshot(this, settings, labels).take(notes);
    }

    /** Grows when there is something new to draw. */
    public long version() {
        return settings.timeline().stamps();
    }

    public Outside outside() {
        return outside;
    }

    /** Stops recording. Probes that stay in a shared pipeline then only pass signals on. */
    public synchronized void close() {
        if (open) {
            open = false;
            outputs.forEach(this::forget);
            tracer.closed();
        }
    }

    boolean isOpen() {
        return open;
    }

    Work work() {
        return settings.work();
    }

    List<LaneRecorder> outputs() {
        return outputs;
    }

    /** Returns the tap for a stage that is being subscribed to on behalf of the one below; null to leave it alone. */
    @Nullable
    StageTap attach(StageTap below, Object stage) {
        // A virtual clock must know of every source that it has to wait for, shown or not.
        boolean virtual = settings.timeline().isVirtual();
        LaneRecorder consumer = below.lane;
        if (consumer == null || !(settings.stages() || virtual)) {
            if (!virtual) {
                return null;
            }
            below.fed();
            return tap(StageTap.folded(this, stage, null), Internals.nameOf(stage));
        }
        below.fed();
        Call call = tracer.calls().of(stage);
        if (folds(stage, call, below, consumer)) {
            return tap(StageTap.folded(this, stage, consumer), consumer.origin.name());
        }
        synchronized (this) {
            Feeders feeders = consumer.feeders;
            boolean inner = Operators.flattens(consumer.origin.name())
                    && (feeders.inputs + feeders.inners > 0 || Internals.inlinesInput(below.stage, stage));
            return branch(consumer, inner ? Role.INNER : Role.INPUT, stage);
        }
    }

    synchronized void subscribing(LaneRecorder output) {
        output.start = settings.timeline().stamp();
    }

    /** Gives a lane to a group or window that an output emitted. */
    synchronized StageTap split(LaneRecorder output, Object stream) {
        return branch(output, Role.INNER, stream);
    }

    private StageTap branch(LaneRecorder consumer, Role role, Object stage) {
        Feeders feeders = consumer.feeders;
        long number = role == Role.INNER ? ++feeders.inners : ++feeders.inputs;
        if (!makeRoom(consumer, number)) {
            StageTap counted = StageTap.counted(this, stage, feeders);
            return settings.timeline().isVirtual() ? tap(counted, Internals.nameOf(stage)) : counted;
        }
        tracer.calls().renewAllowance();
        LaneRecorder lane = newLane(
                origin(stage, "", ""), role, consumer, settings.timeline().stamp());
        lane.number = number;
        if (role == Role.INNER) {
            noteCause(consumer, lane);
        }
        feeders.lanes.add(lane);
        return tap(StageTap.head(this, stage, lane), lane.origin.name());
    }

    private StageTap tap(StageTap tap, String name) {
        return settings.timeline().isVirtual() ? tap.countOutside(outside.open(tap.stage, name)) : tap;
    }

    private boolean makeRoom(LaneRecorder consumer, long number) {
        // The first input of a lane is let past the cap on rate, so that a stream that gets a lane gets its sources
        // too.
        boolean rated = number > 1;
        if (rated && made >= LANES_AT_ONCE && (made >= laneAllowance())) {
            return false;
        }
        if (consumer.feeders.lanes.size() >= Feeders.MOST || (held >= MOST_LANES && rated)) {
            LaneRecorder evicted = consumer.feeders.evict();
            if (evicted == null) {
                return false;
            }
            forget(evicted);
        }
        return held < MOST_LANES;
    }

    private long laneAllowance() {
        return LANES_AT_ONCE
                + (settings.timeline().isVirtual() ? 0 : settings.timeline().now() / NANOS_FOR_A_LANE);
    }

    private void forget(LaneRecorder lane) {
        lane.close();
        held--;
        lane.feeders.lanes.forEach(this::forget);
    }

    private static void noteCause(LaneRecorder consumer, LaneRecorder inner) {
        LaneRecorder input = consumer.feeders.input();
        String name = consumer.origin.name();
        if (input == null || Operators.splits(name)) {
            return;
        }
        long seen = input.values.count();
        if (seen == inner.number) {
            consumer.feeders.innersInStep = seen;
        }
        Object stage = consumer.origin.stage();
        boolean atOnce = !name.startsWith("concatMap") && stage != null && !Internals.queuesInners(stage);
        if (atOnce && input.terminal() == null) {
            inner.cause = seen - 1;
        }
    }

    private boolean folds(Object stage, @Nullable Call call, StageTap below, LaneRecorder lane) {
        if (lane.origin.stage() instanceof MarbleSource<?>
                || (Internals.isHub(stage) && below.stage instanceof ConnectableFlowable<?>)) {
            return true;
        }
        if (Internals.isShared(stage, call)) {
            return false;
        }
        if (call != null) {
            return call.isPartOf(lane.origin.call());
        }
        if (Downstream.isSubject(stage)) {
            return Downstream.isSubject(below.stage) || Internals.isWindow(below.stage);
        }
        // With no call noted for the lane either, the hook may have been off.
        return lane.origin.call() != null
                && tracer.calls().isUnannounced(stage)
                && !Internals.standsAlone(stage, lane.origin.name());
    }

    private Origin origin(Object stage, String name, String title) {
        Call call = tracer.calls().of(stage);
        if (!name.isEmpty()) {
            return new Origin(stage, call, name, title);
        }
        if (Internals.isGroup(stage)) {
            return new Origin(stage, null, "group", title);
        }
        if (Internals.isShared(stage, call)) {
            return new Origin(stage, null, "shared", title.isEmpty() ? "shared" : title);
        }
        if (Internals.isWindow(stage)) {
            return new Origin(stage, null, "window", title.isEmpty() ? "window" : title);
        }
        return call != null && call.site() != null && !Downstream.isSubject(stage)
                ? new Origin(stage, call, call.name(), title)
                : new Origin(stage, null, Internals.nameOf(stage), title);
    }

    private LaneRecorder newLane(Origin origin, Role role, @Nullable LaneRecorder consumer, Moment start) {
        held++;
        return new LaneRecorder(made++, origin, role, consumer, settings.timeline(), start);
    }
}
