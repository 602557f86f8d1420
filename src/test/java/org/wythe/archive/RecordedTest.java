package org.wythe.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecordedTest {
    @Test
    void repeatedIdsAreCountedInOrderAndNoneIsLost() {
        String pair = "{\"sheet\":\"Walls\",\"id\":\"W\"},{\"sheet\":\"Walls\",\"id\":\"W\",\"variant\":\"M3\"}";
        String json = "{\"calculations\":[" + String.join(",", Collections.nCopies(20_000, pair)) + "]}";
        assertThat(Recorded.parse(json.getBytes(StandardCharsets.UTF_8)).entries().keySet().stream()
                        .map(Recorded.Key::repeat)
                        .toList())
                .isEqualTo(IntStream.range(0, 40_000).mapToObj(i -> i / 2).toList());
    }
}
