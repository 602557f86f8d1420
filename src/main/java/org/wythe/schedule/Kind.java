package org.wythe.schedule;

import java.util.List;
import java.util.Map;
import org.wythe.calc.Calculation;
import org.wythe.calc.Figure;
import org.wythe.calc.Tabulation;
import org.wythe.grid.BadInput;

/** A kind of schedule. To add one, implement this in a package under {@code method} and register it in the engine. */
public interface Kind {
    /** The name of its sheet. */
    String name();

    /** The title of its annex. */
    String title();

    /** A sentence on what its figures are for, such as a metre of wall at the ultimate limit state. */
    String basis();

    /** A sentence on its method, for the basis of design. */
    String method();

    /** Its inputs and results. Results stand in the order in which their topics are printed. */
    List<Column> columns();

    /** The columns by which a sheet of another name is known to be of this kind. */
    List<Column> signature();

    /** The inputs that describe a wall in the annex's first table. */
    List<Column> headline();

    /** The standard by which it reads each column that another kind may read otherwise, by the column's name. */
    default Map<String, String> standards(Calculation calculation) {
        return Map.of();
    }

    /** Drawings of all its walls together. */
    default List<Figure> figures(List<Calculation> all) {
        return List.of();
    }

    /** Tables of all its walls together, each in its governing variant. */
    default List<Tabulation> tables(List<Calculation> governing) {
        return List.of();
    }

    /** Works one row. It throws {@link BadInput} or {@link OutsideMethod} to stop. */
    void calculate(Working working);
}
