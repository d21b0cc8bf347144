package rxlab.widgets;

import rxlab.internal.controls.Progress;

/** A bar that a stream of any kind of number can set: {@code assign(progress::set)}. */
public final class ProgressWidget extends Widget {
    private final Progress progress;

    ProgressWidget(Progress progress) {
        super(progress);
        this.progress = progress;
    }

    public double get() {
        return progress.get();
    }

    /** The value is clamped to the bar's range. */
    public void set(double value) {
        progress.set(value);
    }
}
