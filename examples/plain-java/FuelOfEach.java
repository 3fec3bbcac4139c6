import java.nio.file.Path;
import org.fieldgrid.model.Architecture;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.files.StudyFiles;
import org.fieldgrid.simulation.Simulator;
import org.fieldgrid.simulation.Total;

/** Prints the fuel that each architecture of a study burns, with the product's jars on a plain class path. */
public final class FuelOfEach {
    private FuelOfEach() {}

    public static void main(String[] arguments) {
        Simulator simulator = Simulator.onClassPath();
        Study study = StudyFiles.read(Path.of(arguments[0]));
        for (Architecture architecture : study.getArchitectures()) {
            double litres = simulator.simulate(architecture).get(Total.FUEL_L);
            System.out.println(architecture.getName() + ": " + Math.round(litres) + " L");
        }
    }
}
