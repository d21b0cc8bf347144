package rxlab.combine;

/** Swift's tuple of four. */
public record Quadruple<A, B, C, D>(A first, B second, C third, D fourth) {
    @Override
    public String toString() {
        return "(" + first + ", " + second + ", " + third + ", " + fourth + ")";
    }
}
