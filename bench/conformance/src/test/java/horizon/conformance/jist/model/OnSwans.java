package horizon.conformance.jist.model;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.util.function.Function;

/** Makes, through a method reference, an object whose class SWANS replaces with one of its own. */
public final class OnSwans {
  private OnSwans() {}

  public static void main(String[] arguments) {
    Function<InputStream, Object> buffer = BufferedInputStream::new;
    System.out.println(buffer.apply(null).getClass().getName());
  }
}
