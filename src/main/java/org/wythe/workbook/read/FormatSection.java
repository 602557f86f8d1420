package org.wythe.workbook.read;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wythe.units.Unit;
import org.wythe.units.UnitWords;

/**
 * One of the parts of a number format that semicolons divide.
 *
 * @param bare its codes, without any literal text
 * @param before the literal text before its figures
 * @param among that between them
 * @param after that after them
 */
record FormatSection(String bare, String before, String among, String after) {
    private static final Pattern TOKEN = Pattern.compile(
            "(?is)\"(?<quoted>[^\"]*+)\"?|\\\\(?<escaped>.)|[_*].|\\[\\$(?<symbol>[^]-]*+)[^]]*+]|\\[[^]]*+]"
                    + "|(?<figures>General|\\.?[#0?](?:[#0?.,]|E[-+]|/[?#\\d]++)*+)|(?<other>.)");

    /** Words and signs that say nothing of a number's size. */
    private static final Pattern REMARK = Pattern.compile("(?i)^.*[=:]|[()\\[\\]+±~≈*$£€@Øø⌀]|^\\s*-|-\\s*$|\\bc/c\\b"
            + "|\\b(?:max|min|approx|nom|typ|thk|thick|high|long|wide|deep|dia|crs|ctrs|centres|nos|off)\\b\\.?");

    static List<FormatSection> of(String code) {
        List<FormatSection> sections = new ArrayList<>();
        FormatSection section = new FormatSection("", "", "", "");
        for (Matcher token = TOKEN.matcher(code); token.find(); ) {
            if (token.group().equals(";")) {
                sections.add(section);
                section = new FormatSection("", "", "", "");
            } else {
                section = section.with(token);
            }
        }
        sections.add(section);
        return sections;
    }

    private FormatSection with(Matcher token) {
        if (token.group("figures") != null) {
            return new FormatSection(bare + token.group(), before, among + after, "");
        }
        String codes = token.group("other") != null || token.group().matches("(?i)\\[[hms]+]") ? token.group() : "";
        String text = "";
        for (String group : List.of("quoted", "escaped", "symbol", "other")) {
            text = token.group(group) == null || codes.equals("%") ? text : token.group(group);
        }
        return hasFigures()
                ? new FormatSection(bare + codes, before, among, after + text)
                : new FormatSection(bare + codes, before + text, among, after);
    }

    boolean hasFigures() {
        return bare.matches("(?is).*(?:[#0?]|General).*");
    }

    /** A comma after the figures divides by a thousand, and text among them can pass for a point or for inches. */
    boolean scales() {
        return bare.matches("(?s).*(?:[#0?]\\.?,++(?![#0?])|%.*%).*") || !among.isBlank();
    }

    /** What stands beside the figures and may be a unit, or "". */
    String label() {
        String start = REMARK.matcher(before).replaceAll("").strip();
        String end = REMARK.matcher(after).replaceAll("").strip();
        // A letter before a number is a grade or a mark, as in M3, and not a unit.
        if (start.length() == 1 && Unit.isKnown(start)) {
            return (start + "… " + end).strip();
        }
        String label = (start + " " + end).strip();
        return Unit.isKnown(label) || !Unit.isKnown(UnitWords.abbreviated(label))
                ? label
                : UnitWords.abbreviated(label);
    }
}
