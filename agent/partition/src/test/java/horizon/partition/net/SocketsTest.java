package horizon.partition.net;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horizon.api.Partition;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.zeromq.SocketType;
import org.zeromq.ZContext;
import org.zeromq.ZEvent;
import org.zeromq.ZMQ;

/** Who gets in. Each stranger is seen to be cut off before a member's frame is looked for. */
@Timeout(60)
class SocketsTest {
  private static final String SECRET = "the secret of this run";
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private final List<Sockets> opened = new ArrayList<>();
  private final BlockingQueue<Integer> lost = new LinkedBlockingQueue<>();
  private final BlockingQueue<byte[]> received = new LinkedBlockingQueue<>();
  private String endpoint;
  private int port;

  private Sockets open(String secret) throws IOException {
    Sockets sockets = new Sockets(new Address(LOOPBACK, 0), new Keys(secret), lost::add);
    opened.add(sockets);
    new Thread(() -> receiveAll(sockets)).start();
    return sockets;
  }

  private void receiveAll(Sockets sockets) {
    try {
      while (true) {
        byte[] frame = sockets.receive(1000);
        if (frame != null) {
          received.add(frame);
        }
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  @BeforeEach
  void listen() throws IOException {
    endpoint = open(SECRET).endpoint();
    port = Integer.parseInt(endpoint.substring(endpoint.lastIndexOf(':') + 1));
  }

  @AfterEach
  void close() {
    opened.forEach(Sockets::close);
  }

  private void send(String secret, byte[] frame) throws IOException {
    Sockets caller = open(secret);
    caller.connect(0, endpoint);
    caller.send(0, frame);
  }

  private void assertOnlyAMemberIsHeard() throws Exception {
    byte[] longest = new byte[Partition.MOST_BYTES + (1 << 17)];
    send(SECRET, longest);
    assertThat(received.poll(30, TimeUnit.SECONDS)).hasSameSizeAs(longest);
    assertThat(received).isEmpty();
  }

  @Test
  void anotherSecretIsCutOff() throws Exception {
    send("the secret of another run", new byte[] {1});
    assertThat(lost.take()).isZero();
    assertOnlyAMemberIsHeard();
  }

  @Test
  void aFrameOverTheLimitIsCutOff() throws Exception {
    send(SECRET, new byte[5 * Partition.MOST_BYTES]);
    assertThat(lost.take()).isZero();
    assertOnlyAMemberIsHeard();
  }

  @Test
  void plainZeroMqIsCutOff() throws Exception {
    try (ZContext context = new ZContext()) {
      ZMQ.Socket plain = context.createSocket(SocketType.PUSH);
      plain.setEventHook((ZEvent event) -> lost.add(-1), ZMQ.EVENT_DISCONNECTED);
      plain.connect("tcp://" + endpoint);
      plain.send(new byte[] {1});
      assertThat(lost.take()).isEqualTo(-1);
    }
    assertOnlyAMemberIsHeard();
  }

  /** ZeroMQ's first two wire formats have no security, and a listener might fall back to them. */
  @Test
  void theOldWireFormatsAreCutOff() throws Exception {
    byte[] first = {1, 0, 2, 0, 7};
    byte[] second = {-1, 0, 0, 0, 0, 0, 0, 0, 1, 127, 1, 8, 0, 0, 0, 1, 7};
    for (byte[] greetingAndFrame : List.of(first, second)) {
      try (Socket raw = new Socket(LOOPBACK, port)) {
        raw.getOutputStream().write(greetingAndFrame);
        raw.getInputStream().readAllBytes();
      } catch (SocketException reset) {
        // That is as good as an end.
      }
    }
    assertOnlyAMemberIsHeard();
  }

  @Test
  void aFloodThatNobodyReadsAtFirstArrivesWhole() throws Exception {
    int frames = 20_000;
    Sockets slow = new Sockets(new Address(LOOPBACK, 0), new Keys(SECRET), lost::add);
    opened.add(slow);
    Sockets caller = open(SECRET);
    caller.connect(0, slow.endpoint());
    for (int frame = 0; frame < frames; frame++) {
      caller.send(0, ByteBuffer.allocate(Integer.BYTES).putInt(frame).array());
    }
    for (int frame = 0; frame < frames; frame++) {
      assertThat(slow.receive(10_000))
          .isEqualTo(ByteBuffer.allocate(Integer.BYTES).putInt(frame).array());
      if (frame == 0) {
        Thread.sleep(500);
      }
    }
    new Thread(() -> receiveAll(slow)).start();
  }

  @Test
  void noConnectionStallsInAJvmThatHasNoOther() throws Exception {
    for (int round = 0; round < 200; round++) {
      send(SECRET, new byte[] {(byte) round});
      assertThat(received.poll(20, TimeUnit.SECONDS)).containsExactly(round);
      opened.remove(1).close();
    }
  }

  @Test
  void aPortInUseIsReported() {
    assertThatThrownBy(() -> new Sockets(new Address(LOOPBACK, port), new Keys(SECRET), lost::add))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("in use");
  }
}
