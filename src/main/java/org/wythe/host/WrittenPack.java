package org.wythe.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.wythe.engine.Job;
import org.wythe.engine.Run;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.report.view.Detail;

/** The pack of an open workbook, and what there is to say of its making. */
public record WrittenPack(Path file, List<String> remarks) {
    /** Beside the workbook, as a run would put it, or in the user's folder if the workbook has none. */
    public static WrittenPack of(Job job, Optional<Path> workbook, Detail detail, UserFolder user, Progress progress) {
        if (workbook.isPresent()) {
            Run.Written written = user.firm().run(job, workbook.get(), false, detail, progress);
            return new WrittenPack(written.files().get(0), Firm.remarks(written));
        }
        FirmPack pack = FirmPack.of(job, detail, user.firm(), progress);
        return new WrittenPack(
                pack.saveIn(user.packs(), job.input().name()),
                pack.warnings().stream().map(Problem::toString).toList());
    }
}
