package horizon.conformance.ssj.model;

import java.io.IOException;
import java.util.Collections;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.FixedValue;
import net.bytebuddy.matcher.ElementMatchers;

/** Prints every Byte Buddy that a model can see, uses it if there is one, and simulates. */
public final class OwnByteBuddy {
  private OwnByteBuddy() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    System.out.println(
        Collections.list(ClassLoader.getSystemResources("net/bytebuddy/ByteBuddy.class")));
    try {
      Class<?> found = Class.forName("net.bytebuddy.ByteBuddy");
      System.out.println(found.getProtectionDomain().getCodeSource().getLocation());
      System.out.println(Generator.generate());
    } catch (ClassNotFoundException e) {
      System.out.println("no Byte Buddy");
    }
    Plain.main(arguments);
  }

  /** Apart, so that the main class loads without the library. */
  private static final class Generator {
    static Object generate() throws ReflectiveOperationException {
      return new ByteBuddy()
          .subclass(Object.class)
          .method(ElementMatchers.isToString())
          .intercept(FixedValue.value("generated"))
          .make()
          .load(Generator.class.getClassLoader())
          .getLoaded()
          .getConstructor()
          .newInstance();
    }
  }
}
