/**
 * Hints to the JVM. The agent's build renames them to the JDK's own annotations, which the JVM
 * honours in classes on the boot class path. Anywhere else they are ignored, which only costs
 * speed.
 */
@NullMarked
package horizon.engine.jit;

import org.jspecify.annotations.NullMarked;
