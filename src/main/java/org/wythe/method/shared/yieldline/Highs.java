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
import java.util.stream.IntStream;

/**
 * The linear programme, for HiGHS: the least Σ cost·|x| for which every equation is 0 but the last, which is 1.
 *
 * @param equations how many there are
 */
record Highs(int equations, List<Unknown> unknowns) {
    /** With more threads, HiGHS kills a JVM that carries an old Visual C++ runtime. Rows run side by side anyway. */
    private static final String OPTIONS = "solver=ipm\noutput_flag=false\nthreads=1\n";

    /** A column of the programme. */
    record Unknown(double cost, Map<Integer, Double> terms) {}

    /** The unknowns at a corner of the optimum, where few are not zero. */
    double[] values(Duration limit) {
        MPModelProto.Builder model = MPModelProto.newBuilder();
        List<MPConstraintProto.Builder> rows = IntStream.range(0, equations)
                .map(i -> i == equations - 1 ? 1 : 0)
                .mapToObj(total ->
                        MPConstraintProto.newBuilder().setLowerBound(total).setUpperBound(total))
                .toList();
        for (Unknown unknown : unknowns) {
            for (int sign : new int[] {1, -1}) {
                unknown.terms.forEach((row, term) ->
                        rows.get(row).addVarIndex(model.getVariableCount()).addCoefficient(sign * term));
                model.addVariable(MPVariableProto.newBuilder().setLowerBound(0).setObjectiveCoefficient(unknown.cost));
            }
        }
        rows.forEach(model::addConstraint);
        double[] parts = solve(model, "", limit);
        return IntStream.range(0, unknowns.size())
                .mapToDouble(i -> parts[2 * i] - parts[2 * i + 1])
                .toArray();
    }

    /**
     * Each equation's dual, at the centre of the optimum, where they choose new lines best. The last is the least cost.
     * The dual programme is posed outright because OR-Tools 9.15 reports HiGHS's row activities as its duals.
     */
    double[] duals(Duration limit) {
        MPModelProto.Builder model = MPModelProto.newBuilder();
        for (int i = 0; i < equations; i++) {
            model.addVariable(MPVariableProto.newBuilder().setObjectiveCoefficient(i == equations - 1 ? -1 : 0));
        }
        for (Unknown unknown : unknowns) {
            MPConstraintProto.Builder row = MPConstraintProto.newBuilder()
                    .addAllVarIndex(unknown.terms.keySet())
                    .addAllCoefficient(unknown.terms.values());
            model.addConstraint(row.clone().setUpperBound(unknown.cost))
                    .addConstraint(row.setLowerBound(-unknown.cost));
        }
        String options = "presolve=off\nipx_dualize_strategy=1\n";
        try {
            return solve(model, options + "run_crossover=off", limit);
        } catch (Unsolved imprecise) {
            // Crossover mends an interior point that stopped just short of the tolerances.
            return solve(model, options, limit);
        }
    }

    private static double[] solve(MPModelProto.Builder model, String options, Duration limit) {
        load();
        MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(MPModelRequest.SolverType.HIGHS_LINEAR_PROGRAMMING)
                .setSolverTimeLimitSeconds(Math.max(1, limit.toMillis()) / 1000.0)
                .setSolverSpecificParameters(OPTIONS + options)
                .build());
        if (response == null || response.getStatus() != MPSolverResponseStatus.MPSOLVER_OPTIMAL) {
            throw new Unsolved(
                    "The yield-line search failed" + (response == null ? "" : " (" + response.getStatus() + ")")
                            + ". Check the supports and openings, or divide the panel.");
        }
        return response.getVariableValueList().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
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
