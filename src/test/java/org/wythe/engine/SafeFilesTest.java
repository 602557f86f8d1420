package org.wythe.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wythe.Tools;
import org.wythe.grid.BadInput;

class SafeFilesTest {
    @TempDir
    Path folder;

    /** Stops in the middle of writing a file. */
    public static final class Interrupted {
        public static void main(String[] args) {
            SafeFiles.create(Path.of(args[0]), out -> System.exit(0));
        }
    }

    @Test
    void aDraftIsForgottenOnceItIsMovedOrHasFailed() {
        try (SafeFiles.Draft draft = SafeFiles.draft(folder.resolve("a.pdf"), out -> out.write(1))) {
            assertThat(SafeFiles.UNFINISHED).contains(draft.temporary());
            draft.replaceTarget();
        }
        assertThatThrownBy(() -> SafeFiles.create(folder.resolve("b.pdf"), out -> {
                    throw new IOException("No space left");
                }))
                .isInstanceOf(BadInput.class);
        assertThat(SafeFiles.UNFINISHED).noneMatch(file -> file.startsWith(folder));
        assertThat(folder.toFile().list()).containsExactly("a.pdf");
    }

    @Test
    void aStoppedProgramLeavesNoDraft() throws Exception {
        Tools.run(Tools.java(32, Interrupted.class, folder.resolve("a.pdf")));
        assertThat(folder).isEmptyDirectory();
    }
}
