package org.wythe.method.shared.yieldline;

import org.wythe.method.shared.Edges;

/** The equations that make a lattice's rotations fit together into a surface. */
final class Compatibility {
    private static final int NONE = -1;

    private final Lattice lattice;

    /** Each node's first equation. */
    private final int[] rows;

    /**
     * The first of three equations that hold a second, separate support at rest; the nodes of one free edge share them.
     */
    private final int link;

    private final int count;

    /** One term of an equation. */
    interface Terms {
        void add(int equation, double coefficient);
    }

    Compatibility(Lattice lattice) {
        this.lattice = lattice;
        Plate plate = lattice.plate();
        Edges edges = plate.edges();
        boolean spansUp = edges.heldLevel() == 2 && edges.heldSides() == 0;
        boolean spansAcross = edges.heldSides() == 2 && edges.heldLevel() == 0;
        link = spansUp || spansAcross ? 0 : NONE;
        rows = new int[lattice.nodes()];
        int next = link == NONE ? 0 : 3;
        for (int node = 0; node < rows.length; node++) {
            double x = lattice.x(node);
            double y = lattice.y(node);
            boolean free = (x == 0 && !edges.left().isHeld())
                    || (x == plate.length() && !edges.right().isHeld())
                    || (y == 0 && !edges.bottom().isHeld())
                    || (y == plate.height() && !edges.top().isHeld());
            if (free) {
                rows[node] = (spansUp ? x : y) == 0 ? link : NONE;
            } else {
                rows[node] = next;
                next += 2;
            }
        }
        count = next;
    }

    int count() {
        return count;
    }

    /** What a unit rotation of a line adds to each equation. */
    void terms(int line, Terms terms) {
        Segment segment = lattice.segment(line);
        double cos = segment.cos();
        double sin = segment.sin();
        at(lattice.start(line), cos, sin, terms);
        at(lattice.end(line), -cos, -sin, terms);
    }

    private void at(int node, double cos, double sin, Terms terms) {
        int row = rows[node];
        if (row != NONE) {
            terms.add(row, cos);
            terms.add(row + 1, sin);
            if (row == link) {
                terms.add(row + 2, lattice.x(node) * sin - lattice.y(node) * cos);
            }
        }
    }
}
