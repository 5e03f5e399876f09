package horizon.engine.predict;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** What a heuristic has learned about one kind of event, or about one type on all units. */
interface Knowledge {
  /** How many events it rests on. */
  double samples();

  void write(DataOutput out) throws IOException;

  /** Reads into an object that has learned nothing. */
  void read(DataInput in) throws IOException;
}
