package org.fieldgrid.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fieldgrid.testing.Project;
import org.junit.jupiter.api.Test;

/** The README and the manual say nothing that the product has outgrown. */
class ManualTest {
    private static final Pattern COMMAND = Pattern.compile("(?m)^ {4,}(?:\\w+=\\S+ )?\\./fieldgrid ([^#\\n]+)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");

    private static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(Project.file("docs"))) {
            return Stream.concat(
                            Stream.of(Project.file("README.md")),
                            files.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    @Test
    void everyCommandParsesAndItsExamplesExist() throws IOException {
        int commands = 0;
        for (Path page : pages()) {
            for (MatchResult line : COMMAND.matcher(Files.readString(page).replace("\\\n", ""))
                    .results()
                    .toList()) {
                List<String> words = WORD.matcher(line.group(1))
                        .results()
                        .map(word -> word.group().replaceAll("^[\"']|[\"']$", ""))
                        .filter(word -> !word.matches("--bundles|.*/target"))
                        .toList();
                words.stream()
                        .filter(word -> word.startsWith("examples/"))
                        .forEach(file -> assertTrue(Files.exists(Project.file(file)), file));
                if (!words.get(0).endsWith(".fieldgrid")) {
                    assertTrue(
                            Invocation.parser()
                                    .parseArgs(words.toArray(String[]::new))
                                    .hasSubcommand(),
                            line.group());
                    commands++;
                }
            }
        }
        assertTrue(commands > 20);
    }

    @Test
    void everyLinkLeadsToItsPageAndHeading() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link :
                    LINK.matcher(Files.readString(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertTrue(Files.exists(target), page + link.group());
                assertTrue(
                        link.group(2) == null
                                || Files.readAllLines(target).stream()
                                        .filter(line -> line.startsWith("#"))
                                        .map(line -> line.toLowerCase(Locale.ROOT)
                                                .replaceAll("[^\\w -]", "")
                                                .strip()
                                                .replace(' ', '-'))
                                        .anyMatch(link.group(2)::equals),
                        page + link.group());
            }
        }
    }
}
