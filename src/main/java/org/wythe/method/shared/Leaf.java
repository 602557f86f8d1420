package org.wythe.method.shared;

import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.units.Unit.MM;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.calc.Term;
import org.wythe.calc.Topic;
import org.wythe.grid.BadInput;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Declaration;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.TextColumn;
import org.wythe.schedule.Working;

/**
 * One leaf of a wall. The outer leaf of a cavity wall has a twin of each column, such as "Outer f_xk1" and
 * "M_Rd1_outer".
 */
public record Leaf(Working w, boolean outer) {
    private static final String OUTER = "Outer";

    static final NumberColumn OUTER_THICKNESS = SCHEDULE.number(
                    "Outer thickness", "t_o", MM, 20, 2000, "thickness of the outer leaf")
            .advising("It makes a cavity wall, whose inner leaf is Thickness.");
    static final TextColumn OUTER_MASONRY = SCHEDULE.text(
                    "Outer masonry", "the name of a row of Masonry for the outer leaf, if that is not as the inner")
            .namingMasonryFor(OUTER);

    /** The inner leaf first. */
    public static List<Leaf> of(Working w) {
        Leaf outer = new Leaf(w, true);
        if (!w.has(OUTER_THICKNESS) && w.has(OUTER_MASONRY)) {
            w.require(List.of(OUTER_THICKNESS));
        }
        return w.has(OUTER_THICKNESS) ? List.of(new Leaf(w, false), outer) : List.of(new Leaf(w, false));
    }

    /** Some columns, and then their twins. */
    public static List<Column> both(List<? extends Column> columns) {
        return Stream.<Column>concat(
                        columns.stream(),
                        columns.stream()
                                .map(column -> column instanceof NumberColumn number
                                        ? twin(number)
                                        : twin((ChoiceColumn<?>) column)))
                .toList();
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

    public boolean has(NumberColumn column) {
        return w.has(own(column));
    }

    public boolean has(ChoiceColumn<?> column) {
        return w.has(isTwinned(column) ? twin(column) : column);
    }

    public Step input(NumberColumn column) {
        return w.input(own(column));
    }

    public <E extends Choice> E choice(ChoiceColumn<E> column) {
        return w.choice(isTwinned(column) ? twin(column) : column);
    }

    /** A value that the row gives for the inner leaf's masonry serves an outer leaf of the same masonry. */
    public Step step(NumberColumn column, Supplier<Derivation> derivation) {
        return w.step(outer && !has(column) ? twin(column) : own(column), derivation);
    }

    public BadInput fault(NumberColumn column, String message) {
        return w.fault(own(column), (outer ? "In the outer leaf: " : "") + message);
    }

    private NumberColumn own(NumberColumn column) {
        return isTwinned(column) ? twin(column) : column;
    }

    private boolean isTwinned(Column column) {
        return outer
                && (column.declaration().home() != Home.MASONRY
                        || w.has(OUTER_MASONRY)
                        || w.hasAny(Leaf::describesOuterMasonry));
    }

    private static NumberColumn twin(NumberColumn column) {
        Term term = column.term();
        Declaration declaration = twin(column.declaration());
        Topic topic = column.isResult()
                ? new Topic(term.topic().part(), term.topic().title() + ", outer leaf")
                : term.topic();
        String symbol = term.symbol() + (term.symbol().contains("_") ? ",o" : "_o");
        return new NumberColumn(
                declaration,
                new Term(
                        column.isResult() ? term.key() + "_outer" : declaration.name(),
                        symbol,
                        declaration.meaning(),
                        term.unit(),
                        topic),
                column.range(),
                column.fallback(),
                column.prefix());
    }

    private static <E extends Choice> ChoiceColumn<E> twin(ChoiceColumn<E> column) {
        return new ChoiceColumn<>(twin(column.declaration()), column.choices(), column.fallback());
    }

    private static Declaration twin(Declaration declaration) {
        return new Declaration(
                prefixed(declaration.name()),
                declaration.spellings().stream().map(Leaf::prefixed).toList(),
                declaration.meaning() + ", outer leaf",
                declaration.advice(),
                declaration.home(),
                false);
    }

    private static String prefixed(String name) {
        return OUTER + " " + (name.contains("_") ? name : name.toLowerCase(Locale.ROOT));
    }

    /** Once one such column is filled, the outer leaf takes nothing from the inner's masonry. */
    private static boolean describesOuterMasonry(Column column) {
        return column.declaration().home() == Home.MASONRY && column.name().startsWith(OUTER + " ");
    }
}
