package horizon.conformance.desmoj.model;

import co.paralleluniverse.fibers.SuspendExecution;
import desmoj.core.simulator.SimProcess;
import desmoj.core.simulator.TimeInstant;
import desmoj.core.simulator.TimeSpan;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.IntStream;

/** Processes that rely on being threads. In each scenario, five take turns at the same script. */
@SuppressWarnings("ImmutableEnumChecker") // Each is played once in a JVM.
public enum ThreadUse implements Scenario {
  HOLDS_INSIDE_SYNCHRONIZED {
    @Override
    void live(Player self) throws Exception {
      Object lock = self.index;
      synchronized (lock) {
        self.rest();
        self.say(Thread.holdsLock(lock) + " " + Thread.holdsLock((self.index + 1) % PLAYERS));
        self.rest();
      }
      self.rest();
      self.say(Thread.holdsLock(lock));
    }
  },
  HOLDS_WITH_A_LOCK {
    private final ReentrantLock lock = new ReentrantLock();

    @Override
    void live(Player self) throws Exception {
      for (int attempt = 0; attempt < 4; attempt++) {
        boolean got = lock.tryLock();
        self.rest();
        self.say(got + " " + lock.getHoldCount());
        if (got) {
          lock.unlock();
        }
      }
    }
  },
  THREAD_LOCALS {
    private final ThreadLocal<String> own = ThreadLocal.withInitial(() -> "new");
    private final ThreadLocal<String> inherited = new InheritableThreadLocal<>();

    @Override
    void prepare() {
      inherited.set("the main thread's");
    }

    @Override
    void live(Player self) throws Exception {
      self.say(own.get() + " " + inherited.get());
      own.set(self.getName());
      inherited.set(self.getName());
      self.rest();
      self.say(own.get() + " " + inherited.get());
    }
  },
  NAME_AND_LOADER {
    @Override
    void live(Player self) throws Exception {
      Thread thread = Thread.currentThread();
      self.say(thread.getName() + " " + thread.getContextClassLoader().getName());
      thread.setName("renamed " + self.index);
      thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
      self.rest();
      self.say(thread.equals(Thread.currentThread()) + " " + Thread.currentThread().getName());
    }
  },
  SLEEPS_AND_WAITS {
    @Override
    @SuppressWarnings({"ThreadPriorityCheck", "WaitNotInLoop"})
    void live(Player self) throws Exception {
      Thread.sleep(2);
      Thread.yield();
      self.rest();
      synchronized (self) {
        self.wait(2);
      }
      LockSupport.parkNanos(1000);
      self.rest();
    }
  },
  USES_OTHER_THREADS {
    @Override
    void live(Player self) throws Exception {
      Callable<Boolean> isDaemon = () -> Thread.currentThread().isDaemon();
      FutureTask<Boolean> task = new FutureTask<>(isDaemon);
      new Thread(task).start();
      self.say(task.get());
      self.rest();
      ExecutorService pool = Executors.newSingleThreadExecutor();
      self.say(pool.submit(isDaemon).get());
      pool.shutdown();
      self.say(CompletableFuture.supplyAsync(() -> self.index).get());
      self.say(IntStream.range(0, 1000).parallel().sum());
    }
  },
  HOLDS_IN_CALLS_OF_THE_JDK {
    @Override
    void live(Player self) throws Exception {
      Player.class.getDeclaredMethod("rest").invoke(self);
      List.of(1, 2).forEach(unused -> self.restUnchecked());
      descend(self, 1000);
    }

    private void descend(Player self, int depth) throws SuspendExecution {
      if (depth > 0) {
        descend(self, depth - 1);
      } else {
        self.rest();
      }
    }
  },
  CALLS_ANOTHERS_METHODS {
    private Player first;

    @Override
    void live(Player self) throws Exception {
      if (first == null) {
        first = self;
        self.passivate();
        self.say("woken");
      } else if (self.index == 1) {
        // It is the caller that stops.
        first.passivate();
        self.say("never");
      } else if (self.index == 2) {
        first.activate();
      }
    }
  },
  ONE_THROWS {
    @Override
    void live(Player self) throws Exception {
      self.rest();
      if (self.index == 2) {
        throw new IllegalStateException("thrown by a process");
      }
      self.rest();
    }
  },
  UNWINDS_AT_THE_FINISH {
    private final BlockingQueue<Integer> unwound = new LinkedBlockingQueue<>();

    @Override
    void live(Player self) throws Exception {
      try {
        synchronized (self.index % 2 == 0 ? self : new Object()) {
          self.passivate();
        }
      } finally {
        Thread.sleep(1);
        unwound.add(self.index);
      }
    }

    @Override
    void conclude() throws InterruptedException {
      int sum = 0;
      for (int i = 0; i < PLAYERS; i++) {
        sum += unwound.take();
      }
      System.out.println("unwound " + sum);
    }
  },
  TWO_EXPERIMENTS_AT_ONCE {
    @Override
    void live(Player self) throws Exception {
      CountDownLatch done = new CountDownLatch(1);
      Thread other =
          new Thread(
              () -> {
                Bench inner = new Bench("inner" + self.index);
                new Player(inner, 7, Player::rest).activate();
                inner.run();
                done.countDown();
              });
      other.start();
      done.await();
      self.rest();
    }
  },
  LOOKS_AT_ITS_THREAD {
    @Override
    Player player(Bench bench, int index) {
      return new Player(bench, index, this::live) {
        @Override
        void say(Object text) {
          Thread thread = Thread.currentThread();
          super.say(thread.isDaemon() + " " + thread.getThreadGroup().getName());
        }
      };
    }

    @Override
    void live(Player self) throws Exception {
      self.rest();
    }
  };

  private static final int PLAYERS = 5;

  void prepare() {}

  Player player(Bench bench, int index) {
    return new Player(bench, index, this::live);
  }

  abstract void live(Player self) throws Exception;

  void conclude() throws InterruptedException {}

  @Override
  public void play() throws InterruptedException {
    prepare();
    Bench bench = new Bench(name());
    for (int index = 0; index < PLAYERS; index++) {
      player(bench, index).activate(new TimeInstant(0.3 * index));
    }
    bench.run();
    conclude();
  }

  private interface Script {
    void play(Player self) throws Exception;
  }

  static class Player extends SimProcess {
    final int index;
    private final Script script;

    private Player(Bench bench, int index, Script script) {
      super(bench, "player", true);
      this.index = index;
      this.script = script;
    }

    @Override
    public void lifeCycle() throws SuspendExecution {
      try {
        script.play(this);
      } catch (RuntimeException e) {
        throw e;
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
    }

    void rest() throws SuspendExecution {
      hold(new TimeSpan(1 + 0.1 * index));
      say("rested");
    }

    void restUnchecked() {
      try {
        rest();
      } catch (SuspendExecution onlyInFibers) {
        throw new AssertionError(onlyInFibers);
      }
    }

    void say(Object text) {
      System.out.println(this + " at " + presentTime() + ": " + text);
    }
  }
}
