/**
 * The sections of a scenario, read and checked into a {@link Scenario} that can be run. {@link ScenarioFile} is the way
 * in. Each section with rules of its own has one reader here.
 */
package org.brinecast.scenarios.internal.language;
