package rxlab.internal.view;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import rxlab.internal.trace.Demand;
import rxlab.internal.trace.Lane;
import rxlab.internal.trace.Moment;
import rxlab.internal.trace.Summary;
import rxlab.internal.trace.Value;

/** The threads of a diagram in the order in which they first appear, each with a colour and a number. */
final class Threads {
    private final List<String> names;

    Threads(List<Row> rows) {
        List<Moment> firsts = new ArrayList<>();
        for (Row row : rows) {
            if (row instanceof Row.Shown shown) {
                Set<String> seen = new LinkedHashSet<>();
                moments(shown).filter(at -> seen.add(at.thread())).forEach(firsts::add);
            }
        }
        names = firsts.stream()
                .sorted()
                .map(Moment::thread)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    /** The threads on which a row's values came. */
    static List<String> emitting(Row.Shown row) {
        return Stream.concat(
                        row.values().stream().map(value -> value.at().thread()),
                        row.lane().summary().bins().stream().map(Summary.Bin::thread))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }

    List<String> names() {
        return names;
    }

    /** Threads past the last colour share a grey. */
    Ink ink(String thread) {
        int index = names.indexOf(thread);
        return index < 0 || index >= Ink.THREADS.size() ? Ink.MUTED : Ink.THREADS.get(index);
    }

    String number(String thread) {
        return names.contains(thread) ? Integer.toString(names.indexOf(thread) + 1) : "";
    }

    private static Stream<Moment> moments(Row.Shown row) {
        Lane lane = row.lane();
        return Stream.of(
                        Stream.of(lane.start()),
                        lane.demand().requests().stream().map(Demand.Request::at),
                        row.values().stream().map(Value::at),
                        lane.summary().bins().stream().map(bin -> new Moment(bin.from(), 0, bin.thread())),
                        lane.end() == null
                                ? Stream.<Moment>empty()
                                : Stream.of(lane.end().at()))
                .flatMap(moments -> moments);
    }
}
