package rxlab.bench;

import io.reactivex.rxjava3.core.Flowable;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.LongSupplier;
import rxlab.combine.Publishers;

/**
 * Times a map, filter and scan chain with Combine's operators and with RxJava's, and exits with 1 if it is over the
 * limit. The rounds alternate, so that a busy machine slows both alike, and the median of each is taken.
 */
public final class CombineOverhead {
    private static final int VALUES = 2_000_000;
    private static final int WARM_UP_ROUNDS = 10;
    private static final int ROUNDS = 21;
    private static final double LIMIT = 1.3;

    private CombineOverhead() {}

    public static void main(String[] args) {
        double[][] nanos = measure(CombineOverhead::combine, CombineOverhead::seeded, CombineOverhead::seedless);
        double combine = median(nanos[0]);
        double seeded = median(nanos[1]);
        double seedless = median(nanos[2]);
        System.out.printf(
                Locale.ROOT,
                "map, filter, scan over %,d values; median of %d rounds%n"
                        + "Combine                 %5.1f ns a value%n"
                        + "RxJava, scan(seed, f)   %5.1f ns a value; Combine takes %.2fx%n"
                        + "RxJava, scan(f)         %5.1f ns a value; Combine takes %.2fx%n",
                VALUES,
                ROUNDS,
                combine,
                seeded,
                combine / seeded,
                seedless,
                combine / seedless);
        if (combine > LIMIT * Math.min(seeded, seedless)) {
            System.out.println("Over the limit of " + LIMIT + "x");
            System.exit(1);
        }
    }

    private static long combine() {
        long[] last = new long[1];
        Publishers.from(Flowable.range(0, VALUES))
                .map(n -> n * 3L)
                .filter(n -> n % 2 == 0)
                .scan(0L, Long::sum)
                .sink(sum -> last[0] = sum);
        return last[0];
    }

    private static long seeded() {
        return lastOf(mappedAndFiltered().scan(0L, Long::sum));
    }

    /** The harder rival: RxJava's seeded scan goes through a queue, and this one does not. */
    private static long seedless() {
        return lastOf(mappedAndFiltered().scan(Long::sum));
    }

    private static Flowable<Long> mappedAndFiltered() {
        return Flowable.range(0, VALUES).map(n -> n * 3L).filter(n -> n % 2 == 0);
    }

    private static long lastOf(Flowable<Long> sums) {
        long[] last = new long[1];
        sums.subscribe(sum -> last[0] = sum).dispose();
        return last[0];
    }

    private static double[][] measure(LongSupplier... chains) {
        long expected = chains[0].getAsLong();
        double[][] nanos = new double[chains.length][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
            for (int chain = 0; chain < chains.length; chain++) {
                long start = System.nanoTime();
                long result = chains[chain].getAsLong();
                nanos[chain][Math.max(round, 0)] = (double) (System.nanoTime() - start) / VALUES;
                if (result != expected) {
                    throw new IllegalStateException("Chain " + chain + " gave " + result + ", not " + expected);
                }
            }
        }
        return nanos;
    }

    private static double median(double[] samples) {
        return Arrays.stream(samples).sorted().toArray()[samples.length / 2];
    }
}
