package org.wythe.method.shared.yieldline;

import static org.wythe.method.shared.yieldline.Unknown.NONE;

import org.wythe.method.shared.Edges;

/** The equations that fit a lattice's rotations into a surface: a pair at each node off the free edges. */
final class Compatibility {
    private final Lattice lattice;

    /** Each node's pair of equations. */
    private final int[] pairs;

    /** The pair that, with the twist, holds a second, separate support at rest. The nodes of one free edge share it. */
    private final int link;

    private final int count;

    Compatibility(Lattice lattice) {
        this.lattice = lattice;
        Plate plate = lattice.plate();
        Edges edges = plate.edges();
        boolean spansUp = edges.heldLevel() == 2 && edges.heldSides() == 0;
        boolean spansAcross = edges.heldSides() == 2 && edges.heldLevel() == 0;
        link = spansUp || spansAcross ? 0 : NONE;
        pairs = new int[lattice.nodes()];
        int next = link + 1;
        for (int node = 0; node < pairs.length; node++) {
            double x = lattice.x(node);
            double y = lattice.y(node);
            boolean free = (x == 0 && !edges.left().isHeld())
                    || (x == plate.length() && !edges.right().isHeld())
                    || (y == 0 && !edges.bottom().isHeld())
                    || (y == plate.height() && !edges.top().isHeld());
            if (free) {
                pairs[node] = (spansUp ? x : y) == 0 ? link : NONE;
            } else {
                pairs[node] = next++;
            }
        }
        count = 2 * next + 2;
    }

    /** How many there are, with the twist and the work. */
    int count() {
        return count;
    }

    Unknown unknown(int line, double work, double cost, double yardstick) {
        int start = lattice.start(line);
        int end = lattice.end(line);
        double cos = (lattice.x(end) - lattice.x(start)) / lattice.length(line);
        double sin = (lattice.y(end) - lattice.y(start)) / lattice.length(line);
        double twist = link == NONE ? 0 : twist(start, cos, sin) - twist(end, cos, sin);
        return new Unknown(line, pairs[start], pairs[end], cos, sin, twist, work, cost, yardstick);
    }

    private double twist(int node, double cos, double sin) {
        return pairs[node] == link ? lattice.x(node) * sin - lattice.y(node) * cos : 0;
    }
}
