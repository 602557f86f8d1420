package org.wythe;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;
import org.wythe.engine.Calculator;
import org.wythe.engine.Kinds;
import org.wythe.grid.Grid;
import org.wythe.grid.Progress;
import org.wythe.results.Results;

/** One row of a schedule, built up cell by cell. */
public record Rows(String kind, Map<String, String> cells) {

    private static final String GROUND =
            "Height=1.2|Toe=300|Heel=1500|Base depth=300|Soil weight=18|Soil angle=32|Foundation angle=30|Soil"
                    + " bearing=150";

    /** Cells are written "Header=value", with | between them. */
    public static Rows of(String kind, String cells) {
        return new Rows(kind, Map.of("ID", "W")).with(cells);
    }

    public static Rows gardenWall() {
        return of(
                "Walls",
                "Support=free-standing|Length=10|Height=2|Thickness=230|Wind"
                        + " region=A1|Wind edition=2011|Return period=500"
                        + "|Terrain category=3|Unit type=clay|Mortar class=M4|Unit strength=10|Unit weight=20");
    }

    /** Of 230 mm clay brick, under a given wind. */
    public static Rows brickWall(String cells) {
        return of(
                        "Walls",
                        "Unit type=clay|Mortar class=M3|Unit strength=20|Unit weight=19|Thickness=230|Wind"
                                + " pressure=0.8")
                .with(cells);
    }

    /** Of British blocks, with four simple edges and no load. */
    public static Rows blockWall(String kind, String cells) {
        return of(
                        kind,
                        "Unit type=concrete|Unit strength=7.3|Unit height=215|Mortar class=M4|Unit weight=19"
                                + "|Thickness=140|Top edge=simple|Bottom edge=simple|Left edge=simple|Right"
                                + " edge=simple")
                .with(cells);
    }

    public static Rows floodWall() {
        return of(
                "Flood",
                "Length=4.755|Height=2.452|Thickness=103|f_xk1=0.35|f_xk2=1|Density=1828|Dead"
                        + " load=4.51|Flood depth=0.6");
    }

    public static Rows panel() {
        return of(
                "Panels",
                "Length=4|Height=2.6|Thickness=140|f_xk1=0.25|f_xk2=0.6|f_k=5|Unit weight=18|Wind pressure=0.5");
    }

    public static Rows shapedWall() {
        return of("Shapes", "Thickness=100|Height=1.8|Length=20|Density=1900|f_mt=0.2|Wind pressure=0.9|E_m=5000");
    }

    public static Rows casedWall() {
        return of(
                "Ferrocement",
                "Height=1.8|Length=1|Thickness=119|Casing thickness=20|Cube strength=40.12|Mesh"
                        + " layers=4|Bar area=142.5|f_k=5.2|Dead load=120|Live load=40");
    }

    public static Rows stoneWall() {
        return of("Stone walls", "Length=3|Height=3|Ladder spacing=0.35|Tie ladders=3");
    }

    public static Rows lintel() {
        return of("Lintels", "Span=1.5|Wires=6");
    }

    public static Results calculate(Grid... grids) {
        return Calculator.calculate(Kinds.ALL, List.of(grids), Progress.NONE);
    }

    /** A sheet from lines whose cells are parted by |. */
    public static Grid grid(String name, String... lines) {
        return new Grid(
                name,
                Arrays.stream(lines).map(line -> List.of(line.split("\\|", -1))).toList());
    }

    public static double value(Calculation calculation, String key) {
        return calculation
                .step(key)
                .orElseThrow(() -> new AssertionError("No " + key + ": " + calculation.reason()))
                .quantity()
                .number();
    }

    public Rows with(String more) {
        Map<String, String> all = new LinkedHashMap<>(cells);
        for (String cell : more.split("\\|")) {
            String[] pair = cell.split("=", 2);
            all.put(pair[0], pair[1]);
        }
        return new Rows(kind, all);
    }

    public Rows with(String header, double number) {
        return with(header + "=" + number);
    }

    public Rows opening(int n, double left, double sill, double width, double height) {
        String name = "Opening " + n;
        return with(name + " left", left)
                .with(name + " sill", sill)
                .with(name + " width", width)
                .with(name + " height", height);
    }

    public Grid grid() {
        return new Grid(kind, List.of(List.copyOf(cells.keySet()), List.copyOf(cells.values())));
    }

    public Calculation work() {
        return calculate(grid()).calculations().findFirst().orElseThrow();
    }

    public double value(String key) {
        return value(work(), key);
    }

    public String csv() throws IOException {
        StringWriter text = new StringWriter();
        CSVFormat.RFC4180.print(text).printRecords(grid().rows());
        return text.toString();
    }

    public static Rows shearWall(String code) {
        return of(
                "Shear walls",
                "Code=" + code
                        + "|Length=3|Height=2.7|Thickness=110|Dead load=10|Shear force=8|Unit type=clay|Unit"
                        + " strength=20|Unit height=76|Mortar class=M4|Unit weight=19");
    }

    public static Rows pier(String code) {
        return of(
                "Piers",
                "Code=" + code
                        + "|Width=470|Thickness=350|Height=2.6|Top edge=simple|Axial dead load=60|Axial live"
                        + " load=20|Unit type=clay|Unit strength=20|Unit height=76|Mortar class=M4|Unit weight=19");
    }

    /** A fence of 190 mm hollow blocks. */
    public static Rows reinforcedWall(String code) {
        return of("Reinforced walls", "Support=free-standing|Length=12|Height=1.6|Wind pressure=1.5")
                .with(blockwork(code));
    }

    /** A stem of 190 mm hollow blocks, holding back drained sand. */
    public static Rows retainingWall(String code) {
        return of("Retaining walls", "Stem=reinforced|Effective depth=125|" + GROUND)
                .with(blockwork(code));
    }

    /** A brick stem with one step. */
    public static Rows gravityWall(String code) {
        return of(
                        "Retaining walls",
                        "Code=" + code
                                + "|Stem=gravity|Thickness=800|Step 1 height=0.6|Step 1 thickness=550|Unit weight=20|"
                                + GROUND)
                .with(code.startsWith("AS") ? "f_mt=0.2" : "f_k=5|f_vk0=0.15|gamma_M=2.5");
    }

    private static String blockwork(String code) {
        return "Code=" + code
                + "|Thickness=190|Grout=full|Bar diameter=12|Bar spacing=400|Face shell thickness=30|Unit weight=21|"
                + (code.startsWith("AS")
                        ? "Unit type=concrete|Unit form=hollow|Mortar class=M3|Unit strength=15|Unit height=190"
                        : "f_k=7|f_xk1=0.25|f_vk0=0.15|gamma_M=2.5");
    }

    public String get(String header) {
        return cells.getOrDefault(header, "");
    }

    /** The first check whose name starts so. */
    public Check check(String name) {
        Calculation found = work();
        return found.checks().stream()
                .filter(check -> check.name().startsWith(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + name + ": " + found.reason()));
    }

    /** The text of every note. */
    public String notes() {
        return work().notes().stream().map(Note::text).collect(Collectors.joining("\n"));
    }

    public Verdict verdict() {
        return work().verdict();
    }
}
