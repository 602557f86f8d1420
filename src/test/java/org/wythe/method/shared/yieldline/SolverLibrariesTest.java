package org.wythe.method.shared.yieldline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolverLibrariesTest {
    @Test
    void theyAreUnpackedOnceAndMendedIfOneIsDamaged(@TempDir Path cache) throws IOException {
        Path folder = SolverLibraries.unpack(cache);
        assertThat(folder.getFileName().toString()).matches("ortools-.*-\\d+\\.\\d+\\.\\d+");
        Path main = folder.resolve(System.mapLibraryName("jniortools"));
        long size = Files.size(main);
        Files.setLastModifiedTime(main, FileTime.fromMillis(0));
        assertThat(SolverLibraries.unpack(cache)).isEqualTo(folder);
        assertThat(Files.getLastModifiedTime(main).toMillis()).isZero();
        Files.writeString(main, "cut short");
        SolverLibraries.unpack(cache);
        assertThat(main).hasSize(size);
    }
}
