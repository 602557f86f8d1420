package org.wythe.engine;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.workbook.read.InputFile;

/** Reads and writes files so that none is ever left half-written, and turns failures into messages. */
public final class SafeFiles {
    /** Drafts to delete if the program is stopped. File.deleteOnExit would remember every one for ever. */
    static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(
                            () -> UNFINISHED.forEach(file -> file.toFile().delete())));
        } catch (IllegalStateException alreadyStopping) {
            // A program may write from its own shutdown hook. Each draft is still deleted when it is closed.
        }
    }

    private SafeFiles() {}

    /** Writes a file's content. */
    @FunctionalInterface
    public interface Body {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A whole file under a temporary name, beside its target. Closing it discards it unless it was moved there. */
    public record Draft(Path temporary, Path target) implements AutoCloseable {

        public void replaceTarget() {
            try {
                copyPermissions();
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw failure("written", target, e);
            }
        }

        /** Throws if the target is locked or read-only, so that one output is not renewed without the other. */
        void checkTarget() {
            try {
                if (Files.exists(target)) {
                    FileChannel.open(target, StandardOpenOption.WRITE).close();
                }
            } catch (IOException e) {
                throw failure("written", target, e);
            }
        }

        /** Refuses to replace anything. */
        public void createTarget() {
            try {
                Files.move(temporary, target);
            } catch (IOException e) {
                throw failure("written", target, e);
            }
        }

        @Override
        public void close() {
            temporary.toFile().delete();
            UNFINISHED.remove(temporary);
        }

        private void copyPermissions() throws IOException {
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
        }
    }

    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw failure("read", file, e);
        }
    }

    public static Draft draft(Path target, Body body) {
        Draft draft = new Draft(target.resolveSibling(".wythe-" + UUID.randomUUID() + ".tmp"), target);
        boolean whole = false;
        try {
            Files.createDirectories(
                    Objects.requireNonNull(target.toAbsolutePath().getParent()));
            UNFINISHED.add(draft.temporary);
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft.temporary), 1 << 16)) {
                body.writeTo(out);
            }
            try (FileChannel written = FileChannel.open(draft.temporary, StandardOpenOption.WRITE)) {
                written.force(false);
            }
            whole = true;
            return draft;
        } catch (IOException e) {
            throw failure("written", target, e);
        } catch (UncheckedIOException e) {
            throw failure("written", target, Objects.requireNonNull(e.getCause()));
        } finally {
            if (!whole) {
                draft.close();
            }
        }
    }

    /** Writes a new file, and never replaces one. */
    public static void create(Path target, Body body) {
        try (Draft draft = draft(target, body)) {
            draft.createTarget();
        }
    }

    /** Writes a file whole, in place of any of its name. */
    public static void replace(Path target, Body body) {
        try (Draft draft = draft(target, body)) {
            draft.replaceTarget();
        }
    }

    /** Copies a file to the first free name like "walls.backup-1.xlsx". */
    static Path backUp(Path file) {
        String name = file.getFileName().toString();
        for (int n = 1; ; n++) {
            Path backup = file.resolveSibling(InputFile.stem(name) + ".backup-" + n + "." + InputFile.extension(name));
            if (!Files.exists(backup)) {
                create(backup, out -> Files.copy(file, out));
                return backup;
            }
        }
    }

    private static BadInput failure(String done, Path file, IOException e) {
        String cause;
        if (Files.isDirectory(file)) {
            cause = "it is a folder. Name a file.";
        } else if (e instanceof NoSuchFileException) {
            cause = "there is no such file. Check its name and folder.";
        } else if (e instanceof FileAlreadyExistsException exists) {
            cause = exists.getFile() + " already exists. Choose another name.";
        } else if (e instanceof AccessDeniedException) {
            cause = "access is denied. Close it in any other program, and check the folder's permissions.";
        } else {
            String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
            cause = reason + ". Close it in any other program, and check that the disk has room.";
        }
        return BadInput.passing(Problem.ofFile(file + " cannot be " + done + ": " + cause));
    }
}
