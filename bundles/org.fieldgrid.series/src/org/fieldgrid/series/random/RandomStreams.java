package org.fieldgrid.series.random;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.AbstractRandomGenerator;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/** Random numbers keyed by a seed and a purpose, so that no stream depends on what else was drawn, or when. */
public final class RandomStreams {
    private RandomStreams() {}

    /** The same seed and name always give the same numbers, on any machine. */
    public static RandomGenerator of(long seed, String name) {
        int[] key = IntStream.concat(IntStream.of((int) (seed >>> 32), (int) seed), name.chars())
                .toArray();
        // The Mersenne Twister's seeding mixes the whole key, so that names that are alike give unlike streams.
        return new MersenneTwister(key);
    }

    /** A stream that is quick to start, for one of very many: each unit of a part in each run. */
    public static RandomGenerator light(long seed, String name, long... numbers) {
        long key = seed;
        for (int i = 0; i < name.length() + numbers.length; i++) {
            key = new SplittableRandom(key).nextLong()
                    + (i < name.length() ? name.charAt(i) : numbers[i - name.length()]);
        }
        return new Light(new SplittableRandom(key));
    }

    private static final class Light extends AbstractRandomGenerator {
        private SplittableRandom source;

        Light(SplittableRandom source) {
            this.source = source;
        }

        @Override
        public void setSeed(long seed) {
            source = new SplittableRandom(seed);
            clear();
        }

        @Override
        public double nextDouble() {
            return source.nextDouble();
        }
    }
}
