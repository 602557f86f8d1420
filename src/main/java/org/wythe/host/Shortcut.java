package org.wythe.host;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wythe.grid.BadInput;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;

/**
 * A cell function that gives one result of a row which it fills in itself.
 *
 * @param fixed the cells that the result does not depend on, by header
 * @param key of the result
 */
record Shortcut(
        String name, String description, String kind, Map<String, String> fixed, String key, List<Argument> arguments) {
    private static final Map<String, String> ANY_WALL =
            Map.of("Shape", "plain", "Thickness", "230", "Unit weight", "20");

    private static final Map<String, String> ANY_PANEL =
            Map.of("Length", "1", "Height", "0.1", "Thickness", "230", "W_Rd", "1");

    static final List<Shortcut> ALL = List.of(
            new Shortcut(
                    "WINDPRESSURE",
                    "Ultimate wind pressure on a free-standing wall to AS/NZS 1170.2, in kPa.",
                    "Shapes",
                    ANY_WALL,
                    "p_N",
                    List.of(
                            new Argument("region", "Wind region"),
                            new Argument("edition", "Wind edition"),
                            new Argument("years", "Return period"),
                            new Argument("terrain", "Terrain category"),
                            new Argument("height", "Height (m)"),
                            new Argument("length", "Length (m)"))),
            new Shortcut(
                    "PEAKPRESSURE",
                    "Peak velocity pressure to the recommended values of EN 1991-1-4, in kPa.",
                    "Panels",
                    ANY_PANEL,
                    "q_p",
                    List.of(
                            new Argument("speed", "Basic wind speed (m/s)"),
                            new Argument("terrain", "Terrain category"),
                            Argument.needed("height", "Building height (m)"))),
            new Shortcut(
                    "UKPEAKPRESSURE",
                    "Peak velocity pressure to the UK annex to EN 1991-1-4, in kPa.",
                    "Panels",
                    ANY_PANEL,
                    "q_p",
                    List.of(
                            new Argument("speed", "Basic wind speed (m/s)"),
                            new Argument("altitude", "Site elevation (m)"),
                            Argument.needed("height", "Building height (m)"),
                            Argument.needed("shore", "Distance to shore (km)"),
                            new Argument("town", "Distance into town (km)"))),
            new Shortcut(
                    "SAFEDEPTH",
                    "Safe depth of a short flood on a panel with four simple edges and no openings, in m.",
                    "Flood",
                    Map.of(),
                    "D_safe",
                    List.of(
                            new Argument("length", "Length (m)"),
                            new Argument("height", "Height (m)"),
                            new Argument("thickness", "Thickness (mm)"),
                            new Argument("fxk1", "f_xk1 (MPa)"),
                            new Argument("fxk2", "f_xk2 (MPa)"),
                            new Argument("density", "Density (kg/m3)"),
                            new Argument("load", "Dead load (kN/m)"))),
            new Shortcut(
                    "LINTELWIRES",
                    "Wires recommended in a lintel of a 500 mm stone wall.",
                    "Lintels",
                    Map.of(),
                    "n_rec",
                    List.of(new Argument("span", "Span (m)"))));

    /**
     * An argument, and the column that it fills.
     *
     * @param isNeeded though its column may be blank in a schedule
     */
    record Argument(String name, String header, boolean isNeeded) {
        Argument(String name, String header) {
            this(name, header, false);
        }

        static Argument needed(String name, String header) {
            return new Argument(name, header, true);
        }
    }

    CellFunction function() {
        return new CellFunction(
                name,
                description,
                arguments.stream()
                        .map(argument -> new CellFunction.Parameter(argument.name, argument.header, false, false))
                        .toList());
    }

    /** The headers, then the row. */
    List<List<String>> table(List<String> values) {
        Map<String, String> cells = new TreeMap<>(fixed);
        for (int i = 0; i < arguments.size(); i++) {
            Argument argument = arguments.get(i);
            String value = i < values.size() ? values.get(i) : "";
            if (argument.isNeeded && value.isBlank()) {
                throw new BadInput(Problem.ofFile(
                        argument.header + " is blank. Give it in the argument " + Names.quoted(argument.name) + "."));
            }
            cells.put(argument.header, value);
        }
        return List.of(List.copyOf(cells.keySet()), List.copyOf(cells.values()));
    }
}
