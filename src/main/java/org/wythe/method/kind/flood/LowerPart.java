package org.wythe.method.kind.flood;

import java.util.List;
import java.util.function.DoubleFunction;
import org.wythe.calc.Citation;
import org.wythe.calc.Source;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.yieldline.Mechanism;
import org.wythe.method.shared.yieldline.Minimum;
import org.wythe.method.shared.yieldline.Plate;
import org.wythe.method.shared.yieldline.Pressure;
import org.wythe.method.shared.yieldline.Roof;
import org.wythe.method.shared.yieldline.Strength;

/**
 * A pattern that the source lacks: the wall stays put above a hogging crack, and folds below it in an envelope. It
 * governs a narrow panel, or one with little strength across its bed joints.
 */
final class LowerPart {
    static final Citation SOURCE = Source.FIRST_PRINCIPLES.at("Yield lines, assumed by the program");

    private static final Edges EDGES = new Edges(Edge.FIXED, Edge.SIMPLE, Edge.SIMPLE, Edge.SIMPLE);

    /** Enough to place a line within 0.5%, which moves the load factor far less. */
    private static final int STEPS = 11;

    private record Trial(Envelope envelope, double loadFactor) {}

    private LowerPart() {}

    static Mechanism critical(Plate plate, Strength strength, Pressure pressure) {
        DoubleFunction<Trial> under = crack -> trial(
                plate,
                strength,
                pressure,
                crack,
                Minimum.between(0, crack, STEPS, y -> trial(plate, strength, pressure, crack, y).loadFactor));
        Envelope best =
                under.apply(Minimum.between(0, plate.height(), STEPS, crack -> under.apply(crack).loadFactor)).envelope;
        Plate part = new Plate(plate.length(), best.height(), EDGES, List.of());
        double side = best.alpha() * plate.length();
        return Roof.of(part, part.height() - best.lower(), best.lower(), side, side);
    }

    /** Near enough to place the lines. The pattern's work is then summed line by line. */
    private static Trial trial(Plate plate, Strength strength, Pressure pressure, double crack, double y) {
        Envelope envelope = new Envelope(plate.length(), crack, 0.5, y, y).withBestAlpha(strength, pressure);
        double hogging = strength.vertical(crack) * plate.length() / (crack - y);
        return new Trial(envelope, (envelope.internalWork(strength) + hogging) / envelope.externalWork(pressure));
    }
}
