package org.wythe.method.standard.as3700;

import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.units.Unit.MM;

import java.util.List;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.UnitType;
import org.wythe.method.shared.WallInputs;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The bricks or blocks, and how they are laid. */
public record Units(Working w) {
    static final ChoiceColumn<UnitType> TYPE = UnitType.COLUMN;
    static final ChoiceColumn<Form> FORM = MASONRY.choice("Unit form", Form.class, "voids in the units")
            .advising("If blank, solid; or hollow where the Bedding is face shell.")
            .like("Unit group");
    static final ChoiceColumn<Bedding> BEDDING = MASONRY.choice("Bedding", Bedding.class, "extent of the mortar bed")
            .advising("If blank, full; or face shell where the Unit form is hollow.")
            .adverseWhen(List.of(Bedding.FACE_SHELL));
    public static final NumberColumn LENGTH = MASONRY.number("Unit length", "l_u", MM, 100, 1000, "length of a unit")
            .orElse(230);
    public static final NumberColumn WIDTH =
            MASONRY.number("Unit width", "t_u", MM, 50, 500, "width of a unit").orElse(110);
    public static final NumberColumn HEIGHT = MASONRY.number("Unit height", "h_u", MM, 30, 500, "height of a unit")
            .orElse(76);
    public static final NumberColumn JOINT = MASONRY.number(
                    "Joint thickness", "t_j", MM, 2, 25, "thickness of a mortar joint")
            .orElse(10);
    static final NumberColumn FACE_SHELL = Bars.FACE_SHELL;

    enum Form implements Choice {
        SOLID,
        CORED,
        HOLLOW;

        @Override
        public boolean isTypical() {
            return this == SOLID;
        }
    }

    enum Bedding implements Choice {
        FULL,
        FACE_SHELL;

        @Override
        public List<String> spellings() {
            return List.of(label() + " bed", label() + " bedded", label() + " bedding");
        }
    }

    Form form() {
        boolean onShells = w.has(BEDDING) && w.choice(BEDDING) == Bedding.FACE_SHELL;
        return w.choice(FORM, onShells || (w.has(FACE_SHELL) && !w.has(BEDDING)) ? Form.HOLLOW : Form.SOLID);
    }

    Bedding bedding() {
        return w.choice(BEDDING, form() == Form.HOLLOW ? Bedding.FACE_SHELL : Bedding.FULL);
    }

    /** A hollow unit bears on its face shells alone: its webs need not line up from course to course. */
    public boolean bearOnShells() {
        return form() == Form.HOLLOW || bedding() == Bedding.FACE_SHELL;
    }

    public Step faceShell() {
        Step shell = w.input(FACE_SHELL);
        if (!w.input(WallInputs.THICKNESS).exceeds(Expr.of(2).times(shell))) {
            throw w.fault(FACE_SHELL, "Two face shells fill the wall's whole Thickness. Check both values.");
        }
        return shell;
    }

    /** A unit is never wider than its wall, though the default brick may be. */
    Step width() {
        Step thickness = w.input(WallInputs.THICKNESS);
        if (!w.has(WIDTH) && bearOnShells()) {
            w.assume("Hollow units are as wide as the wall.");
            return thickness;
        }
        Step width = w.input(WIDTH);
        if (!width.exceeds(thickness)) {
            return width;
        }
        if (w.has(WIDTH)) {
            throw w.fault(WIDTH, "Unit width is more than the wall's Thickness. Check both values.");
        }
        w.assume("The units are as wide as the wall, which is thinner than the default brick.");
        return thickness;
    }
}
