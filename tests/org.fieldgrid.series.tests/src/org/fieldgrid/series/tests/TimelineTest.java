package org.fieldgrid.series.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldgrid.series.Recording;
import org.fieldgrid.series.Timeline;
import org.fieldgrid.series.tables.Gaps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    /** Each hour holds the number of its day, from 1. */
    private static Recording dayNumbers(int days) {
        return Recording.ofYear(
                60,
                IntStream.range(0, days * 24).mapToDouble(hour -> hour / 24 + 1).toArray());
    }

    private static double[] noons(Recording year, String start, int days) {
        Timeline mission = new Timeline(LocalDate.parse(start), days, 60);
        double[] hours = year.over(mission, year.usualYear(mission));
        return IntStream.range(0, days).mapToDouble(day -> hours[day * 24 + 12]).toArray();
    }

    @Test
    void aYearMeetsAMissionByMonthAndDay() {
        assertArrayEquals(new double[] {364, 365, 1, 2}, noons(dayNumbers(365), "2027-12-30", 4));
        assertArrayEquals(new double[] {59, 59, 60}, noons(dayNumbers(365), "2028-02-28", 3));
        assertArrayEquals(new double[] {59, 61}, noons(dayNumbers(366), "2027-02-28", 2));
        assertArrayEquals(new double[] {59, 60, 61}, noons(dayNumbers(366), "2028-02-28", 3));
    }

    @Test
    void aStepAcrossTwoHoursTakesItsShareOfEach() {
        double[] hours = new double[24];
        hours[0] = 3;
        hours[1] = 9;
        double[] steps = new Timeline(LocalDate.of(2027, 1, 1), 1, 45).resample(hours, 60);
        assertArrayEquals(new double[] {3, 7, 6, 0}, Arrays.copyOf(steps, 4), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"60, 1", "1, 60", "15, 40", "45, 30", "1440, 15"})
    void resamplingKeepsEnergy(int from, int to) {
        double[] values = new Random(from).doubles(2 * 1440 / from).toArray();
        double[] result = new Timeline(LocalDate.of(2027, 1, 1), 2, to).resample(values, from);
        assertEquals(
                DoubleStream.of(values).sum() * from, DoubleStream.of(result).sum() * to, 1e-8);
    }

    @Test
    void onlyShortGapsAreFilled() {
        double x = Double.NaN;
        double[] values = {x, 1, x, x, x, 5, x, x, x, x, 7};
        assertEquals(4, Gaps.fill(values, 60));
        assertArrayEquals(new double[] {1, 1, 2, 3, 4, 5, x, x, x, x, 7}, values, 1e-12);
    }
}
