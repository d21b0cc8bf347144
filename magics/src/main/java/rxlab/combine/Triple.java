package rxlab.combine;

/** Swift's tuple of three. */
public record Triple<A, B, C>(A first, B second, C third) {
    @Override
    public String toString() {
        return "(" + first + ", " + second + ", " + third + ")";
    }
}
