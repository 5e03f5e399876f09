package horizon.cli.scratch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.cli.launch.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ViewTest {
  @TempDir Path scratch;
  private Path home;
  private Path project;
  private Path root;
  private ViewPlanner planner;

  @BeforeEach
  void createProject(@TempDir Path folder) throws IOException {
    home = folder.toRealPath();
    project = Files.createDirectory(home.resolve("project"));
    root = scratch.resolve("view");
    planner = new ViewPlanner(project, new ViewPlanner.Limit(100, 1));
  }

  private Path write(String name, String text) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private List<String> adapt(String... arguments) throws IOException {
    return new PathArguments(planner, root).adapt(List.of(arguments));
  }

  private View view() throws IOException, InterruptedException {
    planner.copy(Path.of("."));
    return View.create(root, planner);
  }

  @Test
  void reportsExactlyWhatWasChanged() throws Exception {
    for (String name : List.of("kept", "changed", "deleted")) {
      write("project/" + name, "old");
    }
    try (View view = view()) {
      Path here = view.workingDirectory();
      Files.writeString(here.resolve("changed"), "new");
      Files.delete(here.resolve("deleted"));
      Files.createDirectory(here.resolve("folder"));
      Files.writeString(here.resolve("../beside"), "new");
      Map<String, String> changes = new TreeMap<>();
      view.collectChanges(scratch)
          .forEach((name, change) -> changes.put(name.toString(), change.description()));
      assertThat(changes)
          .isEqualTo(
              Map.of(
                  "changed",
                  "written",
                  "deleted",
                  "deleted",
                  "folder",
                  "a new directory",
                  "../beside",
                  "written"));
    }
    assertThat(scratch.resolve("files/changed")).hasContent("new");
    assertThat(project.resolve("changed")).hasContent("old");
    assertThat(project.resolve("deleted")).exists();
    assertThat(home.resolve("beside")).doesNotExist();
    assertThat(root).doesNotExist();
  }

  @Test
  void symbolicLinksLeadToCopies() throws Exception {
    Path data = write("data/table", "old");
    Files.createSymbolicLink(project.resolve("absolute"), data);
    Files.createSymbolicLink(project.resolve("relative"), Path.of("../data"));
    Files.createSymbolicLink(project.resolve("dangling"), home.resolve("data/future"));
    Files.createSymbolicLink(project.resolve("loop"), Path.of("loop"));
    Files.createSymbolicLink(project.resolve("self"), Path.of("."));
    try (View view = view()) {
      Files.writeString(view.workingDirectory().resolve("absolute"), "new");
      Files.writeString(view.workingDirectory().resolve("dangling"), "new");
      assertThat(view.workingDirectory().resolve("self/relative/table")).hasContent("new");
    }
    assertThat(data).hasContent("old");
    assertThat(home.resolve("data/future")).doesNotExist();
  }

  @Test
  void holdsWhatTheArgumentsReachThroughTheParent() throws Exception {
    List<String> named = List.of("lib/a.jar", "b.jar", "classes/M.class", "in.csv", "c.jar");
    for (String name : named) {
      write(name, name);
    }
    write("secret", "");
    write("project/args", "-cp \"../c.jar\"");
    String[] arguments = {"@args", "-cp", "../lib/*:../b.jar:../classes", "M", "--in=../in.csv"};
    assertThat(adapt(arguments)).containsExactly(arguments);
    try (View view = view()) {
      for (String name : named) {
        assertThat(view.workingDirectory().resolveSibling(name)).hasContent(name);
      }
      assertThat(view.workingDirectory().resolveSibling("secret")).doesNotExist();
    }
  }

  @Test
  void redirectsTheModelsAbsolutePathsOnly() throws Exception {
    String out = write("results/a,b.csv", "old").toString();
    String jar = write("model.jar", "").toString();
    assertThat(adapt("-Dlog=" + out, "-jar", jar, "-p", out, "/topic/x", "/dev/null", "/", "a/b"))
        .containsExactly(
            "-Dlog=" + root + out,
            "-jar",
            jar,
            "-p",
            root + out,
            "/topic/x",
            "/dev/null",
            "/",
            "a/b");
    try (View view = view()) {
      assertThat(Path.of(root + out)).hasContent("old");
      assertThat(view.collectChanges(scratch)).isEmpty();
    }
  }

  @Test
  void refusesTooMuchBeforeCopyingAnything() throws IOException {
    write("project/big/trace", "x".repeat(1_000_001));
    assertThatThrownBy(this::view)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("1 MB", "big/trace", "--link");
    assertThat(root).doesNotExist();
  }

  @Test
  void linkedInputsAndVersionControlDoNotCountAndSurviveTheView() throws Exception {
    Path trace = write("project/big/trace", "x".repeat(1_000_001));
    write("project/.git/pack", "x".repeat(1_000_001));
    planner.link(Path.of("big"));
    adapt("Main", trace.toString());
    try (View view = view()) {
      assertThat(view.workingDirectory().resolve("big/trace")).hasSize(1_000_001);
    }
    assertThat(trace).hasSize(1_000_001);
  }

  @Test
  void theWorkingDirectoryCannotBeLinked() {
    assertThatThrownBy(() -> planner.link(Path.of(".."))).isInstanceOf(BadInputException.class);
  }
}
