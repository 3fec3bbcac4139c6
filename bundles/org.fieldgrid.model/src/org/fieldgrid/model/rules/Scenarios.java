package org.fieldgrid.model.rules;

import java.util.LinkedHashSet;
import java.util.Set;
import org.fieldgrid.model.Change;
import org.fieldgrid.model.Scenario;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.inputs.Address;
import org.fieldgrid.model.inputs.Assignment;
import org.fieldgrid.model.inputs.InvalidValueException;
import org.fieldgrid.model.validation.StudyException;

/** Applies scenarios. */
public final class Scenarios {
    private Scenarios() {}

    /**
     * Makes a scenario's changes in its own study, and says which attributes they set.
     *
     * @throws StudyException at the first change that does not fit the study
     */
    public static Set<Address.Slot> apply(Scenario scenario) {
        Study study = (Study) scenario.eContainer();
        Set<Address.Slot> changed = new LinkedHashSet<>();
        for (Change change : scenario.getChanges()) {
            try {
                Assignment assignment = Assignment.of(change);
                assignment.applyTo(study);
                changed.addAll(assignment.address().resolve(study));
            } catch (InvalidValueException e) {
                throw StudyException.at(change, null, e.reason(), e.mend());
            }
        }
        return changed;
    }
}
