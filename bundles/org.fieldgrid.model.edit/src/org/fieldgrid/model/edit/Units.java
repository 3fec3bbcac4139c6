package org.fieldgrid.model.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.fieldgrid.model.inputs.Input;
import org.fieldgrid.model.inputs.InvalidValueException;
import org.fieldgrid.model.inputs.Numbers;
import org.fieldgrid.model.inputs.UsUnits;
import org.fieldgrid.model.inputs.Values;

/** The units in which people see and type values. The model is always metric; both show fractions as percentages. */
public enum Units {
    METRIC,
    US;

    private static final double CUBIC_FOOT_M3 = UsUnits.FOOT_M * UsUnits.FOOT_M * UsUnits.FOOT_M;
    /** What each metric word becomes, and by what factor. */
    private static final Map<String, Unit> US_WORDS = Map.of(
            "L", new Unit("gal", 1 / UsUnits.GALLON_L, 0),
            "kg", new Unit("lb", 1 / UsUnits.POUND_KG, 0),
            "m", new Unit("ft", 1 / UsUnits.FOOT_M, 0),
            "m³", new Unit("ft³", 1 / CUBIC_FOOT_M3, 0),
            "K", new Unit("°F", 1.8, 0));

    /** A unit for display: its value is {@code metric × factor + offset}. */
    public record Unit(String symbol, double factor, double offset) {
        public double shown(double metric) {
            return metric * factor + offset;
        }

        public double metric(double shown) {
            return (shown - offset) / factor;
        }

        /** A label with this unit, for a column or an axis of plain numbers. */
        public String heading(String label) {
            return symbol.isEmpty() ? label : label + ", " + symbol;
        }

        /** A result to about three digits, with its unit. */
        public String format(double metric) {
            String number = brief(shown(metric));
            if (!Double.isFinite(metric) || symbol.isEmpty()) {
                return number;
            }
            return symbol.startsWith("$")
                    ? ("$" + number).replace("$-", "-$") + symbol.substring(1)
                    : number + " " + symbol;
        }
    }

    /** A number with thousands marks and about three digits; a dash if there is none. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        double size = Math.abs(value);
        int decimals = size >= 100 ? 0 : size >= 10 ? 1 : size >= 1 ? 2 : 3;
        String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
        return (decimals == 0 ? text : text.replaceAll("\\.?0+$", "")).replaceAll("^-0$", "0");
    }

    /** How a unit of the metamodel is shown. */
    public Unit of(String metric) {
        if (metric.equals("fraction")) {
            return new Unit("%", 100, 0);
        }
        if (Set.of("-", "units", "month").contains(metric)) {
            return new Unit("", 1, 0);
        }
        if (this == METRIC) {
            return new Unit(metric, 1, 0);
        }
        return switch (metric) {
            case "°C" -> new Unit("°F", 1.8, 32);
            case "m/s" -> new Unit("mph", 3600 / (5280 * UsUnits.FOOT_M), 0);
            default -> compound(metric);
        };
    }

    /** The text of a field. Seven digits hide the noise of conversion. */
    public String show(EAttribute attribute, @Nullable Object value) {
        if (value instanceof Double number && Double.isFinite(number)) {
            double shown = of(new Input(attribute).unit()).shown(number);
            return Numbers.plain(new BigDecimal(shown, new MathContext(7)).doubleValue());
        }
        return Values.format(value);
    }

    /**
     * Reads the text of a field, or of one cell of a list with a value for each month or hour.
     *
     * @throws InvalidValueException in these units, if it is no allowed value
     */
    public @Nullable Object read(EAttribute attribute, String text) {
        Input input = new Input(attribute);
        if (!input.isNumber() || input.isWholeNumber() || text.isBlank() && input.isOptional()) {
            return Values.parse(attribute, text);
        }
        Unit unit = of(input.unit());
        String digits = text.strip().endsWith(unit.symbol())
                ? text.strip()
                        .substring(0, text.strip().length() - unit.symbol().length())
                : text;
        double shown = Numbers.parse(digits)
                .orElseThrow(() -> new InvalidValueException(
                        "'" + text.strip() + "' is not a number", "Use digits and a decimal point, " + range(input)))
                .doubleValue();
        double metric =
                Double.isFinite(shown) ? new BigDecimal(unit.metric(shown), new MathContext(14)).doubleValue() : shown;
        if (!input.allows(metric)) {
            throw new InvalidValueException(text.strip() + " is out of range", "Enter a value " + range(input));
        }
        return metric;
    }

    /** The range of a number in words. A limit that only keeps sums finite is not worth reading, and is left out. */
    public String range(Input input) {
        Unit unit = of(input.unit());
        String low = (input.excludesMin() ? "above " : "from ") + brief(unit.shown(input.min()));
        String high = input.max() >= 1e9 ? " upwards" : " to " + brief(unit.shown(input.max()));
        return (low + (input.max() >= 1e9 ? " " + unit.symbol() + high : high + " " + unit.symbol()))
                .strip()
                .replace("  ", " ");
    }

    private static Unit compound(String metric) {
        String[] words = metric.split("/");
        double factor = 1;
        for (int i = 0; i < words.length; i++) {
            Unit word = US_WORDS.getOrDefault(words[i], new Unit(words[i], 1, 0));
            factor = i == 0 ? word.factor() : factor / word.factor();
            words[i] = word.symbol();
        }
        return new Unit(String.join("/", words), factor, 0);
    }
}
