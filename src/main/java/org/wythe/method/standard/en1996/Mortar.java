package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M2;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Leaf;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Setting;
import org.wythe.units.Numbers;

/** A leaf's mortar. */
public record Mortar(Leaf leaf) {
    static final Topic MATERIALS = new Topic(Part.CAPACITY, "Materials");

    public static final ChoiceColumn<Grade> CLASS = MASONRY.choice("Mortar class", Grade.class, "class of the mortar")
            .advising("To EN 1996-1-1, M4 is a 4 MPa mortar.");
    static final NumberColumn STRENGTH = result(
                    MATERIALS, "f_mortar", "f_m", MPA, 0.5, 40, "compressive strength of the mortar")
            .advising("It replaces the Mortar class.")
            .offeredAs("Mortar strength", MASONRY);
    static final ChoiceColumn<Type> TYPE =
            MASONRY.choice("Mortar type", Type.class, "type of the mortar").orElse(Type.GENERAL_PURPOSE);

    enum Type implements Choice {
        GENERAL_PURPOSE,
        THIN_LAYER
    }

    public enum Grade implements Choice {
        M1,
        M2,
        M2_5,
        M3,
        M4,
        M5,
        M6,
        M10,
        M12,
        M15,
        M20;

        @Override
        public boolean isTypical() {
            return this == M4;
        }

        @Override
        public String label() {
            return name().replace('_', '.');
        }

        @Override
        public List<String> spellings() {
            return switch (this) {
                case M12 -> List.of("(i)");
                case M6 -> List.of("(ii)");
                case M4 -> List.of("(iii)");
                case M2 -> List.of("(iv)");
                default -> List.of();
            };
        }
    }

    public boolean isKnown() {
        return leaf.has(CLASS) || leaf.has(STRENGTH) || leaf.has(TYPE);
    }

    boolean isThin() {
        return leaf.choice(TYPE) == Type.THIN_LAYER;
    }

    Step strength() {
        return leaf.step(STRENGTH, () -> {
            String grade = leaf.choice(CLASS).label();
            leaf.w().assume("Mortar classes are read to EN 1996-1-1, where the number is the strength in MPa.");
            return En1996.STANDARD.clause("3.2.3").value(Double.parseDouble(grade.substring(1)), MPA, "class " + grade);
        });
    }

    public boolean reaches(double megapascals) {
        return !of(megapascals, MPA).exceeds(strength());
    }

    /** Stops for a mortar below a table's weakest. */
    void require(double megapascals, Citation table, String key) {
        if (!reaches(megapascals)) {
            throw new OutsideMethod(
                    table + " starts at M" + Numbers.exact(megapascals) + " mortar. Give " + key + " from tests.");
        }
    }

    /** The usual classes that are stronger than the leaf's. */
    public List<Setting> stronger() {
        return Stream.of(Grade.M2, Grade.M4, Grade.M6, Grade.M12)
                .filter(grade -> leaf.has(CLASS) && grade.compareTo(leaf.choice(CLASS)) > 0)
                .map(grade -> Setting.of(CLASS, grade))
                .toList();
    }
}
