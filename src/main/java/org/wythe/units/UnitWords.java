package org.wythe.units;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** Units as they stand in prose, known to Wythe or not. */
public final class UnitWords {
    private static final Pattern STRANGER = Pattern.compile("tons?|tonf|cwt|yds?|yards?|dm|kp|atm|mbar|mmhg|mmh2o"
            + "|tsf|tsi|ksc|oz|slugs?|furlongs?|cubits?|klb|klbf|kilos?|kilograms?|imperial|customary");
    private static final Pattern PER =
            Pattern.compile("(?i)\\s*+(?:/|\\bper\\b)\\s*+(?:(?:lin(?:ear|eal|\\.)?|running)\\s++)?+(?=\\p{L})");
    private static final Pattern POWER = Pattern.compile("(?i)\\b(?:(sq(?:uare)?)|cu(?:bic)?)\\.? ?(m|mm|cm|ft|in)\\b");

    private UnitWords() {}

    /** With "kips per square foot" as "kip/ft2". */
    public static String abbreviated(String text) {
        String brief = PER.matcher(text)
                .replaceAll("/")
                .replaceAll("(?i)\\bmet(?:re|er)s?\\b(?: run\\b)?", "m")
                .replaceAll("(?i)(?<=/|square |cubic |sq )(?:foot|feet)\\b", "ft")
                .replaceAll("(?i)(?<=/|square |cubic |sq )inch\\b", "in")
                .replaceAll("(?i)\\b(kip|lb)s(?=/)", "$1")
                .replaceAll("(?i)\\bpounds?(?=/)", "lb")
                .replaceAll("(?i)\\btonnes?(?=/)", "t");
        return POWER.matcher(brief).replaceAll(found -> found.group(2) + (found.group(1) == null ? "3" : "2"));
    }

    /** Whether a word is surely a unit, though not one that Wythe reads: "tons", or "t/ft". */
    public static boolean isStrange(String word) {
        String[] parts = word.toLowerCase(Locale.ROOT).split("/", -1);
        if (Unit.isKnown(word) || parts.length > 3) {
            return false;
        }
        // N/A and M/F are not units.
        return STRANGER.matcher(parts[0]).matches()
                || (parts.length > 1
                        && !parts[0].isEmpty()
                        && Arrays.stream(parts).skip(1).allMatch(UnitWords::isExtent)
                        && parts[0].chars().allMatch(Character::isLetter));
    }

    private static boolean isExtent(String word) {
        return word.matches("(?:[cdm]?m|ft|in|yd|yard|lf|sf)\\^?[23²³]?");
    }

    /** Whether one title could mean a unit for both, as "Loads in kips" does for point loads and line loads. */
    public static boolean isOfLoad(Unit unit) {
        return unit.measure() == Measure.FORCE || unit.measure() == Measure.LINE_LOAD || unit == Unit.KPA;
    }

    /** Whether a word names a unit of force or line load that is not built on the kilonewton. */
    public static boolean isOtherLoad(String word) {
        return Unit.KN
                .alternative(word)
                .or(() -> Unit.KN_PER_M.alternative(word))
                .filter(unit -> unit.size() != Unit.KN.size())
                .isPresent();
    }
}
