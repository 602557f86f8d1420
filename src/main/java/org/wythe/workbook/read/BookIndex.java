package org.wythe.workbook.read;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.wythe.grid.Limit;

/** A workbook's list of sheets, and where its other parts are. */
public final class BookIndex {
    private final Parts parts;
    private final String main;
    private final List<Relation> roots;
    private final List<Relation> relations;
    private final List<Listed> sheets = new ArrayList<>();
    private final Map<Integer, String> marks = new HashMap<>();
    private boolean since1904;
    private final boolean strict;
    private Recalculation.Mode calculation = Recalculation.Mode.UNSTATED;

    /** A sheet, which may be a chart or macros and so hold no cells. */
    public record Listed(String name, String id, String type, String part, boolean hidden) {
        public boolean hasCells() {
            return type.endsWith("/worksheet");
        }

        boolean isChart() {
            return type.endsWith("/chartsheet");
        }
    }

    private record Relation(String id, String type, String part) {}

    BookIndex(String name, Parts parts) throws IOException, XMLStreamException {
        this.parts = parts;
        roots = relations("");
        Relation root = roots.stream()
                .filter(relation -> relation.type.endsWith("/officeDocument"))
                .findFirst()
                .orElseThrow();
        strict = root.type.contains("purl.oclc.org");
        main = root.part;
        relations = relations(main);
        Limit.STRUCTURE_MEGABYTES.checkMillions(parts.size(List.of(main, part("styles"))), name);
        try (Xml xml = new Xml(parts, main)) {
            for (String element = xml.next(); !element.isEmpty(); element = xml.next()) {
                read(element, xml);
            }
        }
        if (sheets.isEmpty()) {
            throw new IOException("No sheets");
        }
    }

    public Parts parts() {
        return parts;
    }

    String main() {
        return main;
    }

    /** The workbook's part of a type, such as styles, or "". */
    public String part(String type) {
        return find(relations, type);
    }

    /** The file's part that holds a type of document properties, or "". */
    String properties(String type) {
        return find(roots, type);
    }

    private String find(List<Relation> among, String type) {
        return among.stream()
                .filter(relation ->
                        relation.type.endsWith("/" + type) && parts.names().contains(relation.part))
                .map(Relation::part)
                .findFirst()
                .orElse("");
    }

    public List<Listed> sheets() {
        return sheets;
    }

    /** Whether Wythe wrote the sheet, or one that it is a copy of. */
    boolean isMarked(int sheet) {
        return marks.containsKey(sheet);
    }

    /** Whether the sheet is Wythe's to replace. */
    public boolean isOwn(int sheet) {
        return OwnSheets.formula(sheets.get(sheet).name).equals(marks.get(sheet));
    }

    boolean since1904() {
        return since1904;
    }

    boolean isStrict() {
        return strict;
    }

    void markManual() {
        calculation = Recalculation.Mode.MANUAL;
    }

    Recalculation.Mode calculation() {
        return calculation;
    }

    private static Recalculation.Mode calculation(Xml xml) {
        if (xml.isSet("fullCalcOnLoad") || xml.isSet("forceFullCalc")) {
            return Recalculation.Mode.ON_OPENING;
        }
        if (xml.get("calcMode").equals("manual") || xml.get("calcCompleted").matches("0|false")) {
            return Recalculation.Mode.MANUAL;
        }
        // Excel names its calculator, and LibreOffice always says whether it iterates.
        return xml.get("calcId").matches("0?") && xml.get("iterateCount").isEmpty()
                ? Recalculation.Mode.UNSTATED
                : Recalculation.Mode.CURRENT;
    }

    private void read(String element, Xml xml) throws XMLStreamException {
        since1904 |= element.equals("workbookPr") && xml.isSet("date1904");
        if (element.equals("calcPr")) {
            calculation = calculation(xml);
        } else if (element.equals("sheet")) {
            // A module of Excel 5 is listed as a sheet, and has no part.
            Relation relation = xml.get("id").isEmpty() && xml.get("state").equals("veryHidden")
                    ? new Relation("", "", "")
                    : relations.stream()
                            .filter(each -> each.id.equals(xml.get("id")))
                            .findFirst()
                            .orElseThrow();
            sheets.add(new Listed(
                    xml.get("name"),
                    relation.id,
                    relation.type,
                    relation.part,
                    xml.get("state").matches("hidden|veryHidden")));
        } else if (element.equals("definedName")
                && xml.get("name").equals(OwnSheets.MARK)
                && !xml.get("localSheetId").isEmpty()) {
            marks.put(Integer.parseInt(xml.get("localSheetId")), xml.text());
        }
    }

    private List<Relation> relations(String part) throws IOException, XMLStreamException {
        List<Relation> found = new ArrayList<>();
        Limit.STRUCTURE_MEGABYTES.checkMillions(parts.size(List.of(Parts.relationsOf(part))), "The workbook");
        try (Xml xml = new Xml(parts, Parts.relationsOf(part))) {
            for (String element = xml.next(); !element.isEmpty(); element = xml.next()) {
                if (element.equals("Relationship") && !xml.get("TargetMode").equals("External")) {
                    found.add(new Relation(
                            xml.get("Id"),
                            xml.get("Type"),
                            Parts.key(URI.create("/" + part)
                                    .resolve(xml.get("Target")
                                            .replace(" ", "%20")
                                            .replace('\\', '/'))
                                    .getPath())));
                }
            }
        }
        return found;
    }
}
