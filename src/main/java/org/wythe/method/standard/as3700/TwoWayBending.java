package org.wythe.method.standard.as3700;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.as3700.As3700.STANDARD;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Face;
import org.wythe.method.shared.Gap;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** The pressure that a panel resists, by virtual work. An opening is taken as running the panel's full height. */
public record TwoWayBending(Working w, Bending bending, Face face) {
    public static final Citation CLAUSE = STANDARD.clause("7.4.4");

    private static final Citation TABLE = STANDARD.table("7.5");
    private static final Topic DIAGONAL = new Topic(Part.CAPACITY, "Diagonal bending");
    private static final Topic PANEL = new Topic(Part.CAPACITY, "Two-way bending");

    public static final NumberColumn SLOPE =
            result(DIAGONAL, "G_crack", "G", RATIO, 0.1, 5, "slope of a diagonal crack");
    static final NumberColumn B = result(DIAGONAL, "B_crack", "B", MM, 10, 500, "height factor of a course");
    static final NumberColumn D = result(DIAGONAL, "D_crack", "D", MM, 50, 5000, "length of crack for each unit");
    static final NumberColumn Z_T =
            result(DIAGONAL, "Z_t", "Z_t", Unit.MM3_PER_MM, 50, 100_000, "torsional section modulus");
    static final NumberColumn F_T = result(DIAGONAL, "f_t", "f′_t", Unit.MPA, 0, 6, "equivalent torsional strength");
    public static final NumberColumn M_CD =
            result(DIAGONAL, "M_cd", "M_cd", Unit.KNM_PER_M, 0, 500, "diagonal bending capacity");
    static final NumberColumn H_D = result(PANEL, "H_d", "H_d", M, 0.05, 30, "design height");
    static final NumberColumn R_LEFT = result(PANEL, "R_f1", "R_f1", RATIO, 0, 1, "restraint factor of the left edge");
    static final NumberColumn R_RIGHT =
            result(PANEL, "R_f2", "R_f2", RATIO, 0, 1, "restraint factor of the right edge");

    static final NumberColumn L_D = result(PANEL, "L_d", "L_d", M, 0.01, 500, "design length");
    static final NumberColumn ALPHA = result(PANEL, "alpha", "α", RATIO, 0.001, 1000, "slope factor");
    static final NumberColumn ASPECT = result(PANEL, "a_f", "a_f", RATIO, 0.001, 1000, "aspect factor");
    static final NumberColumn K_1 = result(PANEL, "k_1", "k_1", RATIO, 0, 2, "coefficient of horizontal bending");
    static final NumberColumn K_2 = result(PANEL, "k_2", "k_2", RATIO, 0, 100, "coefficient of diagonal bending");
    public static final NumberColumn W_CAP =
            result(PANEL, "w_cap", "w_cap", KPA, 0, 500, "pressure that the panel resists");

    private static final Scope LEFT = Scope.of("_left", "L", ", left of the opening");
    private static final Scope RIGHT = Scope.of("_right", "R", ", right of the opening");

    /** The steps that depend on the panel's sizes, supports and stress. */
    public static List<Column> repeated() {
        return Column.all(
                List.of(F_T, M_CD, H_D, R_LEFT, R_RIGHT),
                Scope.each(List.of(LEFT, RIGHT), List.of(L_D, ALPHA, ASPECT, K_1, K_2, W_CAP)));
    }

    /** Those that hold for one shape of panel alone. */
    public static List<Column> ofShape() {
        return Column.all(
                List.of(R_LEFT, R_RIGHT), Scope.each(List.of(LEFT, RIGHT), List.of(L_D, ALPHA, ASPECT, K_1, K_2)));
    }

    public Step capacity() {
        return w.step(W_CAP, () -> {
            checkScope();
            List<Gap> gaps = face.gaps();
            if (gaps.isEmpty()) {
                return unbroken();
            }
            Gap first = gaps.get(0);
            Gap last = gaps.get(gaps.size() - 1);
            Step[] sides = Stream.of(
                            beside(
                                    w.in(LEFT),
                                    first.left(),
                                    first,
                                    R_LEFT,
                                    face.edges().left()),
                            beside(
                                    w.in(RIGHT),
                                    face.length().minus(last.right()),
                                    last,
                                    R_RIGHT,
                                    face.edges().right()))
                    .flatMap(Optional::stream)
                    .toArray(Step[]::new);
            if (sides.length == 0) {
                throw new OutsideMethod(TABLE + " needs masonry beside an opening.");
            }
            return CLAUSE.formula(Expr.min(sides));
        });
    }

    private void checkScope() {
        if (!face.edges().bottom().isHeld()
                || !(face.edges().left().isHeld() || face.edges().right().isHeld())) {
            throw OutsideMethod.noWay(CLAUSE + " needs a panel held at its base and along at least one side."
                    + " A wall held only at top and bottom is a vertical span.");
        }
        if (!face.openings().isEmpty() && !face.edges().bothSidesHeld()) {
            throw new OutsideMethod(TABLE + " covers an opening only when both sides of the panel are held.");
        }
        if (w.has(Bending.OVERLAP) && bending.halfLap().exceeds(bending.overlap()) && !w.has(SLOPE)) {
            throw new OutsideMethod(
                    CLAUSE + " takes its crack slope from half-lap bond, and s_p is less than a half lap.");
        }
    }

