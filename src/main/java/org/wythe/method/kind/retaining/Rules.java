package org.wythe.method.kind.retaining;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Unreinforced;
import org.wythe.method.shared.Wind;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.reinforced.ReinforcedSection;
import org.wythe.method.shared.retaining.ConcreteSlab;
import org.wythe.method.shared.retaining.EarthCase;
import org.wythe.method.shared.retaining.EarthCode;
import org.wythe.method.standard.as1170.As1170;
import org.wythe.method.standard.as1170.AustralianWind;
import org.wythe.method.standard.as1170.Stance;
import org.wythe.method.standard.as3600.AustralianSlab;
import org.wythe.method.standard.as3700.AustralianReinforced;
import org.wythe.method.standard.as3700.AustralianUnreinforced;
import org.wythe.method.standard.as4678.As4678;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1992.EuropeanSlab;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.EuropeanReinforced;
import org.wythe.method.standard.en1996.EuropeanUnreinforced;
import org.wythe.method.standard.en1996.Mortar;
import org.wythe.method.standard.en1997.En1997;
import org.wythe.schedule.Column;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** What one code says of each part of a retaining wall. */
record Rules(
        EarthCode earth,
        Unreinforced masonry,
        Function<Bars, ReinforcedSection> stem,
        Function<ConcreteSlab.Section, ConcreteSlab> slab,
        Wind wind,
        List<Column> windColumns) {
    static final List<EarthCase> CASES =
            Stream.concat(As4678.CASES.stream(), En1997.CASES.stream()).toList();
    private static final List<Column> AUSTRALIAN_WIND = As1170.windColumns();
    private static final List<Column> EUROPEAN_WIND = EurocodeWind.columns();

    static Rules of(Working w) {
        return switch (w.choice(Code.COLUMN)) {
            case AS_3700 ->
                new Rules(
                        new As4678(w),
                        new AustralianUnreinforced(w),
                        AustralianReinforced::new,
                        AustralianSlab::new,
                        new AustralianWind(w, Stance.FREE_STANDING),
                        AUSTRALIAN_WIND);
            case EUROCODE_6 ->
                new Rules(
                        new En1997(),
                        new EuropeanUnreinforced(w),
                        EuropeanReinforced::new,
                        EuropeanSlab::new,
                        new EurocodeWind(w, true, true),
                        EUROPEAN_WIND);
        };
    }

    static List<Column> columns() {
        return Column.all(
                List.of(As4678.BACKFILL, Mortar.CLASS, EurocodeWind.TERRAIN),
                AUSTRALIAN_WIND,
                EUROPEAN_WIND,
                AustralianUnreinforced.columns(),
                En1996.leafColumns(),
                Column.declaredIn(AustralianReinforced.class, EuropeanReinforced.class));
    }

    /** The scopes of the cases that pass a test, under every code. */
    static List<Scope> scopes(Predicate<EarthCase> test) {
        return CASES.stream().filter(test).map(EarthCase::scope).toList();
    }
}
