package org.wythe.method.standard.as3700;

import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.as3700.As3700.STANDARD;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.calc.Topic;
import org.wythe.method.shared.UnitType;
import org.wythe.method.shared.WallInputs;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Setting;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** The strengths of the masonry, and the factors that reduce them. */
public record Material(Working w) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Materials");
    private static final double UNTESTED_BOND = 0.2;

    public static final NumberColumn UNIT_STRENGTH = MASONRY.number(
                    "Unit strength",
                    "f′_uc",
                    MPA,
                    1,
                    200,
                    "characteristic unconfined compressive strength of the units")
            .alsoCalled("f_uc");
    static final ChoiceColumn<Mortar> MORTAR = MASONRY.choice("Mortar class", Mortar.class, "class of the mortar")
            .advising("In Walls it is read to AS 3700, where M4 is the strongest.");
    public static final NumberColumn F_MT = MASONRY.number(
                    "f_mt", "f′_mt", MPA, 0, 3, "characteristic flexural tensile strength of the masonry")
            .advising("More than 0.2 MPa needs tests. 0 means no bond.")
            .orElse(UNTESTED_BOND)
            .like("f_xk1");
    static final NumberColumn F_UT = MASONRY.number(
                    "f_ut", "f′_ut", MPA, 0.1, 10, "characteristic lateral modulus of rupture of the units")
            .orElse(0.8);
    static final NumberColumn K_M = result(TOPIC, "k_m", "k_m", RATIO, 0.5, 3, "compressive strength factor");
    static final NumberColumn F_MB =
            result(TOPIC, "f_mb", "f′_mb", MPA, 0.5, 50, "compressive strength of masonry in standard courses");
    static final NumberColumn K_H = result(TOPIC, "k_h", "k_h", RATIO, 0.5, 2.5, "joint thickness factor");
    static final NumberColumn F_M = result(
                    TOPIC, "f_m", "f′_m", MPA, 0.5, 60, "characteristic compressive strength of the masonry")
            .like("f_k");
    public static final NumberColumn E_M =
            result(TOPIC, "E_m", "E_m", MPA, 200, 60_000, "short-term modulus of elasticity");
    static final NumberColumn PHI_C =
            result(TOPIC, "phi_c", "φ_c", RATIO, 0.1, 1, "capacity reduction factor in compression");
    static final NumberColumn PHI =
            result(TOPIC, "phi", "φ", RATIO, 0.1, 1, "capacity reduction factor in bending and shear");

    private static final Table STRENGTH_FACTORS = Table.load(Material.class, "compressive-factor.csv");
    private static final Table CAPACITY_FACTORS = Table.load(Material.class, "capacity-factors.csv");

    enum Mortar implements Choice {
        M1,
        M2,
        M3,
        M4;

        @Override
        public boolean isTypical() {
            return this == M3;
        }
    }

    /** Stops for units or a thickness that the method does not cover. */
    public void checkScope() {
        if (w.has(Units.TYPE) && w.choice(Units.TYPE) == UnitType.AAC) {
            throw new OutsideMethod("AAC is not covered: the method is for clay, concrete and calcium silicate units.");
        }
        Step thickness = w.input(WallInputs.THICKNESS);
        if (new Expr.Constant(As3700.LEAST_THICKNESS).exceeds(thickness)) {
            throw new OutsideMethod("The thickness is " + thickness.quantity() + ", below the least of "
                    + As3700.LEAST_THICKNESS + " in AS 3700.");
        }
    }

    /** The classes that are stronger than the row's. */
    public List<Setting> strongerMortars() {
        return Stream.of(Mortar.values())
                .filter(mortar -> w.has(MORTAR) && mortar.compareTo(w.choice(MORTAR)) > 0)
                .map(mortar -> Setting.of(MORTAR, mortar))
                .toList();
    }

    public Step bond() {
        Step bond = w.input(F_MT);
        if (bond.exceeds(of(UNTESTED_BOND, MPA))) {
            w.warn(
                    F_MT,
                    "f_mt is above the 0.2 MPa that AS 3700 Cl 3.3.3 allows without"
                            + " tests. It needs tests of this masonry.");
        }
        return bond;
    }

    public boolean hasBond() {
        return bond().value() > 0;
    }

    /** The root of the bond strength in MPa, which the standard reads as MPa. */
    Expr rootOfBond() {
        return bond().in(MPA).sqrt().as(MPA);
    }

    public boolean knowsStrength() {
        return Stream.of(UNIT_STRENGTH, F_MB, F_M).anyMatch(w::has);
    }

    public boolean isHollow() {
        return Stream.of(Units.FORM, Units.BEDDING, Units.FACE_SHELL).anyMatch(w::has) && new Units(w).bearOnShells();
    }

    /** For a wall of blocks, where the default of solid units would be unsafe. */
    public void requireVoids() {
        if (Stream.of(Units.FORM, Units.BEDDING, Units.FACE_SHELL).noneMatch(w::has)) {
            throw w.lacks(
                    Units.FORM,
                    "Unit form is blank, and blocks with cores must not pass for solid. Enter hollow, with the"
                            + " Face shell thickness.");
        }
    }

    /** The cells that say whether the units are hollow, for a message. */
    public String cellsOfVoids() {
        return w.cells(List.of(Units.FORM, Units.BEDDING, Units.FACE_SHELL));
    }

    public Step compressiveStrength() {
        return w.step(F_M, () -> {
            Step basic = w.step(
                    F_MB,
                    () -> STANDARD.clause("3.3.2")
                            .formula(strengthFactor()
                                    .times(w.input(UNIT_STRENGTH).in(MPA).sqrt().as(MPA))));
            return STANDARD.clause("3.3.2").formula(jointFactor().times(basic));
        });
    }

    /** Records the modulus, if the row says enough to find it. */
    public void stateModulus() {
        if (w.has(E_M)) {
            w.input(E_M);
        } else if (w.has(Units.TYPE)
                && w.taken(F_M).isPresent()
                && modulusRatio().isPresent()) {
            w.step(
                    E_M,
                    () -> STANDARD.table("3.4")
                            .toConfirm()
                            .formula(of(modulusRatio().orElseThrow()).times(compressiveStrength()))
                            .because(w.choice(Units.TYPE).label() + " units"));
        }
    }

    public Step compressionFactor() {
        return w.step(PHI_C, () -> {
            String form = new Units(w).form().label();
            return STANDARD.table("4.1")
                    .value(CAPACITY_FACTORS.line(form).number("phi"), "unreinforced, " + form + " units");
        });
    }

    public Step bendingFactor() {
        return w.step(
                PHI,
                () -> STANDARD.table("4.1")
                        .value(CAPACITY_FACTORS.line("bending and shear").number("phi"), "unreinforced"));
    }

    private Step strengthFactor() {
        return w.step(K_M, () -> {
            w.require(List.of(Units.TYPE, MORTAR));
            String type = w.choice(Units.TYPE).label();
            String bedding = new Units(w).bedding().label();
            String mortar = w.choice(MORTAR).label();
            w.assume("Mortar classes are read to AS 3700, where M4 is the strongest.");
            String masonry = type + " units, " + bedding + " bedding, " + mortar + " mortar";
            boolean asM3 = w.choice(Units.TYPE) == UnitType.CONCRETE && w.choice(MORTAR) == Mortar.M4;
            Table.Line line = STRENGTH_FACTORS
                    .find(type, bedding, asM3 ? Mortar.M3.label() : mortar)
                    .orElseThrow(() -> new OutsideMethod(
                            "AS 3700 Table 3.1 has no k_m for " + masonry + ". Give k_m or f_m from tests."));
            return STANDARD.table("3.1").value(line.number("k_m"), masonry + (asM3 ? ", taken as M3" : ""));
        });
    }

    private Step jointFactor() {
        Step factor = w.step(K_H, () -> {
            Expr ratio = w.input(Units.HEIGHT).over(of(19).times(w.input(Units.JOINT)));
            return STANDARD.table("3.2")
                    .formula(min(of(1.3), of(1.3).times(ratio.pow(0.29))).round(2))
                    .because("to the table's two decimals");
        });
        if (factor.exceeds(1.3)) {
            w.warn("k_h is given as " + factor.quantity() + ", but AS 3700 Table 3.2 never exceeds 1.3.");
        }
        return factor;
    }

    private OptionalDouble modulusRatio() {
        return switch (w.choice(Units.TYPE)) {
            case CLAY -> w.has(UNIT_STRENGTH) && w.has(MORTAR) ? clayModulusRatio() : OptionalDouble.empty();
            case CONCRETE ->
                w.has(WallInputs.UNIT_WEIGHT)
                        ? OptionalDouble.of(
                                w.input(WallInputs.UNIT_WEIGHT).exceeds(of(1800, Unit.KGF_PER_M3)) ? 1000 : 750)
                        : OptionalDouble.empty();
            case CALCIUM_SILICATE -> OptionalDouble.of(1000);
            case AAC -> OptionalDouble.empty();
        };
    }

    private OptionalDouble clayModulusRatio() {
        Step strength = w.input(UNIT_STRENGTH);
        if (strength.exceeds(of(30, MPA))) {
            return w.choice(MORTAR).compareTo(Mortar.M3) >= 0 ? OptionalDouble.of(1000) : OptionalDouble.empty();
        }
        return of(5, MPA).exceeds(strength) ? OptionalDouble.empty() : OptionalDouble.of(700);
    }
}
