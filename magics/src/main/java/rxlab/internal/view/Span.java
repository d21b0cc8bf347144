package rxlab.internal.view;

import rxlab.Ending;
import rxlab.internal.trace.Lane;
import rxlab.internal.trace.Recording;
import rxlab.internal.trace.Value;

/**
 * The part of a run that a diagram shows.
 *
 * @param now the time of the snapshot, which the axis may run past
 * @param longestPause the most time that a pause takes up on the axis
 * @param oneInstant how close two signals must be to count as simultaneous
 */
record Span(long from, long now, long to, long longestPause, long oneInstant) {
    /** A live view follows its last few values, as long as they are slow enough to read. */
    private static final int RECENT_VALUES = 14;

    private static final long SHORTEST_WINDOW = Format.SECOND / 2;

    /** A live stream waits for a person, and minutes of that would squeeze out what they then did. */
    private static final long LONGEST_LIVE_PAUSE = 2 * Format.SECOND;

    static Span of(Recording run) {
        return of(run, RECENT_VALUES);
    }

    static Span of(Recording run, int recent) {
        boolean live = run.mode() == Recording.Mode.LIVE;
        long to = run.duration();
        long from = 0;
        for (Lane lane : run.lanes()) {
            int kept = lane.values().size();
            if (live && kept > recent) {
                from = Math.max(from, lane.values().get(kept - recent).at().time());
            }
            Value last = kept == 0 ? null : lane.values().get(kept - 1);
            to = Math.max(
                    to,
                    Math.max(lane.start().time(), last == null ? 0 : last.at().time()));
        }
        long now = to;
        if (!live && run.outputs().stream().anyMatch(lane -> lane.ending() == Ending.OPEN)) {
            // The axis grows in steps while the stream runs, so that marbles stay where they are between frames.
            to = Ticks.roundUp(Math.max(to, Format.SECOND));
        }
        long instant = run.mode() == Recording.Mode.VIRTUAL ? 0 : Math.max(Format.MILLISECOND, live ? 0 : to / 400);
        return new Span(
                to - from < SHORTEST_WINDOW ? 0 : from, now, to, live ? LONGEST_LIVE_PAUSE : Long.MAX_VALUE, instant);
    }

    static Span whole(Recording run) {
        Span recent = of(run);
        return new Span(0, recent.now, recent.now, recent.longestPause, recent.oneInstant);
    }
}
