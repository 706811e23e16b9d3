package org.spatialmoments.api;

/**
 * One density that was observed.
 *
 * @param species empty if the file names none
 * @param density below 0 only by the noise of measurement
 * @param se its standard error, or NaN
 */
public record Census(double time, String species, double density, double se) {}
