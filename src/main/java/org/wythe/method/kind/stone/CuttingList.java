package org.wythe.method.kind.stone;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.of;
import static org.wythe.units.Unit.FT;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Tabulation;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;
import org.wythe.units.Quantity;

/** The ladders to cut, and the wire in them. */
record CuttingList(List<Item> items) {
    static final Topic TOPIC = new Topic(Part.CAPACITY, "Ladders and wire");

    static final NumberColumn WIRE =
            Stone.length(TOPIC, "wire_length", "l_wire", "total length of the ladders' long wires");

    /** Ladders of one kind. */
    record Item(String name, Step count, Step length) {}

    /** The wire of every wall, which is taken in its governing variant. */
    static List<Tabulation> total(List<Calculation> governing) {
        List<Step> lengths = governing.stream()
                .flatMap(wall -> wall.step(WIRE.name()).stream())
                .toList();
        return lengths.size() < 2
                ? List.of()
                : List.of(new Tabulation(
                        Part.RESULTS,
                        "the long wires of all the cutting lists.",
                        List.of("Lists", "Wire (m)", "Wire (feet)"),
                        List.of(Stream.concat(
                                        Stream.of(Integer.toString(lengths.size())),
                                        both(lengths.stream()
                                                .mapToDouble(Step::value)
                                                .sum()))
                                .toList())));
    }

    void add(Working w) {
        List<Item> needed =
                items.stream().filter(item -> item.count.value() > 0).toList();
        Step wire = w.step(
                WIRE,
                () -> GEOMETRY.formula(of(2).times(Expr.sum(needed.stream()
                        .map(item -> item.count.times(item.length))
                        .toList()))));
        w.answer(wire);
        List<List<String>> rows = new ArrayList<>();
        for (Item item : needed) {
            rows.add(Stream.of(
                            Stream.of(item.name, Numbers.exact(item.count.value())),
                            both(item.length.value()),
                            both(2 * item.count.value() * item.length.value()))
                    .flatMap(each -> each)
                    .toList());
        }
        rows.add(Stream.concat(Stream.of("Total", "", "", ""), both(wire.value()))
                .toList());
        w.table(
                Part.RESULTS,
                "cutting list. Wire is the two long wires of each ladder: add its cross wires, loops and waste.",
                List.of("Ladders", "Number", "Each (m)", "Each (feet)", "Wire (m)", "Wire (feet)"),
                rows);
    }

    private static Stream<String> both(double metres) {
        return Stream.of(Numbers.fixed(metres, 2), new Quantity(metres, FT).customary());
    }
}
