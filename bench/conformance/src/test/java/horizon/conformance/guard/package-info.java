/** Events that are certain to run too early, on any host, and what must not come of that. */
package horizon.conformance.guard;
