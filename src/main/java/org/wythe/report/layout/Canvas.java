package org.wythe.report.layout;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.jspecify.annotations.Nullable;
import org.wythe.pdf.SignatureFields;

/** One page being drawn. It touches the document only in {@link #addTo}, so that pages can be drawn side by side. */
final class Canvas {
    static final int NO_FILL = -1;

    private final Operators stream = new Operators();
    private final Map<Face, String> fontNames = new LinkedHashMap<>();
    private final Map<PDImageXObject, String> imageNames = new LinkedHashMap<>();
    private final PDPage page;
    private final int sheet;
    private final Fonts fonts;
    private final Navigation navigation;
    private final List<Annotation> annotations = new ArrayList<>();
    private byte[] content = {};
    private @Nullable Face font;
    private boolean inString;
    private double fontSize;
    private int fill = NO_FILL;
    private @Nullable Stroke stroke;

    private interface Annotation {
        PDAnnotation in(PDDocument document) throws IOException;
    }

    /** A pen. */
    record Stroke(double width, int colour, boolean dashed) {
        static Stroke of(double width, int colour) {
            return new Stroke(width, colour, false);
        }
    }

    Canvas(int index, Fonts fonts, Navigation navigation) {
        this.page = navigation.page(index);
        this.sheet = index + 1;
        this.fonts = fonts;
        this.navigation = navigation;
        stream.add("j", 1);
    }

    int sheet() {
        return sheet;
    }

    Navigation navigation() {
        return navigation;
    }

    void text(String text, Style style, double x, double y) throws IOException {
        fillWith(style.colour());
        stream.add("BT");
        stream.add("Td", round(x), round(y));
        fonts.show(text, style, (face, glyph) -> {
            if (face != font || fontSize != style.size()) {
                endString();
                font = face;
                fontSize = style.size();
                stream.name(fontNames.computeIfAbsent(face, key -> "F" + (fontNames.size() + 1)))
                        .add("Tf", round(fontSize));
            }
            if (!inString) {
                stream.startString();
                inString = true;
            }
            stream.glyph(glyph);
        });
        endString();
        stream.add("ET");
        if (!style.link().isEmpty()) {
            link(
                    style.link(),
                    new PDRectangle(round(x), round(y - 2), round(fonts.width(text, style)), round(style.size() + 1)));
        }
    }

    /** Straight lines through x and y pairs. A filled path is closed. */
    void path(@Nullable Stroke pen, int colour, double... points) throws IOException {
        prepare(pen, colour);
        stream.add("m", round(points[0]), round(points[1]));
        for (int i = 2; i < points.length; i += 2) {
            stream.add("l", round(points[i]), round(points[i + 1]));
        }
        stream.add(colour == NO_FILL ? "S" : pen == null ? "f" : "b");
    }

    void line(Stroke pen, double... points) throws IOException {
        path(pen, NO_FILL, points);
    }

    void rectangle(@Nullable Stroke pen, int colour, double x, double y, double width, double height)
            throws IOException {
        path(pen, colour, x, y, x + width, y, x + width, y + height, x, y + height, x, y);
    }

    /** A crescent from (x, bottom) to (x, top), as a bracket is. It bulges to the left when the bulge is negative. */
    void crescent(int colour, double x, double bottom, double top, double bulge) throws IOException {
        fillWith(colour);
        float low = round(bottom + 0.25 * (top - bottom));
        float high = round(top - 0.25 * (top - bottom));
        float outer = round(x + bulge);
        float inner = round(x + 0.76 * bulge);
        stream.add("m", round(x), round(bottom));
        stream.add("c", outer, low, outer, high, round(x), round(top));
        stream.add("c", inner, high, inner, low, round(x), round(bottom));
        stream.add("f");
    }

    void image(PDImageXObject image, double x, double y, double width, double height) throws IOException {
        stream.add("q");
        stream.add("cm", round(width), 0, 0, round(height), round(x), round(y));
        stream.name(imageNames.computeIfAbsent(image, key -> "Im" + (imageNames.size() + 1)))
                .add("Do");
        stream.add("Q");
    }

    void signatureField(String role, double x, double y, double width, double height) throws IOException {
        annotations.add(document -> SignatureFields.add(
                        document, page, role, new PDRectangle(round(x), round(y), round(width), round(height)))
                .getWidgets()
                .get(0));
    }

    /** Draws ink at a point, scaled and turned anticlockwise by an angle in radians. */
    void transformed(double x, double y, double scale, double angle, Ink ink) throws IOException {
        float cos = (float) (scale * Math.cos(angle));
        float sin = (float) (scale * Math.sin(angle));
        stream.add("q");
        stream.add("cm", cos, sin, -sin, cos, round(x), round(y));
        ink.draw(this, 0, 0);
        stream.add("Q");
        font = null;
        fill = NO_FILL;
        stroke = null;
    }

    void finish() throws IOException {
        content = stream.deflated();
    }

    void addTo(PDDocument document) throws IOException {
        document.addPage(page);
        COSArray made = new COSArray();
        for (Annotation annotation : annotations) {
            made.add(annotation.in(document));
        }
        PDStream contents = new PDStream(document);
        try (OutputStream out = contents.getCOSObject().createRawOutputStream()) {
            out.write(content);
        }
        contents.getCOSObject().setItem(COSName.FILTER, COSName.FLATE_DECODE);
        page.setContents(contents);
        PDResources resources = new PDResources();
        imageNames.forEach((image, name) -> resources.put(COSName.getPDFName(name), image));
        fontNames.forEach((face, name) -> resources.put(COSName.getPDFName(name), face.font()));
        page.setResources(resources);
        if (made.size() > 0) {
            page.getCOSObject().setItem(COSName.ANNOTS, made);
        }
    }

    private void endString() {
        if (inString) {
            stream.showString();
            inString = false;
        }
    }

    private void link(String anchor, PDRectangle area) {
        navigation
                .destination(anchor)
                .ifPresent(destination -> annotations.add(document -> {
                    PDAnnotationLink link = new PDAnnotationLink();
                    link.setRectangle(area);
                    link.setPrinted(true);
                    COSArray none = new COSArray();
                    none.setFloatArray(new float[3]);
                    link.setBorder(none);
                    link.getCOSObject().setItem(COSName.DEST, destination);
                    return link;
                }));
    }

    private void prepare(@Nullable Stroke pen, int colour) throws IOException {
        if (colour != NO_FILL) {
            fillWith(colour);
        }
        if (pen != null && !pen.equals(stroke)) {
            stroke = pen;
            stream.add("w", round(pen.width));
            stream.add("RG", part(pen.colour, 16), part(pen.colour, 8), part(pen.colour, 0));
            stream.add(pen.dashed ? "[3.5 2.2] 0 d" : "[] 0 d");
        }
    }

    private void fillWith(int colour) throws IOException {
        if (colour != fill) {
            fill = colour;
            stream.add("rg", part(colour, 16), part(colour, 8), part(colour, 0));
        }
    }

    private static double part(int rgb, int shift) {
        return (rgb >> shift & 0xFF) / 255.0;
    }

    /** A hundredth of a point is too fine to see, and prints in few digits. */
    private static float round(double length) {
        return (float) (Math.rint(length * 100) / 100);
    }
}
