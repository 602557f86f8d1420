package org.wythe.libreoffice;

import com.sun.star.awt.Rectangle;
import com.sun.star.awt.Size;
import com.sun.star.awt.XControlModel;
import com.sun.star.awt.XWindow;
import com.sun.star.uno.XComponentContext;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.wythe.host.Offer;

/** Asks which schedule to insert, and under which code. */
final class InsertDialog {
    private final List<Offer> offers = Offer.all();
    private final Dialog dialog;
    private final XControlModel kinds;
    private final XControlModel purpose;
    private int code;
    private int kind;

    /** The choice is given as a code's key and a kind's name. */
    InsertDialog(XComponentContext context, XWindow parent, BiConsumer<String, String> chosen) {
        dialog = new Dialog(context, parent, Command.INSERT.label(), new Size(180, 160));
        XControlModel codes = dialog.list(true, (w, h) -> new Rectangle(4, 4, w - 8, 14), this::chooseCode);
        kinds = dialog.list(false, (w, h) -> new Rectangle(4, 22, w - 8, h - 76), this::chooseKind);
        purpose = dialog.add("FixedText", Map.of("MultiLine", true), (w, h) -> new Rectangle(4, h - 50, w - 8, 28));
        dialog.button("Insert", (w, h) -> new Rectangle(w - 108, h - 18, 50, 14), () -> {
            dialog.hide();
            chosen.accept(offers.get(code).code(), schedules().get(kind).kind());
        });
        dialog.button("Cancel", (w, h) -> new Rectangle(w - 54, h - 18, 50, 14), dialog::hide);
        Dialog.offer(codes, offers.stream().map(Offer::title).toList(), 0);
        chooseCode(0);
    }

    Dialog dialog() {
        return dialog;
    }

    private void chooseCode(int index) {
        code = index;
        Dialog.offer(kinds, schedules().stream().map(Offer.Schedule::kind).toList(), 0);
        chooseKind(0);
    }

    private void chooseKind(int index) {
        kind = index;
        Uno.set(purpose, Map.of("Label", schedules().get(kind).purpose()));
    }

    private List<Offer.Schedule> schedules() {
        return offers.get(code).schedules();
    }
}
