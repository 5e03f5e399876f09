package horizon.adapter.ssj.rewrite;

import static horizon.adapter.ssj.rewrite.Names.ACCUMULATE;
import static horizon.adapter.ssj.rewrite.Names.EVENT;
import static horizon.adapter.ssj.rewrite.Names.EVENT_LIST;
import static horizon.adapter.ssj.rewrite.Names.OBJECT;
import static horizon.adapter.ssj.rewrite.Names.PROBE;
import static horizon.adapter.ssj.rewrite.Names.SIMULATOR;
import static horizon.adapter.ssj.rewrite.Names.TALLY;

import horizon.bytecode.Hierarchy;
import horizon.bytecode.Requirements;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Every member of SSJ that the adapter relies on. One mismatch leaves all of SSJ as it is. */
final class RequiredMembers extends Requirements {
  private static final String AN_EVENT = "L" + EVENT + ";";

  /** Each row is a class, its superclass, and its members. */
  private static final String[][] REQUIRED = {
    {
      SIMULATOR,
      OBJECT,
      "currentTime:D",
      "eventList:L" + EVENT_LIST + ";",
      "stopped:Z",
      "simulating:Z",
      "start()V",
      "stop()V",
      "time()D",
      "init()V",
      "removeFirstEvent()" + AN_EVENT
    },
    {
      EVENT,
      OBJECT,
      "eventTime:D",
      "priority:D",
      "sim:L" + SIMULATOR + ";",
      "<init>(L" + SIMULATOR + ";)V",
      "actions()V",
      "schedule(D)V",
      "reschedule(D)V",
      "cancel()Z",
      "scheduleNext()V",
      "scheduleBefore(" + AN_EVENT + ")V",
      "scheduleAfter(" + AN_EVENT + ")V",
      "compareTo(" + AN_EVENT + ")I"
    },
    {EVENT_LIST, OBJECT, "add(" + AN_EVENT + ")V", "remove(" + AN_EVENT + ")Z"},
    {PROBE, OBJECT, "broadcast:Z"},
    {TALLY, PROBE, "add(D)V"},
    {ACCUMULATE, PROBE, "update(D)V"},
  };

  RequiredMembers() {
    super("SSJ", "3.3");
  }

  @Override
  protected @Nullable String mismatch(Hierarchy classes) {
    for (String[] row : REQUIRED) {
      String found = mismatch(classes, row[0], row[1], Arrays.asList(row).subList(2, row.length));
      if (found != null) {
        return found;
      }
    }
    return classes.isA(EVENT_LIST, "java/lang/Iterable") ? null : "its EventList is not Iterable";
  }
}
