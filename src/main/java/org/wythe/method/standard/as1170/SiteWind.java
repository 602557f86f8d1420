package org.wythe.method.standard.as1170;

import static org.wythe.method.standard.as1170.As1170.SITE_SPEED;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M_PER_S;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.stream.IntStream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.grid.Names;
import org.wythe.schedule.Action;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** From the regional wind speed to the design speed. */
record SiteWind(Working w) {
    static final ChoiceColumn<Direction> DIRECTION = Home.SITES
            .choice("Wind direction", Direction.class, "direction from which the wind blows square to the wall")
            .advising("The other directions are checked too, each with its own multiplier.")
            .orElse(Direction.ANY);
    static final NumberColumn V_R = result(SITE_SPEED, "V_R", "V_R", M_PER_S, 20, 120, "regional gust wind speed")
            .describing(Action.WIND);
    static final NumberColumn M_C = result(SITE_SPEED, "M_c", "M_c", RATIO, 1, 1.5, "climate change multiplier")
            .adverseUnless(1)
            .describing(Action.WIND);
    static final NumberColumn M_D = result(SITE_SPEED, "M_d", "M_d", RATIO, 0.7, 1.2, "wind direction multiplier");
    static final NumberColumn V_SIT = result(SITE_SPEED, "V_sit", "V_sit", M_PER_S, 10, 200, "site wind speed")
            .describing(Action.WIND)
            .replacing(Action.WIND);
    static final NumberColumn V_DES = result(SITE_SPEED, "V_des", "V_des", M_PER_S, 30, 200, "design wind speed")
            .describing(Action.WIND)
            .replacing(Action.WIND);

    static final NumberColumn M_D_ALONG =
            result(SITE_SPEED, "M_d_along", "M_d,s", RATIO, 0.7, 1.2, "direction multiplier for wind along the wall");
    static final NumberColumn M_D_REVERSE = result(
            SITE_SPEED, "M_d_reverse", "M_d,r", RATIO, 0.7, 1.2, "direction multiplier for wind onto the other face");
    static final NumberColumn ALONG =
            result(SITE_SPEED, "r_along", "r_s", RATIO, 0.3, 3, "ratio of the pressure of wind along the wall");
    static final NumberColumn REVERSE =
            result(SITE_SPEED, "r_reverse", "r_r", RATIO, 0.3, 3, "ratio of the pressure of wind onto the other face");

    private static final Table DIRECTIONS = Table.load(SiteWind.class, "directions.csv");
    private static final List<String> COMPASS = DIRECTIONS.headers().subList(2, 10);

    enum Direction implements Choice {
        ANY,
        N,
        NE,
        E,
        SE,
        S,
        SW,
        W,
        NW;

        @Override
        public String label() {
            return this == ANY ? "any" : name();
        }
    }

    Step designSpeed() {
        return w.step(
                V_DES,
                () -> WindClass.applies(w)
                        ? WindClass.speed(w)
                        : Region.standard(w).clause("2.3").formula(Expr.max(siteSpeed(), Expr.of(30, M_PER_S))));
    }

    private Step siteSpeed() {
        return w.step(
                V_SIT,
                () -> Region.standard(w)
                        .clause("2.2")
                        .formula(regionalSpeed()
                                .times(climate())
                                .times(direction())
                                .times(Terrain.multiplier(w))
                                .times(Shielding.multiplier(w))
                                .times(new Topography(w).multiplier())));
    }

    private Step regionalSpeed() {
        return w.step(V_R, () -> {
            Region region = Region.of(w);
            Table.Line line = region.line();
            Citation table = region.edition().source().table("3.1");
            Step period = ReturnPeriod.ofWind(w, region);

            Expr speed = Expr.of(line.number("a"))
                    .minus(Expr.of(line.number("b")).times(period.in(Unit.YEARS).pow(-line.number("c"))))
                    .round(0)
                    .as(M_PER_S);
            if (line.number("F") == 1 || period.value() < 50) {
                return table.formula(speed).because(region + ", to the nearest 1 m/s");
            }
            return table.formula(Expr.of(line.number("F")).times(speed))
                    .because(region + ", to the nearest 1 m/s, times the region's factor from Cl 3.4");
        });
    }

    private Step climate() {
        return w.step(M_C, () -> {
            if (w.choice(Region.EDITION) == Edition.OF_2011) {
                return Region.standard(w).clause("2.2").value(1, "this edition has none");
            }
            Region region = Region.of(w);
            return Region.standard(w).table("3.3").value(region.line().number("M_c"), region.toString());
        });
    }

    private Step direction() {
        return w.step(M_D, () -> multiplier(0));
    }

    /** Whether the row counts on the wind being gentler from one direction. */
    boolean isDirectional() {
        return w.taken(M_D).filter(step -> step.origin() != Origin.GIVEN).isPresent()
                && w.choice(DIRECTION) != Direction.ANY;
    }

    /** The pressure of wind along the wall, over that of wind onto it. */
    Step alongRatio() {
        return ratio(ALONG, M_D_ALONG, 2, -2);
    }

    /** The same for wind onto its other face. */
    Step reverseRatio() {
        return ratio(REVERSE, M_D_REVERSE, 4);
    }

    private Step ratio(NumberColumn column, NumberColumn other, int... turns) {
        return w.step(column, () -> {
            Step multiplier = w.step(other, () -> multiplier(turns));
            return Region.standard(w)
                    .clause("2.3")
                    .formula(Expr.max(siteSpeed().times(multiplier).over(direction()), Expr.of(30, M_PER_S))
                            .over(designSpeed())
                            .squared());
        });
    }

    /** The greatest within 45° of some directions, which are so many points round from the row's. */
    private Derivation multiplier(int... turns) {
        Citation table = Region.standard(w).table("3.2");
        Direction direction = w.choice(DIRECTION);
        if (direction == Direction.ANY) {
            return table.value(1, "any direction");
        }
        Region region = Region.of(w);
        List<Integer> points = IntStream.of(turns)
                .mapToObj(turn -> Math.floorMod(COMPASS.indexOf(direction.name()) + turn, COMPASS.size()))
                .toList();
        return DIRECTIONS
                .find(region.edition().label(), region.code().name())
                .map(line -> table.value(
                        points.stream()
                                .mapToDouble(point -> greatestNear(line, point))
                                .max()
                                .orElseThrow(),
                        region + ", the greatest within 45° of "
                                + Names.either(points.stream().map(COMPASS::get).toList())))
                .orElseGet(() -> table.value(1, region + ", the value for cladding in every direction"));
    }

    private static double greatestNear(Table.Line line, int point) {
        return IntStream.rangeClosed(point - 1, point + 1)
                .mapToDouble(i -> line.number(COMPASS.get(Math.floorMod(i, COMPASS.size()))))
                .max()
                .orElseThrow();
    }
}
