package org.wythe.libreoffice;

import com.sun.star.awt.ImageScaleMode;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.Size;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XWindow;
import com.sun.star.graphic.XGraphic;
import com.sun.star.graphic.XGraphicProvider;
import com.sun.star.lib.uno.adapter.ByteArrayToXInputStreamAdapter;
import com.sun.star.uno.Any;
import com.sun.star.uno.Type;
import com.sun.star.uno.XComponentContext;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.wythe.calc.Figure;
import org.wythe.host.Markup;
import org.wythe.host.WallWorking;
import org.wythe.report.view.Detail;

/** The Wythe window: what is under way, the verdicts and problems, and one wall's drawings and working. */
final class Pane {
    private static final List<Detail> DETAILS = List.of(Detail.STANDARD, Detail.SUMMARY, Detail.FULL);
    private static final int WHITE = 0xFFFFFF;

    private final XComponentContext context;
    private final Dialog dialog;
    private final XControlModel status;
    private final XControlModel bar;
    private final XControlModel cancel;
    private final XControlModel list;
    private final XControlModel captions;
    private final XControlModel picture;
    private final XControlModel text;
    private List<Item> items = List.of();
    private List<Figure> figures = List.of();
    private Detail detail = Detail.STANDARD;

    /** A line of the list, and what a click on it does. */
    record Item(String text, Runnable chosen) {}

    Pane(XComponentContext context, XWindow parent, Runnable cancelled) {
        this.context = context;
        dialog = new Dialog(context, parent, "Wythe", new Size(270, 380));
        status = dialog.add(
                "FixedText", Map.of("MultiLine", true, "NoLabel", true), (w, h) -> new Rectangle(4, 3, w - 8, 26));
        bar = dialog.add("ProgressBar", Map.of(), (w, h) -> new Rectangle(4, 32, w - 132, 10));
        cancel = dialog.button("Cancel", (w, h) -> new Rectangle(w - 124, 30, 44, 14), cancelled);
        XControlModel details =
                dialog.list(true, (w, h) -> new Rectangle(w - 76, 30, 72, 14), index -> detail = DETAILS.get(index));
        list = dialog.list(
                false,
                (w, h) -> new Rectangle(4, 48, w - 8, h / 6),
                index -> items.get(index).chosen().run());
        captions = dialog.list(true, (w, h) -> new Rectangle(4, 52 + h / 6, w - 8, 14), this::draw);
        picture = dialog.add(
                "ImageControl",
                Map.of("ScaleMode", ImageScaleMode.NONE, "BackgroundColor", WHITE, "Border", (short) 0),
                (w, h) -> new Rectangle(4, 68 + h / 6, w - 8, h / 3));
        text = dialog.add(
                "Edit",
                Map.of("MultiLine", true, "ReadOnly", true, "VScroll", true),
                (w, h) -> new Rectangle(4, 72 + h / 6 + h / 3, w - 8, h - 76 - h / 6 - h / 3));
        Dialog.offer(
                details,
                DETAILS.stream()
                        .map(each -> "Pack: " + each.name().toLowerCase(Locale.ROOT))
                        .toList(),
                0);
    }

    Dialog dialog() {
        return dialog;
    }

    Detail detail() {
        return detail;
    }

    void busy(String doing, int percent) {
        Uno.set(status, Map.of("Label", doing + "…"));
        Uno.set(bar, Map.of("ProgressValue", percent));
        Uno.set(cancel, Map.of("Enabled", true));
    }

    void say(String message) {
        Uno.set(bar, Map.of("ProgressValue", 0));
        Uno.set(cancel, Map.of("Enabled", false));
        Uno.set(status, Map.of("Label", message, "HelpText", message));
    }

    void list(List<Item> lines) {
        items = lines;
        Dialog.offer(list, lines.stream().map(Item::text).toList(), -1);
    }

    void show(Optional<WallWorking> working) {
        explain(working.map(WorkingText::of).orElse(""));
        working.filter(each -> !each.figures().isEmpty()).ifPresent(each -> {
            figures = each.figures();
            Dialog.offer(captions, figures.stream().map(Figure::caption).toList(), 0);
            draw(0);
        });
    }

    /** Shows some words in place of a wall's working. */
    void explain(String words) {
        figures = List.of();
        Dialog.offer(captions, List.of(), -1);
        Uno.set(picture, Map.of("Graphic", new Any(new Type(XGraphic.class), null)));
        Uno.set(text, Map.of("Text", words));
    }

    private void draw(int index) {
        // Calc scales a picture coarsely, so it is drawn at the size at which it is shown.
        Rectangle room = dialog.pixels(picture);
        byte[] svg = Markup.svgFile(figures.get(index).drawing().get(), room.Width, room.Height)
                .getBytes(StandardCharsets.UTF_8);
        XGraphic graphic =
                Uno.ask(() -> Uno.create(context, XGraphicProvider.class, "com.sun.star.graphic.GraphicProvider")
                        .queryGraphic(Uno.options(Map.of("InputStream", new ByteArrayToXInputStreamAdapter(svg)))));
        Uno.set(picture, Map.of("Graphic", new Any(new Type(XGraphic.class), graphic)));
    }
}
