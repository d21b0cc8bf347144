package rxlab.kernel.internal.display;

import java.lang.reflect.Array;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An array as a list would print. Unlike {@code Arrays.deepToString}, it costs no more for a huge one. */
final class ArrayText {
    private static final int LONGEST = 10_000;

    private final StringBuilder text = new StringBuilder();
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private ArrayText() {}

    static String of(Object array) {
        ArrayText writer = new ArrayText();
        writer.append(array);
        return writer.text.toString();
    }

    private void append(@Nullable Object value) {
        if (value == null || !value.getClass().isArray()) {
            text.append(value);
        } else if (open.add(value)) {
            text.append('[');
            int length = Array.getLength(value);
            for (int i = 0; i < length; i++) {
                text.append(i == 0 ? "" : ", ");
                if (text.length() > LONGEST) {
                    text.append(String.format(Locale.ROOT, "… %,d more", length - i));
                    break;
                }
                append(Array.get(value, i));
            }
            text.append(']');
            open.remove(value);
        } else {
            text.append("[...]");
        }
    }
}
