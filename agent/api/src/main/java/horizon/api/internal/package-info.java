/**
 * What the API and the agent say to each other about partitions. It is not for models, and may
 * change.
 */
@NullMarked
package horizon.api.internal;

import org.jspecify.annotations.NullMarked;
