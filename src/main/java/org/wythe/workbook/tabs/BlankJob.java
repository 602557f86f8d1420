package org.wythe.workbook.tabs;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.grid.BadInput;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.Kind;

/**
 * The job that blank sheets are for: its kinds of wall, and the codes that they are worked to.
 *
 * @param known every kind that there is
 * @param codes none where no kind has a code
 */
public record BlankJob(List<Kind> known, List<Kind> kinds, List<DesignCode> codes) {

    /**
     * Throws {@link BadInput} for a name that is not known, or a kind that is not worked to the code.
     *
     * @param code or "" for whichever the kinds need
     * @param names of kinds, or none for all of that code's
     */
    public static BlankJob of(List<Kind> known, String code, List<String> names) {
        Optional<DesignCode> chosen = DesignCode.named(code);
        List<Kind> kinds = names.isEmpty()
                ? chosen.map(one -> one.inOrder(known).stream()
                                .filter(kind -> !DesignCode.of(kind).isEmpty())
                                .toList())
                        .orElse(known)
                : names.stream()
                        .map(name -> kind(known, name, chosen))
                        .distinct()
                        .toList();
        List<DesignCode> certain =
                codes(kinds.stream().filter(kind -> DesignCode.of(kind).size() == 1));
        return new BlankJob(
                known, kinds, chosen.map(List::of).orElse(certain.isEmpty() ? codes(kinds.stream()) : certain));
    }

    /** What a kind's schedule starts with. One that has no file starts with its signature, and no sample. */
    Starter starter(Kind kind) {
        return Stream.concat(codes.stream().map(DesignCode::key), Stream.of(Starter.NO_CODE))
                .flatMap(folder -> Starter.find(folder, kind.name()).stream())
                .findFirst()
                .orElseGet(() -> Starter.bare(kind));
    }

    Starter starter(Home home) {
        return codes.stream()
                .flatMap(code -> Starter.find(code.key(), home.sheet()).stream())
                .map(starter -> home == Home.SITES ? withSitesInUse(starter) : starter)
                .reduce(Starter::and)
                .orElseThrow();
    }

    /** The first sample site, and any other that a sample wall names. */
    private Starter withSitesInUse(Starter sites) {
        List<String> named = kinds.stream()
                .flatMap(kind -> starter(kind).rows().stream())
                .map(row -> row.getOrDefault(Column.SITE.name(), ""))
                .toList();
        return new Starter(
                sites.purpose(),
                sites.needs(),
                sites.rows().stream()
                        .filter(row -> row.equals(sites.rows().get(0)) || named.contains(row.get(Column.NAME.name())))
                        .toList());
    }

    /** Whether a kind's rows name a row of Sites, or of Masonry. Otherwise they hold its columns themselves. */
    boolean refers(Kind kind, Home home) {
        return starter(kind).needs().containsKey(reference(home).name());
    }

    static Column reference(Home home) {
        return home == Home.SITES ? Column.SITE : Column.MASONRY;
    }

    /** Whether a column of a kind that has two codes belongs with one that is not this job's. */
    boolean isForeign(Column column) {
        List<DesignCode> owners = codes(known.stream()
                .filter(kind ->
                        DesignCode.of(kind).size() == 1 && kind.columns().contains(column)));
        return !owners.isEmpty() && !codes.isEmpty() && owners.stream().noneMatch(codes::contains);
    }

    private static List<DesignCode> codes(Stream<Kind> kinds) {
        return kinds.flatMap(kind -> DesignCode.of(kind).stream())
                .distinct()
                .sorted()
                .toList();
    }

    private static Kind kind(List<Kind> known, String name, Optional<DesignCode> code) {
        Kind kind = known.stream()
                .filter(each -> Names.plain(each.name()).equals(Names.plain(name)))
                .findFirst()
                .orElseThrow(() -> new BadInput(Problem.ofFile(
                        "There is no kind called " + Names.quoted(name) + ". Use " + either(known.stream()) + ".")));
        if (code.isPresent() && !code.get().admits(kind)) {
            throw new BadInput(Problem.ofFile(kind.name() + " is not worked to "
                    + code.get().label() + ". Name no code, or use "
                    + either(known.stream().filter(code.get()::admits)) + "."));
        }
        return kind;
    }

    private static String either(Stream<Kind> kinds) {
        return Names.either(kinds.map(Kind::name).toList());
    }
}
