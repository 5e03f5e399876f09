package horizon.conformance.jist.model;

import horizon.api.Duration;
import horizon.api.Horizon;
import java.lang.reflect.Method;
import java.util.concurrent.locks.LockSupport;
import jist.runtime.Channel;
import jist.runtime.Controller;
import jist.runtime.JistAPI;

/** Clerks who work side by side, and now and then use one part of JiST's API. */
public final class Office {
  private static final int CLERKS = 6;
  private static final int ROUNDS = 24;
  private static final int PERIOD = 50;

  public enum Use {
    BLOCKING,
    CHANNEL,
    NEW_ENTITIES,
    LOG,
    STATIC_CALL,
    END_EARLY,
    EVENTS_AT_END,
    THROWS,
    /** This and the later ones need undo. */
    SLEEPS_BACK,
    INTO_THE_PAST,

    INSIDES
  }

  private Office() {}

  record Memo(Use use, int round, long digest) implements JistAPI.Timeless {}

  @Duration(0)
  public static final class Clerk implements JistAPI.Entity {
    private final int id;
    private Clerk next;
    private Channel inbox;
    private Channel outbox;
    private long digest;

    public Clerk(int id) {
      this.id = id;
    }

    public void meet(Clerk neighbour, Channel in, Channel out) {
      next = neighbour;
      inbox = in;
      outbox = out;
    }

    @Duration(CLERKS)
    public void work(Memo memo) {
      LockSupport.parkNanos(300_000L * (1 + (id + memo.round()) % 3));
      note("works", memo.digest());
      JistAPI.sleep(CLERKS);
      if (memo.round() % 4 == 3) {
        ((Clerk) JistAPI.THIS).use(memo);
      }
      JistAPI.sleep(PERIOD - CLERKS);
      if (memo.round() < ROUNDS) {
        next.work(new Memo(memo.use(), memo.round() + 1, digest));
      }
    }

    public void use(Memo memo) {
      LockSupport.parkNanos(200_000);
      switch (memo.use()) {
        case BLOCKING -> note("is told", haggle(memo.round()));
        case CHANNEL -> swap();
        case NEW_ENTITIES -> hire(memo.round());
        case LOG -> JistAPI.log("clerk " + id + " at " + JistAPI.getTimeString());
        case STATIC_CALL -> JistAPI.callStaticAt(stamp(), new Object[] {id}, JistAPI.getTime() + 3);
        case END_EARLY -> endFrom(memo.round());
        case EVENTS_AT_END -> JistAPI.runAt(() -> next.hear(id), JistAPI.END);
        case THROWS -> note("divides", 1 / (memo.round() + id - 13));
        default -> Oddities.play(memo.use(), next);
      }
    }

    public void hear(long what) {
      note("hears", what);
    }

    public long offer(Long price) throws JistAPI.Continuation {
      JistAPI.sleepBlock(1 + price % 3);
      note("is offered", price);
      if (digest % 3 == 0) {
        throw new IllegalStateException("no");
      }
      return digest % 100;
    }

    private long haggle(int round) {
      long price = round;
      for (int bid = 0; bid < 3; bid++) {
        try {
          price += next.offer(price);
        } catch (IllegalStateException refused) {
          price++;
        }
      }
      return price;
    }

    private void swap() {
      outbox.sendNonBlock(digest);
      Object received = inbox.receive();
      note("receives", (Long) received);
    }

    private void hire(int round) {
      Clerk temp = new Clerk(100 * round + id);
      Horizon.atRetirement(() -> System.out.println("hired at " + JistAPI.getTime()));
      JistAPI.sleep(2);
      temp.hear(((Object) temp).hashCode());
    }

    private void endFrom(int round) {
      if (round > 10) {
        JistAPI.endAt(JistAPI.getTime() + PERIOD - CLERKS);
      }
    }

    private void note(String what, long value) {
      digest = (31 * digest + value + JistAPI.getTime()) % 1_000_003;
      System.out.println(JistAPI.getTime() + ": " + id + " " + what + " " + digest);
    }
  }

  /** What a declared event must not do. */
  private static final class Oddities {
    static void play(Use use, Clerk next) {
      if (use == Use.INSIDES) {
        System.out.println(Controller.getActiveController().getCurrentEvent().time);
      } else {
        JistAPI.sleep(20);
        next.hear(1);
        JistAPI.sleep(use == Use.SLEEPS_BACK ? -19 : -90);
        next.hear(2);
      }
    }
  }

  static Method stamp() {
    try {
      return Office.class.getMethod("stamp", int.class);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException(e);
    }
  }

  public static void stamp(int id) {
    System.out.println(JistAPI.getTime() + ": stamp of " + id);
  }

  public static void main(String[] arguments) {
    var journal = new StringBuilder();
    JistAPI.setLog(line -> journal.append(line).append('\n'));
    JistAPI.runAt(() -> System.out.println("journal: " + journal), JistAPI.END);
    Clerk[] clerks = new Clerk[CLERKS];
    Channel[] channels = new Channel[CLERKS];
    for (int id = 0; id < CLERKS; id++) {
      clerks[id] = new Clerk(id);
      channels[id] = JistAPI.createChannel();
    }
    for (int id = 0; id < CLERKS; id++) {
      clerks[id].meet(clerks[(id + 1) % CLERKS], channels[id], channels[(id + 1) % CLERKS]);
    }
    for (int id = 0; id < CLERKS; id++) {
      // In pairs of ties.
      JistAPI.sleep(1 - id % 2);
      clerks[id].work(new Memo(Use.valueOf(arguments[0]), 0, 0));
    }
  }
}
