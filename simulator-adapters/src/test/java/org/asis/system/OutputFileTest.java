package org.asis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @Test
    void rowsReachTheFileWithoutBeingClosed(@TempDir Path temp) throws IOException {
        OutputFile.write(temp.resolve("a.csv"), out -> OutputFile.csv(out, csv -> csv.writeRecord("a", "b")));

        assertThat(temp.resolve("a.csv")).hasContent("a,b\n");
    }
}
