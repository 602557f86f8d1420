package org.wythe.method.shared.yieldline;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Mehrotra's predictor and corrector, towards the least Σ cost·|x| for which every equation is 0 but the last, which is
 * 1. It serves only to choose lines. Unlike HiGHS, it can stop early, take in more lines and carry on.
 */
final class InteriorPoint {
    /** The share of the way to the nearest bound that a step takes. */
    private static final double STRIDE = 0.97;

    /** About the least cost, as {@link Programme} scales it. */
    private static final double FIRST_GUESS = 5;

    /** A line is idle once its share of the greatest rotation is below this times its share of strength to spare. */
    private static final double IDLE = 3e-4;

    private static final int MOST_STEPS = 80;

    private final double[] duals;
    private Turn[] turns = {};
    private NormalEquations normal;

    /** The share of the misfits at the last change of lines that the steps have not yet removed. */
    private double unmet = 1;

    /** A line's rotation one way, the moment that it has to spare that way, and the step that each is to take. */
    private static final class Sense {
        double rotation;
        double spare;
        double rotationStep;
        double spareStep;

        /** What the duals leave to spare, less {@link #spare}. */
        double shortfall;

        /** Returns its weight in the normal equations. */
        double begin(double trueSpare) {
            shortfall = trueSpare - spare;
            rotationStep = 0;
            return rotation / spare;
        }

        /** Returns the step in rotation that would bring rotation × spare to a product, were the moment to stay. */
        double aim(double product) {
            rotationStep = (product - rotationStep * spareStep - rotation * shortfall) / spare - rotation;
            return rotationStep;
        }

        void follow(double momentStep) {
            spareStep = shortfall - momentStep;
            rotationStep += rotation * momentStep / spare;
        }

        double product(double primal, double dual) {
            return (rotation + primal * rotationStep) * (spare + dual * spareStep);
        }

        void move(double primal, double dual) {
            rotation += primal * rotationStep;
            spare += dual * spareStep;
        }

        void setBack(double trueSpare, double leastSpare, double product) {
            spare = Math.max(Math.abs(trueSpare), leastSpare);
            rotation += product / spare;
        }
    }

    private record Turn(Unknown unknown, Sense sagging, Sense hogging) {
        double rotation() {
            return sagging.rotation - hogging.rotation;
        }
    }

    /** The shares of their steps that the rotations and the duals take. */
    private record Reach(double primal, double dual) {}

    InteriorPoint(int equations, List<Unknown> unknowns) {
        duals = new double[equations];
        normal = restart(unknowns.stream().map(InteriorPoint::turn), 1, FIRST_GUESS);
    }

    /** The least cost, as the duals have it. */
    double cost() {
        return duals[duals.length - 1];
    }

    /** By what share the moment across a line, as the duals have it, passes its strength. */
    double excess(Unknown unknown) {
        return (Math.abs(unknown.moment(duals)) - unknown.cost()) / unknown.yardstick();
    }

    List<Unknown> unknowns() {
        return Arrays.stream(turns).map(Turn::unknown).toList();
    }

    /** Near the optimum, either a line's rotation or the moment that it has to spare is next to nothing. */
    List<Unknown> turning() {
        double most = Arrays.stream(turns)
                .mapToDouble(turn -> Math.abs(turn.rotation()))
                .max()
                .orElse(0);
        return Arrays.stream(turns)
                .filter(turn -> Math.abs(turn.rotation()) / most > -IDLE * excess(turn.unknown)
                        && Math.abs(turn.rotation()) > 1e-9 * most)
                .map(Turn::unknown)
                .toList();
    }

    /** @param setback the share of the way back to the start, since no step can be long from close to a bound */
    void exchange(Predicate<Unknown> kept, List<Unknown> added, double setback) {
        List<Turn> staying =
                Arrays.stream(turns).filter(turn -> kept.test(turn.unknown)).toList();
        normal = restart(Stream.concat(staying.stream(), added.stream().map(InteriorPoint::turn)), setback, cost());
    }