    private Derivation unbroken() {
        boolean both = face.edges().bothSidesHeld();
        Step panel = face.length();
        Step length = w.step(
                L_D,
                () -> CLAUSE.formula(both ? panel.over(2) : panel)
                        .because(both ? "both sides are held" : "one side is held"));
        Step alpha = alpha(w, length);
        Step aspect = w.step(ASPECT, () -> aspect(alpha, Optional.empty()));
        Step k1 = w.step(K_1, () -> {
            if (!both) {
                return TABLE.formula(
                        face.edges().left().isHeld()
                                ? restraint(R_LEFT, face.edges().left())
                                : restraint(R_RIGHT, face.edges().right()));
            }
            Expr mean = restraint(R_LEFT, face.edges().left())
                    .plus(restraint(R_RIGHT, face.edges().right()))
                    .over(2);
            return TABLE.formula(alpha.exceeds(1) ? mean : mean.plus(1).minus(alpha))
                    .because(regime(alpha));
        });
        return work(w, length, alpha, aspect, k1);
    }

    /** Empty where the opening runs up to the support, which then takes its load directly. */
    private Optional<Step> beside(Working part, Expr distance, Gap gap, NumberColumn restraint, Edge edge) {
        return !distance.exceeds(of(1, MM))
                ? Optional.empty()
                : Optional.of(part.step(W_CAP, () -> {
                    Step length = part.step(L_D, () -> CLAUSE.formula(distance));
                    Step alpha = alpha(part, length);
                    Step aspect = part.step(
                            ASPECT, () -> aspect(alpha, Optional.of(gap.width().over(length))));
                    Step k1 = part.step(K_1, () -> TABLE.formula(restraint(restraint, edge)));
                    return work(part, length, alpha, aspect, k1);
                }));
    }

    private Derivation work(Working part, Step length, Step alpha, Step aspect, Step k1) {
        Step k2 = part.step(K_2, () -> {
            Expr crack = of(1).plus(of(1).over(slope().squared()));
            return TABLE.formula(alpha.exceeds(1) ? crack : alpha.times(crack)).because(regime(alpha));
        });
        return CLAUSE.formula(of(2).times(aspect)
                .over(length.squared())
                .times(k1.times(bending.horizontal()).plus(k2.times(diagonal()))));
    }

    /** @param opening the width of the opening beside a part, over the part's own */
    private static Derivation aspect(Step alpha, Optional<Expr> opening) {
        if (alpha.exceeds(1)) {
            Expr swept = of(1).minus(of(1).over(of(3).times(alpha)));
            return TABLE.formula(alpha.over(opening.map(ratio -> swept.plus(of(0.5).times(ratio)))
                            .orElse(swept)))
                    .because(regime(alpha));
        }
        Expr swept = of(1).minus(alpha.over(3));
        Expr loaded = opening.map(ratio -> swept.plus(ratio.times(of(1).minus(alpha.over(2)))))
                .orElse(swept);
        return TABLE.formula(of(1).over(loaded)).because(regime(alpha));
    }

    private static String regime(Step alpha) {
        return alpha.exceeds(1) ? "α > 1" : "α ≤ 1";
    }

    private Step alpha(Working part, Step length) {
        Step wall = face.height();
        Step height = w.step(
                H_D,
                () -> CLAUSE.formula(face.edges().top().isHeld() ? wall.over(2) : wall)
                        .because(face.edges().top().isHeld() ? "the top is held" : "the top is free"));
        return part.step(ALPHA, () -> CLAUSE.formula(slope().times(length).over(height)));
    }

    private Step restraint(NumberColumn column, Edge edge) {
        return w.step(column, () -> CLAUSE.value(edge == Edge.FIXED ? 1 : 0, "a " + edge.label() + " edge"));
    }

    private Step slope() {
        return w.step(
                SLOPE,
                () -> CLAUSE.formula(of(2).times(course()).over(module())).because("half-lap bond"));
    }

    private Step diagonal() {
        return w.step(M_CD, () -> {
            Material material = new Material(w);
            Step modulus = w.step(Z_T, this::torsionalModulus);
            Step strength = w.step(
                    F_T,
                    () -> CLAUSE.formula(of(2.25).times(material.rootOfBond())
                            .plus(of(0.15).times(bending.stress().get()))));
            Expr each = material.bendingFactor().times(strength).times(modulus);
            return CLAUSE.formula(new Section(w)
                    .leaves()
                    .filter(count -> count.exceeds(1))
                    .map(count -> count.times(each))
                    .orElse(each));
        });
    }

    private Derivation torsionalModulus() {
        Expr secant = of(1).plus(slope().squared()).sqrt();
        Step b = w.step(B, () -> CLAUSE.formula(course().over(secant)));
        Step d = w.step(D, () -> CLAUSE.formula(module().times(secant)));
        Units units = new Units(w);
        Step width = units.width();
        if (units.bearOnShells()) {
            Step shell = units.faceShell();
            Expr arm = b.times(shell)
                    .over(of(1.5).times(b).plus(of(0.9).times(shell)))
                    .plus(width)
                    .minus(shell);
            return CLAUSE.formula(of(2).times(b).times(shell).over(d).times(arm))
                    .because("hollow units");
        }
        Step longer = width.exceeds(b) ? width : b;
        Step shorter = width.exceeds(b) ? b : width;
        Expr sides = of(3).times(longer).plus(of(1.8).times(shorter));
        return CLAUSE.formula(of(2).times(b.squared()).times(width.squared()).over(sides.times(d)))
                .because("solid or cored units, " + (width.exceeds(b) ? "wider than B" : "no wider than B"));
    }

    private Expr course() {
        return w.input(Units.HEIGHT).plus(w.input(Units.JOINT));
    }

    private Expr module() {
        return w.input(Units.LENGTH).plus(w.input(Units.JOINT));
    }
}
