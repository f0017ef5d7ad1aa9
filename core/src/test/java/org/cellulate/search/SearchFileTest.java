package org.cellulate.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cellulate.io.Codes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchFileTest {
  private static final Search SEARCH = ChipSearch.of(3).withMaxQubits(100);
  private static final SearchResult PATCH = SEARCH.run(SearchBudget.ofSteps(0)).orElseThrow();
  private static final SearchResult DENSE = SEARCH.run(SearchBudget.ofSteps(200_000)).orElseThrow();

  @Test
  void aBetterChipThatAnotherRunSavesMeanwhileStays(@TempDir Path folder) {
    Path path = folder.resolve("best.chip");
    SearchFile slow = SearchFile.of(SEARCH, path);
    slow.save(PATCH);
    SearchFile.of(SEARCH, path).save(DENSE);
    slow.save(PATCH);
    assertThat(Codes.read(path).code().k()).isEqualTo(DENSE.parameters().k()).isGreaterThan(1);
    assertThat(slow.hasNewResult()).isFalse();
    assertThat(slow.best().orElseThrow()).hasToString(DENSE.toString());
  }

  @Test
  void whatElseComesIntoTheFileMeanwhileStaysAndTheResultGoesBeside(@TempDir Path folder)
      throws IOException {
    Path path = folder.resolve("best.chip");
    SearchFile file = SearchFile.of(SEARCH, path);
    Files.writeString(path, "my notes");
    file.save(PATCH);
    file.save(DENSE);
    assertThat(path).hasContent("my notes");
    assertThat(file.path()).isEqualTo(folder.resolve("best-2.chip"));
    assertThat(Codes.read(file.path()).code().k()).isEqualTo(DENSE.parameters().k());
  }
}
