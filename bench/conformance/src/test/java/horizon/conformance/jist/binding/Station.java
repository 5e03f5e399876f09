package horizon.conformance.jist.binding;

import horizon.api.Duration;
import horizon.conformance.property.Job;
import horizon.conformance.property.Kind;
import jist.runtime.JistAPI;

/** A unit's entity. Besides jobs it runs errands, which block. */
public interface Station extends JistAPI.Proxiable {
  void instant(Job job);

  void fixed(Job job);

  void errand(int other, long bits);

  long ask(long question) throws JistAPI.Continuation;

  @Duration(0)
  final class Handler implements Station {
    private static final int ROUNDS = 2;

    final Station self = (Station) JistAPI.proxy(this, Station.class);
    long errands;
    long errandEvents;

    private final JistHost host;

    Handler(JistHost host) {
      this.host = host;
    }

    @Override
    public void instant(Job job) {
      host.handle(job);
    }

    @Override
    @Duration(Kind.FIXED_DURATION)
    public void fixed(Job job) {
      host.handle(job);
    }

    @Override
    public void errand(int other, long bits) {
      // A blocking call is two events, and a round has two such calls.
      errandEvents += 1 + 4 * ROUNDS;
      long[] answers = consult(other, bits);
      errands = 31 * errands + answers[0] + JistAPI.getTime();
    }

    /** It blocks more than once, so that its caller's frame is saved again. */
    private long[] consult(int other, long bits) {
      long[] answers = {bits};
      for (int round = 0; round < ROUNDS; round++) {
        try {
          long answer = host.station(other + round).ask(answers[0]);
          answers[0] += answer;
        } catch (IllegalArgumentException refused) {
          answers[0] ^= errands;
        }
        JistAPI.sleepBlock(answers[0] >>> 8 & 3);
      }
      return answers;
    }

    @Override
    public long ask(long question) {
      errands = 31 * errands + question;
      JistAPI.sleep(errands >>> 4 & 1);
      if (errands % 5 == 0) {
        throw new IllegalArgumentException();
      }
      return errands;
    }
  }
}
