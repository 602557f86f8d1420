package org.wythe.method;

import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.wythe.Rows;

/** Seeded walls of each kind, of which about as many fail as pass. */
final class RandomWalls {
    private static final String AUSTRALIAN = "Unit type=clay|Mortar class=M3|Unit strength=20|Unit weight=19|f_mt=0.2";
    private static final String EUROPEAN = "f_xk1=0.25|f_xk2=0.6|f_k=4|f_vk0=0.15|Unit weight=18";

    static final Map<String, Function<RandomWalls, Rows>> KINDS = Map.ofEntries(
            Map.entry("Walls", RandomWalls::wall),
            Map.entry("Panels", RandomWalls::panel),
            Map.entry("Flood", RandomWalls::flood),
            Map.entry("Shapes", RandomWalls::shape),
            Map.entry("Ferrocement", RandomWalls::cased),
            Map.entry("Stone walls", RandomWalls::stone),
            Map.entry("Lintels", RandomWalls::lintel),
            Map.entry("Piers", RandomWalls::pier),
            Map.entry("Reinforced walls", RandomWalls::reinforced),
            Map.entry("Shear walls", RandomWalls::shear),
            Map.entry("Retaining walls", RandomWalls::retaining));

    private final Random random;

    RandomWalls(long seed) {
        random = new Random(seed);
    }

    private Rows wall() {
        String support = any("free-standing", "vertical span", "panel", "panel");
        Rows row = sized("Walls", support.startsWith("free") ? 0.6 : 1.8, support.startsWith("free") ? 2 : 3.6)
                .with(AUSTRALIAN)
                .with("Support=" + support + "|Thickness=" + any("110", "230", "350"));
        row = random.nextBoolean()
                ? row.with("Wind pressure", between(0.3, 2))
                : row.with("Wind region=A2|Importance level=2|Terrain category=3|Building width=12");
        row = sometimes(
                3, row, "Hazard factor=0.1|Soil class=Ce|Importance level=2|Building height=" + any("3.6", "9"));
        row = sometimes(5, loaded(row, 40), "Footing depth=400|Footing width=700|Soil bearing=150|Soil friction=0.45");
        if (support.equals("panel")) {
            row = row.with("Top edge=" + any("simple", "simple", "free") + "|Bottom edge=" + any("simple", "fixed")
                    + "|Left edge=simple|Right edge=" + any("simple", "simple", "free"));
            row = random.nextInt(3) == 0 ? row.opening(1, between(0.4, 0.9), 0.6, between(0.4, 1), 0.9) : row;
        }
        return stiffened(row);
    }

    private Rows panel() {
        Rows row = sized("Panels", 1.2, 3.4)
                .with(EUROPEAN)
                .with("Thickness=" + any("100", "140", "215"))
                .with("Wind pressure", between(0.1, 1.2))
                .with("Method=table")
                .with("Top edge=" + any("simple", "simple", "free") + "|Bottom edge=" + any("simple", "fixed")
                        + "|Left edge=" + any("simple", "fixed") + "|Right edge=" + any("simple", "fixed"));
        return stiffened(sometimes(4, loaded(row, 60), "Outer thickness=102|Tie strength=" + any("1", "3")));
    }

    private Rows flood() {
        Rows row = sized("Flood", 2, 3)
                .with(EUROPEAN)
                .with("Thickness=" + any("103", "215"))
                .with("Flood depth", between(0.3, 1.3));
        return sometimes(
                3, sometimes(3, loaded(row, 40), "Velocity=1.5"), "Outer thickness=102|Tie strength=" + any("2", "9"));
    }

    private Rows shape() {
        String plan = any(
                "Shape=plain|Depth=230",
                "Shape=buttressed|Depth=350|Spacing=1500",
                "Shape=crenelated|Depth=470|Spacing=1200",
                "Shape=wavy|Depth=500|Wavelength=2.4");
        Rows row = sized("Shapes", 0.8, 2.4)
                .with("Length=12|Thickness=110")
                .with(plan)
                .with("Top edge=" + any("free", "free", "simple"))
                .with("Wind pressure", between(0.3, 1.5));
        row = random.nextBoolean()
                ? sometimes(3, row.with(AUSTRALIAN), "Seismic coefficient=0.2")
                : row.with(EUROPEAN).with("Code=Eurocode 6");
        return sometimes(
                5,
                sometimes(3, row, "Dead load=" + any("2", "30")),
                "Footing depth=400|Footing width=800|Soil bearing=150|Soil friction=0.45");
    }

