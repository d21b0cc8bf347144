package rxlab.combine;

/** Swift's tuple of two. */
public record Pair<A, B>(A first, B second) {
    @Override
    public String toString() {
        return "(" + first + ", " + second + ")";
    }
}
