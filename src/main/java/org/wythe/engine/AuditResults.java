package org.wythe.engine;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.wythe.archive.Finding;
import org.wythe.archive.Reconciliation;

/** The audits of some packs, as JSON or as CSV. */
public final class AuditResults {
    private static final int FORMAT = 1;
    private static final ObjectMapper JSON = new ObjectMapper();

    private AuditResults() {}

    public static ObjectNode json(List<Audit> audits) {
        ObjectNode root = JSON.createObjectNode().put("format", FORMAT).put("version", Resources.VERSION);
        ArrayNode packs = root.putArray("packs");
        for (Audit audit : audits) {
            ObjectNode pack = packs.addObject()
                    .put("file", audit.file())
                    .put("status", status(audit))
                    .put("verified", audit.isVerified());
            audit.signatures().signers().forEach(pack.putArray("signers")::add);
            pack.put("preserved", audit.signatures().preserved())
                    .put(
                            "renewBy",
                            audit.signatures().renewBy().map(Instant::toString).orElse(null))
                    .put("daysLeft", audit.daysLeft().orElse(null));
            pack.set("noLongerSuitable", JSON.valueToTree(audit.results().lost()));
            pack.set("corrected", JSON.valueToTree(audit.results().corrected()));
            ArrayNode findings = pack.putArray("findings");
            audit.sections()
                    .forEach(section -> section.findings()
                            .forEach(finding -> findings.addObject()
                                    .put("about", section.heading())
                                    .put("level", finding.level().name().toLowerCase(Locale.ROOT))
                                    .put("text", finding.text())));
        }
        return root;
    }

    public static void csv(List<Audit> audits, Writer out) throws IOException {
        CSVPrinter csv = new CSVPrinter(out, CSVFormat.RFC4180);
        csv.printRecord(
                "file",
                "status",
                "signers",
                "preserved",
                "renewBy",
                "daysLeft",
                "noLongerSuitable",
                "corrected",
                "failures",
                "notes");
        for (Audit audit : audits) {
            csv.printRecord(
                    CsvResults.inert(audit.file()),
                    status(audit),
                    cell(audit.signatures().signers().stream(), "; "),
                    audit.signatures().preserved(),
                    audit.signatures().renewBy().map(Instant::toString).orElse(""),
                    audit.daysLeft().map(String::valueOf).orElse(""),
                    cell(audit.results().lost().stream().map(Reconciliation.Wall::name), "; "),
                    cell(audit.results().corrected().stream().map(Reconciliation.Wall::name), "; "),
                    cell(audit.texts(Finding.Level.FAIL).stream(), " "),
                    cell(audit.texts(Finding.Level.NOTE).stream(), " "));
        }
        csv.flush();
    }

    private static String status(Audit audit) {
        return audit.outcome().toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    private static String cell(Stream<String> texts, String between) {
        return CsvResults.inert(String.join(between, texts.toList()));
    }
}
