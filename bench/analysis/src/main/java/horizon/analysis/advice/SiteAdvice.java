package horizon.analysis.advice;

import horizon.analysis.Format;

/** What to say about a field or a call. */
final class SiteAdvice {
  private SiteAdvice() {}

  static String describe(SiteUses.Use use, double shareOfEvents) {
    String subject = Format.name(use.subject());
    if (use.acrossUnits() == 0) {
      return "Events wait for, or are undone by, earlier ones of their own unit at "
          + subject
          + ".";
    }
    String who =
        shareOfEvents < 0.001 ? "A few events" : Format.percent(shareOfEvents) + " of events";
    return switch (use.kind()) {
      case CONFLICT -> who + " conflict with other units' in " + subject + ".";
      case DRAW -> who + " draw from " + subject + ", which other units share.";
      case SUM -> who + " wait for their turn to look at " + subject + ", which others add to.";
      case ORDERED ->
          who
              + " wait for their turn at "
              + (subject.isEmpty() ? "a file, a log or a very large change" : subject)
              + ".";
      case UNTRACKED ->
          who
              + " run alone, since the guard cannot follow "
              + (subject.isEmpty() ? "a call into the JDK or native code" : subject)
              + ".";
      case FIRST_USE ->
          who
              + " run alone, since the guard meets "
              + (subject.isEmpty() ? "a field or an array in a new way" : subject + " first")
              + ".";
    };
  }

  static String on(SiteUses.Use use) {
    if (use.acrossUnits() == 0) {
      return "The unit's events follow each other closely. Split it into smaller units, or merge"
          + " a cheap event into the one that schedules it.";
    }
    return switch (use.kind()) {
      case CONFLICT ->
          "Give each unit its own, and combine them after the run. If it must be shared, use it"
              + " last in the handler, after the costly part. A counter or sum that is only"
              + " updated with += or ++ causes no conflict.";
      case DRAW ->
          "Give each unit its own stream. That changes the numbers drawn; to keep them, make all"
              + " draws before the costly part.";
      case SUM -> "Read the sum after the run or in a rare event, or last in the handler.";
      case ORDERED ->
          "All that follows this line runs in order. Move it behind the costly part, or into"
              + " Horizon.atRetirement. Scheduling, updating a statistic and printing do not wait.";
      case UNTRACKED ->
          "Do this before or after the run, or use what the guard tracks: fields, arrays, the"
              + " common collections, Random and StringBuilder.";
      case FIRST_USE ->
          "This happens once for each field or class, and for an object that had long only been"
              + " read. It fades in a longer run; if not, keep what changes apart from what is"
              + " only read.";
    };
  }
}
