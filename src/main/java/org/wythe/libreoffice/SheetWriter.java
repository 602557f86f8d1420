package org.wythe.libreoffice;

import com.sun.star.container.XIndexAccess;
import com.sun.star.document.XActionLockable;
import com.sun.star.document.XUndoManagerSupplier;
import com.sun.star.frame.XStorable;
import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.sheet.XSheetOperation;
import com.sun.star.sheet.XViewFreezable;
import com.sun.star.sheet.XViewPane;
import com.sun.star.table.CellAddress;
import com.sun.star.util.XProtectable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.host.SheetPlan;
import org.wythe.workbook.read.OwnSheets;
import org.wythe.workbook.tabs.Tab;

/** Adds sheets as one step of Undo, which it takes back itself if it fails or is cancelled. */
final class SheetWriter {
    private static final int EVERYTHING = CellFlags.VALUE
            | CellFlags.DATETIME
            | CellFlags.STRING
            | CellFlags.FORMULA
            | CellFlags.HARDATTR
            | CellFlags.STYLES
            | CellFlags.EDITATTR;

    private final CalcDocument document;
    private final Progress progress;

    SheetWriter(CalcDocument document, Progress progress) {
        this.document = document;
        this.progress = progress;
    }

    void insert(List<SheetPlan> plans) {
        asOneStep(Command.INSERT, step -> {
            plans.forEach(plan -> step.make(() -> add(plan.name())));
            plans.forEach(plan -> draw(plan, step));
        });
        plans.forEach(this::freeze);
    }

    /** Sheets of an earlier run are emptied, not deleted, so that the user's references to them survive. */
    void writeResults(List<SheetPlan> plans) {
        List<String> own = document.names().stream().filter(document::isOwn).toList();
        List<String> names = plans.stream().map(SheetPlan::name).toList();
        asOneStep(Command.WRITE, step -> {
            own.forEach(name -> step.make(() -> empty(name)));
            // Every sheet is there before any formula names it.
            names.stream().filter(name -> !own.contains(name)).forEach(name -> {
                step.make(() -> add(name));
                step.make(() -> Uno.as(XNamedRanges.class, Uno.get(document.sheet(name), "NamedRanges"))
                        .addNewByName(OwnSheets.MARK, OwnSheets.formula(name), new CellAddress(), 0));
            });
            plans.forEach(plan -> draw(plan, step));
            own.stream()
                    .filter(name -> !names.contains(name))
                    .forEach(name ->
                            step.make(() -> Uno.make(() -> document.sheets().removeByName(name))));
        });
        plans.forEach(this::freeze);
    }

    private void freeze(SheetPlan plan) {
        if (plan.headerRows() > 0) {
            document.goTo(plan.name(), "");
            Uno.as(XViewFreezable.class, document.view()).freezeAtPosition(plan.keyColumns(), plan.headerRows());
            // Freezing may scroll the first wall out of sight.
            XIndexAccess panes = Uno.as(XIndexAccess.class, document.view());
            Uno.as(XViewPane.class, Uno.ask(() -> panes.getByIndex(panes.getCount() - 1)))
                    .setFirstVisibleRow(plan.headerRows());
        }
    }

    private void add(String name) {
        document.sheets().insertNewByName(name, (short) document.names().size());
    }

    private void empty(String name) {
        XProtectable protection = Uno.as(XProtectable.class, document.sheet(name));
        if (protection.isProtected()) {
            protection.unprotect("");
        }
        Uno.as(XSheetOperation.class, document.sheet(name)).clearContents(EVERYTHING);
    }

    private void draw(SheetPlan plan, UndoStep step) {
        new SheetPainter(document, plan, step, progress).paint();
        if (plan.use() == Tab.Use.HIDDEN) {
            step.make(() -> Uno.set(document.sheet(plan.name()), Map.of("IsVisible", false)));
        }
        if (plan.use() != Tab.Use.RESULTS) {
            step.make(() ->
                    Uno.as(XProtectable.class, document.sheet(plan.name())).protect(""));
        }
    }

    private void asOneStep(Command command, Consumer<UndoStep> changes) {
        if (Uno.as(XStorable.class, document.model()).isReadonly()
                || Uno.as(XProtectable.class, document.model()).isProtected()) {
            throw new BadInput(Problem.ofFile("The workbook is read-only, or its structure is protected, so no sheet"
                    + " can be added. Save a copy, or unprotect it under Tools."));
        }
        XActionLockable painting = Uno.as(XActionLockable.class, document.model());
        UndoStep step = new UndoStep(
                Uno.as(XUndoManagerSupplier.class, document.model()).getUndoManager(), command.label());
        boolean whole = false;
        painting.addActionLock();
        try (step) {
            changes.accept(step);
            whole = true;
        } catch (com.sun.star.uno.RuntimeException refused) {
            throw new BadInput(Problem.ofFile("Calc refused a change (" + refused.getMessage()
                    + "), so the workbook is as it was. Check that no sheet of Wythe's has a password."));
        } finally {
            painting.removeActionLock();
            // Half a set of results could pass for the whole.
            if (!whole) {
                step.revert();
            }
        }
    }
}
