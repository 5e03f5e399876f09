package horizon.conformance.desmoj.fast;

import desmoj.core.simulator.Entity;
import horizon.conformance.differential.Insides;
import horizon.conformance.differential.Transcript;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;

/** Makes and names entities, and does all sorts of things to the lists of them. */
public final class EntityDriver {
  public static final String COLLECTED = "entities that were collected";

  private static final Insides MODEL = new Insides("desmoj.core.simulator.Model");
  private static final String[] NAMES = {"ship", "ship#1", "", "unnamed", null, "kran ä"};

  private final Transcript transcript;
  private final Blank model = new Blank();
  private final Blank part = new Blank(model);

  /** The order of a listing depends on what has been collected, so none is until the end. */
  private final List<Entity> alive = new ArrayList<>();

  private List<Entity> listing = model.getEntities(true);
  private Iterator<Entity> cursor = listing.iterator();

  private EntityDriver(Transcript transcript) {
    this.transcript = transcript;
  }

  public static void main(String[] arguments) {
    Transcript.play(arguments, transcript -> new EntityDriver(transcript).run());
  }

  private void run() {
    try {
      takeSteps();
    } finally {
      Reference.reachabilityFence(alive);
    }
  }

  private void takeSteps() {
    int burst = transcript.oneOf(1, 5, 40);
    for (int step = 0; step < 600; step++) {
      switch (transcript.random.nextInt(8)) {
        case 0 -> create(1 + transcript.random.nextInt(burst));
        case 1 -> {
          listing = (transcript.oneIn(4) ? part : model).getEntities(transcript.oneIn(2));
          cursor = listing.iterator();
        }
        case 2 -> transcript.ask("getEntity", () -> model.getEntity(someIndex(alive)));
        case 3 -> transcript.ask("change", this::changeListing);
        default -> transcript.ask("read", this::readListing);
      }
      transcript.cameFromStandIn(MODEL.holdsStandIn(model, "_entityMap"));
    }
    transcript.ask("all", () -> model.getEntities(true));
    if (transcript.oneIn(4)) {
      forgetSome();
    }
  }

  private void create(int count) {
    for (int i = 0; i < count; i++) {
      String name = NAMES[transcript.random.nextInt(NAMES.length)];
      Entity entity = (transcript.oneIn(5) ? part : model).newEntity(name);
      alive.add(entity);
      transcript.ask("new", () -> entity.getName() + " " + entity.getIdentNumber());
    }
  }

  private Object readListing() {
    return switch (transcript.random.nextInt(12)) {
      case 0 -> listing.size();
      case 1 -> listing.get(someIndex(listing));
      case 2 -> listing.stream().limit(5).toList();
      case 3 -> listing.indexOf(alive.get(someIndex(alive)));
      case 4 -> new ArrayList<>(listing).equals(listing);
      case 5 -> listing.subList(0, 2);
      case 6 -> ((LinkedList<?>) listing).peekLast();
      case 7 -> cursor.hasNext();
      default -> cursor.next();
    };
  }

  private Object changeListing() {
    switch (transcript.random.nextInt(6)) {
      case 0 -> listing.remove(someIndex(listing));
      case 1 -> listing.addAll(part.getEntities(false));
      case 2 -> listing.sort(Comparator.comparing(Entity::getName));
      case 3 -> listing.set(someIndex(listing), alive.get(0));
      case 4 -> listing.clear();
      default -> cursor.remove();
    }
    return listing.size();
  }

  /** It may be just outside. */
  private int someIndex(List<?> list) {
    return transcript.random.nextInt(-1, list.size() + 1);
  }

  private void forgetSome() {
    listing = null;
    cursor = null;
    WeakReference<Entity> forgotten = new WeakReference<>(alive.remove(0));
    alive.removeIf(unused -> transcript.oneIn(2));
    System.gc();
    if (forgotten.refersTo(null)) {
      transcript.met(COLLECTED);
    }
    transcript.ask("survivors", () -> model.getEntities(true));
  }
}
