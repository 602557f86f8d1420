package org.wythe.reading;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wythe.grid.Cell;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;

/**
 * A header that a kind does not have: a column of another kind, the user's own, or one that looks structural and so
 * must not be passed over.
 *
 * @param foreign another kind's column of this header
 * @param likely the known header that it may be a slip for
 */
record OtherHeader(Cell header, Catalogue.@Nullable Match foreign, Catalogue.@Nullable Match likely) {
    private static final String UNITS =
            "[kM]N|[kM]?N ?[./·]? ?m|[kMG]?Pa|kips?|k[ls]f|p[ls]f|psi|ksi|[kt]gf|tf|lbf|(?:t|kg|lbs?|k) ?/"
                    + " ?(?:m|ft)(?![3³])";
    private static final Pattern OF_ACTION =
            Pattern.compile("(?i)(?<![a-z])(?:" + UNITS + ")(?:m|·m|-ft)?(?![a-z])|[(\\[](?:N|t|tonnes?)[)\\]]");
    private static final Pattern SHORT_LOAD =
            Pattern.compile("(?i)(?:[gqws]k?|[dlw]l|sdl|udl|ecc\\.?|e|[nvmpf](?:e?d|k|\\*)?)\\d?");
    private static final Pattern HAZARD = Pattern.compile(
            "(?i)\\b(?:wind|seismic|earthquake|snow|surcharge|retain(?:ed|ing)|uplift|dpc|damp|membrane)\\b");
    private static final Pattern AMOUNT = Pattern.compile(
            "(?i)load|force|moment|pressure|shear|strength|eccentric|\\b(?:ecc|[gqw]_?k|[dl]l|udl|sdl|dead|live"
                    + "|imposed|axial|lateral|reaction|thrust|impact|hazard|flood|gamma|hill|apex|water|pier"
                    + "|bar|suction|gable|buckling)\\b|(?:effective|soil|earth|backfill|fill).*(?:height"
                    + "|thickness|depth)"
                    + "|(?:ground|backfill|soil|fill|earth|bank).*slope|slope.*(?:angle|deg)|groundwater|batter\\b"
                    + "|(?:fence|barrier|balustrade).*height|^(?:openings?|doors?|windows?)$"
                    + "|(?:opening|window|door).*(?:width|height|size|sill|left|area|\\(m)");
    private static final Pattern SUPPORT =
            Pattern.compile("(?i)free|unsupported|unrestrained|cantilever(?:ed)?|free[- ]?standing");
    private static final Pattern RESTRAINT =
            Pattern.compile("(?i)restrain|support|fixity|\\b(?:top|head|edge|side)s?\\b.*\\b(?:held|tied)");
    private static final Pattern ABSENT = Pattern.compile("(?i)no|none|nil|false");
    private static final Pattern QUANTITY = Pattern.compile("(?:wall|net|gross)?(?:area|volume)");
    private static final Pattern NUMBER = Pattern.compile("(?s)[-−+~≈]? ?[.,]?\\d.*");
    private static final Pattern NEUTRAL = Pattern.compile("(?i)0+(?:[.,]0+)?(?: ?[a-z][^;]*)?|no|none|nil|false");
    private static final Pattern PROSE = Pattern.compile(
            "(?i)remark|comment|note|\\b(?:ref|reference|drawing|source|status|by|cost|price|date|path)\\b");

    /** What a short name or a word usually stands for. */
    private static final List<Map.Entry<Pattern, String>> MEANINGS = Stream.of(
                    "\\be\\b|ecc=Eccentricity",
                    "\\bw_?[kl]?\\b|wind\\b=Wind pressure",
                    "\\bq_?k?\\d?\\b|\\bll\\b|live|imposed|variable|snow=Live load",
                    "\\bg_?k?\\d?\\b|\\bs?dl\\b|dead|permanent=Dead load",
                    "dpc|damp|membrane=Base joint",
                    "suction=Wind pressure",
                    "gable=Apex height",
                    "slope=Slope",
                    "water=Water height",
                    "effective height=h_ef",
                    "effective thickness=t_ef",
                    "seismic|earthquake=Hazard factor",
                    "opening|window|door=Opening 1 width",
                    "^top\\b=Top edge")
            .map(pair -> pair.split("=", 2))
            .map(pair -> Map.entry(Pattern.compile("(?i)" + pair[0]), pair[1]))
            .toList();

