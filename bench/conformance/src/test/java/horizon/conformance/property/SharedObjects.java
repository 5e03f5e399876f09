package horizon.conformance.property;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** The JDK's objects that a legacy model's events share. */
@SuppressWarnings("JdkObsolete")
final class SharedObjects {
  private final List<Integer> list;
  private final Map<Integer, Long> map;
  private final Set<Integer> set = new HashSet<>();
  private final TreeMap<Integer, String> sorted = new TreeMap<>(Comparator.reverseOrder());
  private final PriorityQueue<Long> heap = new PriorityQueue<>();
  private final Deque<Long> deque = new ArrayDeque<>();
  private final BitSet bits = new BitSet();
  private final List<Integer> ring = new ArrayList<>(List.of(1, 2, 3, 5, 8));
  private Iterator<Integer> cursor = ring.iterator();
  private final Bag bag =
      new Bag("bag", new ArrayList<>(List.of(new ArrayList<>(), new ArrayList<>())));
  private final Recent recent = new Recent();
  private final Random random = new Random(1);
  private final SplittableRandom splittable = new SplittableRandom(2);
  private final StringBuilder text = new StringBuilder();
  private final AtomicLong total = new AtomicLong();
  private final AtomicReference<String> label = new AtomicReference<>("");

  // Made before the guard is on.
  private final Consumer<Long> offer = deque::addLast;
  private final LongSupplier ticket = total::incrementAndGet;

  private record Bag(String name, List<List<Integer>> parts) {}

  private static final class Recent extends LinkedHashMap<Integer, Integer> {
    private static final long serialVersionUID = 1;
    private int evicted;

    Recent() {
      super(4, 0.75f, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
      evicted += size() > 5 ? 1 : 0;
      return size() > 5;
    }
  }

  SharedObjects(Dice dice) {
    list =
        dice.pick(
            List.of(
                new ArrayList<>(),
                new LinkedList<>(),
                new java.util.Vector<>(),
                Collections.synchronizedList(new ArrayList<>())));
    map =
        dice.pick(
            List.of(
                new HashMap<>(),
                new LinkedHashMap<>(),
                new TreeMap<>(),
                new ConcurrentHashMap<>()));
  }

  void useList(Dice dice) {
    switch (list.size() < 4 ? 0 : dice.below(9)) {
      case 0, 1 -> list.add(dice.below(100));
      case 2 -> dice.absorb(list.remove(0));
      case 3 -> Collections.sort(list);
      case 4 -> list.removeIf(value -> value % 5 == 0);
      case 5 -> Collections.reverse(list.subList(1, 3));
      case 6 ->
          dice.absorb(Collections.unmodifiableList(list).get(1) + new ArrayList<>(list).size());
      default -> {
        for (Iterator<Integer> values = list.iterator(); values.hasNext(); ) {
          int value = values.next();
          dice.absorb(value);
          if (value % 11 == 0) {
            values.remove();
          }
        }
      }
    }
  }

  void useMap(Dice dice) {
    int key = dice.below(40);
    switch (dice.below(7)) {
      case 0 -> map.merge(key, 1L, Long::sum);
      case 1 -> dice.absorb(map.computeIfAbsent(key, absent -> dice.next()));
      case 2 -> map.keySet().remove(key);
      case 3 ->
          dice.absorb(
              map.getOrDefault(key, 0L) + (set.add(key) || set.remove(key) ? set.size() : 0));
      case 4 -> map.values().forEach(dice::absorb);
      default -> {
        for (Map.Entry<Integer, Long> entry : map.entrySet()) {
          dice.absorb(entry.getValue());
          if (entry.getKey() == key) {
            entry.setValue(entry.getValue() / 2);
          }
        }
      }
    }
  }

  void useSorted(Dice dice) {
    sorted.put(dice.below(30), "v" + dice.below(9));
    dice.absorb(sorted.headMap(dice.below(30)).size());
    heap.add(dice.next());
    bits.flip(dice.below(200));
    if (heap.size() > 10) {
      dice.absorb(heap.poll() + sorted.pollFirstEntry().getKey() + bits.cardinality());
    }
  }

  void useCursor(Dice dice) {
    if (!cursor.hasNext()) {
      cursor = ring.iterator();
    }
    dice.absorb(cursor.next());
  }

  void useNested(Dice dice) {
    List<Integer> part = bag.parts().get(dice.below(2));
    switch (dice.below(5)) {
      case 0 -> dice.absorb(("" + bag).hashCode());
      case 1 -> dice.absorb(bag.hashCode());
      case 2 -> dice.absorb(String.format("%s", bag.parts()).hashCode());
      case 3 -> part.clear();
      default -> part.add(dice.below(9));
    }
  }

  void useSubclass(Dice dice) {
    if (recent.get(dice.below(8)) == null) {
      recent.put(dice.below(8), recent.evicted);
    }
    dice.absorb(recent.keySet().iterator().next());
  }

  void draw(Dice dice) {
    dice.absorbReal(dice.chance(0.5) ? random.nextGaussian() : splittable.nextDouble());
  }

  void write(Dice dice) {
    text.append(dice.below(100)).append(dice.chance(0.1) ? 'λ' : ' ');
    if (text.length() > 60) {
      dice.absorb(text.toString().hashCode());
      text.setLength(0);
    }
  }

  void useAtomics(Dice dice) {
    dice.absorb(total.addAndGet(dice.below(5)));
    dice.absorb(label.getAndSet("l" + dice.below(99)).hashCode());
  }

  void useReferences(Dice dice) {
    offer.accept(ticket.getAsLong());
    if (deque.size() > 6) {
      dice.absorb(deque.pollFirst());
    }
  }

  void useStream(Dice dice) {
    list.add(dice.below(100));
    dice.absorb(
        (dice.chance(0.5) ? list.stream() : list.parallelStream())
            .mapToLong(value -> value + total.get())
            .sum());
  }

  @Override
  public String toString() {
    String all =
        "" + list + map + set + sorted + heap + deque + bits + bag + recent + text + total + label;
    return Integer.toHexString(all.hashCode())
        + " "
        + random.nextInt()
        + " "
        + splittable.nextInt();
  }
}
