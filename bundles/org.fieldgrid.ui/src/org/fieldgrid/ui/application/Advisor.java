package org.fieldgrid.ui.application;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.fieldgrid.ui.Services;
import org.fieldgrid.ui.Settings;
import org.fieldgrid.ui.Widgets;
import org.fieldgrid.ui.document.Documents;

/** Sets the workbench up, and opens what it starts with. */
@NonNullByDefault({})
final class Advisor extends WorkbenchAdvisor {
    private final List<Path> studies;
    private final List<String> faults;

    /** @param faults of the bundles that could not start */
    Advisor(List<Path> studies, List<String> faults) {
        this.faults = faults;
        this.studies = studies;
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WorkbenchWindowAdvisor(configurer) {
            @Override
            public void preWindowOpen() {
                Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                configurer.setInitialSize(new Point(Math.min(screen.width, 1920), Math.min(screen.height, 1080)));
                configurer.setShowCoolBar(false);
                configurer.setShowStatusLine(true);
                configurer.setShowProgressIndicator(false);
                configurer.setTitle("Fieldgrid");
            }

            @Override
            public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
                return new Menus(bars);
            }

            @Override
            public void postWindowCreate() {
                Shell shell = configurer.getWindow().getShell();
                shell.setImage(Widgets.image(Widgets.icon("fieldgrid")));
                shell.setMaximized(Display.getCurrent().getPrimaryMonitor().getClientArea().width <= 1920);
                Menus.applyTheme(Settings.ofUser().theme());
            }

            @Override
            public boolean preWindowShellClose() {
                Widgets.commitTyping();
                return true;
            }
        };
    }

    @Override
    public void postStartup() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        Widgets.selectTextOnTab(window.getShell().getDisplay());
        if (studies.isEmpty()) {
            WelcomePage.open(window);
        }
        window.getShell().getDisplay().asyncExec(() -> {
            // Asking for the types makes them known to the reader of studies.
            Services.extensions();
            if (!faults.isEmpty()) {
                MessageDialog.openWarning(window.getShell(), "Bundles", Widgets.literal(String.join("\n\n", faults)));
            }
            Documents documents = new Documents(window);
            documents.offerRecovery();
            studies.forEach(documents::open);
            if (window.getActivePage().getActiveEditor() == null) {
                WelcomePage.open(window);
            }
        });
    }
}
