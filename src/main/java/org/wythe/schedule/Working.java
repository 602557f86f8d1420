package org.wythe.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.wythe.calc.Place;
import org.wythe.calc.Step;
import org.wythe.calc.Tabulation;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.units.Quantity;

/**
 * The sheet on which a method works one row. Inputs and steps are taken on demand and once each, so a given value makes
 * optional whatever only its own step would have asked for. A cell counts as used when a check or an answer can be
 * traced back to it, and every other filled cell is reported.
 */
public final class Working {
    private final Pad pad;
    private final List<Scope> scopes;

    private Working(Pad pad, List<Scope> scopes) {
        this.pad = pad;
        this.scopes = scopes;
    }

    /** Works a row. Throws {@link BadInput} with its bad cells and all that it lacks. */
    public static Calculation work(Kind kind, Row row) {
        List<Problem> errors = row.problems().stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            throw withLacks(errors, kind, row);
        }
        Pad pad = new Pad(kind, row, false);
        row.filled().values().stream()
                .filter(entry -> entry.column() instanceof TextColumn text && text.isReference())
                .forEach(entry -> pad.echo(entry, Origin.INPUT));
        row.problems()
                .forEach(problem -> pad.notes.add(new Note(
                        Note.Type.WARNING, problem.toString(), new Place(problem.sheet(), problem.cell()), "")));
        try {
            attempt(pad, kind::calculate);
        } catch (BadInput fault) {
            throw pad.lacking.isEmpty() ? fault : withLacks(fault.problems(), kind, row.withStandIns(pad.lacking));
        }
        Calculation calculation = Accounts.settle(pad);
        pad.finish();
        return calculation;
    }

    /** The same row in a scope. Scopes qualify a key in the order in which they are entered. */
    public Working in(Scope scope) {
        List<Scope> more = new ArrayList<>(scopes);
        more.add(scope);
        return new Working(pad, more);
    }

    /** Whether the row fills the column, itself or by inheritance, or a search has filled it. */
    public boolean has(Column column) {
        Column own = resolve(column);
        return pad.has(own) || pad.isFound(own);
    }

    /** Whether the row fills the column itself. */
    public boolean hasOwn(Column column) {
        Row.Filled entry = pad.row.get(resolve(column));
        return entry != null && pad.row.isOwn(entry.cell());
    }

    /** Whether the row fills any column that passes a test. */
    public boolean hasAny(Predicate<Column> test) {
        for (Row.Filled entry : pad.row.filled().values()) {
            if (test.test(entry.column())) {
                return true;
            }
        }
        return false;
    }

    /** Whether the row fills a column with more than zero. Asking is no use of the cell. */
    public boolean isPositive(NumberColumn column) {
        Row.Filled entry = pad.row.get(resolve(column));
        return entry != null && entry.si() > 0;
    }

    /** Whether the row fills any of some columns. */
    public boolean hasAny(List<? extends Column> columns) {
        for (Column column : columns) {
            if (has(column)) {
                return true;
            }
        }
        return false;
    }

    /** Stops unless all are filled, naming every one that is not. */
    public void require(List<? extends Column> columns) {
        List<Column> missing = columns.stream()
                .map(this::resolve)
                .filter(column -> !pad.has(column) && !pad.inputs.containsKey(column.name()))
                .toList();
        if (!missing.isEmpty()) {
            throw missing(missing);
        }
    }

    /** The row's value, or else the column's default. A step that has been taken is returned as it is. */
    public Step input(NumberColumn column) {
        NumberColumn own = (NumberColumn) resolve(column);
        return input(own, () -> {
            Double fallback = own.fallback();
            if (fallback == null) {
                throw missing(List.of(own));
            }
            return defaulted(own, own.defaultText(), Quantity.of(fallback, own.unit()));
        });
    }

    /** The row's value, or else a default that follows from other inputs. */
    public Step input(NumberColumn column, Expr fallback) {
        NumberColumn own = (NumberColumn) resolve(column);
        return input(own, () -> {
            Quantity value = new Quantity(fallback.value(), own.unit());
            fallback.operands().forEach(this::relyOn);
            return defaulted(own, value.toString(), value);
        });
    }

    /** The row's choice, or else the column's default. */
    public <E extends Choice> E choice(ChoiceColumn<E> column) {
        E fallback = column.fallback();
        if (fallback == null && !has(column)) {
            throw missing(List.of(resolve(column)));
        }
        return choice(column, fallback == null ? column.choices().get(0) : fallback);
    }

    /** The row's choice, or else a default that depends on other inputs. */
    public <E extends Choice> E choice(ChoiceColumn<E> column, E fallback) {
        Column own = resolve(column);
        Row.Filled entry = pad.row.get(own);
        if (entry == null) {
            pad.echo(own.name(), () -> new Input(own.name(), fallback.label(), Origin.DEFAULT, "", Double.NaN));
            return fallback;
        }
        pad.echo(entry, Origin.INPUT);
        pad.relyOn(own.key());
        int place = column.choices().indexOf(Objects.requireNonNull(entry.choice()));
        if (place >= 0) {
            return column.choices().get(place);
        }
        // Where two codes share a column, it was read by the one that has more choices.
        return column.find(Objects.requireNonNull(entry.choice()).label())
                .orElseThrow(() -> fault(
                        column,
                        own.name() + " is " + entry.typed() + ", which this code does not have. Use " + column.accepts()
                                + "."));
    }

    /** The value that the row gives for a column, or else the one derived. A key may be derived in one way only. */
    public Step step(NumberColumn column, Supplier<Derivation> derivation) {
        return pad.step((NumberColumn) resolve(column), derivation);
    }

    /** A step, if the calculation has taken it. */
    public Optional<Step> taken(NumberColumn column) {
        return Optional.ofNullable(pad.known((NumberColumn) resolve(column)));
    }

    /** Records what a search found, in place of anything that the row has in that column. */
    public Step found(NumberColumn column, Derivation derivation) {
        Step step = pad.add((NumberColumn) resolve(column), derivation);
        if (!column.isResult()) {
            pad.inputs.put(
                    step.key(), new Input(step.key(), step.quantity().toString(), Origin.SEARCH, "", step.value()));
        }
        return step;
    }

    /** Records a choice that a search made. */
    public <E extends Choice> void found(ChoiceColumn<E> column, E choice) {
        pad.echo(column.name(), () -> new Input(column.name(), choice.label(), Origin.SEARCH, "", Double.NaN));
    }

    /** Counts a step as used though no formula names it, since it chooses a branch, tests a limit or feeds a search. */
    public Step relyOn(Step step) {
        pad.relyOn(step.key());
        return step;
    }

    /** Reports a step besides the checks. */
    public Step answer(Step step) {
        open().answers.add(step);
        return step;
    }

    /** Says, in a sentence, why a cell of this column can make no difference to this wall. */
    public void notNeeded(Column column, String reason) {
        open().excuses.put(resolve(column).name(), reason);
    }

    /** Lets a shared site describe an action that this kind does not work, with a warning. The row itself may not. */
    public void leaveSite(Action action, String warning) {
        List<Row.Filled> cells = Stream.concat(
                        pad.row.filled().values().stream(),
                        pad.row.strays().stream().map(Row.Stray::foreign).filter(Objects::nonNull))
                .filter(cell -> cell.column().stake().describes() == action && !pad.row.isOwn(cell.cell()))
                .toList();
        cells.forEach(cell -> notNeeded(cell.column(), warning));
        cells.stream()
                .findFirst()
                .ifPresent(cell -> open().notes.add(new Note(Note.Type.WARNING, warning, Row.place(cell.cell()), "")));
    }

    public void check(String subject, Step action, Step capacity, Citation citation) {
        StringBuilder qualifier = new StringBuilder();
        StringJoiner loadCase = new StringJoiner(", ");
        for (Scope scope : scopes) {
            qualifier.append(scope.qualifier());
            if (!scope.loadCase().isEmpty()) {
                loadCase.add(scope.loadCase());
            }
        }
        open().checks
                .add(new Check(subject, qualifier.toString(), loadCase.toString(), action, capacity, citation, false));
    }

    /** A check that limits a dimension. */
    public void limit(String subject, Step needed, Step provided, Citation citation) {
        open().checks.add(new Check(subject, "", "", needed, provided, citation, true));
    }

    public void warn(String text) {
        open().notes.add(new Note(Note.Type.WARNING, text));
    }

    /** A warning about a column's cell, filled or blank. */
    public void warn(Column column, String text) {
        caveat(column, "", text);
    }

    /** A warning that the verdict hangs on, with a few words to stand beside it. */
    public void caveat(Column column, String brief, String text) {
        open().notes
                .add(new Note(
                        Note.Type.WARNING,
                        text,
                        pad.row.locate(resolve(column)).map(Row::place).orElse(null),
                        brief));
    }

    public void conclude(String text) {
        open().notes.add(new Note(Note.Type.CONCLUSION, text));
    }

    public void assume(String text) {
        open().notes.add(new Note(Note.Type.ASSUMPTION, text));
    }

    /** States a rule that no source gives. */
    public void ownRule(String text) {
        open().notes.add(new Note(Note.Type.OWN_RULE, text));
    }

    public void notChecked(String text) {
        open().notes.add(new Note(Note.Type.NOT_CHECKED, text));
    }

    /** The drawing is made later, perhaps on several threads at once, so it must change nothing. */
    public void figure(Part part, String caption, Supplier<Drawing> drawing) {
        open().figures.add(new Figure(part, caption, drawing));
    }

    public void figure(Figure figure) {
        open().figures.add(figure);
    }

    public void table(Tabulation table) {
        open().tables.add(table);
    }

    /** A step by its key, for a drawing. Asking is no use of it. */
    public Optional<Step> peek(String key) {
        return Optional.ofNullable(pad.steps.get(key));
    }

    /** Every step so far, on the same terms. */
    public List<Step> peekAll() {
        return List.copyOf(pad.steps.values());
    }

    /** The steps behind the checks that stand, and so none of a way that was tried and not taken. */
    public List<Step> peekChecked() {
        return pad.calculation()
                .leadingTo(pad.checks.stream()
                        .flatMap(check -> Stream.of(check.action(), check.capacity()))
                        .toList());
    }

    public void table(Part part, String caption, List<String> headers, List<List<String>> rows) {
        open().tables.add(new Tabulation(part, caption, headers, rows));
    }

    /** A fault to throw, at the column's cell. The message gives the cause and the remedy. */
    public BadInput fault(Column column, String message) {
        return pad.fault(resolve(column), message);
    }

    /** A fault to throw, which filling a blank column would cure. The row is then told what else it lacks. */
    public BadInput lacks(Column column, String message) {
        open().lacking.add(resolve(column));
        return fault(column, message);
    }

    /** The filled cells of some columns, as "Depth in Shapes!D2", for a message. */
    public String cells(List<? extends Column> columns) {
        return columns.stream()
                .map(this::resolve)
                .filter(pad::has)
                .map(column -> column.name() + " in "
                        + pad.row.locate(column).orElseThrow().place())
                .collect(Collectors.joining(", "));
    }

    /** Whether the row fills a step's column, and that is a property of the masonry. */
    public boolean isMaterial(Step step) {
        return hasAny(column ->
                column.key().equals(step.key()) && column.declaration().home() == Home.MASONRY);
    }

    /**
     * Works each way in which a wall may stand, and keeps the checks, figures and tables of the best. A way that is
     * outside its method is passed over, unless it is the first and no other passes.
     *
     * @return the place of the way that was kept
     */
    public int best(List<Runnable> ways) {
        return Ways.choose(open(), ways, pad.isTrial);
    }

    /** The same, but it stops at the first way that passes. */
    public int firstPassing(List<Runnable> ways) {
        return Ways.choose(open(), ways, true);
    }

    /** Has a last word, which may stop the calculation, if it would otherwise end with nothing against the wall. */
    public void ifNothingFails(Runnable objection) {
        open().objections.add(objection);
    }

    /** Whether the row is only being asked what it lacks, so that no costly work is wanted. */
    public boolean isProbe() {
        return pad.row.hasStandIns();
    }

    /** Whether this is a trial, which needs only its checks. */
    public boolean isTrial() {
        return pad.isTrial;
    }

    /** Works the same row afresh with one input changed, for a search. */
    public Calculation trial(NumberColumn column, Quantity value, Consumer<Working> method) {
        return trial(List.of(Setting.of(column, value)), method);
    }

    /** Works the same row afresh, outside any scope. It keeps the sizes that a search has put in so far. */
    public Calculation trial(Consumer<Working> method) {
        return trial(List.of(), method);
    }

    /** The same, as if the row held some other values. */
    public Calculation trial(List<Setting> settings, Consumer<Working> method) {
        Pad fresh = new Pad(pad.kind, pad.row.with(settings), true);
        pad.inputs.values().stream()
                .filter(input -> input.origin() == Origin.SEARCH
                        && input.numeric()
                        && settings.stream()
                                .noneMatch(setting -> setting.column().name().equals(input.name())))
                .forEach(input -> {
                    fresh.inputs.put(input.name(), input);
                    fresh.steps.put(input.name(), Objects.requireNonNull(pad.steps.get(input.name())));
                });
        try {
            attempt(fresh, method);
            return fresh.calculation();
        } catch (BadInput fault) {
            return Calculation.error(
                    fault.problems().stream().map(Problem::toString).toList());
        }
    }

    private static void attempt(Pad pad, Consumer<Working> method) {
        try {
            method.accept(new Working(pad, List.of()));
            if (pad.checks.stream().noneMatch(check -> check.verdict().isAdverse())) {
                pad.objections.forEach(Runnable::run);
            }
        } catch (OutsideMethod outside) {
            pad.notes.add(new Note(Note.Type.OUTSIDE_METHOD, outside.limit()));
        }
    }

    /** Works on with a stand-in for each blank. Any other fault may be a stand-in's doing, so it is not reported. */
    private static BadInput withLacks(List<Problem> known, Kind kind, Row row) {
        Pad pad = new Pad(kind, row, true);
        try {
            attempt(pad, kind::calculate);
        } catch (BadInput fault) {
            if (pad.lacking.stream().anyMatch(column -> row.get(column) == null)) {
                return withLacks(
                        Stream.concat(known.stream(), fault.problems().stream()).toList(),
                        kind,
                        row.withStandIns(pad.lacking));
            }
        }
        return new BadInput(known);
    }

    private Pad open() {
        pad.requireOpen();
        return pad;
    }

    /** The scopes' copy of a column, as far as the kind declares one. */
    private Column resolve(Column column) {
        if (scopes.isEmpty()) {
            return column;
        }
        Column own = column;
        // A kind may declare a copy for two scopes together, and none for the first alone.
        String inEvery = column.name();
        for (Scope scope : scopes) {
            if (!scope.suffix().isEmpty()) {
                inEvery = scope.header(inEvery);
                Column copy = pad.declared(inEvery);
                copy = copy != null ? copy : pad.declared(scope.header(own.name()));
                if (copy != null && !(scope.sharesGivens() && pad.row.get(own) != null && pad.row.get(copy) == null)) {
                    own = copy;
                }
            }
        }
        return own;
    }

    private Step input(NumberColumn column, Supplier<Derivation> fallback) {
        Step known = pad.known(column);
        return known != null ? known : pad.step(column, fallback);
    }

    private Derivation defaulted(NumberColumn column, String text, Quantity value) {
        pad.echo(column.name(), () -> new Input(column.name(), text, Origin.DEFAULT, "", value.si()));
        return Derivation.stated(Origin.DEFAULT, value, "Default");
    }

    private BadInput missing(List<Column> columns) {
        open().lacking.addAll(columns);
        return new BadInput(columns.stream().map(pad.row::missing).toList());
    }
}
