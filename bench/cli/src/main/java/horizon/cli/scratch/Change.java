package horizon.cli.scratch;

import java.nio.file.Path;

/** What a run did to one path in its {@link View}. */
public sealed interface Change {
  /** The state that the path was left in, in a few words. */
  String description();

  /** A file was created or changed, and {@code contents} now holds it. */
  record Written(Path contents) implements Change {
    @Override
    public String description() {
      return "written";
    }
  }

  /** A change that its description says all about. */
  record Other(String description) implements Change {}
}
