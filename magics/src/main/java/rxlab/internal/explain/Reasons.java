package rxlab.internal.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import rxlab.Ending;
import rxlab.internal.trace.Branch.Role;
import rxlab.internal.trace.Demand;
import rxlab.internal.trace.End;
import rxlab.internal.trace.Lane;
import rxlab.internal.trace.Recording;

/** Sentences that say why a run went as it did, each given only when the recording proves it. */
public final class Reasons {
    private final Recording run;
    private final Set<Integer> unconnected;

    private Reasons(Recording run, Set<Integer> unconnected) {
        this.run = run;
        this.unconnected = unconnected;
    }

    /** The ids are those of lanes that hold a connectable which was never connected. */
    public static List<String> of(Recording run, Set<Integer> unconnected, boolean hasStages) {
        Reasons reasons = new Reasons(run, unconnected);
        List<String> found = new ArrayList<>();
        for (Lane output : run.outputs()) {
            if (output.ending() == Ending.FAILED) {
                reasons.overflow(output).ifPresent(found::add);
            } else if (output.ending() != Ending.FINISHED) {
                (output.count() == 0 ? reasons.silence(output) : reasons.demandUsedUp(output)).ifPresent(found::add);
            }
        }
        reasons.pulledAcrossThreads().or(reasons::queued).ifPresent(found::add);
        if (hasStages) {
            reasons.inlined().ifPresent(found::add);
        }
        return found;
    }

    /** The lane where the failure that ended this lane began. */
    public static Lane origin(Recording run, Lane failed) {
        End end = failed.end();
        Lane origin = failed;
        if (end != null && !end.origin()) {
            for (Lane input : run.feeding(failed.id())) {
                End inputEnd = input.end();
                if (inputEnd != null && inputEnd.message().equals(end.message())) {
                    origin = origin(run, input);
                }
            }
        }
        return origin;
    }

    private Optional<String> overflow(Lane output) {
        Lane origin = origin(run, output);
        End end = origin.end();
        if (end == null || !end.origin() || !end.message().matches("(MissingBackpressure|QueueOverflow)Exception.*")) {
            return Optional.empty();
        }
        String asked = origin.demand().mode() == Demand.Mode.REQUESTED
                        || origin.demand().total() > 0
                ? consumer(origin) + " had asked for " + count(origin.demand().total()) + ", and it had more to give"
                : "it had more to give than " + consumer(origin) + " had taken";
        String mend = origin.name().toLowerCase(Locale.ROOT).endsWith("buffer")
                ? "Give it more room, or a strategy that drops values."
                : "Follow it with onBackpressureBuffer, onBackpressureDrop or onBackpressureLatest.";
        return Optional.of(origin.label().mention() + " overflowed: " + asked + ". " + mend);
    }

    /** Follows empty lanes upstream to the one that holds things up. */
    private Optional<String> silence(Lane lane) {
        String name = lane.label().mention();
        List<Lane> inputs = run.feeding(lane.id());
        if (unconnected.contains(lane.id())) {
            return Optional.of(
                    "Nothing came because " + name
                            + " was never connected. Call connect() on it, or follow it with autoConnect() (in Combine, autoconnect()).");
        }
        if (lane.demand().mode() == Demand.Mode.REQUESTED && lane.demand().total() == 0) {
            return Optional.of("Nothing came because there is no demand: " + consumer(lane) + " asked " + name
                    + " for no values.");
        }
        return inputs.stream()
                .filter(input -> input.count() == 0 && input.ending() != Ending.FINISHED)
                .flatMap(input -> silence(input).stream())
                .findFirst()
                .or(() -> holdsBack(lane, inputs).map(why -> "Nothing came because " + name + why));
    }