    /** @param headed the columns that the table has already, for which nothing else is a slip */
    static OtherHeader of(Cell header, Catalogue own, List<Kind> kinds, Set<Column> headed) {
        Catalogue.Match foreign = kinds.stream()
                .flatMap(kind -> Catalogue.of(kind).match(header.text()).stream())
                .max(Comparator.comparing(match -> match.column().stake().adverse()))
                .orElse(null);
        Optional<Catalogue.Match> namesake =
                foreign == null ? Optional.empty() : own.match(foreign.column().name());
        if (namesake.isPresent()) {
            return new OtherHeader(header, null, namesake.get());
        }
        String typed = Names.plain(HeaderText.of(header.text()).name());
        Catalogue.Match likely = foreign != null || QUANTITY.matcher(typed).matches()
                ? null
                : Names.nearest(typed, own.names())
                        .filter(name -> isNear(typed, Names.plain(name)))
                        .or(() -> own.names().stream()
                                .filter(name -> name.length() > 5 && typed.equals("wall" + Names.plain(name)))
                                .findFirst())
                        .flatMap(own::match)
                        .filter(match -> !headed.contains(match.column())
                                || match.column().stake().adverse())
                        .orElse(null);
        return new OtherHeader(header, foreign, likely);
    }

    /** An error, if a cell under this header looks like part of the structure. */
    Optional<Problem> objection(Cell cell, Catalogue own, NumberStyle style) {
        String text = header.text();
        // To go on without a wall's last opening would overstate its strength.
        if (text.matches("(?s)\\D+ \\d+ .*")
                && own.match(text.replaceFirst("\\d+", "1")).isPresent()) {
            return Optional.of(Problem.error(
                    header,
                    "The number in the header " + Names.quoted(text)
                            + " is past Wythe's limit. Use a lower one, or split the wall."));
        }
        boolean slip = likely != null && new Entry(likely.column(), cell, "", style).isReadable();
        if (foreign != null
                || !(slip
                        || (RESTRAINT.matcher(text).find()
                                && ABSENT.matcher(cell.text()).matches()
                                && !PROSE.matcher(text).find())
                        || (isStructural(cell.text())
                                && !NEUTRAL.matcher(cell.text()).matches()))) {
            return Optional.empty();
        }
        if (header.isBlank()) {
            return Optional.of(Problem.error(
                    header,
                    "This column has no header, and " + cell.address()
                            + " looks like a load or a support. Give it a header."));
        }
        Optional<String> meant = MEANINGS.stream()
                .filter(meaning -> meaning.getKey().matcher(text).find())
                .map(Map.Entry::getValue)
                .filter(name -> own.match(name).isPresent())
                .findFirst()
                .or(() ->
                        Optional.ofNullable(likely).map(match -> match.column().name()));
        return Optional.of(Problem.error(
                header,
                "The header " + Names.quoted(text) + " is not known, and its column looks structural. "
                        + meant.map(name -> "If it is the " + name + ", head it \"" + name + "\".")
                                .orElse("Enter it under a known header.")
                        + " To leave it out, list it under Ignore."));
    }

    private boolean isStructural(String value) {
        String text = header.text();
        boolean number = NUMBER.matcher(value).matches();
        if (OF_ACTION.matcher(text).find()) {
            return true;
        }
        if (PROSE.matcher(text).find()) {
            return false;
        }
        return HAZARD.matcher(text).find()
                || SUPPORT.matcher(value).matches()
                || (number
                        && (AMOUNT.matcher(text).find()
                                || OF_ACTION.matcher(value).find()
                                || SHORT_LOAD
                                        .matcher(Names.plain(HeaderText.of(text).name()))
                                        .matches()));
    }

    private static boolean isNear(String typed, String known) {
        return known.length() > 3 && Names.distance(typed, known) <= (known.length() > 5 ? 0.34 : 0.25);
    }
}
