package org.fieldgrid.ui;

import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.fieldgrid.model.edit.Labels;
import org.fieldgrid.optimization.Objective;

/** A box in which the user chooses what to make least. */
public record Objectives(Combo combo) {
    public static Objectives in(Composite parent, Objective usual) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        Stream.of(Objective.values()).forEach(each -> combo.add(Labels.choice(each.describe())));
        combo.select(usual.ordinal());
        return new Objectives(combo);
    }

    public Objective chosen() {
        return Objective.values()[combo.getSelectionIndex()];
    }
}