    /** Steps on until the cost is within a share of the least, and says whether it came so near. */
    boolean approach(double gap, Deadline deadline) {
        for (int i = 0; i < MOST_STEPS; i++) {
            if (unmet < Math.min(0.1, 10 * gap) && products(0, 0) < gap * cost()) {
                return true;
            }
            deadline.left();
            step();
        }
        return false;
    }

    private static Turn turn(Unknown unknown) {
        return new Turn(unknown, new Sense(), new Sense());
    }

    private NormalEquations restart(Stream<Turn> all, double setback, double cost) {
        turns = all.toArray(Turn[]::new);
        unmet = 1;
        Arrays.setAll(duals, i -> duals[i] * (1 - setback));
        double product = setback * cost / turns.length;
        for (Turn turn : turns) {
            double moment = turn.unknown.moment(duals);
            double leastSpare = setback * turn.unknown.yardstick();
            turn.sagging.setBack(turn.unknown.cost() - moment, leastSpare, product);
            turn.hogging.setBack(turn.unknown.cost() + moment, leastSpare, product);
        }
        return new NormalEquations(duals.length, unknowns().toArray(Unknown[]::new));
    }

    private void step() {
        double[] weights = new double[turns.length];
        double[] misfits = new double[duals.length];
        misfits[duals.length - 1] = 1;
        for (int i = 0; i < turns.length; i++) {
            Turn turn = turns[i];
            double moment = turn.unknown.moment(duals);
            weights[i] =
                    turn.sagging.begin(turn.unknown.cost() - moment) + turn.hogging.begin(turn.unknown.cost() + moment);
            turn.unknown.addTo(misfits, -turn.rotation());
        }
        normal.factorise(weights);
        double now = products(0, 0);
        direction(misfits, 0);
        Reach predicted = reach(1);
        double share = products(predicted.primal, predicted.dual) / now;
        double[] dualSteps = direction(misfits, share * share * share * now / (2 * turns.length));
        Reach reach = reach(STRIDE);
        for (Turn turn : turns) {
            turn.sagging.move(reach.primal, reach.dual);
            turn.hogging.move(reach.primal, reach.dual);
        }
        Arrays.setAll(duals, i -> duals[i] + reach.dual * dualSteps[i]);
        unmet *= 1 - Math.min(reach.primal, reach.dual);
    }

    /** Sets each line's steps, and returns those of the duals. */
    private double[] direction(double[] misfits, double product) {
        double[] totals = misfits.clone();
        for (Turn turn : turns) {
            turn.unknown.addTo(totals, turn.hogging.aim(product) - turn.sagging.aim(product));
        }
        double[] dualSteps = normal.solve(totals);
        for (Turn turn : turns) {
            double momentStep = turn.unknown.moment(dualSteps);
            turn.sagging.follow(momentStep);
            turn.hogging.follow(-momentStep);
        }
        return dualSteps;
    }

    private Reach reach(double share) {
        double primal = 1 / share;
        double dual = 1 / share;
        for (Turn turn : turns) {
            primal = within(primal, turn.sagging.rotation, turn.sagging.rotationStep);
            primal = within(primal, turn.hogging.rotation, turn.hogging.rotationStep);
            dual = within(dual, turn.sagging.spare, turn.sagging.spareStep);
            dual = within(dual, turn.hogging.spare, turn.hogging.spareStep);
        }
        return new Reach(share * primal, share * dual);
    }

    private static double within(double reach, double value, double step) {
        return value + reach * step < 0 ? -value / step : reach;
    }

    /** Σ rotation × spare after part of a step: the gap between the cost of the rotations and that of the duals. */
    private double products(double primal, double dual) {
        double sum = 0;
        for (Turn turn : turns) {
            sum += turn.sagging.product(primal, dual) + turn.hogging.product(primal, dual);
        }
        return sum;
    }
}
