package org.wythe.grid;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * A short digest of the input cells and how they are merged. Formats, other sheets and the file's own bytes do not
 * affect it.
 */
public final class Fingerprint {
    private Fingerprint() {}

    /** The first 64 bits of a SHA-256, as "3F9A-11C0-7B2E-D405". */
    public static String of(List<Grid> grids) {
        MessageDigest digest = sha256();
        for (Grid grid : grids) {
            for (int row = 0; row < grid.rows().size(); row++) {
                for (Formatting.Area area : grid.formatting().merged().getOrDefault(row, List.of())) {
                    digest.update(List.of(area.top(), area.left(), area.bottom(), area.right())
                            .toString()
                            .getBytes(StandardCharsets.UTF_8));
                }
                for (Cell cell : grid.filled(row)) {
                    String framed = cell.place() + "=" + cell.text().length() + ":" + cell.text() + "\n";
                    digest.update(framed.getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        String hex = HexFormat.of().withUpperCase().formatHex(digest.digest(), 0, 8);
        return String.join("-", hex.substring(0, 4), hex.substring(4, 8), hex.substring(8, 12), hex.substring(12));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
