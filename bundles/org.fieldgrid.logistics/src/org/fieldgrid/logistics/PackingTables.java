package org.fieldgrid.logistics;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fieldgrid.logistics.packing.Hold;
import org.fieldgrid.logistics.packing.Piece;
import org.fieldgrid.logistics.packing.Shipment;
import org.fieldgrid.model.inputs.UsUnits;
import org.fieldgrid.series.DataFileException;
import org.fieldgrid.series.TextFile;
import org.fieldgrid.series.tables.Records;
import org.fieldgrid.series.tables.Records.Spelling;

/** Reads items and carriers from tables. The columns are listed in docs/logistics.md. */
public final class PackingTables {
    private static final double MAX_KG = 1e9;
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "x");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "");

    private final Records table;
    private final List<String> names;
    private final double[] lengths;
    private final double[] widths;
    private final double[] heights;

    private PackingTables(Path file, String weight) {
        table = new Records(TextFile.read(file), "length_m", "width_m", "height_m", weight, "count", "name");
        names = table.text("name");
        if (names.contains("")) {
            throw table.refusal(names.indexOf(""), "the name is missing", "Give each row one, in a column called name");
        }
        lengths = table.numbers(Shipment.MIN_M, Shipment.MAX_M, metres("length"));
        widths = table.numbers(Shipment.MIN_M, Shipment.MAX_M, metres("width"));
        heights = table.numbers(Shipment.MIN_M, Shipment.MAX_M, metres("height"));
    }

    /** @throws DataFileException at the first cell that cannot be used */
    public static List<Piece> pieces(Path file, Consumer<String> warnings) {
        PackingTables items = new PackingTables(file, "weight_kg");
        Records table = items.table;
        double[] weights = table.numbers(0, MAX_KG, kilograms("weight"));
        double[] counts = items.whole(table.numbers(0, Shipment.MAX_PIECES, new Spelling("count", 1)));
        double[] bears = table.numbersOr(NO_LIMIT, 0, MAX_KG, kilograms("max_load"));
        List<String> vertical = table.text("vertical");
        boolean[] towed = items.flags("towed");
        if (table.size() > Shipment.MAX_TYPES || DoubleStream.of(counts).sum() > Shipment.MAX_PIECES) {
            throw new DataFileException(
                    file.toString(),
                    0,
                    "it lists over " + Shipment.MAX_PIECES + " pieces or " + Shipment.MAX_TYPES + " rows",
                    "Split it into several shipments");
        }
        table.warnings().forEach(warnings);
        return IntStream.range(0, table.size())
                .mapToObj(i -> new Piece(
                        items.names.get(i),
                        items.lengths[i],
                        items.widths[i],
                        items.heights[i],
                        weights[i],
                        (int) counts[i],
                        items.sides(i, vertical.get(i)),
                        bears[i],
                        towed[i]))
                .toList();
    }

    /** @throws DataFileException at the first cell that cannot be used */
    public static List<Hold> holds(Path file, Consumer<String> warnings) {
        PackingTables carriers = new PackingTables(file, "payload_kg");
        Records table = carriers.table;
        double[] payloads = table.numbers(0, MAX_KG, kilograms("payload"));
        double[] counts = carriers.whole(table.numbersOr(Hold.UNLIMITED, 0, 1e9, new Spelling("count", 1)));
        double[] tares = table.numbersOr(0, 0, MAX_KG, kilograms("tare"));
        double[] doorWidths = table.numbersOr(NO_LIMIT, Shipment.MIN_M, Shipment.MAX_M, metres("door_width"));
        double[] doorHeights = table.numbersOr(NO_LIMIT, Shipment.MIN_M, Shipment.MAX_M, metres("door_height"));
        double[] tows = table.numbersOr(0, 0, MAX_KG, kilograms("tow"));
        double[] balances = table.numbersOr(0.5, 0, 0.5, new Spelling("balance", 1));
        boolean[] trailers = carriers.flags("trailer");
        if (table.size() > Shipment.MAX_HOLDS) {
            throw table.refusal(
                    Shipment.MAX_HOLDS,
                    "there are more than " + Shipment.MAX_HOLDS + " types of carrier",
                    "Give those that are alike one row, with a count");
        }
        table.warnings().forEach(warnings);
        return IntStream.range(0, table.size())
                .mapToObj(i -> new Hold(
                        carriers.names.get(i),
                        carriers.lengths[i],
                        carriers.widths[i],
                        carriers.heights[i],
                        payloads[i],
                        (int) counts[i],
                        tares[i],
                        doorWidths[i],
                        doorHeights[i],
                        tows[i],
                        trailers[i],
                        balances[i]))
                .toList();
    }

    private static Spelling[] metres(String name) {
        return new Spelling[] {
            new Spelling(name + "_m", 1),
            new Spelling(name + "_cm", 0.01),
            new Spelling(name + "_mm", 0.001),
            new Spelling(name + "_in", 0.0254),
            new Spelling(name + "_ft", UsUnits.FOOT_M)
        };
    }

    private static Spelling[] kilograms(String name) {
        return new Spelling[] {
            new Spelling(name + "_kg", 1),
            new Spelling(name + "_lb", UsUnits.POUND_KG),
            new Spelling(name + "_lbs", UsUnits.POUND_KG)
        };
    }

    private double[] whole(double[] counts) {
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] != Math.rint(counts[i])) {
                throw table.refusal(i, "the count " + counts[i] + " is not a whole number", "Give a whole number");
            }
        }
        return counts;
    }

    private boolean[] flags(String name) {
        List<String> cells = table.text(name);
        boolean[] flags = new boolean[cells.size()];
        for (int i = 0; i < flags.length; i++) {
            String cell = cells.get(i).toLowerCase(Locale.ROOT);
            flags[i] = YES.contains(cell);
            if (!flags[i] && !NO.contains(cell)) {
                throw table.refusal(i, name + " is '" + cells.get(i) + "'", "Write yes or no");
            }
        }
        return flags;
    }

    private Set<Piece.Side> sides(int row, String cell) {
        String letters = cell.isEmpty() ? "h" : Records.key(cell);
        if (!letters.matches("[lwh]{1,3}")) {
            throw table.refusal(
                    row, "vertical is '" + cell + "'", "Give the sides that may stand upright, such as h or lwh");
        }
        return letters.chars()
                .mapToObj(letter -> Piece.Side.values()["lwh".indexOf(letter)])
                .collect(Collectors.toSet());
    }
}
