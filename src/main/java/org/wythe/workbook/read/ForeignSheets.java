package org.wythe.workbook.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Dialog, macro and module sheets. POI lists them but does not load them, and then miscounts all the others. So they
 * pass for empty worksheets while it works.
 */
public record ForeignSheets(BookIndex book) {
    private static final String WORKSHEET =
            "http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet";
    private static final String STAND_IN = "wythemodule";
    private static final Pattern FOREIGN =
            Pattern.compile("http://[\\w./]+/(?:dialogsheet|xlMacrosheet|xlIntlMacrosheet)(?=[\"'])");
    private static final Pattern RELATION = Pattern.compile("<(?:\\w+:)?Relationship\\s[^>]*>");
    private static final Pattern NO_ID = Pattern.compile(":id=(?:\"\"|'')");

    /** The parts that stand in for modules, which have none. */
    public List<String> standIns() {
        return IntStream.range(0, book.sheets().size())
                .filter(index -> book.sheets().get(index).part().isEmpty())
                .mapToObj(index -> STAND_IN + index + ".xml")
                .toList();
    }

    /** Whether a part differs in disguise. */
    public boolean alters(String part) {
        return (part.equals(book.main()) || part.equals(Parts.relationsOf(book.main())))
                && book.sheets().stream().anyMatch(sheet -> !sheet.hasCells() && !sheet.isChart());
    }

    String disguised(String part, String xml) {
        if (part.equals(book.main())) {
            String named = xml;
            for (String name : standIns()) {
                named = NO_ID.matcher(named).replaceFirst(":id=\"" + name + "\"");
            }
            return named;
        }
        StringBuilder added = new StringBuilder();
        standIns()
                .forEach(name -> added.append(
                        "<Relationship Id=\"" + name + "\" Type=\"" + WORKSHEET + "\" Target=\"/" + name + "\"/>"));
        String all = FOREIGN.matcher(xml).replaceAll(WORKSHEET);
        int end = all.lastIndexOf("</");
        return all.substring(0, end) + added + all.substring(end);
    }

    /** A part that POI wrote, with each sheet as it was. */
    public String revealed(String part, String xml) {
        if (part.equals(book.main())) {
            return xml.replaceAll("(?<=:id=\")" + STAND_IN + "\\d+\\.xml", "");
        }
        return RELATION.matcher(xml).replaceAll(relation -> Matcher.quoteReplacement(restored(relation.group())));
    }

    private String restored(String relation) {
        return relation.contains(STAND_IN)
                ? ""
                : book.sheets().stream()
                        .filter(sheet -> !sheet.hasCells() && relation.contains("Id=\"" + sheet.id() + "\""))
                        .findFirst()
                        .map(sheet -> relation.replace(WORKSHEET, sheet.type()))
                        .orElse(relation);
    }
}
