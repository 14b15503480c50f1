package dev.racelint.workspace.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.racelint.workspace.CheckProgress;
import dev.racelint.workspace.CheckResult;
import dev.racelint.workspace.Fixture;
import dev.racelint.workspace.io.FileEntry;
import dev.racelint.workspace.io.FileView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiskCacheTest {
  @TempDir Path folder;

  @Test
  void onlyTheSameBuildReadsABlob() {
    new DiskCache(folder, 1000, 1).write("key", new byte[] {1, 2});

    assertThat(new DiskCache(folder, 1000, 1).read("key")).hasValue(new byte[] {1, 2});
    assertThat(new DiskCache(folder, 1000, 2).read("key")).isEmpty();
  }

  @Test
  void theOldestBlobsGoAndOtherFilesStay() throws IOException {
    Path foreign = Files.write(folder.resolve("notes.txt"), new byte[5000]);
    Path leftOver = Files.write(folder.resolve(".racelint-1.tmp"), new byte[1]);
    DiskCache cache = new DiskCache(folder, 1000, 1);
    for (int i = 0; i < 4; i++) {
      for (FileEntry file : FileView.disk().list(folder)) {
        Files.setLastModifiedTime(
            file.path(),
            FileTime.from(file.modified() - TimeUnit.DAYS.toNanos(1), TimeUnit.NANOSECONDS));
      }
      cache.write("key" + i, new byte[400]);
    }

    assertThat(IntStream.range(0, 4).filter(i -> cache.read("key" + i).isPresent()))
        .containsExactly(2, 3);
    assertThat(foreign).exists();
    assertThat(leftOver).doesNotExist();
  }

  @Test
  void concurrentWritersNeverShowAMixture() {
    new DiskCache(folder, 1 << 20, 1).write("key", new byte[50_000]);
    IntStream.range(0, 100)
        .parallel()
        .forEach(
            i -> {
              DiskCache cache = new DiskCache(folder, 1 << 20, 1);
              byte[] content = new byte[50_000];
              Arrays.fill(content, (byte) i);
              cache.write("key", content);
              cache
                  .read("key")
                  .ifPresent(
                      read ->
                          assertThat(
                                  Arrays.mismatch(read, 1, read.length, read, 0, read.length - 1))
                              .isEqualTo(-1));
            });
    assertThat(new DiskCache(folder, 1 << 20, 1).read("key")).isPresent();
  }

  @Test
  void aWarmCacheSparesCompilingAndADamagedOneChangesNothing() throws IOException {
    Fixture project = new Fixture(folder.resolve("project"));
    project.write(
        "A.java",
        "import x.Missing; class A { static int n; public void add(Missing m) { n += m.size(); } }");
    project.write("B.java", "class B { int broken = \"\"; }");
    Path cache = folder.resolve("cache");
    CheckResult expected = project.check();

    assertThat(compiles(project, cache, expected)).isTrue();
    assertThat(compiles(project, cache, expected)).isFalse();
    Random random = new Random(3);
    for (int round = 0; round < 4; round++) {
      for (FileEntry blob : FileView.disk().list(cache)) {
        byte[] bytes = Files.readAllBytes(blob.path());
        bytes[random.nextInt(bytes.length)] ^= 1;
        Files.write(
            blob.path(),
            round % 2 == 0 ? bytes : Arrays.copyOf(bytes, random.nextInt(bytes.length)));
      }
      assertThat(compiles(project, cache, expected)).isTrue();
    }
    assertThat(compiles(project, project.root.resolve("A.java/unusable"), expected)).isTrue();
  }

  private static boolean compiles(Fixture project, Path cache, CheckResult expected) {
    List<String> stages = new ArrayList<>();
    CheckProgress progress =
        new CheckProgress() {
          @Override
          public void stage(String description) {
            stages.add(description);
          }
        };
    CheckResult result =
        project.checker().check(project.request().cacheDirectory(cache).progress(progress).build());
    assertThat(result.report()).isEqualTo(expected.report());
    assertThat(result.findings()).isEqualTo(expected.findings());
    assertThat(result.errors()).isEqualTo(expected.errors());
    assertThat(result.notices()).isEqualTo(expected.notices());
    return stages.stream().anyMatch(stage -> stage.startsWith("Compiling"));
  }
}
