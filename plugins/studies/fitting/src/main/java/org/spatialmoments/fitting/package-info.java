/**
 * Fits a model to data. A <em>value</em> is a number as the manifest has it, and a <em>point</em> the same numbers on their
 * scales in the unit cube, where the search works.
 */
package org.spatialmoments.fitting;
