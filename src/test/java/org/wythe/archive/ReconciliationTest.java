package org.wythe.archive;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.wythe.Release;
import org.wythe.Rows;
import org.wythe.archive.Correction.Direction;
import org.wythe.engine.JsonResults;
import org.wythe.results.Results;

/** With a made-up history: an earlier release that gave a stone wall's strip half of its moment. */
class ReconciliationTest {
    private final Results today = Rows.calculate(
            Rows.of("Stone walls", "Length=3|Height=3|Ladder spacing=0.7").grid());
    private ObjectNode old;
    private ObjectNode wall;

    @BeforeEach
    void halveTheMoment() throws IOException {
        old = ((ObjectNode) Release.JSON.readTree(JsonResults.bytes(today))).put("version", "0.0.1");
        wall = (ObjectNode) old.at("/calculations/0");
        scale("/values/M_strip", "value", 0.5);
        scale("/values/F_strip", "value", 0.5);
        ((ObjectNode) wall.get("values")).remove("s_max");
        scale("/checks/0", "utilisation", 0.5);
        scale("", "utilisation", 0.5);
        wall.put("verdict", "suitable");
    }

    @Test
    void aCorrectionExplainsItsKeyAndAllThatFollowsFromIt() throws IOException {
        Reconciliation found = reconcile(correction("Ladder spacing", Direction.STRICTER));
        assertThat(found.findings()).allMatch(Finding::holds);
        // 0.15 × (3 × 0.5 × 0.7 × 1600 kgf) × 3 / 8 = 94.5 kgf.m, against 80.
        assertThat(found.lost())
                .singleElement()
                .asString()
                .matches("Stone walls W: SUITABLE at 0.59 -> NON-SUITABLE at 1.18 .*\\[halved]");
    }

    @Test
    void itExplainsNothingOnAnotherWallOrInTheOtherDirection() throws IOException {
        assertThat(failures(correction("no Ladder spacing", Direction.STRICTER)))
                .contains("M_strip: ", "Verdict: ");
        assertThat(failures(correction("Ladder spacing", Direction.KINDER))).contains("Verdict: ");
    }

    @Test
    void aValueThatFollowsFromNoCorrectionFails() throws IOException {
        scale("/values/F_strip", "value", 0.9);
        assertThat(failures(correction("Height", Direction.EITHER)))
                .contains("F_strip: ")
                .doesNotContain("M_strip");
    }

    @Test
    void aCorrectedValueMustStillAgreeWithItsCheck() throws IOException {
        scale("/checks/0", "utilisation", 0.9);
        scale("", "utilisation", 0.9);
        assertThat(failures(correction("Height", Direction.EITHER))).contains("Verdict: ");
    }

    @Test
    void whatWasAddedSinceIsNoFaultInAnOlderPackButIsInOneOfToday() throws IOException {
        old = (ObjectNode) Release.JSON.readTree(JsonResults.bytes(today));
        ((ObjectNode) old.at("/calculations/0/values")).remove("s_max");
        assertThat(failures()).contains("s_max: none -> ");
        old.put("version", "0.0.1");
        assertThat(failures()).isEmpty();
        ((ArrayNode) old.get("calculations")).removeAll();
        assertThat(failures()).contains("Verdict: none -> not-suitable");
    }

    private void scale(String path, String field, double factor) {
        ObjectNode owner = (ObjectNode) wall.at(path);
        owner.put(field, owner.get(field).asDouble() * factor);
    }

    private static Correction correction(String when, Direction direction) {
        return new Correction(
                "halved", "0.0.2", List.of("Stone walls"), List.of(when), List.of("M_str*"), List.of(), direction, "");
    }

    private Reconciliation reconcile(Correction... since) throws IOException {
        return Reconciliation.of(
                new Revision("old.pdf", today, Recorded.parse(Release.JSON.writeValueAsBytes(old))),
                Recorded.parse(JsonResults.bytes(today)),
                List.of(since),
                Set.of());
    }

    private String failures(Correction... since) throws IOException {
        return String.join(
                "\n",
                reconcile(since).findings().stream()
                        .filter(finding -> !finding.holds())
                        .map(Finding::text)
                        .toList());
    }
}
