package horizon.lte.network;

import horizon.lte.radio.OuterLoop;
import horizon.lte.radio.Receiver;
import org.jspecify.annotations.Nullable;

/** The unit of one mobile station: it measures its channel and decodes what it is sent. */
public final class Terminal {
  private final int slot;
  private final Receiver receiver;
  private final OuterLoop outerLoop = new OuterLoop();
  private int framesLeft;
  private @Nullable TransportBlock unanswered;
  private boolean decoded;

  private long transportBlocks;
  private long failedTransportBlocks;
  private long decodedBits;
  private double capacityBits;

  Terminal(int slot, Receiver receiver, int frames) {
    this.slot = slot;
    this.receiver = receiver;
    framesLeft = frames;
  }

  /** Starts the next frame: moves the channel on, and returns the feedback for the cell. */
  public Feedback measure() {
    framesLeft--;
    receiver.advance();
    Feedback feedback =
        new Feedback(slot, receiver.measure(outerLoop.correction()), unanswered, decoded);
    unanswered = null;
    return feedback;
  }

  /** Decodes a transport block of the present frame, if the SINR allows that many bits. */
  public void receive(Reception reception) {
    TransportBlock transportBlock = reception.transportBlock();
    double capacity = receiver.capacityBits(transportBlock.blocks(), reception.occupancy());
    unanswered = transportBlock;
    decoded = capacity >= transportBlock.bits();
    outerLoop.record(decoded);
    transportBlocks++;
    capacityBits += capacity;
    if (decoded) {
      decodedBits += transportBlock.bits();
    } else {
      failedTransportBlocks++;
    }
  }

  public boolean hasNextFrame() {
    return framesLeft > 0;
  }

  long transportBlocks() {
    return transportBlocks;
  }

  long failedTransportBlocks() {
    return failedTransportBlocks;
  }

  long decodedBits() {
    return decodedBits;
  }

  double capacityBits() {
    return capacityBits;
  }
}
