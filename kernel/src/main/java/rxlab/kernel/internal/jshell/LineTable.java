package rxlab.kernel.internal.jshell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdk.jshell.SourceCodeAnalysis.SnippetWrapper;
import rxlab.kernel.internal.cell.SourceMap.Place;

/** Maps the lines of the source that JShell wrapped around some snippets to the lines that were typed. */
final class LineTable {
    private static final int HIGHEST_LINE = 65_535;

    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final Map<Integer, Place> places = new HashMap<>();
    private final String file;
    private int spareNumber = HIGHEST_LINE;

    /** A snippet in a wrapper. Only the overloads of a method share one. */
    record Part(SnippetWrapper wrapper, Fragment fragment, boolean reusable) {}

    LineTable(List<Part> parts) {
        file = parts.isEmpty() ? "cell" : parts.get(0).fragment().script().label();
        if (!parts.isEmpty()) {
            read(parts);
        }
    }

    String file() {
        return file;
    }

    /** The number that the bytecode is to carry. */
    int map(int wrappedLine) {
        return numbers.getOrDefault(wrappedLine, 0);
    }

    Map<Integer, Place> places() {
        return places;
    }

    private void read(List<Part> parts) {
        SnippetWrapper wrapper = parts.get(0).wrapper();
        String wrapped = wrapper.wrapped();
        int body = wrapped.indexOf("class $JShell$");
        Part part = parts.get(0);
        int start = 0;
        for (int line = 1; start < wrapped.length(); line++) {
            int end = wrapped.indexOf('\n', start);
            end = end < 0 ? wrapped.length() : end;
            if (start >= body) {
                // Generated text may lie at either end of a line, and maps to the snippet's start.
                String text = wrapped.substring(start, end);
                int first = start + text.length() - text.stripLeading().length();
                int position = wrapper.wrappedToSourcePosition(first + 1) - 1;
                part = holder(parts, part, position, text.strip());
                int middle = wrapper.wrappedToSourcePosition((first + end + 1) / 2);
                add(line, part, Math.max(position, middle), parts.size() > 1);
            }
            start = end + 1;
        }
    }

    /** Overloads follow each other, so a line belongs to the one before it unless only another has its text. */
    private static Part holder(List<Part> parts, Part before, int position, String line) {
        Part best = before;
        for (Part part : parts) {
            if (agreement(part, position, line) > agreement(best, position, line)) {
                best = part;
            }
        }
        return best;
    }

    private static int agreement(Part part, int position, String line) {
        String source = part.fragment().text();
        int same = 0;
        while (position >= 0
                && same < line.length()
                && position + same < source.length()
                && source.charAt(position + same) == line.charAt(same)) {
            same++;
        }
        return same;
    }

    private void add(int wrappedLine, Part part, int position, boolean overloads) {
        Place place = new Place(part.fragment().script(), part.fragment().lineAt(position), part.reusable());
        // Overloads from two cells may both have a line 1; then one of them gets a number that no cell reaches.
        // Nothing else can clash, and the first call of a record's equals would slow the first cell.
        Place taken = overloads ? places.get(place.line()) : null;
        boolean free = place.line() < spareNumber && (taken == null || taken.equals(place));
        int number = free ? place.line() : Math.max(1, spareNumber--);
        numbers.put(wrappedLine, number);
        places.put(number, place);
    }
}
