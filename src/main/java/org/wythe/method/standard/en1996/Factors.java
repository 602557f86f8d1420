package org.wythe.method.standard.en1996;

import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.function.Supplier;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Leaf;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;

/** A leaf's partial factors for materials. */
public record Factors(Leaf leaf) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Partial factors");

    static final ChoiceColumn<Category> CATEGORY = MASONRY.choice(
                    "Unit category", Category.class, "manufacturing control of the units")
            .orElse(Category.II);
    static final ChoiceColumn<Mix> MIX = MASONRY.choice("Mortar mix", Mix.class, "way in which the mortar is specified")
            .orElse(Mix.PRESCRIBED)
            .hidden();
    static final NumberColumn EXECUTION = result(
                    TOPIC, "class_execution", "class", RATIO, 1, 5, "class of execution control")
            .advising("The worst if blank: 2 with the UK annex, and 5 with the recommended values.")
            .whole()
            .offeredAs("Execution class", SCHEDULE);
    static final NumberColumn GAMMA_M = result(TOPIC, "gamma_M", "γ_M", RATIO, 1, 5, "partial factor in flexure")
            .advising("A given one applies to every strength, but for Flood's base shear.")
            .offeredAs("gamma_M", SCHEDULE);
    static final NumberColumn GAMMA_C = result(TOPIC, "gamma_Mc", "γ_Mc", RATIO, 1, 5, "partial factor in compression");
    static final NumberColumn GAMMA_V = result(TOPIC, "gamma_Mv", "γ_Mv", RATIO, 1, 5, "partial factor in shear");

    private static final Table FACTORS = Table.load(Factors.class, "partial-factors.csv");

    enum Category implements Choice {
        I,
        II;

        @Override
        public List<String> spellings() {
            return List.of(this == I ? "1" : "2", "Category " + name());
        }
    }

    enum Mix implements Choice {
        DESIGNED,
        PRESCRIBED
    }

    public Step flexure() {
        return leaf.outer() && !leaf.has(GAMMA_M) && isGiven()
                ? leaf.w().input(GAMMA_M)
                : leaf.step(GAMMA_M, () -> tabulated("flexure"));
    }

    public Step compression() {
        return isGiven() && !leaf.has(GAMMA_C) ? flexure() : leaf.step(GAMMA_C, () -> tabulated("compression"));
    }

    public Step shear() {
        return isGiven() && !leaf.has(GAMMA_V) ? flexure() : leaf.step(GAMMA_V, () -> tabulated("shear"));
    }

    /** For a method that fixes the factor in shear. A given gamma_M is then for flexure alone. */
    public Step shear(Supplier<Derivation> fixed) {
        return leaf.w().step(GAMMA_V, fixed);
    }

    private boolean isGiven() {
        return leaf.has(GAMMA_M) || leaf.w().has(GAMMA_M);
    }

    private Derivation tabulated(String strength) {
        Working w = leaf.w();
        Annex annex = w.choice(Annex.COLUMN);
        Citation table = annex.cite("NA.1", En1996.STANDARD.clause("2.4.3"));
        Supplier<Derivation> worst = () -> table.value(annex == Annex.UK ? 2 : 5, "a default, the worst");
        String execution =
                Numbers.exact((leaf.has(EXECUTION) ? leaf.input(EXECUTION) : w.step(EXECUTION, worst)).value());
        String row = annex == Annex.UK
                ? strength + (strength.equals("compression") ? " of " + category() : "")
                : category()
                        + (leaf.choice(CATEGORY) == Category.I
                                ? " in " + leaf.choice(MIX).label() + " mortar"
                                : "");
        Table.Line line = FACTORS.line(annex.label(), row);
        if (line.text(execution).isEmpty()) {
            throw w.fault(
                    EXECUTION,
                    "The UK annex has execution classes 1 and 2 only. Enter one of"
                            + " those, or choose the recommended Annex.");
        }
        return table.confirmedIf(line.text("unconfirmed").isEmpty())
                .value(
                        line.number(execution),
                        (row.equals(strength) ? "" : row.replace(strength + " of ", "") + "; ") + "execution class "
                                + execution);
    }

    private String category() {
        return "Category " + leaf.choice(CATEGORY).label() + " units";
    }
}
