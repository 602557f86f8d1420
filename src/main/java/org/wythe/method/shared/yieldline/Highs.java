package org.wythe.method.shared.yieldline;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The linear programme, for HiGHS: the least Σ cost·|x| for which every equation is 0 but the last, which is 1.
 *
 * @param equations how many there are
 */
record Highs(int equations, List<Unknown> unknowns) {
    /**
     * With more threads, HiGHS kills a JVM that carries an old Visual C++ runtime. Rows run side by side anyway. Its
     * presolve gives up a step by the clock, so a busy computer would get other last digits.
     */
    private static final String OPTIONS = "solver=ipm\npresolve=off\noutput_flag=false\nthreads=1\n";

    /** The unknowns at a corner of the optimum, where few are not zero. */
    List<Double> values(Duration limit) {
        MPModelProto.Builder model = MPModelProto.newBuilder();
        Map<Integer, MPConstraintProto.Builder> rows = new TreeMap<>();
        rows.put(equations - 1, equalTo(1));
        for (Unknown unknown : unknowns) {
            Map<Integer, Double> terms = unknown.terms(equations);
            for (int sign : new int[] {1, -1}) {
                terms.forEach((row, term) -> rows.computeIfAbsent(row, key -> equalTo(0))
                        .addVarIndex(model.getVariableCount())
                        .addCoefficient(sign * term));
                model.addVariable(
                        MPVariableProto.newBuilder().setLowerBound(0).setObjectiveCoefficient(unknown.cost()));
            }
        }
        rows.values().forEach(model::addConstraint);
        List<Double> parts = solve(model, limit);
        return IntStream.range(0, unknowns.size())
                .mapToObj(i -> parts.get(2 * i) - parts.get(2 * i + 1))
                .toList();
    }

    private static MPConstraintProto.Builder equalTo(double total) {
        return MPConstraintProto.newBuilder().setLowerBound(total).setUpperBound(total);
    }

    private static List<Double> solve(MPModelProto.Builder model, Duration limit) {
        load();
        MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(MPModelRequest.SolverType.HIGHS_LINEAR_PROGRAMMING)
                .setSolverTimeLimitSeconds(Math.max(1, limit.toMillis()) / 1000.0)
                .setSolverSpecificParameters(OPTIONS)
                .build());
        if (response == null || response.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
            throw new Unsolved(
                    "The yield-line search failed" + (response == null ? "" : " (" + response.getStatus() + ")")
                            + ". Check the supports and openings, or divide the panel.");
        }
        return response.getVariableValueList();
    }

    private static void load() {
        if (!Natives.LOADED) {
            throw new Unsolved(
                    "The general yield-line method needs a solver that could not be loaded on this computer ("
                            + System.getProperty("os.name") + ", " + System.getProperty("os.arch")
                            + "). Build Wythe here, or with -Pall-platforms,"
                            + " and let it write to the temporary folder. Windows also needs the Visual C++ runtime.");
        }
    }

    /** Loaded on first use. */
    private static final class Natives {
        static final boolean LOADED = tryToLoad();

        private static boolean tryToLoad() {
            try {
                SolverLibraries.load();
                return MPSolver.infinity() > 0;
            } catch (RuntimeException | LinkageError missing) {
                return false;
            }
        }
    }
}
