package org.wythe.report.view;

import java.util.List;
import java.util.Optional;
import org.wythe.pdf.Attachment;
import org.wythe.results.Changes;
import org.wythe.results.Results;

/**
 * What a pack is about.
 *
 * @param file the name of the input file
 * @param version of the program
 */
public record Subject(
        Results results,
        String file,
        String version,
        Optional<byte[]> logo,
        List<Attachment> attachments,
        Optional<Changes> changes) {}
