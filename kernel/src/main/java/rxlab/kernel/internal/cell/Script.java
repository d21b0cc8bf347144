package rxlab.kernel.internal.cell;

/**
 * Java text that a cell runs.
 *
 * @param label what errors call it: the cell's name, or a file's
 * @param firstLine the line, from 1, on which the text starts in its cell or file
 */
public record Script(CellRun cell, String label, String text, int firstLine) {
    public static String labelOf(CellRun cell) {
        return "In[" + cell.number() + "]";
    }

    /** Whether it was typed in its cell, and not loaded or evaluated from a string. */
    public boolean typed() {
        return label.equals(labelOf(cell));
    }

    public String line(int number) {
        return text.lines().skip(Math.max(0, number - firstLine)).findFirst().orElse("");
    }
}
