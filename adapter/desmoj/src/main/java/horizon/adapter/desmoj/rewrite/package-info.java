/** The changes to DESMO-J's classes, and to a model's subclasses of them. */
@NullMarked
package horizon.adapter.desmoj.rewrite;

import org.jspecify.annotations.NullMarked;
