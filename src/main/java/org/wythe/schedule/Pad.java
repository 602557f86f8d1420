package org.wythe.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Derivation;
import org.wythe.calc.Figure;
import org.wythe.calc.Input;
import org.wythe.calc.Note;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.calc.Tabulation;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.units.Quantity;

/** All that has been worked for one row. A method reaches it through {@link Working}. */
final class Pad {
    private static final Map<Kind, Map<String, Column>> DECLARED = new ConcurrentHashMap<>();
    private static final String AGAIN = "(again)";

    final Kind kind;
    final Row row;
    final boolean isTrial;
    final Trace trace = new Trace();
    final Map<String, Input> inputs = new LinkedHashMap<>(64);
    final Map<String, Step> steps = new LinkedHashMap<>(128);
    final List<Check> checks = new ArrayList<>();
    final Set<Note> notes = new LinkedHashSet<>();
    final List<Figure> figures = new ArrayList<>();
    final List<Tabulation> tables = new ArrayList<>();
    final Set<Step> answers = new LinkedHashSet<>();

    final List<Runnable> objections = new ArrayList<>();

    /** The key under which each cell was taken, by its column. Two codes may each have a key for one header. */
    final Map<String, String> takenAs = new HashMap<>();

    /** Why a method has no need of a column, by its name. */
    final Map<String, String> excuses = new HashMap<>();

    /** How each given value would otherwise have been found. */
    final Map<NumberColumn, Supplier<Derivation>> skipped = new LinkedHashMap<>();

    /** The blank columns at which the work stopped. */
    final List<Column> lacking = new ArrayList<>();

    private final Map<String, Column> declared;
    private State state = State.WORKING;

    private enum State {
        WORKING,
        /** Deriving a known step again, to see that it agrees. */
        CONFIRMING,
        /** Deriving a given value after all, to see what it replaced. */
        PROBING,
        FINISHED
    }

    Pad(Kind kind, Row row, boolean isTrial) {
        this.kind = kind;
        this.row = row;
        this.isTrial = isTrial;
        this.declared = DECLARED.computeIfAbsent(
                kind,
                key -> key.columns().stream()
                        .collect(Collectors.toMap(Column::name, column -> column, (first, later) -> first)));
    }

    @Nullable
    Column declared(String name) {
        return declared.get(name);
    }

    boolean has(Column column) {
        if (state == State.PROBING) {
            trace.read(column.key());
        }
        return row.get(column) != null;
    }

    boolean isFound(Column column) {
        Input input = inputs.get(column.name());
        return input != null && input.origin() == Origin.SEARCH;
    }

    /** The step of a column, if it has been taken. */
    @Nullable
    Step known(NumberColumn column) {
        Step step = steps.get(column.key());
        if (step != null && isTraced()) {
            trace.read(column.key());
        }
        return step;
    }

    Step step(NumberColumn column, Supplier<Derivation> derivation) {
        Step known = known(column);
        if (known != null) {
            confirm(known, derivation);
            return known;
        }
        Row.Filled entry = row.get(column);
        if (entry == null) {
            return add(column, isTraced() ? trace.during(column.key(), derivation) : derivation.get());
        }
        String basis = entry.basis().isEmpty() ? "" : column.declaration().basis();
        if (!basis.isEmpty() && !basis.equals(entry.basis())) {
            throw fault(
                    column,
                    "The header says that " + column.name() + " is " + entry.basis()
                            + ", but this row's Code takes it as " + basis + ". Enter that value, under the header \""
                            + column.name() + ", " + basis + "\".");
        }
        Origin origin = column.isResult() ? Origin.GIVEN : Origin.INPUT;
        if (origin == Origin.GIVEN && state == State.WORKING) {
            skipped.put(column, derivation);
        }
        echo(entry, origin);
        takenAs.put(column.name(), column.key());
        return add(
                column,
                Derivation.stated(
                        origin,
                        new Quantity(entry.si(), column.unit()),
                        entry.cell().place()));
    }

