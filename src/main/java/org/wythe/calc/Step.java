package org.wythe.calc;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wythe.units.Dimension;
import org.wythe.units.Numbers;
import org.wythe.units.Quantity;
import org.wythe.units.Unit;

/** One line of a calculation: a term, its value and how it was found. It is a leaf of the formulas that use it. */
public final class Step implements Expr {
    private final Term term;
    private final Derivation derivation;
    private final double value;
    private final List<Step> consulted;

    public Step(Term term, Derivation derivation) {
        this(term, derivation, List.of());
    }

    /**
     * Throws when the derivation's dimension is not the term's.
     *
     * @param consulted the steps that chose its branch or its line of a table
     */
    public Step(Term term, Derivation derivation, List<Step> consulted) {
        this.consulted = List.copyOf(consulted);
        derivation.expr().dimension().matching(term.unit().dimension());
        this.term = term;
        this.derivation = derivation;
        this.value = derivation.expr().value();
    }

    public Term term() {
        return term;
    }

    public Derivation derivation() {
        return derivation;
    }

    /** The steps that it needs: those in its formula, and those that it consulted. */
    public List<Step> needs() {
        return Stream.concat(derivation.expr().operands().stream(), consulted.stream())
                .distinct()
                .toList();
    }

    /** Adds its key, and those of all that it needs, near or far. */
    void trace(Set<String> keys) {
        if (keys.add(key())) {
            trace(derivation.expr(), keys);
            for (Step step : consulted) {
                step.trace(keys);
            }
        }
    }

    private static void trace(Expr expr, Set<String> keys) {
        if (expr instanceof Step step) {
            step.trace(keys);
        } else if (expr instanceof Operation operation) {
            trace(operation.left(), keys);
            trace(operation.right(), keys);
        } else {
            for (Expr child : expr.children()) {
                trace(child, keys);
            }
        }
    }

    public String key() {
        return term.key();
    }

    public Origin origin() {
        return derivation.origin();
    }

    public Quantity quantity() {
        return new Quantity(value, term.unit());
    }

    /** Its value in its term's customary unit, as "(1440 kgf)", or "". */
    public String beside() {
        Unit unit = term.beside();
        return unit == null ? "" : "(" + new Quantity(value, unit).customary() + ")";
    }

    /** Its value, and the same in any customary unit. */
    public String shown() {
        return ((Numbers.plain(Rounding.USUAL.of(this)) + " " + term.unit().printed()).strip() + " " + beside())
                .strip();
    }

    /** This step as a pure number of a unit, for an empirical formula. */
    public Expr in(Unit unit) {
        return new InUnit(this, unit);
    }

    @Override
    public double value() {
        return value;
    }

    @Override
    public Dimension dimension() {
        return term.unit().dimension();
    }

    @Override
    public List<Expr> children() {
        return List.of();
    }

    @Override
    public String toString() {
        return key() + " = " + shown();
    }
}
