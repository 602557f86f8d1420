package org.wythe.method.standard.as1170;

import static org.wythe.schedule.Home.SITES;

import java.util.Arrays;
import java.util.List;
import org.wythe.calc.Source;
import org.wythe.calc.Table;
import org.wythe.grid.Names;
import org.wythe.schedule.Action;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Working;

/** A wind region in one edition, and what the tables say of it. */
record Region(Edition edition, Code code, Table.Line line) {
    static final ChoiceColumn<Code> REGION = SITES.choice("Wind region", Code.class, "wind region of the site")
            .advising("A wall needs this or a Wind pressure. The 2011 edition has A1 to A7, W, B, C and D.")
            .adverseWhen(List.of(Code.values()))
            .describing(Action.WIND);
    static final ChoiceColumn<Edition> EDITION = SITES.choice("Wind edition", Edition.class, "edition of AS/NZS 1170.2")
            .orElse(Edition.OF_2021);

    private static final Table REGIONS = Table.load(Region.class, "regions.csv");

    /** The regions of both editions. */
    enum Code implements Choice {
        A0,
        A1,
        A2,
        A3,
        A4,
        A5,
        A6,
        A7,
        B,
        B1,
        B2,
        C,
        D,
        W,
        NZ1,
        NZ2,
        NZ3,
        NZ4;

        @Override
        public boolean isTypical() {
            return this == A2;
        }
    }

    static Region of(Working w) {
        Code code = w.choice(REGION);
        Edition edition = w.choice(EDITION);
        return new Region(
                edition, code, REGIONS.find(edition.label(), code.name()).orElseThrow(() -> {
                    List<String> known = Arrays.stream(Code.values())
                            .map(Code::name)
                            .filter(name -> REGIONS.find(edition.label(), name).isPresent())
                            .toList();
                    return w.fault(
                            REGION,
                            "The " + edition.label() + " edition has no wind region " + code + ". Use "
                                    + Names.either(known) + ", or change the Wind edition.");
                }));
    }

    static Source standard(Working w) {
        return w.choice(EDITION).source();
    }

    boolean isCyclonic() {
        return line.text("cyclonic").equals("yes");
    }

    boolean isInNewZealand() {
        return line.text("country").equals("NZ");
    }

    boolean takesElevationFactor() {
        return line.text("high").equals("yes");
    }

    @Override
    public String toString() {
        return "region " + code;
    }
}
