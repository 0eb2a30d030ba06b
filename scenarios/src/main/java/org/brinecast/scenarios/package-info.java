/**
 * The Java API for single runs: {@link PlantDesign} opens a scenario, and {@link PlantRun} holds the results of running
 * it. Everything public here keeps working in later releases.
 */
package org.brinecast.scenarios;