    private Rows cased() {
        return Rows.casedWall()
                .with("Thickness=" + any("119", "230", "340"))
                .with("Dead load", between(50, 500))
                .with("Height", between(1.5, 3))
                .with("Eccentricity=2");
    }

    private Rows stone() {
        return Rows.stoneWall()
                .with("Length", between(2, 4.5))
                .with("Seismic coefficient", between(0.1, 0.3))
                .with("Wire strength=200|Pier ladders=3|Tie ladders=" + any("2", "4", "6"));
    }

    private Rows lintel() {
        return Rows.lintel()
                .with("Span", between(0.8, 2.1))
                .with("Point load", between(0, 8))
                .with("Wire strength=200|Wires=" + any("4", "8", "14"));
    }

    private Rows pier() {
        Rows row = Rows.pier(any("AS 3700", "Eurocode 6"))
                .with("Top edge=" + any("simple", "free") + "|Thickness=" + any("230", "350"))
                .with("Axial dead load", between(0, 300))
                .with("Axial live load", between(0, 150))
                .with("Eccentricity", between(1, 60));
        return sometimes(2, sometimes(2, row, "Width eccentricity=50"), "Wind pressure=" + any("1", "4"));
    }

    private Rows reinforced() {
        boolean held = random.nextBoolean();
        Rows row = Rows.reinforcedWall(any("AS 3700", "Eurocode 6"))
                .with("Support=" + (held ? "vertical span" : "free-standing") + "|Grout=" + any("full", "partial")
                        + "|Bar diameter=" + any("10", "12", "16") + "|Bar spacing=" + any("200", "400", "800", "1600"))
                .with("Height", held ? between(2, 4) : between(0.8, 2.2))
                .with("Wind pressure", between(0.3, 4));
        row = sometimes(3, loaded(row, 250), "Effective depth=120");
        return sometimes(4, row, "Footing depth=500|Footing width=1100|Soil bearing=250|Soil friction=0.45");
    }

    private Rows shear() {
        Rows row = Rows.shearWall(any("AS 3700", "Eurocode 6"))
                .with("Length", between(1.5, 5))
                .with("Shear force", between(1, 14));
        return sometimes(
                5, sometimes(4, loaded(row, 150), "Top moment=" + any("5", "40")), "Top edge=free|Thickness=230");
    }

    private Rows retaining() {
        String code = any("AS 3700", "Eurocode 6");
        double height = between(0.8, 1.8);
        Rows row = (random.nextInt(3) == 0
                        ? Rows.gravityWall(code).with("Thickness=" + any("700", "900"))
                        : Rows.retainingWall(code).with("Bar spacing=" + any("200", "400", "600")))
                .with("Height", height)
                .with("Heel", 1000 * between(0.6, 2.4))
                .with("Toe=" + any("0", "300", "900"))
                .with("Surcharge", between(2, 12))
                .with("Slope=" + any("0", "0", "12"));
        row = sometimes(4, sometimes(4, row, "Water height=0.3"), "Passive depth=0.3");
        row = sometimes(3, row, "Base bar diameter=16|Base bar spacing=" + any("200", "300"));
        return sometimes(3, row, "Retained height=0.45|Wind pressure=" + any("0.6", "2"));
    }

    private Rows sized(String kind, double least, double most) {
        return Rows.of(kind, "Description=random")
                .with("Length", between(2.5, 8))
                .with("Height", between(least, most));
    }

    private Rows loaded(Rows row, double most) {
        return random.nextInt(3) == 0
                ? row
                : row.with("Dead load", most * Math.pow(random.nextDouble(), 3))
                        .with("Live load", most * Math.pow(random.nextDouble(), 3))
                        .with("Eccentricity", between(1, 24));
    }

    private Rows stiffened(Rows row) {
        return switch (random.nextInt(8)) {
            case 0 -> row.with("Wind posts=2");
            case 1 -> row.with("Pier spacing=2.3|Pier width=350|Pier depth=590");
            case 2 ->
                row.with("Bearing 1 load=25|Bearing 1 left=2.1|Bearing 1 length=200|Bearing 1 width="
                        + row.get("Thickness"));
            case 3 -> row.with("Apex height", Double.parseDouble(row.get("Height")) + 1);
            default -> row;
        };
    }

    private Rows sometimes(int oneIn, Rows row, String cells) {
        return random.nextInt(oneIn) == 0 ? row.with(cells) : row;
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double between(double least, double most) {
        return Math.rint(100 * (least + (most - least) * random.nextDouble())) / 100;
    }
}
