package horizon.partition.net;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.neilalexander.jnacl.crypto.curve25519xsalsa20poly1305;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import org.zeromq.ZMQ;

/**
 * The CurveZMQ key pair that all JVMs derive from the run's secret. A listener answers only a hello
 * that was encrypted to its public key, and that key is never sent: so it takes the secret to get
 * in.
 */
final class Keys {
  private final byte[] secretKey;
  private final byte[] publicKey = new byte[32];

  Keys(String secret) {
    secretKey = sha256(("horizon partitions\n" + secret).getBytes(UTF_8));
    curve25519xsalsa20poly1305.crypto_box_getpublickey(publicKey, secretKey);
  }

  void secureListener(ZMQ.Socket socket) {
    require(socket.setCurveServer(true) && socket.setCurveSecretKey(secretKey));
  }

  void secureCaller(ZMQ.Socket socket) {
    require(
        socket.setCurveServerKey(publicKey)
            && socket.setCurvePublicKey(publicKey)
            && socket.setCurveSecretKey(secretKey));
  }

  private static void require(boolean secured) {
    if (!secured) {
      throw new IllegalStateException("JeroMQ has refused a key");
    }
  }

  static byte[] sha256(byte[] bytes) {
    try {
      return MessageDigest.getInstance("SHA-256").digest(bytes);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
