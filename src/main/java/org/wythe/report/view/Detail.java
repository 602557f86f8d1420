package org.wythe.report.view;

import java.util.List;
import org.wythe.results.Member;
import org.wythe.results.Outcome;

/** How much working a pack prints. */
public enum Detail {
    /** None: verdicts and checks alone. */
    SUMMARY,
    /** That of each wall's governing variant. */
    STANDARD,
    FULL;

    List<Outcome> worked(Member wall) {
        return switch (this) {
            case SUMMARY -> List.of();
            case STANDARD -> List.of(wall.governing());
            case FULL -> wall.outcomes();
        };
    }
}
