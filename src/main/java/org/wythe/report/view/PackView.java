package org.wythe.report.view;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Source;
import org.wythe.grid.Problem;
import org.wythe.report.layout.Exhibits;
import org.wythe.results.Changes;
import org.wythe.results.Layout;
import org.wythe.results.Preamble;
import org.wythe.results.Project;
import org.wythe.results.Results;
import org.wythe.results.Schedule;

/**
 * The whole pack.
 *
 * @param project the Project sheet by its names, with Status and Date filled in if blank
 * @param detail summary, standard or full
 * @param layout walls or topics
 * @param embedded whether the input file is attached
 * @param changes those since an earlier revision, if they were asked for
 */
public record PackView(
        String title,
        Map<String, String> project,
        String file,
        String version,
        String fingerprint,
        String detail,
        String layout,
        boolean hasLogo,
        String tally,
        List<Problem> problems,
        List<AnnexView> annexes,
        Preamble preamble,
        boolean selfChecked,
        boolean embedded,
        @Nullable Changes changes,
        Prose prose) {
    /** Every annex's standards and other publications, each once. */
    public List<Source> sources() {
        return annexes.stream()
                .flatMap(annex -> annex.sources().stream())
                .distinct()
                .sorted(Comparator.comparing(Source::name))
                .toList();
    }

    public static PackView of(Subject subject, Detail detail, Layout layout, LocalDate today, Exhibits exhibits) {
        Results results = subject.results();
        String file = subject.file();
        Project project = results.project();
        Map<String, String> fields = new HashMap<>();
        for (Project.Field field : Project.Field.values()) {
            fields.put(field.label(), project.get(field));
        }
        fields.put(Project.Field.STATUS.label(), project.status());
        fields.put(Project.Field.DATE.label(), project.date(today));
        List<AnnexView> annexes = new ArrayList<>();
        for (Schedule schedule : results.schedules()) {
            annexes.add(AnnexView.of(Character.toString('A' + annexes.size()), schedule, detail, exhibits));
        }
        String title = project.get(Project.Field.PROJECT);
        return new PackView(
                title.isEmpty() ? file : title,
                fields,
                file,
                subject.version(),
                results.fingerprint(),
                detail.name().toLowerCase(Locale.ROOT),
                layout.name().toLowerCase(Locale.ROOT),
                exhibits.hasLogo(),
                results.tally(),
                results.problems(),
                annexes,
                project.preamble(),
                project.isSelfChecked(),
                !subject.attachments().isEmpty(),
                subject.changes().orElse(null),
                new Prose(results.schedules().stream().map(Schedule::kind).toList()));
    }
}
