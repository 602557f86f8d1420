package org.wythe.units;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The units that Wythe reads and prints. */
public enum Unit {
    RATIO("", Measure.RATIO, 1, "-|ratio|no|number"),
    PERCENT("%", Measure.RATIO, 0.01, "percent"),
    YEARS("years", Measure.RETURN_PERIOD, 1, "year|yr|yrs|y"),
    M("m", Measure.LENGTH, 1, "metre|metres|meter|meters"),
    MM("mm", Measure.LENGTH, 1e-3, "millimetre|millimetres|millimeter|millimeters"),
    CM("cm", Measure.LENGTH, 1e-2, "centimetre|centimetres|centimeter|centimeters"),
    KM("km", Measure.LENGTH, 1e3, ""),
    FT("ft", Measure.LENGTH, 0.3048, "'|′|’|foot|feet"),
    IN("in", Measure.LENGTH, 0.0254, "\"|″|”|inch|inches"),
    DEG("deg", Measure.ANGLE, Math.PI / 180, "°|degree|degrees"),
    RAD("rad", Measure.ANGLE, 1, "radian|radians"),
    M2("m2", Measure.AREA, 1, ""),
    MM2("mm2", Measure.AREA, 1e-6, ""),
    CM2("cm2", Measure.AREA, 1e-4, ""),
    IN2("in2", Measure.AREA, 0.0254 * 0.0254, ""),
    M3("m3", Measure.VOLUME, 1, ""),
    CM4("cm4", Measure.INERTIA, 1e-8, ""),
    MM4("mm4", Measure.INERTIA, 1e-12, ""),
    M4("m4", Measure.INERTIA, 1, ""),
    PER_M("1/m", Measure.PER_LENGTH, 1, "/m|m-1"),
    PER_MM("1/mm", Measure.PER_LENGTH, 1e3, "/mm|mm-1|mm2/mm3"),
    PER_M2("1/m2", Measure.PER_AREA, 1, "/m2|per m2"),
    M4_PER_M("m4/m", Measure.INERTIA_PER_METRE, 1, ""),
    MM4_PER_MM("mm4/mm", Measure.INERTIA_PER_METRE, 1e-9, ""),
    M_PER_S2("m/s2", Measure.ACCELERATION, 1, ""),
    KG("kg", Measure.MASS, 1, ""),
    KN("kN", Measure.FORCE, 1e3, ""),
    N("N", Measure.FORCE, 1, ""),
    KGF("kgf", Measure.FORCE, Unit.GRAVITY, "kg"),
    LBF("lbf", Measure.FORCE, Unit.POUND_FORCE, "lb|lbs|pound|pounds"),
    KIP("kip", Measure.FORCE, 1e3 * Unit.POUND_FORCE, "kips"),
    TF("tf", Measure.FORCE, 1e3 * Unit.GRAVITY, "t|tonne|tonnes"),
    DAN("daN", Measure.FORCE, 10, ""),
    MN("MN", Measure.FORCE, 1e6, ""),
    KNM("kNm", Measure.MOMENT, 1e3, ""),
    NM("Nm", Measure.MOMENT, 1, ""),
    NMM("Nmm", Measure.MOMENT, 1e-3, ""),
    KGF_M("kgf.m", Measure.MOMENT, Unit.GRAVITY, "kgm"),
    TF_M("tf.m", Measure.MOMENT, 1e3 * Unit.GRAVITY, "tm"),
    KIP_FT("kip.ft", Measure.MOMENT, 1e3 * Unit.POUND_FORCE * 0.3048, "kip-ft|ft-kip|ft.kip"),
    M2_PER_M("m2/m", Measure.AREA_PER_METRE, 1, ""),
    MM2_PER_M("mm2/m", Measure.AREA_PER_METRE, 1e-6, ""),
    MM2_PER_MM("mm2/mm", Measure.AREA_PER_METRE, 1e-3, ""),
    M3_PER_M("m3/m", Measure.MODULUS_PER_METRE, 1, ""),
    MM3_PER_M("mm3/m", Measure.MODULUS_PER_METRE, 1e-9, ""),
    MM3_PER_MM("mm3/mm", Measure.MODULUS_PER_METRE, 1e-6, ""),
    M_PER_S("m/s", Measure.SPEED, 1, ""),
    KM_PER_H("km/h", Measure.SPEED, 1 / 3.6, "kph"),
    MPH("mph", Measure.SPEED, 0.44704, ""),
    FT_PER_S("ft/s", Measure.SPEED, 0.3048, "fps"),
    KNOT("knots", Measure.SPEED, 1852 / 3600.0, "knot|kt|kts"),
    KG_PER_M3("kg/m3", Measure.DENSITY, 1, ""),
    KN_PER_M3("kN/m3", Measure.UNIT_WEIGHT, 1e3, ""),
    N_PER_M3("N/m3", Measure.UNIT_WEIGHT, 1, ""),
    /** A density read as the unit weight that it stands for. */
    KGF_PER_M3("kg/m3", Measure.UNIT_WEIGHT, Unit.GRAVITY, "kgf/m3"),
    TF_PER_M3("t/m3", Measure.UNIT_WEIGHT, 1e3 * Unit.GRAVITY, "tf/m3|g/cm3"),
    PCF("pcf", Measure.UNIT_WEIGHT, Unit.POUND_FORCE / (0.3048 * 0.3048 * 0.3048), "lb/ft3"),
    KPA("kPa", Measure.STRESS, 1e3, "kN/m2|kN/sq m|kNm-2"),
    MPA("MPa", Measure.STRESS, 1e6, "N/mm2|N/sq mm|Nmm-2|MN/m2"),
    PA("Pa", Measure.STRESS, 1, "N/m2"),
    GPA("GPa", Measure.STRESS, 1e9, "kN/mm2"),
    PSI("psi", Measure.STRESS, Unit.POUND_FORCE / (0.0254 * 0.0254), "lb/in2"),
    PSF("psf", Measure.STRESS, Unit.POUND_FORCE / (0.3048 * 0.3048), "lb/ft2|lbf/ft2"),
    KSI("ksi", Measure.STRESS, 1e3 * Unit.POUND_FORCE / (0.0254 * 0.0254), "kip/in2"),
    KSF("ksf", Measure.STRESS, 1e3 * Unit.POUND_FORCE / (0.3048 * 0.3048), "kip/ft2|k/ft2"),
    KGF_PER_M2("kgf/m2", Measure.STRESS, Unit.GRAVITY, "kg/m2"),
    KGF_PER_CM2("kgf/cm2", Measure.STRESS, 1e4 * Unit.GRAVITY, "kg/cm2"),
    TF_PER_M2("t/m2", Measure.STRESS, 1e3 * Unit.GRAVITY, "tf/m2"),
    KN_PER_M("kN/m", Measure.LINE_LOAD, 1e3, ""),
    N_PER_M("N/m", Measure.LINE_LOAD, 1, ""),
    N_PER_MM("N/mm", Measure.LINE_LOAD, 1e3, ""),
    PLF("plf", Measure.LINE_LOAD, Unit.POUND_FORCE / 0.3048, "lb/ft|lbf/ft|lbs/ft"),
    KLF("klf", Measure.LINE_LOAD, 1e3 * Unit.POUND_FORCE / 0.3048, "kip/ft|kips/ft|k/ft"),
    TF_PER_M("t/m", Measure.LINE_LOAD, 1e3 * Unit.GRAVITY, "tf/m|tonne/m|tonnes/m"),
    DAN_PER_M("daN/m", Measure.LINE_LOAD, 10, ""),
    KGF_PER_M("kgf/m", Measure.LINE_LOAD, Unit.GRAVITY, "kg/m"),
    KNM_PER_M("kNm/m", Measure.MOMENT_PER_METRE, 1e3, ""),
    NM_PER_M("Nm/m", Measure.MOMENT_PER_METRE, 1, ""),
    NMM_PER_MM("Nmm/mm", Measure.MOMENT_PER_METRE, 1, "");

