package rxlab.internal.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing to paint. The origin is at the top left. */
sealed interface Shape {
    /** A rectangle; with a radius of half its height, a pill or a dot. */
    record Box(
            double x,
            double y,
            double width,
            double height,
            double radius,
            Ink fill,
            @Nullable Ink border) implements Shape {
        static Box dot(double x, double y, double radius, Ink fill) {
            return new Box(x - radius, y - radius, 2 * radius, 2 * radius, radius, fill, null);
        }
    }

    /** One or more lines, each through its points. */
    record Lines(List<List<Point>> lines, double width, boolean dashed, Ink ink) implements Shape {
        static Lines of(double x1, double y1, double x2, double y2, double width, Ink ink) {
            return new Lines(List.of(List.of(new Point(x1, y1), new Point(x2, y2))), width, false, ink);
        }
    }

    /** A filled polygon. */
    record Area(List<Point> corners, Ink fill) implements Shape {}

    /** A line of text, by a point on its baseline. */
    record Text(double x, double y, String text, Type type, Ink ink, Anchor anchor) implements Shape {
        double left() {
            return x - type.width(text) * anchor.share;
        }
    }

    record Point(double x, double y) {}

    /** Which part of a text lies at its point. */
    enum Anchor {
        START(0),
        MIDDLE(0.5),
        END(1);

        final double share;

        Anchor(double share) {
            this.share = share;
        }
    }
}
