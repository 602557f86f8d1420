package org.wythe.method.shared.yieldline;

/**
 * The critical pattern on a grid, and the evidence for it.
 *
 * @param grid its nodes across and up
 * @param residual the greatest misfit of rotations at a node, as a share of the greatest rotation
 * @param change the share by which the load factor moved when the grid was last refined
 */
public record Solution(Mechanism mechanism, String grid, int candidates, double residual, double change) {
    Solution with(Mechanism other, double lastChange) {
        return new Solution(other, grid, candidates, residual, lastChange);
    }
}
