package org.wythe.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Drawing;
import org.wythe.calc.Expr;
import org.wythe.calc.Figure;
import org.wythe.calc.Input;
import org.wythe.calc.Note;
import org.wythe.calc.Origin;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Tabulation;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.units.Quantity;

/**
 * The pad on which a method works one row. Inputs and steps are taken on demand and once each, so a given value makes
 * optional whatever only its own step would have asked for.
 */
public final class Working {
    private final Row row;
    private final Map<String, Input> inputs = new LinkedHashMap<>();
    private final Map<String, Step> steps = new LinkedHashMap<>();
    private final List<Check> checks = new ArrayList<>();
    private final Set<Note> notes = new LinkedHashSet<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<Tabulation> tables = new ArrayList<>();

    private boolean isTrial;

    private Working(Row row) {
        this.row = row;
    }

    /** Whether the row fills the column, itself or by inheritance. */
    public boolean has(Column column) {
        return row.get(column) != null;
    }

    /** Whether the row fills the column itself. */
    public boolean hasOwn(Column column) {
        Row.Filled entry = row.get(column);
        return entry != null && row.isOwn(entry.cell());
    }

    /** Stops unless all are filled, naming every one that is not. */
    public void require(List<? extends Column> columns) {
        List<Problem> missing = columns.stream()
                .filter(column -> !has(column) && !inputs.containsKey(column.name()))
                .map(this::missing)
                .toList();
        if (!missing.isEmpty()) {
            throw new BadInput(missing);
        }
    }

    /** The row's value, or else the column's default. */
    public Step input(NumberColumn column) {
        return step(column, () -> {
            Double fallback = column.fallback();
            if (fallback == null) {
                throw new BadInput(missing(column));
            }
            echoDefault(column, column.defaultText(), column.unit().toSi(fallback));
            return Derivation.stated(Origin.DEFAULT, Quantity.of(fallback, column.unit()), "Default");
        });
    }

    /** The row's choice, or else the column's default. */
    public <E extends Choice> E choice(ChoiceColumn<E> column) {
        E fallback = column.fallback();
        if (fallback == null) {
            require(List.of(column));
        }
        return fallback == null ? chosen(column) : choice(column, fallback);
    }

    /** The row's choice, or else a default that depends on other inputs. */
    public <E extends Choice> E choice(ChoiceColumn<E> column, E fallback) {
        if (has(column)) {
            return chosen(column);
        }
        echoDefault(column, fallback.label(), Double.NaN);
        return fallback;
    }

    /** The value that the row gives for a column, or else the one derived. */
    public Step step(NumberColumn column, Supplier<Derivation> derivation) {
        Step known = steps.get(column.term().key());
        if (known != null) {
            return known;
        }
        Row.Filled entry = row.get(column);
        if (entry == null) {
            return add(column, derivation.get());
        }
        Origin origin = column.isResult() ? Origin.GIVEN : Origin.INPUT;
        echo(entry, origin);
        return add(
                column,
                Derivation.stated(
                        origin,
                        new Quantity(entry.si(), column.unit()),
                        entry.cell().place()));
    }

    /** Records what a search found, in place of anything that the row has in that column. */
    public Step found(NumberColumn column, Derivation derivation) {
        Step step = add(column, derivation);
        if (!column.isResult()) {
            inputs.put(
                    column.name(),
                    new Input(column.name(), step.quantity().toString(), Origin.SEARCH, "", step.value()));
        }
        return step;
    }

    /** Records a choice that a search made. */
    public <E extends Choice> void found(ChoiceColumn<E> column, E choice) {
        inputs.putIfAbsent(column.name(), new Input(column.name(), choice.label(), Origin.SEARCH, "", Double.NaN));
    }

    /** The row's value, or else a default that follows from other inputs. */
    public Step input(NumberColumn column, Expr fallback) {
        return step(column, () -> {
            Quantity value = new Quantity(fallback.value(), column.unit());
            echoDefault(column, value.toString(), value.si());
            return Derivation.stated(Origin.DEFAULT, value, "Default");
        });
    }

    /** The filled cells of some columns, as "D2, F2", for a message. */
    public String cells(List<? extends Column> columns) {
        return columns.stream()
                .filter(this::has)
                .map(column -> column.name() + " in "
                        + row.locate(column).orElseThrow().place())
                .collect(Collectors.joining(", "));
    }

    /** Whether the row fills a step's column, and that is a property of the masonry. */
    public boolean isMaterial(Step step) {
        return row.filled().values().stream()
                .map(Row.Filled::column)
                .anyMatch(column -> column instanceof NumberColumn number
                        && number.term().key().equals(step.key())
                        && column.declaration().home() == Home.MASONRY);
    }

    /** A step, if the calculation has taken it. */
    public Optional<Step> taken(NumberColumn column) {
        return Optional.ofNullable(steps.get(column.term().key()));
    }

