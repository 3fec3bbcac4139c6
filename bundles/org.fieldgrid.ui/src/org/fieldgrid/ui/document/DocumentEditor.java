package org.fieldgrid.ui.document;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;
import org.fieldgrid.model.storage.AtomicFile;
import org.fieldgrid.model.validation.StudyException;
import org.fieldgrid.ui.FileChoice;
import org.fieldgrid.ui.Settings;
import org.fieldgrid.ui.Widgets;

/** What an editor of a study does with its file: open, save, and notice that something else has written it. */
public abstract class DocumentEditor extends EditorPart {
    private Optional<StudyDocument> document = Optional.empty();

    public final StudyDocument document() {
        return document.orElseThrow();
    }

    @Override
    public final void init(@Nullable IEditorSite site, @Nullable IEditorInput input) throws PartInitException {
        setSite(site);
        setInput(input);
        try {
            document = Optional.of(
                    input instanceof Documents.DocumentInput given
                            ? given.document
                            : StudyDocument.open(((IPathEditorInput) Objects.requireNonNull(input))
                                    .getPath()
                                    .toPath()));
        } catch (StudyException e) {
            throw new PartInitException(e.getMessage(), e);
        }
        document().commands().addCommandStackListener(event -> showState());
        showState();
    }

    /** Has the editor follow its file whenever the user comes back to the window. */
    protected final void watchFile(Control owner) {
        Shell shell = getSite().getShell();
        Listener returning = event -> shell.getDisplay().asyncExec(() -> {
            if (!owner.isDisposed() && !isDirty() && document().changedOnDisk()) {
                reload();
            }
        });
        shell.addListener(SWT.Activate, returning);
        owner.addDisposeListener(event -> shell.removeListener(SWT.Activate, returning));
    }

    @Override
    public final boolean isDirty() {
        return document.filter(StudyDocument::isDirty).isPresent();
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public final void doSave(@Nullable IProgressMonitor monitor) {
        Widgets.commitTyping();
        boolean saved = document()
                .file()
                .map(file -> document().changedOnDisk() ? resolveConflict(file) : save(file))
                .orElseGet(this::saveAs);
        // A save that did not happen must also stop the close that asked for it.
        if (monitor != null) {
            monitor.setCanceled(!saved);
        }
    }

    @Override
    public final void doSaveAs() {
        Widgets.commitTyping();
        saveAs();
    }

    @Override
    public void dispose() {
        document.ifPresent(StudyDocument::close);
        super.dispose();
    }

    private boolean saveAs() {
        String name = document().title().replaceFirst("\\." + Documents.EXTENSION + "$", "");
        return files().toSave("Save the study", name, Documents.EXTENSION)
                .map(this::save)
                .orElse(false);
    }

    private boolean save(Path file) {
        boolean saved =
                files().attempt("The study was not saved", () -> document().save(file));
        if (saved) {
            Settings.ofUser().addRecent(file);
            showState();
        }
        return saved;
    }

    private boolean resolveConflict(Path file) {
        Path backup = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> file.resolveSibling(file.getFileName() + "." + number + ".bak"))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        String question = file.getFileName() + " was changed by something else after you opened it. Save yours under "
                + "another name, or replace it and keep the other version as " + backup.getFileName() + "?";
        int answer = MessageDialog.open(
                MessageDialog.WARNING,
                getSite().getShell(),
                "The file has changed",
                Widgets.literal(question),
                SWT.NONE,
                "Save &As…",
                "&Replace",
                "Cancel");
        Runnable keepOther = () -> AtomicFile.write(backup, out -> Files.copy(file, out));
        return answer == 0
                ? saveAs()
                : answer == 1 && files().attempt("The study was not saved", keepOther) && save(file);
    }

    /** A file that no longer reads is left for the next save to deal with; the study on screen is still whole. */
    private void reload() {
        try {
            StudyDocument fresh = StudyDocument.open(document().file().orElseThrow());
            new Documents(getSite().getWorkbenchWindow()).show(fresh);
            getSite().getPage().closeEditor(this, false);
        } catch (StudyException e) {
            getEditorSite()
                    .getActionBars()
                    .getStatusLineManager()
                    .setErrorMessage(Widgets.literal("The file has changed: " + e.getMessage()));
        }
    }

    private void showState() {
        setPartName(document().title());
        setTitleToolTip(document().file().map(Path::toString).orElse("Not saved yet"));
        firePropertyChange(PROP_DIRTY);
    }

    private FileChoice files() {
        return new FileChoice(getSite().getShell());
    }
}
