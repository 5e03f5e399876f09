package horizon.conformance.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import java.util.List;

/** The file that the agent's {@code stats} option writes. */
public record Stats(
    long formatVersion,
    String host,
    String sync,
    long threads,
    long events,
    long overlapped,
    long speculated,
    long undone,
    List<String> replaced) {
  public static final String FILE = "horizon-stats.json";

  /** Accepts only strict JSON in which every documented member has its documented type. */
  static Stats parse(String text) {
    JsonObject json =
        new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .create()
            .fromJson(text, JsonObject.class);
    return new Stats(
        number(json, "formatVersion"),
        member(json, "host").getAsString(),
        member(json, "sync").getAsString(),
        number(json, "threads"),
        number(json, "events"),
        number(json, "overlapped"),
        number(json, "speculated"),
        number(json, "undone"),
        json.getAsJsonArray("replaced").asList().stream().map(JsonElement::getAsString).toList());
  }

  private static long number(JsonObject json, String name) {
    JsonPrimitive member = member(json, name);
    assertThat(member.isNumber()).as("%s is a number in %s", name, json).isTrue();
    return member.getAsLong();
  }

  private static JsonPrimitive member(JsonObject json, String name) {
    assertThat(json.keySet()).contains(name);
    return json.getAsJsonPrimitive(name);
  }
}
