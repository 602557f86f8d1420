package org.wythe.workbook.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.util.CellRangeAddress;
import org.wythe.grid.Cell;
import org.wythe.grid.Doubt;
import org.wythe.grid.Limit;
import org.wythe.grid.Names;
import org.wythe.workbook.read.InputSheet.Value;

/** Works out those formulas of a sheet whose saved values are missing or cannot be trusted. It alters the rows. */
record Recalculation(Formulas formulas, Mode mode, List<List<Value>> rows, ReadBudget budget) {
    private static final String REMEDY = " Open the file in a spreadsheet, recalculate it and save it.";
    private static final double SAME = 1e-9;

    /** What a workbook says of its saved values. */
    enum Mode {
        /** A spreadsheet worked them out. */
        CURRENT,
        /** Nothing says so, and a script leaves a zero where it has no result. */
        UNSTATED,
        MANUAL,
        /** Its writer left them for the next program to work out. */
        ON_OPENING
    }

    void settle(List<SavedFormula> found) {
        for (SavedFormula formula : found) {
            Cell place = formula.place();
            if (formula.array().isEmpty()) {
                settle(formula, place, formula.hasValue());
                continue;
            }
            boolean unworked = !formula.hasValue() || mode == Mode.ON_OPENING || isPlaceholder(at(place), formula);
            CellRangeAddress range = CellRangeAddress.valueOf(formula.array());
            Limit.ROWS.check(range.getLastRow() + 1L, "This array formula's sheet", () -> place);
            for (int row = place.row(); row <= Math.max(place.row(), range.getLastRow()); row++) {
                for (int column = place.column(); column <= Math.max(place.column(), range.getLastColumn()); column++) {
                    Cell member = new Cell(place.sheet(), row, column, "");
                    settle(
                            formula,
                            member,
                            member.equals(place)
                                    ? formula.hasValue()
                                    : at(member).stored() != null);
                }
            }
            if (formula.maySpill() && unworked && range.getNumberOfCells() == 1) {
                doubtSpill(formula);
            }
        }
    }

    private void settle(SavedFormula formula, Cell place, boolean hasValue) {
        Value saved = at(place);
        boolean placeholder = !hasValue || isPlaceholder(saved, formula);
        if (!placeholder && (mode == Mode.CURRENT || mode == Mode.UNSTATED)) {
            return;
        }
        NumberFormat format = saved.stored() instanceof Double ? saved.format() : formula.format();
        // An error of the evaluator's own making must not displace a saved value.
        Optional<Value> worked = formulas.evaluate(place, format)
                .filter(value -> !hasValue || !value.text().startsWith("#") || same(value, saved));
        Value value;
        if (worked.isEmpty()) {
            value = unworkable(formula, saved, hasValue);
        } else if (placeholder) {
            value = worked.get();
        } else if (same(worked.get(), saved)) {
            value = mode == Mode.MANUAL ? saved.with(Doubt.MANUAL) : saved;
        } else {
            String differs = "This formula was saved as " + Names.quoted(saved.text()) + ", but works out as "
                    + Names.quoted(worked.get().text());
            value = mode == Mode.MANUAL
                    ? saved.with(new Doubt(Doubt.Weight.ERROR, differs + "." + Doubt.RECALCULATE))
                    : worked.get().with(new Doubt(Doubt.Weight.WARNING, differs + ", which was used." + REMEDY));
        }
        value = hasValue || !place.equals(formula.place()) ? value.over(saved) : value;
        put(place, saved.doubts().contains(Doubt.STRUCK) ? value.with(Doubt.STRUCK) : value);
    }

    private Value unworkable(SavedFormula formula, Value saved, boolean hasValue) {
        if (!hasValue || (mode == Mode.ON_OPENING && isPlaceholder(saved, formula))) {
            return new Value("", "=" + formula.text());
        }
        return switch (mode) {
            case ON_OPENING ->
                saved.with(new Doubt(
                        Doubt.Weight.ERROR,
                        "The file asks to be recalculated, and Wythe cannot work out this formula." + REMEDY));
            case MANUAL -> saved.with(Doubt.MANUAL);
            case UNSTATED ->
                saved.with(new Doubt(
                        Doubt.Weight.WARNING,
                        "This formula is 0 or blank, as a script leaves one that it has not worked out." + REMEDY));
            case CURRENT -> saved;
        };
    }

    private boolean isPlaceholder(Value saved, SavedFormula formula) {
        boolean nothing = saved.stored() instanceof Double number
                ? number == 0
                : saved.text().isEmpty();
        return nothing && (mode != Mode.CURRENT || !formula.array().isEmpty());
    }

    /** Only a spreadsheet can tell how far it reaches, so the empty cells in its way must not pass for blanks. */
    private void doubtSpill(SavedFormula formula) {
        Cell place = formula.place();
        Value unknown = new Value("", "=" + formula.text());
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        List<Cell> reached = new ArrayList<>();
        for (int row = place.row() + 1;
                row < rows.size() && at(row, place.column()).stored() == null;
                row++) {
            if (!rows.get(row).isEmpty()) {
                reached.add(new Cell(place.sheet(), row, place.column(), ""));
            }
        }
        for (int column = place.column() + 1;
                column < width && at(place.row(), column).stored() == null;
                column++) {
            reached.add(new Cell(place.sheet(), place.row(), column, ""));
        }
        reached.forEach(cell -> put(cell, unknown.over(Value.EMPTY)));
    }

    private static boolean same(Value a, Value b) {
        return (a.stored() instanceof Double x && b.stored() instanceof Double y)
                ? Math.abs(x - y) <= SAME * Math.max(Math.abs(x), Math.abs(y))
                : a.text().equals(b.text());
    }

    private Value at(Cell place) {
        return at(place.row(), place.column());
    }

    private Value at(int row, int column) {
        return row < rows.size() && column < rows.get(row).size()
                ? rows.get(row).get(column)
                : Value.EMPTY;
    }

    private void put(Cell place, Value value) {
        if (place.row() >= rows.size() || rows.get(place.row()).isEmpty()) {
            SheetReader.place(rows, place.row(), new ArrayList<>(), List.of());
        }
        List<Value> row = rows.get(place.row());
        if (at(place).stored() == null) {
            budget.add(place.with(value.text()), place.column() + 1 - row.size());
        }
        SheetReader.place(row, place.column(), value, Value.EMPTY);
    }
}
