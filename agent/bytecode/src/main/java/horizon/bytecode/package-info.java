/**
 * Class-file reading and rewriting that is the same for every host. It uses Byte Buddy's ASM layer
 * alone, because the layers above take longer to start than the agent may.
 */
@NullMarked
package horizon.bytecode;

import org.jspecify.annotations.NullMarked;