    public void check(String name, Step action, Step capacity, Citation citation) {
        checks.add(new Check(name, action, capacity, citation));
    }

    public void warn(String text) {
        notes.add(new Note(Note.Type.WARNING, text));
    }

    public void conclude(String text) {
        notes.add(new Note(Note.Type.CONCLUSION, text));
    }

    public void assume(String text) {
        notes.add(new Note(Note.Type.ASSUMPTION, text));
    }

    public void notChecked(String text) {
        notes.add(new Note(Note.Type.NOT_CHECKED, text));
    }

    public void figure(Part part, String caption, Supplier<Drawing> drawing) {
        figures.add(new Figure(part, caption, drawing));
    }

    public void table(Part part, String caption, List<String> headers, List<List<String>> rows) {
        tables.add(new Tabulation(part, caption, headers, rows));
    }

    /** A fault to throw, at the column's cell. The message gives the cause and the remedy. */
    public BadInput fault(Column column, String message) {
        return new BadInput(Problem.error(row.locate(column).orElse(row.key()), message));
    }

    /** Whether this is a search's trial, which needs only its checks. */
    public boolean isTrial() {
        return isTrial;
    }

    /** Works the same row on a fresh pad with one input changed, for a search. */
    public Calculation trial(NumberColumn column, Quantity value, Consumer<Working> method) {
        return trial(pad -> {
            pad.found(column, Derivation.stated(Origin.SEARCH, value, "Trial"));
            method.accept(pad);
        });
    }

    public Calculation trial(Consumer<Working> method) {
        Working trial = new Working(row);
        trial.isTrial = true;
        try {
            trial.attempt(method);
            return trial.finish();
        } catch (BadInput fault) {
            return Calculation.error(
                    fault.problems().stream().map(Problem::toString).toList());
        }
    }

    /** Works the row, and warns of any of its cells that played no part. */
    public static Calculation work(Kind kind, Row row) {
        return new Working(row).work(kind);
    }

    private Calculation work(Kind kind) {
        row.filled().values().stream()
                .filter(entry -> entry.column() instanceof TextColumn text && text.isReference())
                .forEach(entry -> echo(entry, Origin.INPUT));
        row.warnings().forEach(problem -> warn(problem.toString()));
        if (attempt(kind::calculate)) {
            warnOfUnused();
        }
        return finish();
    }

    private boolean attempt(Consumer<Working> method) {
        try {
            method.accept(this);
            return true;
        } catch (OutsideMethod outside) {
            notes.add(new Note(Note.Type.OUTSIDE_METHOD, outside.limit()));
            return false;
        }
    }

    private Calculation finish() {
        return new Calculation(
                List.copyOf(inputs.values()), List.copyOf(steps.values()), checks, List.copyOf(notes), figures, tables);
    }

    private void warnOfUnused() {
        List<String> unused = row.filled().values().stream()
                .filter(entry -> row.isOwn(entry.cell()) && !(entry.column() instanceof TextColumn))
                .filter(entry -> !inputs.containsKey(entry.column().name()))
                .map(entry -> entry.column().name())
                .toList();
        if (!unused.isEmpty()) {
            warn("Filled in, but not used by this calculation: " + String.join(", ", unused) + ".");
        }
    }

    private Step add(NumberColumn column, Derivation derivation) {
        Step step = new Step(column.term(), derivation);
        if (!Double.isFinite(step.value())) {
            String from =
                    derivation.expr().operands().stream().map(Step::toString).collect(Collectors.joining(", "));
            throw fault(column, step.key() + " cannot be computed from " + from + ". Check the inputs behind these.");
        }
        steps.put(step.key(), step);
        return step;
    }

    private <E extends Choice> E chosen(ChoiceColumn<E> column) {
        Row.Filled entry = Objects.requireNonNull(row.get(column));
        echo(entry, Origin.INPUT);
        return column.choices().get(column.choices().indexOf(entry.choice()));
    }

    private void echo(Row.Filled entry, Origin origin) {
        inputs.computeIfAbsent(
                entry.column().name(),
                name -> new Input(name, entry.typed(), origin, entry.cell().place(), entry.si()));
    }

    private void echoDefault(Column column, String text, double value) {
        inputs.putIfAbsent(column.name(), new Input(column.name(), text, Origin.DEFAULT, "", value));
    }

    private Problem missing(Column column) {
        String wanted = column.declaration().meaning() + " (" + column.accepts() + ").";
        return row.locate(column)
                .map(cell -> Problem.error(cell, column.name() + " is blank, and has no default. Enter the " + wanted))
                .orElseGet(() -> Problem.error(
                        row.key(),
                        column.name() + " is missing, and has no default. Add a column headed \"" + column.header()
                                + "\" for the " + wanted));
    }

    /** Whether the row fills any column that passes a test. */
    public boolean hasAny(Predicate<Column> test) {
        return row.filled().values().stream().map(Row.Filled::column).anyMatch(test);
    }
}
