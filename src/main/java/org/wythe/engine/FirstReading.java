package org.wythe.engine;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wythe.archive.Recorded;
import org.wythe.grid.Fingerprint;
import org.wythe.grid.Grid;
import org.wythe.units.Numbers;
import org.wythe.workbook.read.InputSheet;
import org.wythe.workbook.read.InputSheet.Value;
import org.wythe.workbook.read.NumberFormat;

/**
 * An input file as release 0.1.0 read it, for the fingerprints of its packs. It found fewer schedules, took struck and
 * raised text as plain, believed more saved values, and knew fewer of the units in number formats.
 *
 * @param units those that it is supposed to have known
 * @param keptZeros whether it believed a formula that was saved as zero, which depended on the file's writer
 */
record FirstReading(List<InputSheet> sheets, Set<String> units, boolean keptZeros) {
    static final String RELEASE = "0.1.0";
    private static final int MOST_UNITS = 8;

    /** The reading that has a fingerprint, if there is one. */
    static Optional<FirstReading> find(Job job, Recorded recorded, String fingerprint) {
        Set<String> overlooked = job.results().schedules().stream()
                .flatMap(schedule -> schedule.members().stream())
                .map(wall -> wall.key().sheet())
                .collect(Collectors.toCollection(HashSet::new));
        recorded.entries().keySet().forEach(key -> overlooked.remove(key.sheet()));
        List<InputSheet> sheets = job.input().sheets().stream()
                .filter(sheet ->
                        job.results().inputSheets().contains(sheet.name()) && !overlooked.contains(sheet.name()))
                .toList();
        List<String> units = sheets.stream()
                .flatMap(sheet -> sheet.rows().stream())
                .flatMap(List::stream)
                .map(value -> label(value.format()))
                .filter(label -> !label.isEmpty())
                .distinct()
                .limit(MOST_UNITS)
                .toList();
        // Trying each set of the few that a file uses spares keeping that release's table of units.
        return IntStream.range(0, 2 << units.size())
                .mapToObj(dropped -> new FirstReading(
                        sheets,
                        IntStream.range(0, units.size())
                                .filter(i -> (dropped >> i & 1) == 0)
                                .mapToObj(units::get)
                                .collect(Collectors.toSet()),
                        dropped >> units.size() == 0))
                .filter(reading -> Fingerprint.of(
                                sheets.stream().map(reading::grid).toList())
                        .equals(fingerprint))
                .findFirst();
    }

    /** The cells that are now read otherwise, as "Walls!D3". */
    Set<String> misread() {
        Set<String> places = new HashSet<>();
        for (InputSheet sheet : sheets) {
            Grid then = grid(sheet);
            Grid now = sheet.grid();
            IntStream.range(0, now.rows().size())
                    .mapToObj(now::filled)
                    .flatMap(List::stream)
                    .filter(cell -> !cell.equals(then.cell(cell.row(), cell.column())))
                    .forEach(cell -> places.add(cell.place()));
        }
        return places;
    }

    private Grid grid(InputSheet sheet) {
        return new Grid(
                sheet.name(),
                sheet.rows().stream()
                        .map(row -> row.stream().map(this::text).toList())
                        .toList(),
                sheet.formatting());
    }

    private String text(Value value) {
        Value saved = value.displaced();
        if (saved != null && (keptZeros || !Double.valueOf(0).equals(saved.stored()))) {
            return text(saved);
        }
        if (value.stored() instanceof Double number && value.format().type() == NumberFormat.Type.NUMBER) {
            String unit = label(value.format());
            return Numbers.exact(number) + (units.contains(unit) ? " " + unit : "");
        }
        return value.stored() instanceof String plain && !plain.isEmpty() ? plain : value.text();
    }

    /** Whatever followed the figures in a format's first section. */
    private static String label(NumberFormat format) {
        return format.type() != NumberFormat.Type.NUMBER || format.code().equals("General")
                ? ""
                : format.code()
                        .replaceAll("[_*].", "")
                        .split(";", 2)[0]
                        .replaceFirst("^(?:\\[[^]]*+])*+(?:General|[#0?.,]++)", "")
                        .replaceAll("\\\\(.)|\"", "$1")
                        .strip();
    }
}
