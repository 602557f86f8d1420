package org.wythe.method.shared.yieldline;

import java.util.ArrayList;
import java.util.List;

/** Gathers a lattice's turning lines, joining those that run on straight with the same rotation. */
final class Folds {
    private final Lattice lattice;
    private final List<Fold> folds = new ArrayList<>();

    private record Fold(int start, int end, double rotation) {}

    Folds(Lattice lattice) {
        this.lattice = lattice;
    }

    /** Lines must come in the lattice's order, in which each follows any that it continues. */
    void add(int line, double rotation) {
        Segment next = lattice.segment(line);
        for (int i = 0; i < folds.size(); i++) {
            Fold fold = folds.get(i);
            if (fold.end == lattice.start(line)
                    && Math.abs(fold.rotation - rotation) < 1e-8
                    && Math.abs(lattice.between(fold.start, fold.end).cos() * next.sin()
                                    - lattice.between(fold.start, fold.end).sin() * next.cos())
                            < Segment.SLACK) {
                folds.set(i, new Fold(fold.start, lattice.end(line), fold.rotation));
                return;
            }
        }
        folds.add(new Fold(lattice.start(line), lattice.end(line), rotation));
    }

    Mechanism mechanism() {
        Plate plate = lattice.plate();
        return new Mechanism(
                        plate,
                        folds.stream()
                                .flatMap(fold ->
                                        plate.cut(lattice.between(fold.start, fold.end), fold.rotation).stream())
                                .toList())
                .normalised();
    }
}
