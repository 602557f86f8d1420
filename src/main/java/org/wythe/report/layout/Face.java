package org.wythe.report.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.wythe.pdf.Typefaces;

/** One embedded font. */
final class Face {
    private final PDType0Font font;
    private final TrueTypeFont file;
    private final CmapLookup glyphs;
    private final float[] latinWidths = new float[256];
    private final int[] latinGlyphs = new int[256];

    /** Any thread may mark a character. Nearly all are in the array, which is the quicker. */
    private final boolean[] latinUsed = new boolean[256];

    private final Set<Integer> used = ConcurrentHashMap.newKeySet();

    Face(PDDocument document, byte[] bytes) throws IOException {
        file = Typefaces.parse(bytes);
        font = PDType0Font.load(document, file, true);
        glyphs = file.getUnicodeCmapLookup();
        for (int c = 0; c < latinWidths.length; c++) {
            latinWidths[c] = measure(c);
            latinGlyphs[c] = glyphs.getGlyphId(c);
        }
    }

    PDType0Font font() {
        return font;
    }

    boolean has(int c) {
        return glyph(c) != 0;
    }

    /** At a size of one point. */
    float width(int c) {
        return c < latinWidths.length ? latinWidths[c] : measure(c);
    }

    /** The code that shows a character, which is then embedded. */
    int use(int c) {
        if (c >= latinUsed.length) {
            used.add(c);
        } else if (!latinUsed[c]) {
            latinUsed[c] = true;
            used.add(c);
        }
        return glyph(c);
    }

    /** Embeds the characters that were used, and no others. */
    void embed() throws IOException {
        if (!used.isEmpty()) {
            used.stream().sorted().forEach(font::addToSubset);
            font.subset();
        }
    }

    private int glyph(int c) {
        return c < latinGlyphs.length ? latinGlyphs[c] : glyphs.getGlyphId(c);
    }

    private float measure(int c) {
        try {
            return file.getAdvanceWidth(glyphs.getGlyphId(c)) / (float) file.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
