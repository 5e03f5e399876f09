package horizon.partition.net;

import java.net.Inet6Address;
import java.net.InetAddress;

/**
 * Where a JVM listens.
 *
 * @param port 0 for any free one
 */
public record Address(InetAddress host, int port) {
  public boolean isIpv6() {
    return host instanceof Inet6Address;
  }

  @Override
  public String toString() {
    String number = host.getHostAddress();
    return (isIpv6() ? "[" + number + "]" : number) + ":" + (port == 0 ? "*" : port);
  }
}
