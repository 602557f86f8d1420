package org.wythe.units;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A coherent set of units: numbers in it can be multiplied and added with no conversion factors. */
public enum UnitSystem {
    KN_M(List.of(
            Unit.M2,
            Unit.M3,
            Unit.M4,
            Unit.PER_M,
            Unit.PER_M2,
            Unit.M4_PER_M,
            Unit.KN,
            Unit.KNM,
            Unit.M,
            Unit.M2_PER_M,
            Unit.M3_PER_M,
            Unit.M_PER_S,
            Unit.KN_PER_M3,
            Unit.KPA,
            Unit.KN_PER_M,
            Unit.KNM_PER_M)),
    N_MM(List.of(
            Unit.MM2,
            Unit.MM4,
            Unit.PER_MM,
            Unit.MM4_PER_MM,
            Unit.N,
            Unit.NMM,
            Unit.MM,
            Unit.MM2_PER_MM,
            Unit.MM3_PER_MM,
            Unit.MPA,
            Unit.N_PER_MM,
            Unit.NMM_PER_MM)),
    SI(List.of(
            Unit.KG,
            Unit.M2,
            Unit.M3,
            Unit.M4,
            Unit.PER_M,
            Unit.PER_M2,
            Unit.M4_PER_M,
            Unit.M_PER_S2,
            Unit.N,
            Unit.NM,
            Unit.M,
            Unit.M2_PER_M,
            Unit.M3_PER_M,
            Unit.M_PER_S,
            Unit.KG_PER_M3,
            Unit.N_PER_M3,
            Unit.PA,
            Unit.N_PER_M,
            Unit.NM_PER_M));

    @SuppressWarnings("ImmutableEnumChecker") // filled once, here
    private final Map<Measure, Unit> units = new EnumMap<>(Measure.class);

    UnitSystem(List<Unit> members) {
        units.put(Measure.RATIO, Unit.RATIO);
        units.put(Measure.ANGLE, Unit.RAD);
        units.put(Measure.RETURN_PERIOD, Unit.YEARS);
        members.forEach(unit -> units.put(unit.measure(), unit));
    }

    /** Whether engineers have a unit of this measure in this system. SI has them all. */
    public boolean covers(Unit unit) {
        return units.containsKey(unit.measure());
    }

    public Unit counterpart(Unit unit) {
        return Objects.requireNonNull(units.get(unit.measure()), unit::name);
    }
}
