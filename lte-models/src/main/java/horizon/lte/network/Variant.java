package horizon.lte.network;

import horizon.lte.allocation.Allocator;
import horizon.lte.allocation.GreedyAllocator;
import horizon.lte.allocation.OptimalAllocator;
import horizon.lte.radio.ChannelModel;
import horizon.lte.random.RandomStream;
import horizon.lte.traffic.PoissonSource;
import horizon.lte.traffic.Source;
import horizon.lte.traffic.VoiceSource;
import java.util.Locale;

/** The two workloads, and all that differs between them. */
public enum Variant {
  /** Data traffic, an urban channel and optimal allocation: costly events. */
  FULL,
  /** Calls, a pedestrian channel and greedy allocation: cheap events. */
  VOIP;

  /** Returns the name that users type. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  ChannelModel channelModel() {
    return switch (this) {
      case FULL -> ChannelModel.typicalUrban();
      case VOIP -> ChannelModel.pedestrian();
    };
  }

  Allocator allocator(int terminals) {
    return switch (this) {
      case FULL -> new OptimalAllocator(terminals);
      case VOIP -> new GreedyAllocator();
    };
  }

  Source source(int kilobitsPerSecond, RandomStream random) {
    return switch (this) {
      case FULL -> new PoissonSource(kilobitsPerSecond, random);
      case VOIP -> new VoiceSource(random);
    };
  }

  /** Returns the age at which a packet that is still queued is dropped. */
  int deadlineMicros() {
    return switch (this) {
      case FULL -> 300_000;
      case VOIP -> 50_000;
    };
  }
}
