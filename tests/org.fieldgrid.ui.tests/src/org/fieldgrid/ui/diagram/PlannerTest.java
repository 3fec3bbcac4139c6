package org.fieldgrid.ui.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.fieldgrid.model.Counted;
import org.fieldgrid.model.Study;
import org.fieldgrid.model.inputs.Address;
import org.fieldgrid.testing.Desktop;
import org.fieldgrid.ui.Views;
import org.junit.jupiter.api.Test;

class PlannerTest extends WindowFixture {
    @Test
    void theWizardEndsInAStudyWithItsReportAndItsLoads() {
        user.keys("ctrl+m");
        Desktop.untilFocused("Plan a mission");
        Text days = user.find(Text.class, text -> String.valueOf(text.getData()).startsWith("Length"));
        user.fill(days, "0");
        user.find(Text.class, text -> text.getText().contains("out of range"));
        user.keys("shift+Tab", "Tab");
        user.type("5");
        user.until("the typing to replace the length", () -> days.getText().equals("5"));
        user.picture("wizard");
        user.click(user.button("&Next >"));
        user.fill(user.find(Spinner.class, count -> "Hand-held radio".equals(count.getData())), "1");
        user.picture("wizard-loads");
        user.click(user.button("&Finish"));
        user.sees("less than doctrine");
        user.picture("plan");
        Study study = user.study();
        assertEquals(5, study.getMission().getDays());
        assertEquals(
                1,
                ((Counted) Address.parse("Hand-held radio.count")
                                .resolve(study)
                                .get(0)
                                .element())
                        .getCount());
        assertTrue(user.read(user.editor()::isDirty));

        user.read(() -> Views.showLarge(user.window(), Views.PREFIX + "loads"));
        user.sees("Balance point");
        Canvas picture = user.find(
                Canvas.class, canvas -> String.valueOf(canvas.getToolTipText()).startsWith("Drag, or"));
        byte[] before = user.pixels(picture);
        Point middle = user.middle(picture);
        user.drag(middle, new Point(middle.x + 90, middle.y));
        user.until("the load to turn", () -> !Arrays.equals(before, user.pixels(picture)));
        user.picture("loads");

        user.analyse("resupply");
        user.sees("Other resupply intervals");
        user.picture("resupply");
    }
}
