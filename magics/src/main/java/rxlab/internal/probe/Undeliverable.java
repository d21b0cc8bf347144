package rxlab.internal.probe;

import io.reactivex.rxjava3.exceptions.OnErrorNotImplementedException;
import io.reactivex.rxjava3.exceptions.UndeliverableException;
import java.io.InterruptedIOException;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import rxlab.internal.host.Cell;
import rxlab.internal.host.Host;
import rxlab.internal.trace.ValueText;
import rxlab.internal.work.Work;

/** Reports an error that no subscriber received, in a few lines under the cell whose work it came from. */
public final class Undeliverable {
    private static final int MOST_FOR_A_CELL = 5;
    private static final int MOST_CAUSES = 8;

    private final Host host;
    private final Map<Cell, Integer> reported = Collections.synchronizedMap(new WeakHashMap<>());
    private final Set<Work> stopped = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    Undeliverable(Host host) {
        this.host = host;
    }

    /** Says that RxLab is stopping this work, so the interruptions that follow are no news. */
    public void expectStop(Work work) {
        stopped.add(work);
    }

    /** The user's line nearest to where an error, or failing that one of its causes, was thrown. */
    public static Optional<String> thrownAt(Throwable error, Host host, Cell from) {
        Throwable cause = error;
        for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
            for (StackTraceElement frame : cause.getStackTrace()) {
                // Below a signal lie the frames of whoever sent it, which did not throw.
                if (frame.getClassName().startsWith("rxlab.internal.probe.")) {
                    break;
                }
                var location = host.locate(frame.getClassName(), frame.getLineNumber());
                if (location.isPresent()) {
                    return Optional.of(LaneLabels.place(location.get(), from));
                }
            }
        }
        return Optional.empty();
    }

    void report(Throwable wrapped) {
        boolean unhandled = wrapped instanceof OnErrorNotImplementedException;
        Throwable cause = wrapped.getCause();
        Throwable error = cause != null && (unhandled || wrapped instanceof UndeliverableException) ? cause : wrapped;
        Work.Owner owner = Work.currentOwner();
        Cell cell = owner != null ? owner.cell() : host.currentCell().orElse(null);
        if (cell == null || (isInterruption(error) && (cell.interrupted() || stopped.contains(Work.current())))) {
            return;
        }
        int number = reported.merge(cell, 1, Integer::sum);
        if (number == MOST_FOR_A_CELL + 1) {
            cell.warn("Further undeliverable errors of this cell are not shown.\n");
        } else if (number <= MOST_FOR_A_CELL) {
            cell.warn(describe(error, wrapped, cell));
        }
    }

    private String describe(Throwable error, Throwable wrapped, Cell cell) {
        boolean unhandled = wrapped instanceof OnErrorNotImplementedException;
        StringBuilder text = new StringBuilder(unhandled ? "Unhandled error: " : "Undeliverable error: ")
                .append(ValueText.ofError(error));
        thrownAt(error, host, cell)
                .ifPresent(place -> text.append(" (").append(place).append(')'));
        Throwable cause = error.getCause();
        for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
            text.append("\n  caused by ").append(ValueText.ofError(cause));
        }
        return text.append("\n  ").append(mend(wrapped)).append('\n').toString();
    }

    private static String mend(Throwable wrapped) {
        if (!(wrapped instanceof OnErrorNotImplementedException)) {
            return "No subscriber could take it: the stream had ended or been cancelled, or the error is fatal.";
        }
        return String.valueOf(wrapped.getMessage()).contains("streams that cannot fail")
                ? "Put replaceError or catchError before the subscriber, or use sink(completion -> …, value -> …)."
                : "The subscriber has no error handler. Add one: subscribe(value -> …, error -> …)";
    }

    /** An interrupt, or the error with which the kernel stops code. */
    private static boolean isInterruption(Throwable error) {
        Throwable cause = error;
        for (int i = 0; cause != null && i < MOST_CAUSES; i++, cause = cause.getCause()) {
            if (cause instanceof InterruptedException
                    || cause instanceof InterruptedIOException
                    || (cause instanceof Error && cause.getClass().getName().startsWith("rxlab."))) {
                return true;
            }
        }
        return false;
    }
}
