/**
 * What rewritten DESMO-J classes call, and DESMO-J as the engine's host. DESMO-J's own code still
 * runs, ahead of its turn or at retirement. The engine's event is DESMO-J's event note.
 */
@NullMarked
package horizon.adapter.desmoj;

import org.jspecify.annotations.NullMarked;
