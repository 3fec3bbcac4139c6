package org.fieldgrid.cluster;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fieldgrid.model.validation.Problem;
import org.fieldgrid.model.validation.StudyException;

/** The address of a Spark master, in one of the forms that Spark takes. */
record Master(String address) {
    private static final String HOST = "(\\[[0-9a-fA-F:]+]|[\\w.-]+):(\\d{1,5})";
    private static final String STANDALONE = "spark://";
    private static final Pattern FORMS =
            Pattern.compile("local(\\[([1-9]\\d*|\\*)(, *\\d+)?])?|local-cluster\\[[\\d, ]+]|yarn|k8s://\\S+|"
                    + STANDALONE + HOST + "(," + HOST + ")*");
    private static final int CONNECT_MILLIS = 5000;

    /** @throws StudyException if it has none of them */
    Master {
        if (!FORMS.matcher(address).matches()) {
            throw refusal(
                    address, "this is no address of a master", "Write spark://HOST:PORT, local[N], yarn or k8s://URL");
        }
    }

    /** Whether all of Spark runs on this computer, so that it need not listen to the network. */
    boolean isLoopback() {
        return address.startsWith("local") || address.matches(STANDALONE + "(localhost|127(\\.\\d+){3}):\\d+");
    }

    /** @throws StudyException if no standalone master listens there, which Spark takes a minute to find out */
    void checkThatItAnswers() {
        if (address.startsWith(STANDALONE)
                && Pattern.compile(HOST)
                        .matcher(address.substring(STANDALONE.length()))
                        .results()
                        .noneMatch(Master::answers)) {
            throw failure("nothing answers there", "Start the master, or check its host and port");
        }
    }

    StudyException failure(String cause, String mend) {
        return refusal(address, cause, mend);
    }

    private static boolean answers(MatchResult host) {
        try (Socket socket = new Socket()) {
            socket.connect(new InetSocketAddress(host.group(1), Integer.parseInt(host.group(2))), CONNECT_MILLIS);
            return true;
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private static StudyException refusal(String address, String cause, String mend) {
        return new StudyException(Problem.error("", 0, "Spark master '" + address + "'", cause, mend));
    }
}
