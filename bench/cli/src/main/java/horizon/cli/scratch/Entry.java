package horizon.cli.scratch;

import java.nio.file.Path;

/** What stands in a {@link View} for one of the user's paths. */
sealed interface Entry {
  /** A directory, which holds only the entries planned for it. */
  record Directory() implements Entry {}

  /** A copy of a regular file. */
  record Copy() implements Entry {}

  /** A symbolic link of the user's. It leads to the view's stand-in for its target. */
  record Alias(Path target) implements Entry {}

  /** A symbolic link out of the view to the original, which is therefore not protected. */
  record Original() implements Entry {}
}
