package org.wythe.grid;

import java.util.List;

/** Stops one calculation, or the reading of one file, for faults that the user can mend. */
public final class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;
    private boolean passing;

    public BadInput(Problem problem) {
        this(List.of(problem));
    }

    public BadInput(List<Problem> problems) {
        super(problems.get(0).toString(), null, false, false);
        this.problems = List.copyOf(problems);
    }

    /** A failure of the disk or another program, which may pass by itself. */
    public static BadInput passing(Problem problem) {
        BadInput fault = new BadInput(problem);
        fault.passing = true;
        return fault;
    }

    public boolean mayPass() {
        return passing;
    }

    public List<Problem> problems() {
        return problems;
    }
}
