package org.fieldgrid.farming;

import java.util.List;
import java.util.function.Consumer;
import org.fieldgrid.optimization.Search;
import org.fieldgrid.simulation.work.Monitor;
import org.fieldgrid.simulation.work.Parallel;

/** Makes runs on this computer. */
public final class Cores implements Crew {
    private static final int MOST_IN_BLOCK = 1024;
    private static final int SETTINGS_IN_BLOCK = 8;

    @Override
    public boolean make(Farm farm, Search search, long first, Monitor monitor, Consumer<List<String>> rows) {
        Blocks blocks = new Blocks(
                first,
                farm.numbering.runs(),
                Math.min(MOST_IN_BLOCK, SETTINGS_IN_BLOCK * farm.numbering.runsPerSetting()));
        return new Parallel(search.threads(), blocks.inRuns(monitor))
                .<List<String>>forEach(
                        blocks.count(),
                        () -> {
                            Rows maker = new Rows(farm, search.evaluator(), search.engine());
                            return index -> maker.make(blocks.start(index), blocks.start(index + 1));
                        },
                        rows);
    }
}
