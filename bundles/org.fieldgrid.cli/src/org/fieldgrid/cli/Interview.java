package org.fieldgrid.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fieldgrid.model.inputs.InvalidValueException;
import org.fieldgrid.model.validation.StudyException;

/** Gets an answer from its option or, failing that, from whoever is at the terminal. */
record Interview(Console console) {
    /**
     * @param choices listed with the question, where they may be chosen by number
     * @param usual what an empty line means; nothing if there must be an answer
     * @param meaning throws an {@link InvalidValueException} for an answer that will not do
     */
    <T> T ask(
            String option,
            Optional<String> given,
            String question,
            List<String> choices,
            String usual,
            Function<String, T> meaning) {
        if (given.isPresent() || console.keyboard().isEmpty()) {
            String answer = given.or(() -> Optional.of(usual).filter(text -> !text.isEmpty()))
                    .orElseThrow(() -> missing(option, question));
            return Changes.blaming("", option + " " + answer, () -> meaning.apply(answer));
        }
        IntStream.range(0, choices.size())
                .forEach(i -> console.err()
                        .println(String.format(Locale.ROOT, "%3d  %s", i + 1, Console.plain(choices.get(i)))));
        while (true) {
            console.err().print(question + (usual.isEmpty() ? " " : " [" + usual + "] "));
            console.err().flush();
            String typed =
                    readLine().orElseThrow(() -> missing(option, question)).strip();
            int number = typed.matches("\\d{1,4}") ? Integer.parseInt(typed) : 0;
            try {
                return meaning.apply(
                        number >= 1 && number <= choices.size()
                                ? choices.get(number - 1)
                                : typed.isEmpty() ? usual : typed);
            } catch (InvalidValueException e) {
                console.say(String.valueOf(e.getMessage()));
            }
        }
    }

    private Optional<String> readLine() {
        try {
            return Optional.ofNullable(console.keyboard().orElseThrow().readLine());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static StudyException missing(String option, String question) {
        return StudyException.about(
                option,
                "the question '" + question + "' has no answer",
                "Give this option, or run the command on a terminal to be asked");
    }
}
