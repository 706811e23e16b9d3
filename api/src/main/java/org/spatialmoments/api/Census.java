package org.spatialmoments.api;

/**
 * One density that was observed.
 *
 * @param species empty if the file names none
 * @param se its standard error, or NaN
 */
public record Census(double time, String species, double density, double se) {}
