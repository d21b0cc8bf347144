package rxlab.internal.controls;

import java.util.Optional;
import rxlab.internal.host.Content;
import rxlab.internal.host.Host;
import rxlab.internal.work.Leftovers;
import rxlab.internal.work.Work;

/** Displays the controls of one kernel. */
public record Controls(Host host, Leftovers leftovers) {
    /** Empty unless the value is a control. */
    public Optional<Content> present(Object value) {
        if (value instanceof Facade widget) {
            return host.currentCell().map(cell -> widget.backing.present(new Work.Owner(cell, leftovers)));
        }
        return Optional.empty();
    }
}
