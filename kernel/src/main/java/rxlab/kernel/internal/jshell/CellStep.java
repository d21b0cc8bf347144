package rxlab.kernel.internal.jshell;

import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import rxlab.kernel.internal.cell.CellThread;

/** A run of statements and expressions from a cell, compiled as one lambda. Only generated code names this type. */
public interface CellStep {
    /** Returns its argument, so that a stray {@code return;} in the cell does not compile. */
    Recorder run(Recorder recorder) throws Throwable;

    interface Valued {
        @Nullable
        Object get() throws Throwable;
    }

    interface Effect {
        void run() throws Throwable;
    }

    /** Hears of each statement, and of each expression's value by its index in the run. */
    final class Recorder {
        private final ObjIntConsumer<@Nullable Object> values;

        Recorder(ObjIntConsumer<@Nullable Object> values) {
            this.values = values;
        }

        public void next() {
            CellThread.statementBegins();
        }

        public void value(int index, @Nullable Object value) {
            values.accept(value, index);
        }

        /** The compiler picks between this and its twin, and so tells at no further cost whether a call is void. */
        public void call(int index, Valued call) throws Throwable {
            value(index, call.get());
        }

        public void call(int index, Effect call) throws Throwable {
            call.run();
        }
    }
}
