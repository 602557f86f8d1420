package org.wythe.method.shared;

import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.units.Unit.MM;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.grid.BadInput;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.TextColumn;
import org.wythe.schedule.Working;

/** One leaf of a wall. The outer leaf of a cavity wall is worked in a scope, with keys such as "M_Rd1_outer". */
public record Leaf(Working w, boolean outer) {
    public static final Scope OUTER = Scope.of("_outer", "o", ", outer leaf").headed("Outer");

    static final NumberColumn OUTER_THICKNESS = SCHEDULE.number(
                    "Outer thickness", "t_o", MM, 20, 2000, "thickness of the outer leaf")
            .advising("It makes a cavity wall, whose inner leaf is Thickness.");
    static final TextColumn OUTER_MASONRY = SCHEDULE.text(
                    "Outer masonry", "the name of a row of Masonry for the outer leaf, if that is not as the inner")
            .namingMasonryFor(OUTER.prefix());

    /** The inner leaf first. */
    public static List<Leaf> of(Working w) {
        Leaf outer = new Leaf(w, true);
        if (!w.has(OUTER_THICKNESS) && w.has(OUTER_MASONRY)) {
            w.require(List.of(OUTER_THICKNESS));
        }
        return w.has(OUTER_THICKNESS) ? List.of(new Leaf(w, false), outer) : List.of(new Leaf(w, false));
    }

    /** As " of the outer leaf", or "" in a wall of one leaf. */
    public String label() {
        return outer ? " of the outer leaf" : w.has(OUTER_THICKNESS) ? " of the inner leaf" : "";
    }

    public Step thickness() {
        return w.input(outer ? OUTER_THICKNESS : THICKNESS);
    }

    /** The permanent stress at a depth below the top. Only the inner leaf carries load. */
    public Expr stress(Expr depth) {
        Expr own = input(UNIT_WEIGHT).times(depth);
        return outer ? own : w.input(DEAD_LOAD).over(thickness()).plus(own);
    }

    public Expr modulus() {
        return thickness().squared().over(6);
    }

    public boolean has(Column column) {
        return reading(column).has(column);
    }

    public Step input(NumberColumn column) {
        return reading(column).input(column);
    }

    public <E extends Choice> E choice(ChoiceColumn<E> column) {
        return reading(column).choice(column);
    }

    /** A value that the row gives for the inner leaf's masonry serves an outer leaf of the same masonry. */
    public Step step(NumberColumn column, Supplier<Derivation> derivation) {
        return (has(column) ? reading(column) : own()).step(column, derivation);
    }

    public BadInput lacks(NumberColumn column, String message) {
        return reading(column).lacks(column, (outer ? "In the outer leaf: " : "") + message);
    }

    /** The same leaf in a load case or a stage. */
    public Leaf in(Scope scope) {
        return new Leaf(w.in(scope), outer);
    }

    private Working own() {
        return outer ? w.in(OUTER) : w;
    }

    /** An outer leaf with no masonry of its own reads the inner's. */
    private Working reading(Column column) {
        boolean borrowed = outer
                && column.declaration().home() == Home.MASONRY
                && !w.has(OUTER_MASONRY)
                && !w.hasAny(Leaf::describesOuterMasonry);
        return borrowed ? w : own();
    }

    /** Once one such column is filled, the outer leaf takes nothing from the inner's masonry. */
    private static boolean describesOuterMasonry(Column column) {
        return column.declaration().home() == Home.MASONRY && column.name().startsWith(OUTER.prefix() + " ");
    }

    public Optional<Step> taken(NumberColumn column) {
        return own().taken(column);
    }
}
