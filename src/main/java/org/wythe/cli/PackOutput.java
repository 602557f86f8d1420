package org.wythe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.workbook.read.InputFile;

/** Where a pack goes once something is added to it: to a new file, or back to its own. */
record PackOutput(Path target, boolean inPlace) {
    /** Throws if the target is another file that exists. The suffix makes the name when none is given. */
    static PackOutput of(Path pack, @Nullable Path out, String suffix) throws IOException {
        Path target =
                out == null ? pack.resolveSibling(InputFile.stem(String.valueOf(pack.getFileName())) + suffix) : out;
        boolean inPlace = Files.exists(target) && Files.isSameFile(target, pack);
        if (Files.exists(target) && !inPlace) {
            throw new BadInput(Problem.ofFile(target + " already exists. Choose another name with --out."));
        }
        return new PackOutput(target, inPlace);
    }

    void write(byte[] original, byte[] pdf) throws IOException {
        try (SafeFiles.Draft draft = SafeFiles.draft(inPlace ? target.toRealPath() : target, out -> out.write(pdf))) {
            if (!inPlace) {
                draft.createTarget();
            } else if (Arrays.equals(SafeFiles.read(target), original)) {
                draft.replaceTarget();
            } else {
                throw new BadInput(
                        Problem.ofFile(target + " was saved again meanwhile, so it was left alone. Try again."));
            }
        }
    }
}
