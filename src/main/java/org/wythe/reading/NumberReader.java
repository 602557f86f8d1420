package org.wythe.reading;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.schedule.NumberColumn;
import org.wythe.units.Numbers;
import org.wythe.units.Quantity;
import org.wythe.units.QuantityText;
import org.wythe.units.Unit;
import org.wythe.units.UnitWords;

/** Reads the cells of a numeric column. */
record NumberReader(NumberColumn column) {
    /** Reads a cell. Where its separator may be either kind, the column's range decides, and that is reported. */
    Quantity read(Entry entry, Consumer<Problem> warnings) {
        Cell cell = entry.cell();
        Unit unit = entry.unit().isEmpty()
                ? column.unit()
                : column.unit().alternative(entry.unit()).orElseThrow(() -> unknownUnit(cell, entry.unit()));
        List<Quantity> readings = readings(entry, unit);
        if (readings.isEmpty()) {
            throw notANumber(cell, unit);
        }
        boolean settled = readings.size() == 1
                || (entry.style().decimalCommas() && cell.text().contains(",") && isPlausible(readings.get(0)));
        Quantity typed = settled ? readings.get(0) : likelier(cell, readings, warnings);
        double number = typed.in(column.unit()).number();
        if (!isPlausible(typed)) {
            throw implausible(cell, typed);
        }
        if (entry.unit().isEmpty()
                && !entry.style().declared().isEmpty()
                && cell.text().matches("[-+\\d., ]+")) {
            checkDeclaredUnits(entry, typed);
        }
        if (column.range().whole() && number != Math.rint(number)) {
            throw fault(cell, "is " + typed + ", but is a count. Type a whole number.");
        }
        return typed.in(column.unit());
    }

    List<Quantity> readings(Entry entry, Unit unit) {
        String text = entry.cell().text();
        if (column.prefix().isEmpty()) {
            return QuantityText.readings(text, unit, entry.style().decimalCommas());
        }
        String figures = (text.regionMatches(
                                true, 0, column.prefix(), 0, column.prefix().length())
                        ? text.substring(column.prefix().length())
                        : text.replaceFirst("(?i)^cat(egory|\\.)?", ""))
                .strip();
        int roman = List.of("I", "II", "III", "IV").indexOf(figures.toUpperCase(Locale.ROOT)) + 1;
        return QuantityText.readings(roman > 0 ? Integer.toString(roman) : figures, unit, false);
    }

    /** A title's unit is not applied, since nothing says which columns it covers. Nor may it be passed over. */
    private void checkDeclaredUnits(Entry entry, Quantity typed) {
        Map<String, Cell> declared = entry.style().declared();
        boolean ownMeasure = declared.keySet().stream()
                .anyMatch(name -> column.unit().alternative(name).isPresent());
        declared.forEach((name, place) -> {
            Quantity other =
                    Quantity.of(typed.number(), column.unit().alternative(name).orElse(column.unit()));
            if (column.unit() != Unit.RATIO
                    && other.si() != Quantity.of(typed.number(), column.unit()).si()
                    && isPlausible(other)) {
                throw fault(
                        entry.cell(),
                        "may be " + typed + " or " + other + ", since " + place.address() + " speaks of " + name
                                + " and the header has no unit. Head the column \"" + column.header() + "\" or \""
                                + column.name() + " (" + other.unit().symbol() + ")\".");
            }
            boolean unclear = Unit.isKnown(name)
                    ? !ownMeasure && UnitWords.isOtherLoad(name) && UnitWords.isOfLoad(column.unit())
                    : TitleUnits.mayCover(place.text(), column);
            if (unclear && typed.si() != 0) {
                throw fault(
                        entry.cell(),
                        "has no unit in its header, and " + place.address() + " speaks of " + Names.quoted(name)
                                + ", which is not one of its units. Put " + units() + " in the header.");
            }
        });
    }

    private boolean isPlausible(Quantity quantity) {
        return column.range().holds(quantity.in(column.unit()).number());
    }

    private Quantity likelier(Cell cell, List<Quantity> readings, Consumer<Problem> warnings) {
        List<Quantity> plausible = readings.stream().filter(this::isPlausible).toList();
        if (plausible.size() > 1) {
            throw fault(
                    cell,
                    "is " + Names.quoted(cell.text()) + ", which may mean " + exactly(readings.get(0)) + " or "
                            + exactly(readings.get(1))
                            + ". Type it without a separator of thousands, or with another number of decimals.");
        }
        plausible.forEach(reading -> warnings.accept(Problem.warning(
                cell,
                column.name() + " " + Names.quoted(cell.text()) + " was read as " + exactly(reading)
                        + ". For a list of variants, use semicolons.")));
        return plausible.isEmpty() ? readings.get(0) : plausible.get(0);
    }

    private static String exactly(Quantity quantity) {
        return (Numbers.exact(quantity.number()) + " " + quantity.unit().printed()).strip();
    }

    private BadInput unknownUnit(Cell cell, String headerUnit) {
        String remedy =
                column.unit() == Unit.RATIO ? "It is a pure number: take the unit out." : "Use " + units() + ".";
        return fault(
                cell, "has " + Names.quoted(headerUnit) + " in its header, which is not one of its units. " + remedy);
    }

    private BadInput notANumber(Cell cell, Unit unit) {
        String remedy = unit == Unit.RATIO
                ? "Type a plain number."
                : "Type a number in " + unit.symbol() + ", or a number followed by " + units() + ".";
        if (cell.text().startsWith("#")) {
            remedy = "Its formula has an error: mend that.";
        } else if (cell.text().startsWith("=")) {
            remedy = "It is a formula with no saved value: open the file in a spreadsheet and save it, or"
                    + " type the number.";
        } else if (cell.text().matches("\\d{4}-\\d\\d-\\d\\d|\\d\\d:\\d\\d.*")) {
            remedy = "The spreadsheet took it for a date or time: set the cell's format to General, and type it again.";
        } else if (cell.text().matches("(?s).*\\d[,\n].*")) {
            remedy = "Put a semicolon between variants.";
        }
        return fault(cell, "is " + Names.quoted(cell.text()) + ", which cannot be read as a number. " + remedy);
    }

    private BadInput implausible(Cell cell, Quantity typed) {
        String figures = typed.toString();
        if (typed.si() < 0 && column.range().least() >= 0) {
            return fault(
                    cell, "is " + figures + ", but cannot be negative. Type a value from " + column.accepts() + ".");
        }
        String remedy = column.unit().alternatives().stream()
                .filter(other -> isPlausible(Quantity.of(typed.number(), other)))
                .findFirst()
                .map(other -> "If you mean " + Quantity.of(typed.number(), other) + ", type the unit after the number.")
                .orElse("Check the value and its unit.");
        return fault(cell, "is " + figures + ", outside the plausible range of " + column.accepts() + ". " + remedy);
    }

    private BadInput fault(Cell cell, String message) {
        return new BadInput(Problem.error(cell, column.name() + " " + message));
    }

    private String units() {
        return Names.either(
                column.unit().alternatives().stream().map(Unit::symbol).toList());
    }
}
