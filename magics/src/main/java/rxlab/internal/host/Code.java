package rxlab.internal.host;

/** Source text, and the line of its cell (from 1) on which it starts. */
public record Code(String text, int firstLine) {}
