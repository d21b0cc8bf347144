package rxlab.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rxlab.Ending;
import rxlab.internal.trace.Branch.Role;
import rxlab.internal.trace.End;
import rxlab.internal.trace.Lane;
import rxlab.internal.trace.Recording;
import rxlab.internal.trace.Tally;
import rxlab.internal.trace.Value;

/** Chooses which lanes get a row, and folds the rest into counts. */
final class Rows {
    static final int MOST = 32;

    private static final int MOST_BRANCHES = 8;
    private static final int ROWS_FOR_ATTEMPTS = 8;

    private final Recording run;
    private final long from;
    private final int branches;
    private final List<Row> rows = new ArrayList<>();

    private Rows(Recording run, long from, int branches) {
        this.run = run;
        this.from = from;
        this.branches = branches;
    }

    /** At most so many rows, for the part of the run from the given time on. */
    static List<Row> of(Recording run, long from, int most) {
        List<Row> rows = List.of();
        for (int branches = MOST_BRANCHES; branches >= 2; branches /= 2) {
            Rows chosen = new Rows(run, from, branches);
            run.outputs().forEach(output -> chosen.expand(output, 0, ""));
            rows = chosen.rows;
            if (rows.size() <= most) {
                return rows;
            }
        }
        int head = most / 2;
        int tail = rows.size() - (most - head - 1);
        List<Row> fewer = new ArrayList<>(rows.subList(0, head));
        fewer.add(new Row.Folded(0, Format.count(tail - head, "more lane") + " not drawn", -1));
        fewer.addAll(rows.subList(tail, rows.size()));
        return fewer;
    }

    /** Adds the rows of all that feeds a lane, and then its own. */
    private void expand(Lane lane, int depth, String context) {
        List<Lane> feeders = run.feeding(lane.id());
        List<Lane> shown = choose(feeders);
        Tally hidden = lane.unrecorded();
        for (Lane feeder : feeders) {
            hidden = shown.contains(feeder) ? hidden : hidden.plus(Tally.of(feeder.ending(), feeder.count()));
        }
        Role kind = feeders.stream()
                .map(Lane::role)
                .filter(role -> role != Role.INPUT)
                .findFirst()
                .orElse(Role.INPUT);
        long expected = 1;
        for (Lane feeder : shown) {
            if (feeder.role() == kind && feeder.branch().number() != expected++ && hidden.streams() > 0) {
                fold(hidden, kind, depth);
                hidden = Tally.ZERO;
            }
            branch(feeder, depth, context, shown.size());
        }
        if (hidden.streams() > 0) {
            fold(hidden, kind, depth);
        }
        String output = lane.role() == Role.OUTPUT && run.outputs().size() == 1 && !feeders.isEmpty() ? "output" : "";
        add(
                lane,
                depth,
                lane.label().title(),
                join(context, lane.label().remark(), lane.label().place(), output));
    }

    private void branch(Lane lane, int depth, String context, int siblings) {
        List<Lane> stages = stages(lane).toList();
        if (lane.role() == Role.INNER) {
            String title = lane.branch().title();
            if (branches == MOST_BRANCHES && hasStructure(stages)) {
                expand(lane, depth + 1, title);
            } else {
                add(lane, depth + 1, title, lane.label().title().equals(title) ? "" : chain(stages));
            }
        } else if (lane.role() == Role.ATTEMPT) {
            boolean repeats = run.lane(lane.branch().consumer()).name().startsWith("repeat");
            String attempt = (repeats ? "round " : "attempt ") + lane.branch().number();
            if (lane.branch().number() == 1 || stages.size() * siblings <= ROWS_FOR_ATTEMPTS) {
                expand(lane, depth, attempt);
            } else {
                add(lane, depth, lane.label().title(), join(attempt, chain(stages)));
            }
        } else {
            expand(lane, depth, context);
        }
    }

    /** The first and the last, and the one that failed if the failure was passed on. */
    private List<Lane> choose(List<Lane> feeders) {
        List<Lane> recent = feeders.stream()
                .filter(lane -> lane.role() == Role.INPUT
                        || lane.end() == null
                        || lane.end().at().time() >= from)
                .toList();
        int inputs = !recent.isEmpty() && recent.get(recent.size() - 1).role() == Role.INNER ? 1 : 0;
        if (recent.size() <= branches + inputs) {
            return recent;
        }
        int each = Math.max(1, branches / 2 - 1);
        int first = from > 0 ? inputs : inputs + each;
        int last = recent.size() - (from > 0 ? 2 * each : each);
        Lane failed = recent.stream()
                .filter(lane -> lane.ending() == Ending.FAILED)
                .findFirst()
                .orElse(null);
        List<Lane> chosen = new ArrayList<>();
        for (int i = 0; i < recent.size(); i++) {
            if (i < first || i >= last || recent.get(i).equals(failed)) {
                chosen.add(recent.get(i));
            }
        }
        return chosen;
    }

    /** Whether one row would hide something: a fork, a failure that was handled, or the values of a group. */
    private boolean hasStructure(List<Lane> stages) {
        Lane last = stages.get(stages.size() - 1);
        return stages.size() > 1
                && stages.stream()
                        .anyMatch(lane -> run.feeding(lane.id()).size() > 1
                                || (lane.ending() == Ending.FAILED && last.ending() != Ending.FAILED)
                                || lane.name().matches("group|window"));
    }

    private Stream<Lane> stages(Lane lane) {
        return Stream.concat(run.feeding(lane.id()).stream().flatMap(this::stages), Stream.of(lane));
    }

    private void add(Lane lane, int depth, String title, String subtitle) {
        List<Value> values = from == 0
                ? lane.values()
                : lane.values().stream()
                        .filter(value -> value.at().time() >= from)
                        .toList();
        boolean complete = lane.keptAll()
                || (from > 0 && (values.isEmpty() || values.get(0).index() + values.size() == lane.count()));
        boolean standsForStages = rows.stream()
                .noneMatch(row ->
                        row instanceof Row.Shown shown && shown.lane().branch().consumer() == lane.id());
        boolean failedHere = lane.ending() == Ending.FAILED
                && (standsForStages ? stages(lane) : Stream.of(lane))
                        .map(Lane::end)
                        .anyMatch(Rows::isOrigin);
        rows.add(new Row.Shown(lane, depth, title, subtitle, values, complete, failedHere));
    }

    private static boolean isOrigin(@Nullable End end) {
        return end != null && end.origin();
    }

    private void fold(Tally hidden, Role kind, int depth) {
        String noun = kind == Role.INNER ? "more inner stream" : kind == Role.ATTEMPT ? "more attempt" : "more input";
        long open = hidden.streams() - hidden.finished() - hidden.failed() - hidden.cancelled();
        String endings = Stream.of(
                        part(hidden.finished(), "finished"),
                        part(hidden.failed(), "failed"),
                        part(hidden.cancelled(), "cancelled"),
                        part(open, "open"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        rows.add(new Row.Folded(
                kind == Role.INNER ? depth + 1 : depth,
                Format.count(hidden.streams(), noun) + ": " + endings,
                hidden.values()));
    }

    private static String part(long count, String word) {
        return count > 0 ? Format.count(count) + " " + word : "";
    }

    private static String chain(List<Lane> stages) {
        return stages.size() == 1
                ? stages.get(0).label().title()
                : stages.stream().map(Lane::name).collect(Collectors.joining(" › "));
    }

    static String join(String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }
}
