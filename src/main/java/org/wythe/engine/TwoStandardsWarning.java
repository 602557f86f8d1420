package org.wythe.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.wythe.calc.Input;
import org.wythe.calc.Note;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Schedule;

/** Warns where one cell of Sites or Masonry serves two kinds that read it by different standards. */
final class TwoStandardsWarning {
    private final Map<String, Set<String>> standardsByCell = new HashMap<>();

    private TwoStandardsWarning() {}

    static List<Schedule> warn(List<Schedule> schedules) {
        TwoStandardsWarning readings = new TwoStandardsWarning();
        for (Schedule schedule : schedules.size() > 1 ? schedules : List.<Schedule>of()) {
            schedule.outcomes()
                    .map(Outcome::gist)
                    .forEach(gist -> gist.shared().forEach(input -> readings.note(gist.standards(), input)));
        }
        readings.standardsByCell.values().removeIf(standards -> standards.size() < 2);
        return readings.standardsByCell.isEmpty()
                ? List.copyOf(schedules)
                : schedules.stream().map(readings::warned).toList();
    }

    private void note(Map<String, String> standards, Input input) {
        String standard = standards.get(input.name());
        if (standard != null) {
            standardsByCell
                    .computeIfAbsent(input.place(), place -> new TreeSet<>())
                    .add(standard);
        }
    }

    private Schedule warned(Schedule schedule) {
        return new Schedule(
                schedule.kind(),
                schedule.members().stream()
                        .map(wall -> new Member(
                                wall.key(),
                                wall.label(),
                                wall.description(),
                                wall.outcomes().stream().map(this::warned).toList(),
                                wall.entered()))
                        .toList());
    }

    private Outcome warned(Outcome outcome) {
        List<Note> notes = new ArrayList<>();
        for (Input input : outcome.gist().shared()) {
            Set<String> standards = standardsByCell.get(input.place());
            if (standards != null) {
                notes.add(new Note(
                        Note.Type.WARNING,
                        input.name() + " " + input.typed() + " in " + input.place() + " is read to both "
                                + String.join(" and ", standards)
                                + ", which mean different things by it. Give each standard its own row."));
            }
        }
        return outcome.warned(notes);
    }
}
