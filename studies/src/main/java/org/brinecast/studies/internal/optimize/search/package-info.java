/**
 * Methods that search a space of numbers and choices: a grid, a genetic algorithm, a particle swarm and a pattern
 * search. They know no scenario.
 */
package org.brinecast.studies.internal.optimize.search;
