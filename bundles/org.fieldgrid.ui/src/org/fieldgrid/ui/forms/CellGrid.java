package org.fieldgrid.ui.forms;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.IContentProposalProvider;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TableEditor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.fieldgrid.ui.Widgets;

/** A table of text whose cells are edited in place: click or Enter to start, Enter or Tab to move on. */
final class CellGrid {
    /** What the cells hold. */
    interface Cells {
        int rows();

        String text(int row, int column);

        /** Called only for a cell whose text was changed. */
        void enter(int row, int column, String text);

        /** What may be picked for a cell, beside typing. */
        default List<String> suggestions(int row, int column) {
            return List.of();
        }
    }

    private static final int MAX_ROWS_SHOWN = 8;

    private final Table table;
    private final TableEditor editor;
    private final Cells cells;
    private final int firstEditable;

    CellGrid(Composite parent, List<String> headings, int firstEditable, Cells cells) {
        this.cells = cells;
        this.firstEditable = firstEditable;
        Composite holder = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(20, 60).applyTo(holder);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        // Many columns would be too narrow to read in a form, so they scroll.
        boolean wide = headings.size() > 4;
        table = new Table(
                holder,
                SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE | SWT.V_SCROLL | (wide ? SWT.H_SCROLL : SWT.NO_SCROLL));
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        for (String heading : headings) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(heading);
            column.setToolTipText(heading);
            int longest = heading.lines().mapToInt(String::length).max().orElse(0);
            layout.setColumnData(column, new ColumnWeightData(Math.max(8, longest) + 4, wide ? 104 : 30));
        }
        editor = new TableEditor(table);
        editor.grabHorizontal = true;
        table.addListener(SWT.MouseDown, event -> editAt(new Point(event.x, event.y)));
        table.addListener(
                SWT.MouseMove,
                event -> table.setToolTipText(Optional.ofNullable(table.getItem(new Point(event.x, event.y)))
                        .map(this::inFull)
                        .orElse("")));
        table.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR || event.keyCode == SWT.F2) {
                edit(table.getSelectionIndex(), firstEditable);
            }
        });
    }

    Table table() {
        return table;
    }

    /** Says whether the height changed. */
    boolean show(int leastHeight) {
        table.setItemCount(cells.rows());
        for (int row = 0; row < cells.rows(); row++) {
            for (int column = 0; column < table.getColumnCount(); column++) {
                table.getItem(row).setText(column, cells.text(row, column));
            }
        }
        GridData data = (GridData) table.getParent().getLayoutData();
        int before = data.heightHint;
        int header = table.getColumn(0).getText().contains("\n") ? 50 : 34;
        data.heightHint = Math.max(
                leastHeight,
                header + Math.max(2, Math.min(MAX_ROWS_SHOWN, cells.rows())) * Math.max(24, table.getItemHeight()));
        return Widgets.show(table.getParent(), cells.rows() > 0) | before != data.heightHint;
    }

    /** A row, with whatever its columns cut off or scroll away. */
    private String inFull(TableItem row) {
        return Widgets.literal(IntStream.range(0, table.getColumnCount())
                .filter(column -> !row.getText(column).isEmpty())
                .mapToObj(column -> table.getColumn(column).getText().replace('\n', ' ') + ": " + row.getText(column))
                .collect(Collectors.joining("\n")));
    }

    private void editAt(Point point) {
        TableItem item = table.getItem(point);
        for (int column = firstEditable; item != null && column < table.getColumnCount(); column++) {
            if (item.getBounds(column).contains(point)) {
                int row = table.indexOf(item);
                int clicked = column;
                // The table takes the keyboard as it handles the click, so the cell must take it afterwards.
                table.getDisplay().asyncExec(() -> edit(row, clicked));
            }
        }
    }

    private void edit(int row, int column) {
        if (table.isDisposed() || row < 0 || row >= table.getItemCount() || firstEditable >= table.getColumnCount()) {
            return;
        }
        table.setSelection(row);
        String before = cells.text(row, column);
        Text text = new Text(table, SWT.NONE);
        text.setText(before);
        text.selectAll();
        BooleanSupplier suggesting = suggest(text, cells.suggestions(row, column));
        Consumer<Boolean> finish = keep -> {
            if (editor.getEditor() == text) {
                String typed = text.getText();
                editor.setEditor(null);
                text.setVisible(false);
                text.getDisplay().asyncExec(text::dispose);
                if (keep && !typed.equals(before) && row < cells.rows()) {
                    cells.enter(row, column, typed);
                }
            }
        };
        text.addListener(Widgets.COMMIT, event -> finish.accept(true));
        text.addListener(SWT.FocusOut, event -> {
            if (!suggesting.getAsBoolean()) {
                finish.accept(true);
            }
        });
        text.addListener(SWT.Traverse, event -> {
            if (!suggesting.getAsBoolean()
                    && event.detail != SWT.TRAVERSE_NONE
                    && event.detail <= SWT.TRAVERSE_TAB_NEXT) {
                int how = event.detail;
                event.doit = false;
                event.detail = SWT.TRAVERSE_NONE;
                finish.accept(how != SWT.TRAVERSE_ESCAPE);
                table.setFocus();
                table.getDisplay().asyncExec(() -> moveOn(row, column, how));
            }
        });
        editor.setEditor(text, table.getItem(row), column);
        text.setFocus();
    }

    private void moveOn(int row, int column, int how) {
        if (table.isDisposed() || how == SWT.TRAVERSE_ESCAPE) {
            return;
        }
        int width = table.getColumnCount() - firstEditable;
        int cell = row * width
                + column
                - firstEditable
                + (how == SWT.TRAVERSE_RETURN ? width : how == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
        edit(Math.floorDiv(cell, width), firstEditable + Math.floorMod(cell, width));
    }

    /** Offers the suggestions that hold what has been typed, and returns what tells whether their list is open. */
    private static BooleanSupplier suggest(Text text, List<String> suggestions) {
        if (suggestions.isEmpty()) {
            return () -> false;
        }
        IContentProposalProvider matching = (typed, position) -> suggestions.stream()
                .filter(each -> suggestions.contains(typed)
                        || each.toLowerCase(Locale.ROOT).contains(typed.toLowerCase(Locale.ROOT)))
                .sorted(Comparator.comparing(each -> !each.equals(typed)))
                .map(ContentProposal::new)
                .toArray(IContentProposal[]::new);
        ContentProposalAdapter list = new ContentProposalAdapter(text, new TextContentAdapter(), matching, null, null);
        list.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
        list.setPopupSize(new Point(300, 180));
        list.addContentProposalListener(
                (IContentProposalListener) proposal -> text.notifyListeners(Widgets.COMMIT, new Event()));
        text.getDisplay().asyncExec(() -> {
            if (!text.isDisposed()) {
                list.openProposalPopup();
            }
        });
        return list::isProposalPopupOpen;
    }
}
