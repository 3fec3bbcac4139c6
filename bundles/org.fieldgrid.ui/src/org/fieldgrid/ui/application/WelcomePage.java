package org.fieldgrid.ui.application;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.fieldgrid.model.edit.Labels;
import org.fieldgrid.ui.Focus;
import org.fieldgrid.ui.LiveStudy;
import org.fieldgrid.ui.Settings;
import org.fieldgrid.ui.Widgets;
import org.fieldgrid.ui.document.Documents;
import org.fieldgrid.ui.document.PlainInput;
import org.fieldgrid.ui.wizards.PlanWizard;

/** The first page: a new study, the examples, and recent files. */
public final class WelcomePage extends EditorPart {
    private static final String ID = "org.fieldgrid.ui.welcome";

    private Optional<Control> first = Optional.empty();

    static void open(IWorkbenchWindow window) {
        try {
            window.getActivePage().openEditor(new PlainInput("Welcome"), ID, true, IWorkbenchPage.MATCH_ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        Documents documents = new Documents(getSite().getWorkbenchWindow());
        Composite page = Widgets.grid(Objects.requireNonNull(parent), 1, 20);
        Widgets.markAsOurs(page);
        Composite heading = Widgets.grid(page, 2, 0);
        Label logo = new Label(heading, SWT.NONE);
        logo.setImage(Widgets.image(Widgets.icon("fieldgrid")));
        GridDataFactory.swtDefaults().span(1, 2).hint(76, SWT.DEFAULT).applyTo(logo);
        Widgets.label(heading, "Fieldgrid", SWT.NONE).setFont(Widgets.font(page, 2, SWT.BOLD));
        Widgets.label(heading, "Draw a micro-grid, and watch fuel, cost and weight change as you edit.", SWT.NONE);
        Composite columns = Widgets.filling(new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(0, 0, 14, 0)
                .spacing(48, 0)
                .applyTo(columns);
        Composite start = column(columns, "Start");
        first = Optional.of(link(
                start,
                "Plan a mission…",
                "A few questions, then a packed and fuelled power plan",
                () -> PlanWizard.open(getSite().getWorkbenchWindow())));
        link(start, "New study", "Ctrl+N", documents::create);
        link(start, "Open a study…", "Ctrl+O", documents::choose);
        Composite examples = column(columns, "Examples");
        for (Path file : examples()) {
            String name =
                    file.getFileName().toString().replaceFirst("\\.[^.]*$", "").replace('-', ' ');
            link(examples, Labels.capital(name), "Opens a copy", () -> documents.openCopy(file));
        }
        Composite recent = column(columns, "Recent");
        Focus.of(getSite().getWorkbenchWindow())
                .watch(recent, () -> listRecent(recent, documents), LiveStudy.Aspect.DISPLAY);
    }

    private static void listRecent(Composite column, Documents documents) {
        // A click on one of these links reorders them, and the link must outlive its own event.
        column.getDisplay().asyncExec(() -> {
            if (!column.isDisposed()) {
                Stream.of(column.getChildren()).skip(1).forEach(Control::dispose);
                List<Path> files = Settings.ofUser().recentFiles();
                files.forEach(file ->
                        link(column, file.getFileName().toString(), file.toString(), () -> documents.open(file)));
                if (files.isEmpty()) {
                    Widgets.label(column, "Studies that you open appear here.", SWT.NONE);
                }
                column.getParent().layout(true, true);
            }
        });
    }

    private static Composite column(Composite parent, String title) {
        Composite column = Widgets.grid(parent, 1, 0);
        GridDataFactory.fillDefaults().applyTo(column);
        Widgets.label(column, title, SWT.NONE).setFont(Widgets.font(parent, 1.1, SWT.BOLD));
        return column;
    }

    private static Control link(Composite column, String text, String tip, Runnable work) {
        Control link = Widgets.link(column, text, work);
        link.setToolTipText(Widgets.literal(tip));
        return link;
    }

    private static List<Path> examples() {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("fieldgrid.examples", "examples")))) {
            return files.filter(file -> file.toString().endsWith("." + Documents.EXTENSION))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    @Override
    public void setFocus() {
        first.ifPresent(Control::setFocus);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        // The page is never dirty.
    }

    @Override
    public void doSaveAs() {
        // Nor can it be saved elsewhere.
    }
}
