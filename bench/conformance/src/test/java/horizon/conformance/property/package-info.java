/**
 * The property suite that every adapter shares: models generated from seeds must print under the
 * agent what they print under stock.
 *
 * <p>A seed gives a {@link horizon.conformance.property.Recipe}, and a {@link
 * horizon.conformance.property.Model} plays it on a {@link horizon.conformance.property.Host}. Each
 * event stirs its identity, its time and every answer of the host into its unit's dice, and takes
 * its next decisions from them, so one event out of order changes all that follows. Every model
 * keeps the promises of {@code isolation=declared}, unless it is made a {@link
 * horizon.conformance.property.Legacy} one for the guard.
 *
 * <p>To add a host, implement {@code Host}, give it a {@code main} that calls {@link
 * horizon.conformance.property.Batch#run}, and extend {@link
 * horizon.conformance.property.PropertySuite}.
 */
package horizon.conformance.property;
