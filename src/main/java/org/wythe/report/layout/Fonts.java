package org.wythe.report.layout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;
import org.wythe.pdf.Typefaces;

/** The fonts of one document. It remembers each character that none of them has. */
public final class Fonts {
    private static final List<String> FACES = List.of("Regular", "Bold", "Italic", "BoldItalic");
    private static final int STAND_IN = '□';

    private final PDDocument document;
    private final AtomicReferenceArray<@Nullable Face> faces = new AtomicReferenceArray<>(FACES.size());
    private final List<Face> fallbacks = new ArrayList<>();
    private final Set<Integer> missing = new ConcurrentSkipListSet<>();

    /** Takes a text's glyphs, from left to right. */
    interface Glyphs {
        void add(Face face, int glyph);
    }

    public Fonts(PDDocument document) {
        this.document = document;
    }

    /** A font for the characters that the earlier ones lack. */
    public void addFallback(byte[] file) throws IOException {
        fallbacks.add(new Face(document, file));
    }

    /** The characters that were printed as a box. */
    public List<String> missing() {
        return missing.stream().map(Character::toString).toList();
    }

    double width(String text, Style style) {
        double width = 0;
        Face own = null;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (isVisible(c)) {
                own = own == null ? builtIn(style) : own;
                if (own.has(c)) {
                    width += own.width(c);
                } else {
                    Face face = fallback(own, c);
                    width += face.width(face.has(c) ? c : STAND_IN);
                }
            }
        }
        return width * style.size();
    }

    void show(String text, Style style, Glyphs glyphs) {
        String ordered = leftToRight(text);
        Face own = null;
        for (int i = 0; i < ordered.length(); ) {
            int c = ordered.codePointAt(i);
            i += Character.charCount(c);
            if (isVisible(c)) {
                own = own == null ? builtIn(style) : own;
                Face face = own.has(c) ? own : fallback(own, c);
                if (face.has(c)) {
                    glyphs.add(face, face.use(c));
                } else {
                    missing.add(c);
                    glyphs.add(face, face.use(STAND_IN));
                }
            }
        }
    }

    /** Call it once every page is drawn. */
    void embed() throws IOException {
        for (Face face : Stream.concat(
                        IntStream.range(0, FACES.size()).mapToObj(faces::get).filter(Objects::nonNull),
                        fallbacks.stream())
                .toList()) {
            face.embed();
        }
    }

    /** Hebrew and Arabic are stored in the order of reading. */
    private static String leftToRight(String text) {
        if (!Bidi.requiresBidi(text.toCharArray(), 0, text.length())) {
            return text;
        }
        Bidi bidi = new Bidi(text, Bidi.DIRECTION_LEFT_TO_RIGHT);
        String[] runs = new String[bidi.getRunCount()];
        byte[] levels = new byte[runs.length];
        for (int i = 0; i < runs.length; i++) {
            String run = text.substring(bidi.getRunStart(i), bidi.getRunLimit(i));
            levels[i] = (byte) bidi.getRunLevel(i);
            runs[i] =
                    levels[i] % 2 == 0 ? run : new StringBuilder(run).reverse().toString();
        }
        Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
        return String.join("", runs);
    }

    private static boolean isVisible(int c) {
        return (c >= ' ' && c <= '~') || !(Character.isISOControl(c) || Character.getType(c) == Character.FORMAT);
    }

    /** The first that has the character, or else the built-in one. */
    private Face fallback(Face own, int c) {
        return fallbacks.stream().filter(other -> other.has(c)).findFirst().orElse(own);
    }

    private Face builtIn(Style style) {
        int index = (style.bold() ? 1 : 0) + (style.italic() ? 2 : 0);
        Face face = faces.get(index);
        return face != null ? face : load(index);
    }

    private synchronized Face load(int index) {
        Face face = faces.get(index);
        if (face == null) {
            try {
                face = new Face(document, Typefaces.builtIn(FACES.get(index)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            faces.set(index, face);
        }
        return face;
    }
}
