package org.fieldgrid.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * What releases have promised, one fact a line, in {@code tests/compatibility}. Lines are added and never taken out.
 */
public final class Baseline {
    private Baseline() {}

    /** Fails if a recorded fact no longer holds, or if one that holds is not recorded. */
    public static void expect(String name, Collection<String> facts) throws IOException {
        List<String> recorded = Files.readAllLines(Project.file("tests/compatibility/" + name));
        Set<String> all = new TreeSet<>(facts);
        assertEquals(
                List.of(), recorded.stream().filter(fact -> !all.contains(fact)).toList(), "a release promised these");
        Path fresh = Files.createDirectories(Project.file(".build")).resolve(name);
        Files.write(fresh, all);
        recorded.forEach(all::remove);
        assertEquals(Set.of(), all, "to promise these too, copy " + fresh + " to tests/compatibility/");
    }
}
