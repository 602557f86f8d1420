package org.wythe.pdf;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentNameDictionary;
import org.apache.pdfbox.pdmodel.PDEmbeddedFilesNameTreeNode;
import org.apache.pdfbox.pdmodel.common.filespecification.PDComplexFileSpecification;
import org.apache.pdfbox.pdmodel.common.filespecification.PDEmbeddedFile;

/**
 * A file inside a pack.
 *
 * @param relationship in the terms of PDF/A-3: Source for the input, and Data for the results
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Attachment(String name, String relationship, byte[] bytes) {
    public static final String SOURCE = "Source";
    public static final String DATA = "Data";

    private static final int LARGEST = 200 << 20;
    private static final Map<String, String> TYPES = Map.of(
            "xlsx",
            "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            "xlsm",
            "application/vnd.ms-excel.sheet.macroEnabled.12",
            "xls",
            "application/vnd.ms-excel",
            "txt",
            "text/plain",
            "csv",
            "text/csv",
            "tsv",
            "text/tab-separated-values",
            "json",
            "application/json");

    public static Attachment source(String name, byte[] bytes) {
        return new Attachment(name, SOURCE, bytes);
    }

    public static Attachment results(byte[] json) {
        return new Attachment("results.json", DATA, json);
    }

    public static void attach(PDDocument document, List<Attachment> attachments) throws IOException {
        Map<String, PDComplexFileSpecification> files = new TreeMap<>();
        COSArray associated = new COSArray();
        for (Attachment attachment : attachments) {
            files.put(attachment.name, attachment.specification(document));
            associated.add(files.get(attachment.name));
        }
        PDEmbeddedFilesNameTreeNode tree = new PDEmbeddedFilesNameTreeNode();
        tree.setNames(files);
        PDDocumentNameDictionary names = new PDDocumentNameDictionary(document.getDocumentCatalog());
        names.setEmbeddedFiles(tree);
        document.getDocumentCatalog().setNames(names);
        document.getDocumentCatalog().getCOSObject().setItem(COSName.AF, associated);
    }

    /** The first in that relationship, among those that a PDF viewer lists. */
    public static Optional<Attachment> find(PDDocument document, String relationship) throws IOException {
        PDDocumentNameDictionary names = document.getDocumentCatalog().getNames();
        Map<String, PDComplexFileSpecification> files = names == null || names.getEmbeddedFiles() == null
                ? null
                : names.getEmbeddedFiles().getNames();
        for (PDComplexFileSpecification file : files == null ? List.<PDComplexFileSpecification>of() : files.values()) {
            if (relationship.equals(file.getCOSObject().getNameAsString(COSName.AF_RELATIONSHIP))
                    && file.getEmbeddedFile() != null) {
                try (InputStream in = file.getEmbeddedFile().createInputStream()) {
                    return Optional.of(
                            new Attachment(String.valueOf(file.getFilename()), relationship, in.readNBytes(LARGEST)));
                }
            }
        }
        return Optional.empty();
    }

    private PDComplexFileSpecification specification(PDDocument document) throws IOException {
        PDEmbeddedFile content = new PDEmbeddedFile(document, new ByteArrayInputStream(bytes), COSName.FLATE_DECODE);
        content.setSubtype(TYPES.getOrDefault(
                name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT), "application/octet-stream"));
        content.setSize(bytes.length);
        PDComplexFileSpecification file = new PDComplexFileSpecification();
        file.setFile(name);
        file.setFileUnicode(name);
        file.setEmbeddedFile(content);
        file.setEmbeddedFileUnicode(content);
        file.setFileDescription(
                relationship.equals(SOURCE) ? "The input of these calculations" : "Their results, unrounded");
        file.getCOSObject().setName(COSName.AF_RELATIONSHIP, relationship);
        return file;
    }
}
