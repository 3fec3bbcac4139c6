package org.fieldgrid.model.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/** Input that cannot be used. The message is that of the first error. */
public final class StudyException extends RuntimeException {
    private final List<Problem> errors;

    public StudyException(Problem error) {
        this(List.of(error));
    }

    public StudyException(List<Problem> errors) {
        super(errors.get(0).message());
        this.errors = List.copyOf(errors);
    }

    /** An error in a whole file, or in an option. */
    public static StudyException about(Object fileOrOption, String cause, String mend) {
        return new StudyException(Problem.error(fileOrOption.toString(), 0, "", cause, mend));
    }

    /** An error in one feature of an element. */
    public static StudyException at(EObject element, @Nullable EStructuralFeature feature, String cause, String mend) {
        Problems problems = new Problems();
        problems.error(element, feature, cause, mend);
        return new StudyException(problems.all());
    }

    public List<Problem> errors() {
        return errors;
    }

    /** The same first error, with where it arose, such as "the design PV.ratedKw=5". */
    public StudyException in(String where) {
        Problem first = errors.get(0);
        return new StudyException(Problem.error(
                first.file(), first.line(), first.place(), first.cause() + " (in " + where + ")", first.mend()));
    }
}
