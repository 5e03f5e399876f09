package horizon.cli.study.run;

import java.io.Serializable;

/**
 * What holds for all of a study's runs.
 *
 * @param agentOptions the user's, which overrule the study's own choices
 * @param timeoutSeconds infinite if there is none
 */
public record Terms(String agentOptions, double timeoutSeconds, boolean sharesJvms)
    implements Serializable {}
