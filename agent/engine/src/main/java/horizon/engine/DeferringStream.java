package horizon.engine;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Formatter;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Passes every call on to a stream, in the host's order. What an event prints ahead of its turn is
 * made text at once, since its objects will change, and is printed when the event retires.
 */
final class DeferringStream extends PrintStream {
  final PrintStream target;

  DeferringStream(PrintStream target) {
    super(target, false, charsetOf(target));
    this.target = target;
  }

  /** From Java 18 on, a writer takes its character set from the stream that it wraps. */
  private static Charset charsetOf(PrintStream stream) {
    try {
      return (Charset) PrintStream.class.getMethod("charset").invoke(stream);
    } catch (ReflectiveOperationException java17) {
      return Charset.defaultCharset();
    }
  }

  /** The lane to defer to; null if the call is to be made now. */
  private @Nullable Lane deferring() {
    Lane lane = Lanes.current();
    if (lane == null) {
      return null;
    }
    // A subclass may treat each method in its own way, so it must get the very calls.
    if (target.getClass() != PrintStream.class) {
      lane.awaitTurn();
    }
    return lane.canDefer() ? lane : null;
  }

  private void deferText(Lane lane, String text, boolean endsLine) {
    lane.defer(
        new Effect() {
          @Override
          protected void replay(Lane replaying, Task task) {
            if (endsLine) {
              target.println(text);
            } else {
              target.print(text);
            }
          }
        });
  }

  @Override
  public void print(boolean value) {
    if (deferring() == null) {
      target.print(value);
    } else {
      print(String.valueOf(value));
    }
  }

  @Override
  public void print(char value) {
    if (deferring() == null) {
      target.print(value);
    } else {
      print(String.valueOf(value));
    }
  }

  @Override
  public void print(int value) {
    if (deferring() == null) {
      target.print(value);
    } else {
      print(String.valueOf(value));
    }
  }

  @Override
  public void print(long value) {
    if (deferring() == null) {
      target.print(value);
    } else {
      print(String.valueOf(value));
    }
  }

  @Override
  public void print(float value) {
    if (deferring() == null) {
      target.print(value);
    } else {
      print(String.valueOf(value));
    }
  }

  @Override
  public void print(double value) {
    if (deferring() == null) {
      target.print(value);
    } else {
      print(String.valueOf(value));
    }
  }

  @Override
  public void print(char[] value) {
    if (deferring() == null) {
      target.print(value);
    } else {
      print(String.valueOf(value));
    }
  }

  @Override
  public void print(@Nullable String text) {
    Lane lane = deferring();
    if (lane == null) {
      target.print(text);
    } else {
      deferText(lane, String.valueOf(text), false);
    }
  }

  @Override
  public void print(@Nullable Object value) {
    if (deferring() == null) {
      target.print(value);
    } else {
      // Making the text runs the model's code, which may take the event's turn.
      print(String.valueOf(value));
    }
  }

  @Override
  public void println(boolean value) {
    if (deferring() == null) {
      target.println(value);
    } else {
      println(String.valueOf(value));
    }
  }

  @Override
  public void println(char value) {
    if (deferring() == null) {
      target.println(value);
    } else {
      println(String.valueOf(value));
    }
  }

  @Override
  public void println(int value) {
    if (deferring() == null) {
      target.println(value);
    } else {
      println(String.valueOf(value));
    }
  }

  @Override
  public void println(long value) {
    if (deferring() == null) {
      target.println(value);
    } else {
      println(String.valueOf(value));
    }
  }

  @Override
  public void println(float value) {
    if (deferring() == null) {
      target.println(value);
    } else {
      println(String.valueOf(value));
    }
  }

  @Override
  public void println(double value) {
    if (deferring() == null) {
      target.println(value);
    } else {
      println(String.valueOf(value));
    }
  }

  @Override
  public void println(char[] value) {
    if (deferring() == null) {
      target.println(value);
    } else {
      println(String.valueOf(value));
    }
  }

  @Override
  public void println(@Nullable String text) {
    Lane lane = deferring();
    if (lane == null) {
      target.println(text);
    } else {
      deferText(lane, String.valueOf(text), true);
    }
  }

  @Override
  public void println(@Nullable Object value) {
    if (deferring() == null) {
      target.println(value);
    } else {
      // Making the text runs the model's code, which may take the event's turn.
      println(String.valueOf(value));
    }
  }

  @Override
  public void println() {
    if (deferring() == null) {
      target.println();
    } else {
      println("");
    }
  }

  @Override
  public PrintStream format(String format, @Nullable Object... arguments) {
    if (deferring() == null) {
      target.format(format, arguments);
    } else {
      new Formatter((Appendable) this).format(format, arguments);
    }
    return this;
  }

  @Override
  public PrintStream format(@Nullable Locale locale, String format, @Nullable Object... arguments) {
    if (deferring() == null) {
      target.format(locale, format, arguments);
    } else {
      new Formatter(this, locale).format(locale, format, arguments);
    }
    return this;
  }

  @Override
  @SuppressWarnings("AnnotateFormatMethod")
  public PrintStream printf(String format, @Nullable Object... arguments) {
    if (deferring() != null) {
      return format(format, arguments);
    }
    target.printf(format, arguments);
    return this;
  }

  @Override
  @SuppressWarnings("AnnotateFormatMethod")
  public PrintStream printf(@Nullable Locale locale, String format, @Nullable Object... arguments) {
    if (deferring() != null) {
      return format(locale, format, arguments);
    }
    target.printf(locale, format, arguments);
    return this;
  }

  @Override
  public void write(int value) {
    if (deferring() == null) {
      target.write(value);
    } else {
      write(new byte[] {(byte) value}, 0, 1);
    }
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (deferring() == null) {
      target.write(bytes);
    } else {
      write(bytes, 0, bytes.length);
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    Lane lane = deferring();
    if (lane == null) {
      target.write(bytes, offset, length);
      return;
    }
    Objects.checkFromIndexSize(offset, length, bytes.length);
    byte[] copy = Arrays.copyOfRange(bytes, offset, offset + length);
    lane.defer(
        new Effect() {
          @Override
          protected void replay(Lane replaying, Task task) {
            target.write(copy, 0, copy.length);
          }
        });
  }

  @Override
  public void flush() {
    Lane lane = deferring();
    if (lane == null) {
      target.flush();
      return;
    }
    lane.defer(
        new Effect() {
          @Override
          protected void replay(Lane replaying, Task task) {
            target.flush();
          }
        });
  }

  @Override
  public void close() {
    Lanes.awaitTurn();
    target.close();
  }

  @Override
  public boolean checkError() {
    Lanes.awaitTurn();
    return target.checkError();
  }
}
