package rxlab.internal.view;

import java.util.List;

/** A finished layout: shapes in painting order, and words for those who cannot see them. */
record Picture(int width, int height, List<Shape> shapes, String description) {}
