package rxlab.internal.trace;

import java.util.List;

/**
 * A run as it stood at one moment.
 *
 * @param title the user's heading, or empty
 * @param duration nanoseconds from subscription to the end, or to that moment
 * @param lanes from source to output: each comes after all that feed it
 * @param notes sentences that explain the run, or say what was left out
 */
public record Recording(String title, Mode mode, long duration, List<Lane> lanes, Flow flow, List<String> notes) {
    /** How the run was clocked. */
    public enum Mode {
        REAL,
        VIRTUAL,
        /** Real time, going on after its cell has ended. */
        LIVE
    }

    /** More than one only in a comparison. */
    public List<Lane> outputs() {
        return feeding(Branch.NOBODY);
    }

    public Lane output() {
        return lanes.get(lanes.size() - 1);
    }

    /** The lanes whose consumer has this id. */
    public List<Lane> feeding(int consumer) {
        return lanes.stream()
                .filter(lane -> lane.branch().consumer() == consumer)
                .toList();
    }

    /** How many inner streams a lane lies within. */
    public int depth(Lane lane) {
        int own = lane.role() == Branch.Role.INNER ? 1 : 0;
        return lane.role() == Branch.Role.OUTPUT
                ? 0
                : own + depth(lane(lane.branch().consumer()));
    }

    public Lane lane(int id) {
        return lanes.stream().filter(lane -> lane.id() == id).findFirst().orElseThrow();
    }
}
