package horizon.partition.net;

import java.nio.ByteBuffer;

/** What a frame is. Each begins with the format's version, its kind and its sender's number. */
enum Kind {
  /**
   * To the leader: the sender is ready for a run. Has the run's number, its digest and an endpoint.
   */
  HELLO(1),
  /** From the leader: all are. Has every JVM's endpoint. */
  START(2),
  /** The protocol's. */
  DATA(3),
  /** To the leader: one partition's number and result. */
  RESULT(4),
  /** From the leader: it has all results. */
  DONE(5),
  /** The sender is alive. */
  PULSE(6),
  /** The run has failed. Has the cause. */
  ABORT(7);

  static final byte FORMAT_VERSION = 1;
  static final int HEADER_BYTES = 4;

  private final byte code;

  Kind(int code) {
    this.code = (byte) code;
  }

  static Kind withCode(byte code) {
    for (Kind kind : values()) {
      if (kind.code == code) {
        return kind;
      }
    }
    throw new IllegalArgumentException("a frame is of the unknown kind " + code);
  }

  byte[] frame(int sender, byte[] body) {
    return ByteBuffer.allocate(HEADER_BYTES + body.length)
        .put(FORMAT_VERSION)
        .put(code)
        .putShort((short) sender)
        .put(body)
        .array();
  }
}
