package org.wythe.archive;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.pdf.Attachment;
import org.wythe.pdf.Facts;

/** Opens a PDF, and says why if it cannot. */
public final class PackFile {
    private PackFile() {}

    /** Work on an open document. */
    interface Reader<T> {
        T read(PDDocument document) throws IOException;
    }

    /** What a pack holds besides its pages. */
    public record Contents(Optional<Facts> facts, Optional<Attachment> source, Optional<Attachment> results) {}

    public static Contents contents(String name, byte[] pdf) {
        return read(
                name,
                pdf,
                document -> new Contents(
                        Facts.of(document),
                        Attachment.find(document, Attachment.SOURCE),
                        Attachment.find(document, Attachment.DATA)));
    }

    /** It reads no further than the last whole revision, so that a damaged end is never mended in silence. */
    static <T> T read(String name, byte[] pdf, Reader<T> reader) {
        int length = new RawFile(pdf).readableLength();
        try (PDDocument document = Loader.loadPDF(length == pdf.length ? pdf : Arrays.copyOf(pdf, length))) {
            if (document.isEncrypted()) {
                throw encrypted(name);
            }
            if (document.getNumberOfPages() == 0) {
                throw damaged(name);
            }
            return reader.read(document);
        } catch (InvalidPasswordException locked) {
            throw encrypted(name);
        } catch (BadInput explained) {
            throw explained;
        } catch (IOException | RuntimeException unreadable) {
            throw damaged(name);
        }
    }

    static BadInput fault(String message) {
        return new BadInput(Problem.ofFile(message));
    }

    private static BadInput damaged(String name) {
        return fault(name + " is not a PDF, or is damaged. Use another copy, or make the pack again.");
    }

    private static BadInput encrypted(String name) {
        return fault(name + " is encrypted, which an archived pack must not be. Use the pack as Wythe wrote it.");
    }
}