    /** The rest of a sentence on why an operator has emitted nothing of what its inputs gave it. */
    private static Optional<String> holdsBack(Lane lane, List<Lane> inputs) {
        if (inputs.stream().allMatch(input -> input.ending() == Ending.FINISHED)) {
            return Optional.empty();
        }
        Lane first = inputs.get(0);
        if (Operators.waitsForFinish(lane.name(), lane.label().title())) {
            return Optional.of(" emits only when its input finishes, and "
                    + first.label().mention() + (lane.ending() == Ending.OPEN ? " has" : " did")
                    + " not. Bound the input with take or prefix.");
        }
        if (lane.name().equals("debounce") && inputs.size() == 1 && first.count() > 1) {
            return Optional.of(
                    " waits for a pause, and its input never paused for that long. sample and throttle do not wait.");
        }
        return inputs.stream()
                .filter(input -> input.count() == 0 && lane.name().matches("(zip|combineLatest).*"))
                .findFirst()
                .map(silent -> " needs a value from every input, and had none from "
                        + silent.label().mention() + ".");
    }

    private Optional<String> demandUsedUp(Lane output) {
        Demand demand = output.demand();
        return demand.mode() == Demand.Mode.REQUESTED && demand.count() == 1 && demand.total() == output.count()
                ? Optional.of("No more came because there is no demand: the subscriber asked for "
                        + count(demand.total()) + " and got all. Add --every 200ms to keep asking.")
                : Optional.empty();
    }

    /** A source that seems to run on the thread of the observeOn below it would otherwise look like a mistake. */
    private Optional<String> pulledAcrossThreads() {
        return run.lanes().stream()
                .filter(lane -> lane.demand().mode() == Demand.Mode.PULLED && lane.role() == Role.INPUT)
                .filter(lane -> run.lane(lane.branch().consumer()).name().equals("observeOn"))
                .findFirst()
                .map(lane -> "RxJava fused " + lane.label().mention() + " with observeOn, which pulls its values on"
                        + " its own thread instead of requesting them. Put hide() between the two to see them apart.");
    }

    /** Likewise a buffer whose values seem late because the stage below was not ready for them. */
    private Optional<String> queued() {
        return run.lanes().stream()
                .filter(lane -> lane.demand().mode() == Demand.Mode.QUEUED && lane.role() == Role.INPUT)
                .filter(lane -> lane.name().matches("onBackpressureBuffer|observeOn|toFlowable|Unicast.*"))
                .filter(lane -> run.lane(lane.branch().consumer()).name().matches("concatMap.*|zip.*|observeOn"))
                .findFirst()
                .map(
                        lane -> "RxJava fused " + lane.label().mention() + " with " + consumer(lane)
                                + ", so its values are drawn when they were taken from its queue. Put hide() between the two to see them apart.");
    }

    /** Values that seem to come from nowhere would look like a mistake too. */
    private Optional<String> inlined() {
        return run.lanes().stream()
                .filter(this::hasInlinedFeeder)
                .findFirst()
                .map(
                        lane -> lane.label().mention()
                                + " reads a just or fromCallable directly, so that has no lane. Follow it with hide() to give it one.");
    }

    private boolean hasInlinedFeeder(Lane lane) {
        boolean flattens = Operators.flattens(lane.name());
        if (lane.unrecorded().streams() > 0 || !(flattens || Operators.joins(lane.name()))) {
            return false;
        }
        List<Lane> feeders = run.feeding(lane.id());
        long fed = feeders.stream()
                .filter(feeder -> !flattens || feeder.role() == Role.INNER)
                .mapToLong(Lane::count)
                .sum();
        return fed < lane.count()
                || (flattens && !feeders.isEmpty() && feeders.get(0).role() == Role.INNER);
    }

    private String consumer(Lane lane) {
        return lane.role() == Role.OUTPUT
                ? "the subscriber"
                : run.lane(lane.branch().consumer()).label().mention();
    }

    private static String count(long values) {
        return String.format(Locale.ROOT, "%,d value%s", values, values == 1 ? "" : "s");
    }
}
