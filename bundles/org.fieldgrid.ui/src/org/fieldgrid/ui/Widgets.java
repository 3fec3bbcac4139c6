package org.fieldgrid.ui;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuListener;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;

/** Small pieces that the workbench is put together from. */
public final class Widgets {
    /** Sent to the control that has the keyboard, so that what is typed there counts before a save or a close. */
    public static final int COMMIT = 1001;

    private Widgets() {}

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(Widgets.class.getResource("/icons/" + name + ".svg"));
    }

    /** An image that lasts as long as the display. */
    public static Image image(ImageDescriptor descriptor) {
        return JFaceResources.getResources().create(descriptor);
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
    }

    /** Gives a label a colour that the theme's style sheet leaves alone. */
    public static void tint(Control control, int rgb) {
        unstyle(control);
        control.setForeground(colour(rgb));
    }

    /** It keeps the system's look: on the theme's background, GTK draws its tick white on white. */
    public static Button checkBox(Composite parent) {
        Button box = new Button(parent, SWT.CHECK);
        unstyle(box);
        return box;
    }

    private static void unstyle(Control control) {
        control.setData("org.eclipse.e4.ui.css.disabled", true);
    }

    /** Lets this bundle's style sheet reach what is inside a control, and nothing else in an IDE. */
    public static void markAsOurs(Control control) {
        control.setData("org.eclipse.e4.ui.css.CssClassName", "Fieldgrid");
    }

    /** A user's text, in which an ampersand marks no mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** An action with an icon of this bundle, or none for an empty name. */
    public static IAction action(String text, String icon, Runnable work) {
        return new Action(text, icon.isEmpty() ? null : icon(icon)) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    public static Composite grid(Composite parent, int columns, int margin) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(margin, margin)
                .spacing(6, 3)
                .applyTo(grid);
        return grid;
    }

    /** Lets a control take the spare width of a grid, and no more. */
    public static <C extends Control> C wide(C control, int columns) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .hint(20, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** Lets a control take the spare width and height of a grid. */
    public static <C extends Control> C filling(C control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(20, 20).applyTo(control);
        return control;
    }

    public static Label label(Composite parent, String text, int style) {
        Label label = new Label(parent, style);
        label.setText(literal(text));
        return label;
    }

    public static Button button(Composite parent, String text, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> work.run());
        return button;
    }

    public static org.eclipse.swt.widgets.Link link(Composite parent, String text, Runnable work) {
        org.eclipse.swt.widgets.Link link = new org.eclipse.swt.widgets.Link(parent, SWT.NONE);
        link.setText("<a>" + literal(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, event -> work.run());
        return link;
    }

    /** The system's font, scaled. It lasts as long as the display. */
    public static Font font(Control near, double scale, int style) {
        FontData usual = near.getDisplay().getSystemFont().getFontData()[0];
        int height = (int) Math.round(usual.getHeight() * scale);
        return JFaceResources.getResources().create(FontDescriptor.createFrom(usual.getName(), height, style));
    }

    /** Sets a drop-down's items, unless it has them: setting them closes it. */
    public static void offer(Combo combo, List<String> items) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
    }

    /** An action on something, which is off if there is nothing. */
    public static <T> IAction offered(String text, Optional<T> subject, Consumer<T> work) {
        IAction action = action(text, "", () -> subject.ifPresent(work));
        action.setEnabled(subject.isPresent());
        return action;
    }

    /** Gives a control a menu that is filled each time it opens. */
    public static void contextMenu(Control control, IMenuListener filler) {
        control.setMenu(menu(filler).createContextMenu(control));
    }

    /** An action that opens a menu at the pointer. */
    public static IAction dropDown(String text, String icon, IMenuListener filler) {
        MenuManager menu = menu(filler);
        return action(
                text,
                icon,
                () -> menu.createContextMenu(Display.getCurrent().getActiveShell())
                        .setVisible(true));
    }

    private static MenuManager menu(IMenuListener filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler);
        return menu;
    }

    public static ToolBar toolBar(Composite parent, IAction... actions) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        Stream.of(actions).forEach(tools::add);
        return tools.createControl(parent);
    }

    /** Shows or hides a control of a grid, and says whether that changed anything. */
    public static boolean show(Control control, boolean shown) {
        if (!(control.getLayoutData() instanceof GridData)) {
            control.setLayoutData(new GridData());
        }
        GridData data = (GridData) control.getLayoutData();
        boolean changed = data.exclude == shown;
        data.exclude = !shown;
        control.setVisible(shown);
        return changed;
    }

    /** Disposes of what a scroller shows. */
    public static void empty(ScrolledComposite scroller) {
        Optional<Control> content = Optional.ofNullable(scroller.getContent());
        scroller.setContent(null);
        content.ifPresent(Control::dispose);
    }

    /** Makes typing replace what a one-line field holds when Tab leads there, as it does in other programs. */
    public static void selectTextOnTab(Display display) {
        AtomicBoolean tabbing = new AtomicBoolean();
        display.addFilter(
                SWT.Traverse,
                event -> tabbing.set(
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS));
        display.addFilter(SWT.FocusIn, event -> {
            if (tabbing.getAndSet(false) && event.widget instanceof Text text && (text.getStyle() & SWT.SINGLE) != 0) {
                text.selectAll();
            }
        });
    }

    public static void commitTyping() {
        Optional.ofNullable(Display.getCurrent().getFocusControl())
                .ifPresent(control -> control.notifyListeners(COMMIT, new Event()));
    }
}
