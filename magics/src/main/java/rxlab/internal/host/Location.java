package rxlab.internal.host;

/** A line (from 1) of a cell. */
public record Location(Cell cell, int line) {}
