package org.wythe.libreoffice;

import com.sun.star.awt.ActionEvent;
import com.sun.star.awt.ItemEvent;
import com.sun.star.awt.Point;
import com.sun.star.awt.PosSize;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.Size;
import com.sun.star.awt.WindowEvent;
import com.sun.star.awt.XActionListener;
import com.sun.star.awt.XButton;
import com.sun.star.awt.XControl;
import com.sun.star.awt.XControlContainer;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XItemListener;
import com.sun.star.awt.XListBox;
import com.sun.star.awt.XToolkit;
import com.sun.star.awt.XTopWindow;
import com.sun.star.awt.XTopWindowListener;
import com.sun.star.awt.XUnitConversion;
import com.sun.star.awt.XWindow;
import com.sun.star.awt.XWindow2;
import com.sun.star.awt.XWindowListener;
import com.sun.star.awt.XWindowPeer;
import com.sun.star.container.XNameContainer;
import com.sun.star.lang.EventObject;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.MeasureUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;

/** A window that floats over a workbook without blocking it. Sizes are in eighths of a line of text. */
final class Dialog {
    /** Where a control stands, from the width and the height of the window. */
    interface Place extends BiFunction<Integer, Integer, Rectangle> {}

    private final XControlModel model;
    private final XControl control;
    private final XWindow2 window;
    private final XUnitConversion units;
    private final Map<XWindow, Place> places = new LinkedHashMap<>();

    Dialog(XComponentContext context, XWindow parent, String title, Size size) {
        model = Uno.create(context, XControlModel.class, "com.sun.star.awt.UnoControlDialogModel");
        Uno.set(model, Map.of("Title", title, "Sizeable", true, "Width", size.Width, "Height", size.Height));
        control = Uno.create(context, XControl.class, "com.sun.star.awt.UnoControlDialog");
        control.setModel(model);
        window = Uno.as(XWindow2.class, control);
        window.setVisible(false);
        control.createPeer(
                Uno.create(context, XToolkit.class, "com.sun.star.awt.Toolkit"), Uno.as(XWindowPeer.class, parent));
        units = Uno.as(XUnitConversion.class, control);
        Rectangle room = parent.getPosSize();
        Rectangle own = window.getPosSize();
        int top = room.Height / 6;
        window.setPosSize(
                Math.max(0, room.Width - own.Width - 60),
                top,
                own.Width,
                Math.max(own.Height / 2, Math.min(own.Height, room.Height - top - 60)),
                PosSize.POSSIZE);
        Events events = new Events(this::layOut, this::hide);
        window.addWindowListener(events);
        Uno.as(XTopWindow.class, control).addTopWindowListener(events);
    }

    /** Returns the control's model, whose properties are what it shows. */
    XControlModel add(String type, Map<String, ?> properties, Place place) {
        return control(type, properties, place).getModel();
    }

    XControlModel button(String label, Place place, Runnable pressed) {
        XControl button = control("Button", Map.of("Label", label), place);
        Uno.as(XButton.class, button).addActionListener(new Choice(index -> pressed.run()));
        return button.getModel();
    }

    XControlModel list(boolean dropsDown, Place place, IntConsumer chosen) {
        XControl list = control("ListBox", Map.of("Dropdown", dropsDown), place);
        Uno.as(XListBox.class, list).addItemListener(new Choice(chosen));
        return list.getModel();
    }

    /** Fills a list, and selects one of its entries, or none for -1. */
    static void offer(XControlModel list, List<String> entries, int selected) {
        Uno.set(list, Map.of("StringItemList", entries.toArray(String[]::new)));
        Uno.set(list, Map.of("SelectedItems", selected < 0 ? new short[0] : new short[] {(short) selected}));
    }

    Rectangle pixels(XControlModel part) {
        return Uno.as(XWindow.class, Uno.as(XControlContainer.class, control).getControl((String)
                        Uno.get(part, "Name")))
                .getPosSize();
    }

    void show() {
        layOut();
        window.setVisible(true);
    }

    void hide() {
        window.setVisible(false);
    }

    boolean isShown() {
        return window.isVisible();
    }

    void dispose() {
        control.dispose();
    }

    private XControl control(String type, Map<String, ?> properties, Place place) {
        String name = "control" + places.size();
        Object part = Uno.ask(() -> Uno.as(XMultiServiceFactory.class, model)
                .createInstance("com.sun.star.awt.UnoControl" + type + "Model"));
        Uno.set(part, properties);
        Uno.set(part, Map.of("Name", name));
        Uno.make(() -> Uno.as(XNameContainer.class, model).insertByName(name, part));
        XControl made = Uno.as(XControlContainer.class, control).getControl(name);
        places.put(Uno.as(XWindow.class, made), place);
        return made;
    }

    private void layOut() {
        Size inside = units.convertSizeToLogic(window.getOutputSize(), MeasureUnit.APPFONT);
        places.forEach((part, place) -> {
            Rectangle box = place.apply(inside.Width, inside.Height);
            Point corner = units.convertPointToPixel(new Point(box.X, box.Y), MeasureUnit.APPFONT);
            Size size = units.convertSizeToPixel(new Size(box.Width, box.Height), MeasureUnit.APPFONT);
            part.setPosSize(corner.X, corner.Y, size.Width, size.Height, PosSize.POSSIZE);
        });
    }

    private record Choice(IntConsumer chosen) implements XActionListener, XItemListener {
        @Override
        public void actionPerformed(ActionEvent event) {
            chosen.accept(0);
        }

        @Override
        public void itemStateChanged(ItemEvent event) {
            chosen.accept(event.Selected);
        }

        @Override
        public void disposing(EventObject event) {}
    }

    private record Events(Runnable resized, Runnable closing) implements XWindowListener, XTopWindowListener {
        @Override
        public void windowResized(WindowEvent event) {
            resized.run();
        }

        @Override
        public void windowClosing(EventObject event) {
            closing.run();
        }

        @Override
        public void windowMoved(WindowEvent event) {}

        @Override
        public void windowShown(EventObject event) {}

        @Override
        public void windowHidden(EventObject event) {}

        @Override
        public void windowOpened(EventObject event) {}

        @Override
        public void windowClosed(EventObject event) {}

        @Override
        public void windowMinimized(EventObject event) {}

        @Override
        public void windowNormalized(EventObject event) {}

        @Override
        public void windowActivated(EventObject event) {}

        @Override
        public void windowDeactivated(EventObject event) {}

        @Override
        public void disposing(EventObject event) {}
    }
}