    Step add(NumberColumn column, Derivation derivation) {
        requireOpen();
        if (!declared.containsKey(column.name())) {
            throw new IllegalStateException(
                    column.key() + " is not among the columns of " + kind.name() + ", so it would not be printed");
        }
        Step step = new Step(column.term(), derivation, isTrial ? List.of() : consulted(column.key()));
        if (!Double.isFinite(step.value())) {
            String from =
                    derivation.expr().operands().stream().map(Step::toString).collect(Collectors.joining(", "));
            throw fault(column, step.key() + " cannot be computed from " + from + ". Check the inputs behind these.");
        }
        steps.put(step.key(), step);
        if (isTraced()) {
            trace.read(step.key());
        }
        return step;
    }

    private List<Step> consulted(String key) {
        List<Step> consulted = new ArrayList<>();
        for (String read : trace.readBy(key)) {
            Step step = steps.get(read);
            if (step != null) {
                consulted.add(step);
            }
        }
        return consulted;
    }

    void relyOn(String key) {
        if (isTraced()) {
            trace.relyOn(key);
        }
    }

    void echo(Row.Filled entry, Origin origin) {
        echo(
                entry.column().name(),
                () -> new Input(
                        entry.column().name(),
                        entry.typed(),
                        origin,
                        entry.cell().place(),
                        entry.si()));
    }

    void echo(String name, Supplier<Input> input) {
        if (!inputs.containsKey(name)) {
            requireOpen();
            inputs.put(name, input.get());
        }
    }

    void requireOpen() {
        if (state == State.FINISHED) {
            throw new IllegalStateException("A finished calculation cannot change");
        }
    }

    BadInput fault(Column column, String message) {
        return new BadInput(Problem.error(row.locate(column).orElse(row.key()), message));
    }

    /**
     * What has been worked so far. Findings are answers, and so is all that a row with nothing to check or find has
     * worked.
     */
    Calculation calculation() {
        List<Step> reported = steps.values().stream()
                .filter(step -> Calculation.isFinding(step) || (!answers.isEmpty() && answers.contains(step)))
                .toList();
        return new Calculation(
                List.copyOf(inputs.values()),
                List.copyOf(steps.values()),
                checks,
                List.copyOf(notes),
                figures,
                tables,
                reported.isEmpty() && checks.isEmpty()
                        ? steps.values().stream()
                                .filter(step -> step.origin() == Origin.FORMULA)
                                .toList()
                        : reported,
                List.of());
    }

    /** The keys that a given value's own step would have asked for. Nothing that it works is kept. */
    Set<String> replacedBy(NumberColumn given) {
        Set<String> kept = Set.copyOf(steps.keySet());
        String name = "(instead of " + given.key() + ")";
        state = State.PROBING;
        try {
            trace.during(name, Objects.requireNonNull(skipped.get(given)));
        } catch (BadInput | OutsideMethod stopped) {
            // The row need not be able to derive what it gives. What was asked for until then still counts.
        }
        Set<String> asked = trace.behind(List.of(name), steps);
        steps.keySet().retainAll(kept);
        return asked;
    }

    /** From now on it is only read, as by a figure that is drawn on another thread. */
    void finish() {
        state = State.FINISHED;
        skipped.clear();
        trace.clear();
        takenAs.clear();
        excuses.clear();
        objections.clear();
    }

    private boolean isTraced() {
        return !isTrial && state != State.FINISHED;
    }

    /** Only one level deep: the steps that it uses were confirmed when they were asked for. */
    private void confirm(Step known, Supplier<Derivation> derivation) {
        if (isTrial
                || state != State.WORKING
                || (known.origin() != Origin.FORMULA && known.origin() != Origin.LOOK_UP)) {
            return;
        }
        state = State.CONFIRMING;
        try {
            if (trace.during(AGAIN, derivation).expr().value() != known.value()) {
                throw new IllegalStateException(known.key() + " is derived in two ways. Work the second in a scope");
            }
        } finally {
            state = State.WORKING;
        }
    }
}
