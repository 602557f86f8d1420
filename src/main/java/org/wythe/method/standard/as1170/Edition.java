package org.wythe.method.standard.as1170;

import org.wythe.calc.Citation;
import org.wythe.calc.Source;
import org.wythe.schedule.Choice;

/** The editions of the wind standard, with the references that moved between them. */
enum Edition implements Choice {
    OF_2011("2011", "4.3", "D"),
    OF_2021("2021", "4.2", "B.");

    private final String year;
    private final String shieldingTable;
    private final String wallAppendix;

    Edition(String year, String shieldingTable, String wallAppendix) {
        this.year = year;
        this.shieldingTable = shieldingTable;
        this.wallAppendix = wallAppendix;
    }

    @Override
    public String label() {
        return year;
    }

    Source source() {
        return new Source("AS/NZS 1170.2:" + year, "Structural design actions, Part 2: Wind actions");
    }

    Citation shieldingTable() {
        return source().table(shieldingTable);
    }

    /** A clause or table of the appendix on free-standing walls, by its number there. */
    Citation wallAppendix(String kind, String number) {
        return source().at(kind + " " + wallAppendix + number);
    }
}
