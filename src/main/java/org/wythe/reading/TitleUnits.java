package org.wythe.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wythe.schedule.NumberColumn;
import org.wythe.units.Dimension;
import org.wythe.units.Measure;
import org.wythe.units.Unit;
import org.wythe.units.UnitWords;

/** Finds the units that a title or a note speaks of, as "All loads in t/m" does, whether or not Wythe knows them. */
final class TitleUnits {
    private static final int LONGEST = 1000;
    private static final String LOADS = "loads?|loadings?|forces?|actions?|pressures?|stress(?:es)?|strengths?";
    private static final String SIZES = "dimensions?|dims|sizes?|lengths?|heights?|spans?|thickness(?:es)?";
    private static final Pattern OF_LOADS = Pattern.compile("(?i)\\b(?:" + LOADS + ")\\b");
    private static final Pattern OF_SIZES = Pattern.compile("(?i)\\b(?:" + SIZES + ")\\b");
    private static final Pattern OF_UNITS = Pattern.compile("(?i)\\b(?:units?|values|all)\\b");
    private static final Pattern WORD = Pattern.compile("[^\\s,;:=()\\[\\]]++");
    private static final Pattern INTRODUCTION = Pattern.compile("(?is)(?:.*(?:\\bin|[(\\[]))?\\s*+");
    private static final Pattern LIST = Pattern.compile("(?is).*(?:[:=,&]|\\b(?:and|are|metric|decimal))\\s*+");

    /** Units that are also words or initials, and so count only where a unit is expected. */
    private static final Pattern ALSO_A_WORD = Pattern.compile(
            "(?i).|in|no|number|ratio|foot|rad|years?|tm|nm|mn|pa|dan|kt|kp|dm|tf|pounds?|imperial|customary");

    /** "All loads in x", where nothing else follows, can only name a unit, or one of these. */
    private static final Pattern STATEMENT = Pattern.compile("(?i)(?:^|[.;:,(-] ?)(?:all )?(?:\\w++ )?(?:" + LOADS + "|"
            + SIZES + "|values|units)(?: are| is)?(?: given| shown| stated)?"
            + " in ([\\p{L}/²³^\\d]++)(?: uno| u\\.n\\.o| unless .*)?[.)]*+$");

    private static final Pattern FACTOR =
            Pattern.compile("(?i)(?<![\\w.]|\\d )[x×] ?10++(?![\\d.])|'000|\\bthousands\\b");

    private static final Pattern NO_UNIT = Pattern.compile(
            "(?i)si|metric|red|blue|green|yellow|orange|gr[ae]y|black|bold|italics?|brackets|parentheses|plane?|"
                    + "elevation|section|service|use|place|general|total|full|order|progress|abeyance|compression|"
                    + "tension|bending|shear|flexure|combination|uls|sls|tables?|"
                    + "schedule|drawings?|model|revit|\\p{L}*\\d\\d+");

    private TitleUnits() {}

    static List<String> in(String title) {
        String text = UnitWords.abbreviated(title.substring(0, Math.min(LONGEST, title.length())));
        boolean ofUnits = OF_LOADS.matcher(text).find()
                || OF_SIZES.matcher(text).find()
                || OF_UNITS.matcher(text).find();
        List<String> units = new ArrayList<>();
        for (Matcher words = WORD.matcher(text); words.find(); ) {
            String word = words.group().replaceFirst("\\.$", "");
            if (!Unit.isKnown(word) && !UnitWords.isStrange(word)) {
                continue;
            }
            String before = text.substring(0, words.start());
            boolean expected =
                    (INTRODUCTION.matcher(before).matches() && (!before.isEmpty() || words.end() == text.length()))
                            || (ofUnits && LIST.matcher(before).matches());
            boolean counts = ALSO_A_WORD.matcher(word).matches()
                    ? (expected
                                    && (ofUnits
                                            || (!before.isEmpty()
                                                    && !UnitWords.isOtherLoad(word)
                                                    && Unit.isKnown(word))))
                            || (ofUnits && word.length() > 7)
                    : expected || word.contains("/") || ofUnits;
            // "Piers at 20 ft" states one quantity, and not the unit of others.
            if (counts && !before.matches("(?s).*\\d\\s*+")) {
                units.add(word);
            }
        }
        Matcher factor = FACTOR.matcher(text);
        if (ofUnits && factor.find()) {
            units.add(factor.group());
        }
        Matcher statement = STATEMENT.matcher(text);
        if (statement.find() && !NO_UNIT.matcher(statement.group(1)).matches()) {
            units.add(statement.group(1));
        }
        return units;
    }

    /** Whether a unit that Wythe does not know could be meant for a column, by what its title speaks of. */
    static boolean mayCover(String title, NumberColumn column) {
        Measure measure = column.unit().measure();
        boolean loads = OF_LOADS.matcher(title).find();
        boolean sizes = OF_SIZES.matcher(title).find();
        return !column.unit().dimension().equals(Dimension.NONE)
                && (loads == sizes
                        || (measure == Measure.LENGTH
                                ? sizes
                                : loads && column.unit().dimension().mass() > 0));
    }
}