    /** In m/s². */
    public static final double GRAVITY = 9.81;

    private static final double POUND_FORCE = 4.4482216152605;

    private final String symbol;
    private final Measure measure;
    private final double size;
    private final String otherSpellings;

    Unit(String symbol, Measure measure, double size, String otherSpellings) {
        this.symbol = symbol;
        this.measure = measure;
        this.size = size;
        this.otherSpellings = otherSpellings;
    }

    /** In ASCII, as JSON and headers have it. */
    public String symbol() {
        return symbol;
    }

    /** With raised powers, for print. */
    public String printed() {
        return symbol.replace('2', '²').replace('3', '³').replace('4', '⁴').replace('.', '·');
    }

    public Measure measure() {
        return measure;
    }

    public Dimension dimension() {
        return measure.dimension();
    }

    /** One of this unit, in SI. */
    public double size() {
        return size;
    }

    public double toSi(double number) {
        // 230 / 1000 is the double nearest 0.23, and 230 * 0.001 need not be.
        return size < 1 ? number / (1 / size) : number * size;
    }

    public double fromSi(double si) {
        return size < 1 ? si * (1 / size) : si / size;
    }

    /** Every unit of the same measure. */
    public List<Unit> alternatives() {
        return Arrays.stream(values()).filter(unit -> unit.measure == measure).toList();
    }

    /** The unit of the same measure that the text names, whatever its case, spaces and dots. */
    public Optional<Unit> alternative(String text) {
        return Spelt.UNITS.getOrDefault(plain(text), List.of()).stream()
                .filter(unit -> unit.measure == measure)
                .findFirst();
    }

    /** Whether the text names a unit of any measure. */
    public static boolean isKnown(String text) {
        return !plain(text).isEmpty() && Spelt.UNITS.containsKey(plain(text));
    }

    /** The units that answer to each spelling. */
    private static final class Spelt {
        static final Map<String, List<Unit>> UNITS = Arrays.stream(values())
                .flatMap(unit -> Arrays.stream((unit.symbol + "|" + unit.otherSpellings).split("\\|"))
                        .map(spelling -> Map.entry(plain(spelling), unit)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));

        private Spelt() {}
    }

    private static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        for (char c : text.toLowerCase(Locale.ROOT).toCharArray()) {
            if (" .·⋅^\n\r".indexOf(c) < 0) {
                plain.append(c == '²' ? '2' : c == '³' ? '3' : c == '⁴' ? '4' : c);
            }
        }
        return plain.toString();
    }
}
