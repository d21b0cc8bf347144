package rxlab.internal.rx;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import rxlab.Ending;
import rxlab.Stage;
import rxlab.Trace;
import rxlab.internal.host.Content;
import rxlab.internal.trace.Branch.Role;
import rxlab.internal.trace.Demand;
import rxlab.internal.trace.End;
import rxlab.internal.trace.Lane;
import rxlab.internal.trace.Recording;
import rxlab.internal.trace.TraceWriter;
import rxlab.internal.trace.Value;
import rxlab.internal.view.View;

/** The public face of a recording, which is asked for anew each time because a live one grows. */
final class RecordedTrace implements Trace {
    private final Supplier<Recording> recording;

    RecordedTrace(Supplier<Recording> recording) {
        this.recording = recording;
    }

    Content content() {
        return View.content(recording.get());
    }

    @Override
    public List<Object> values() {
        return output().values();
    }

    @Override
    public List<Duration> times() {
        return output().times();
    }

    @Override
    public long count() {
        return output().count();
    }

    @Override
    public Ending ending() {
        return output().ending();
    }

    @Override
    public Optional<Throwable> error() {
        return Optional.ofNullable(recording.get().output().end()).map(End::error);
    }

    @Override
    public List<Stage> stages() {
        Recording run = recording.get();
        return run.lanes().stream()
                .<Stage>map(lane -> new LaneStage(lane, run.depth(lane)))
                .toList();
    }

    @Override
    public String marbles() {
        return View.marbles(recording.get());
    }

    @Override
    public String toJson() {
        return TraceWriter.write(recording.get());
    }

    @Override
    public void save(Path file) {
        TraceFiles.save(recording.get(), file);
    }

    @Override
    public String toString() {
        return View.text(recording.get());
    }

    private Stage output() {
        return new LaneStage(recording.get().output(), 0);
    }

    private static final class LaneStage implements Stage {
        private final Lane lane;
        private final int depth;

        LaneStage(Lane lane, int depth) {
            this.lane = lane;
            this.depth = depth;
        }

        @Override
        public String name() {
            return lane.name();
        }

        @Override
        public List<Object> values() {
            return kept().stream().map(Value::object).toList();
        }

        @Override
        public List<Duration> times() {
            return kept().stream()
                    .map(value -> Duration.ofNanos(value.at().time()))
                    .toList();
        }

        @Override
        public List<String> threads() {
            return kept().stream().map(value -> value.at().thread()).toList();
        }

        @Override
        public long count() {
            return lane.count();
        }

        @Override
        public List<Long> requests() {
            return lane.demand().requests().stream().map(Demand.Request::amount).toList();
        }

        @Override
        public Ending ending() {
            return lane.ending();
        }

        @Override
        public int depth() {
            return depth;
        }

        @Override
        public String toString() {
            return lane.label().title();
        }

        /** A stage's late values are only a sample, for drawing. */
        private List<Value> kept() {
            List<Value> all = lane.values();
            return lane.role() == Role.OUTPUT
                    ? all
                    : IntStream.range(0, all.size())
                            .takeWhile(i -> all.get(i).index() == i)
                            .mapToObj(all::get)
                            .toList();
        }
    }
}
